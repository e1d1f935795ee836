import type { Ass } from "../../ass/ass.ts";
import { roleOf } from "../../ass/io/roles.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { lastWhere } from "../../base/search.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { parseText } from "../../format/tags/text.ts";
import { hasKaraoke } from "../../layout/syllables.ts";
import { isTemplate } from "./is-template.ts";
import { retimed, stored } from "./retime.ts";

/** The options of `addLead`. */
export interface LeadOptions {
  /** Milliseconds added before each line; negative takes them off. */
  readonly leadIn?: number;
  /** Milliseconds added after each line; negative takes them off. */
  readonly leadOut?: number;
  /** Leaves lines with no karaoke tags alone. */
  readonly karaokeOnly?: boolean;
  /** Stops at the neighbouring lines of the same style, sharing a short gap between the two leads. */
  readonly avoidOverlap?: boolean;
}

/** For each style, a function from a time to how far it is to the next of `times`. */
function gapFinder(
  events: readonly AssEvent[],
  time: (event: AssEvent) => number,
): (from: AssEvent, at: number) => number {
  const byStyle = new Map<string, number[]>();
  for (const event of events) if (!byStyle.get(event.style)?.push(time(event))) byStyle.set(event.style, [time(event)]);
  for (const times of byStyle.values()) times.sort((a, b) => a - b);
  return ({ style }, at) => {
    const times = byStyle.get(style) ?? [];
    return (times[lastWhere(0, (i) => i < 0 || times[i] < at) + 1] ?? Infinity) - at;
  };
}

/**
 * Starts lines sooner and ends them later. Karaoke, `\t` and `\move` stay in step, and a `\fad` follows the new ends.
 * @example
 * addLead(io, io.sources, { leadIn: 300, leadOut: 200 });
 */
export function addLead(io: Ass, lines: Iterable<Line>, options: LeadOptions): ToolSummary {
  checkOptions(options, "addLead", {
    leadIn: "number",
    leadOut: "number",
    karaokeOnly: "boolean",
    avoidOverlap: "boolean",
  });
  const leadIn = finite(options.leadIn ?? 0, "leadIn");
  const leadOut = finite(options.leadOut ?? 0, "leadOut");
  const run = new ToolRun(io, lines, "addLead");
  const neighbours = options.avoidOverlap
    ? io.document.events.filter((event) => roleOf(event) === "source" && event.endTime > event.startTime)
    : [];
  const gapAfter = gapFinder(neighbours, (event) => event.startTime);
  const gapBefore = gapFinder(neighbours, (event) => -event.endTime);
  const both = Math.max(0, leadIn) + Math.max(0, leadOut);
  const outShare = (gap: number): number => (gap >= both ? leadOut : Math.min(leadOut, stored((gap * leadOut) / both)));
  const inShare = (gap: number): number => Math.min(leadIn, gap - Math.max(0, outShare(gap)));
  return run.editEach((event) => {
    // A line that never shows must not come to.
    if (isTemplate(event) || event.endTime <= event.startTime) return undefined;
    if (options.karaokeOnly && !hasKaraoke(parseText(event.text))) return undefined;
    const start = event.startTime - inShare(gapBefore(event, -event.startTime));
    const end = event.endTime + outShare(gapAfter(event, event.endTime));
    if (stored(end) <= stored(start)) throw new KirafxError("The leads would leave this line no time on screen");
    return retimed(event, start, end);
  });
}
