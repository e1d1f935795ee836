import { Ass } from "../../ass/ass.ts";
import { roleOf } from "../../ass/io/roles.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError, show } from "../../base/error.ts";
import { comparable } from "../../base/lists.ts";
import { unknownName } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import { joinExtradataIds, splitExtradataIds } from "../../format/store/extradata.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { removeTags } from "../../typeset/tags/replace.ts";

/** The options of `takeText`. */
export interface TakeTextOptions {
  /** The other file, such as one from `importSubtitles`. Its comments and `fx` lines are passed over. */
  readonly from: Ass | AssDocument;
  /** Takes only its lines of this style. */
  readonly style?: string;
  /** Gives each of its lines to the line that it overlaps most in `time` (the default), or pairs them in `order`. */
  readonly match?: "time" | "order";
  /** Whether the text is put in a line's place, behind its opening tags (the default), or after its text. */
  readonly mode?: "replace" | "append";
  /** What goes between two texts: a space by default. */
  readonly separator?: string;
  /** Makes the final text from the new one. `undefined` leaves the line as it is. */
  filter?(text: string, line: Line, sources: readonly EventFields[]): string | undefined;
}

function sourceEvents({ from, style }: TakeTextOptions): EventFields[] {
  const document = from instanceof Ass ? from.document : from;
  if (!(document instanceof AssDocument)) {
    throw new KirafxError(`from must be a file from importSubtitles, parseAss or Ass.load, not ${show(from)}`);
  }
  const all = document.events.filter((event) => roleOf(event) === "source");
  const events = all.filter((event) => style === undefined || comparable(event.style) === comparable(style));
  if (events.length > 0) return events;
  const styles = [...new Set(all.map((event) => event.style))];
  const message = all.length > 0 ? unknownName("style", style, styles) : "it has no lines to take text from";
  throw new KirafxError(message, { file: document.path });
}

/** For each line, the sources that overlap it more than any other line, or else the one source that covers most of it. */
function matchByTime(targets: readonly EventFields[], sources: readonly EventFields[]): EventFields[][] {
  const matches = targets.map((): EventFields[] => []);
  const covering = new Map<number, EventFields>();
  const waiting = [...targets.keys()].sort((a, b) => targets[b].startTime - targets[a].startTime);
  let open: number[] = [];
  for (const source of sources.toSorted((a, b) => a.startTime - b.startTime)) {
    while (waiting.length > 0 && targets[waiting[waiting.length - 1]].startTime < source.endTime)
      open.push(...waiting.splice(-1));
    open = open.filter((i) => targets[i].endTime > source.startTime);
    const length = (i: number): number => targets[i].endTime - targets[i].startTime;
    const overlap = (i: number): number =>
      Math.min(targets[i].endTime, source.endTime) - Math.max(targets[i].startTime, source.startTime);
    // Of lines that overlap alike, the shorter fits better, and then the one that has no text yet.
    const isBetter = (i: number, best: number): boolean =>
      (overlap(i) - overlap(best) || length(best) - length(i) || matches[best].length - matches[i].length) > 0;
    const touched = open.filter((i) => overlap(i) > 0);
    if (touched.length > 0) matches[touched.reduce((best, i) => (isBetter(i, best) ? i : best))].push(source);
    for (const i of touched) if (overlap(i) > length(i) / 2) covering.set(i, source);
  }
  for (const [i, source] of covering) if (matches[i].length === 0) matches[i].push(source);
  return matches;
}

function newText({ event }: Line, sources: readonly EventFields[], options: TakeTextOptions): string {
  const { mode = "replace", separator = " " } = options;
  const taken = sources.map(({ text }) => splitExtradataIds(text).rest);
  const own = splitExtradataIds(event.text).rest;
  if (mode === "append") return [own, ...taken].filter(Boolean).join(separator);
  const parts = parseText(own);
  const words = parts.findIndex((part) => part.type !== "tags");
  const opening = formatText(words < 0 ? parts : parts.slice(0, words));
  // The first syllable's time and a drawing's \p belong to the old text.
  const kept = removeTags(opening, "k kf ko kt p");
  const text = taken.join(separator);
  return text.startsWith(kept) ? text : kept + text;
}

/**
 * Gives lines the text of another file's lines, such as a translation's, and keeps their own timing and styles.
 * @example
 * takeText(io, io.sources, { from: importSubtitles("english.srt"), filter: (text) => text.replace(/colour/g, "color") });
 */
export function takeText(io: Ass, lines: Iterable<Line>, options: TakeTextOptions): ToolSummary {
  const choices = { match: ["time", "order"], mode: ["replace", "append"] };
  checkOptions(options, "takeText", {
    ...choices,
    from: "any",
    style: "string",
    separator: "string",
    filter: "function",
  });
  const sources = sourceEvents(options);
  const run = new ToolRun(io, lines, "takeText");
  const events = run.lines.map(({ event }) => event);
  const matches =
    options.match === "order" ? events.map((_, i) => sources.slice(i, i + 1)) : matchByTime(events, sources);
  // The filter is the user's code and may throw, so no line changes before all are ready.
  const texts = run.lines.map((line, i) => {
    run.visit(line);
    if (matches[i].length === 0) {
      io.warn("The other file has no line for this one", line);
      return void run.refuse(line);
    }
    const text = newText(line, matches[i], options);
    const filtered = options.filter ? options.filter(text, run.forScript(line), matches[i]) : text;
    if (filtered === undefined || typeof filtered === "string") return filtered;
    throw new KirafxError(`The filter must return a string or undefined, not ${show(filtered)}`);
  });
  for (const [i, text] of texts.entries()) {
    const { ids } = splitExtradataIds(events[i].text);
    if (text !== undefined) run.replace(run.lines[i], [{ text: joinExtradataIds(ids, text) }]);
  }
  const used = new Set(matches.flat());
  const unused = sources.filter((source) => !used.has(source));
  if (unused.length > 0) {
    io.warn(`No line took ${unused.length} of the other file's lines. The first is ${show(unused[0].text)}`);
  }
  return run.summary();
}
