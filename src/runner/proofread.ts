import type { Ass } from "../ass/ass.ts";
import { stylesByName } from "../ass/io/line-table.ts";
import type { Line } from "../ass/line.ts";
import { KirafxError, type Warning } from "../base/error.ts";
import { CHECKS } from "../edit/check/checks.ts";
import { subjectOf } from "../edit/check/finding.ts";
import type { EventFields } from "../format/event.ts";
import { shownFromIn } from "../stage/karaoke/line-player.ts";
import { mixedTimes } from "./mixed-times.ts";

/** The findings of `kirafx check` that spoil the picture, and that a line's text alone gives away. */
const CODES = [
  "unbalanced-braces",
  "tags-as-text",
  "drawing-as-text",
  "malformed-color",
  "malformed-tag",
  "unknown-tag",
];
/** Each of the first lines is read; after them, the gap to the next grows by this share of the count. */
const FIRST = 40;
const THINNING = 0.1;
const LONGEST = 4000;
/** Lines of one form are read at this many start times, as a mistake in times may not show on a first syllable. */
const STARTS = 4;

/** The same for the lines that one template makes: the text without its numbers, a drawing's points or its last words. */
const formOf = (text: string): string =>
  text.replace(/\bm -?\d[-\d. mlb]*/g, "{m}").replace(/[-\d.]+|(?<=^|\})[^\\{}]+$/g, "");

function faultsOf(io: Ass, written: EventFields, { event: source, i }: Line): [code: string, message: string][] {
  const setting = { meta: io.meta, styles: stylesByName(io.document), fonts: io.fonts };
  const subject = subjectOf(written, io.document, setting);
  const faults = CODES.flatMap((code): [string, string][] => {
    const messages = CHECKS[code](subject);
    // What the source line has too is not the script's doing.
    const isOwn = messages.length > 0 && CHECKS[code](subjectOf(source, io.document, setting)).length === 0;
    return isOwn ? [[code, messages[0]]] : [];
  });
  const times = mixedTimes(written, subject.tags, source, shownFromIn(io).get(i));
  return times === undefined ? faults : [...faults, ["mixed-times", times]];
}

/**
 * Warns, once for each kind, of mistakes in the lines that a script writes to `io`. A mistake in a loop is in thousands of
 * lines, so a sample finds it: about 150 lines of a million are looked at, and few of those parsed.
 */
export function proofread(io: Ass, warn: (warning: Warning) => void): void {
  const told = new Set<string>();
  const read = new Map<string, number[]>();
  let count = 0;
  let next = 0;
  io.onWritten = (written, line) => {
    if (++count < next || written.comment || written.text.length > LONGEST) return;
    if (count >= FIRST) next = count * (1 + THINNING);
    const form = formOf(written.text);
    const starts = read.get(form) ?? [];
    if (starts.length === STARTS || starts.includes(written.startTime)) return;
    read.set(form, [...starts, written.startTime]);
    try {
      for (const [code, fault] of faultsOf(io, written, line)) {
        if (told.size === told.add(code).size) continue;
        warn({ code, message: `In a line written from this one: ${fault}`, file: io.path, line: line.lineNumber });
      }
    } catch (error) {
      // A text past a limit of the parser can still be written.
      if (!(error instanceof KirafxError)) throw error;
    }
  };
}
