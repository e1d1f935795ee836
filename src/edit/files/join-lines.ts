import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { type Changes, ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { checkOptions } from "../../base/options.ts";
import { joinExtradataIds, splitExtradataIds } from "../../format/store/extradata.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { appliedTags, clockAfter, mapTagTimes } from "../../format/tags/map-times.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { isLineTag, isRunTag } from "../../format/tags/slots.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { hasKaraoke } from "../../layout/syllables.ts";
import { prependTags } from "../../typeset/tags/blocks.ts";
import { isTemplate } from "./is-template.ts";

/** The options of `joinLines`. */
export interface JoinOptions {
  /** The joined text: `all` the texts (the default), only the `first`, or each line as a `karaoke` syllable. */
  readonly text?: "all" | "first" | "karaoke";
  /** What goes between texts: a space by default. `\N` breaks the row. */
  readonly separator?: string;
  /** The longest pause to join across, in ms. */
  readonly maxGap?: number;
  /** The most lines to make one of. */
  readonly count?: number;
}

/** The runs of lines to join: of one style and layer, with no line of that style and layer left out between them. */
function findGroups({ io, lines }: ToolRun, { maxGap = Infinity, count = Infinity }: JoinOptions): Line[][] {
  const byEvent = new Map(lines.map((line) => [line.event, line]));
  const groups: Line[][] = [];
  const open = new Map<string, Line[]>();
  for (const event of io.document.events) {
    const key = `${event.comment},${event.layer},${event.style}`;
    const line = byEvent.get(event);
    let group = open.get(key);
    open.delete(key);
    if (!line || isTemplate(event)) continue;
    if (!group || group.length >= count || event.startTime - group[group.length - 1].event.endTime > maxGap) {
      group = [];
      groups.push(group);
    }
    group.push(line);
    open.set(key, group);
  }
  return groups.filter((group) => group.length > 1);
}

function joined(events: readonly AssEvent[], { text = "all", separator = " " }: JoinOptions): Changes {
  const startTime = events.reduce((least, event) => Math.min(least, event.startTime), Infinity);
  const endTime = events.reduce((most, event) => Math.max(most, event.endTime), 0);
  const sources = text === "first" ? events.slice(0, 1) : events;
  const texts = sources.map((event) => parseText(splitExtradataIds(event.text).rest));
  if (texts.length > 1 && texts.some((parts) => parts.some((part) => part.type === "drawing"))) {
    throw new KirafxError("Lines with drawings cannot be joined: each drawing would move those after it");
  }
  const isKaraoke = text === "karaoke" || texts.some(hasKaraoke);
  const all: TextPart[] = [];
  let newClock = 0;
  let needsReset = false;
  for (const [i, event] of sources.entries()) {
    const duration = event.endTime - event.startTime;
    // Only the first line says where the whole stands and how it fades.
    const drop = (tag: Tag): Tag | Tag[] => (i > 0 && isLineTag(tag) ? [] : tag);
    let parts = rewriteBlocks(texts[i], (tags) => rewriteTags(tags, drop));
    if (isKaraoke && !hasKaraoke(parts)) parts = prependTags(parts, [{ name: "k", value: duration / 10 }]);
    const at = (time: number): number => time + event.startTime - startTime;
    parts = mapTagTimes(parts, { duration, newDuration: endTime - startTime, at, newClock });
    const tags = appliedTags(parts);
    newClock = clockAfter(tags, newClock);
    if (i > 0) all.push({ type: "text", text: separator });
    for (const part of needsReset ? prependTags(parts, [{ name: "r", value: null }]) : parts) all.push(part);
    needsReset = tags.some(isRunTag);
  }
  const result = joinExtradataIds(splitExtradataIds(events[0].text).ids, formatText(all));
  checkLimit("lineLength", result.length, "Characters in the joined line");
  return { startTime, endTime, text: result };
}

/**
 * Makes one line of neighbouring lines of a style, from the first start to the last end, with karaoke in step.
 * @example
 * joinLines(io, io.lines.slice(3, 5), { separator: "\\N" });
 */
export function joinLines(io: Ass, lines: Iterable<Line>, options: JoinOptions = {}): ToolSummary {
  checkOptions(options, "joinLines", {
    text: ["all", "first", "karaoke"],
    separator: "string",
    maxGap: "number",
    count: "number",
  });
  if (!((options.count ?? 2) >= 2)) throw new KirafxError(`count must be 2 or more, not ${options.count}`);
  const run = new ToolRun(io, lines, "joinLines");
  const groups = findGroups(run, options);
  if (groups.length === 0) io.warn("Nothing was joined: choose neighbouring lines of one style and layer");
  for (const group of groups) {
    const [first, ...others] = group;
    for (const line of group.toReversed()) run.visit(line);
    const events = group.map(({ event }) => event);
    const changes = run.attempt(first, () => joined(events, options));
    if (changes) run.join(first, others, [changes]);
    else for (const line of others) run.refuse(line);
  }
  return run.summary();
}
