import { Ass } from "../../ass/ass.ts";
import { checkLine } from "../../ass/io/changes.ts";
import type { Line } from "../../ass/line.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { EventFields } from "../../format/event.ts";
import type { AssEvent } from "../../format/store/row.ts";

export type Changes = Partial<EventFields>;

/** A line, and its event as it is now: an earlier tool may have changed it since the line was listed. */
export interface Chosen {
  readonly line: Line;
  readonly event: AssEvent;
}

/** A tool's lines, each once, in the file's order. */
export function chosenLines(io: Ass, lines: readonly Line[]): Chosen[] {
  if (!(io instanceof Ass) || !Array.isArray(lines)) {
    throw new KirafxError(`A tool takes the open file, then a list of its lines, not ${show(io)} and ${show(lines)}`);
  }
  // The runner's list reports progress as it is walked, and this walk is not the work.
  const chosen = Array.prototype.slice.call(lines).map((line: Line): Chosen => {
    checkLine(line, "A tool");
    return { line, event: io.document.current(line.event) };
  });
  return chosen.sort((a, b) => a.line.i - b.line.i).filter(({ event }, i) => event !== chosen[i - 1]?.event);
}

/** What `work` gives for a line. If the line is at fault, the user is told and it gives undefined. */
export function orWarn<T>(io: Ass, line: Line, work: () => T): T | undefined {
  io.onLine?.(line);
  try {
    return work();
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    io.warn(`${error.message}. The line is left as it was`, line);
    return undefined;
  }
}

/** Puts what `edit` gives in the place of each line: changes, a list of them, or undefined to leave it. */
export function editLines(
  io: Ass,
  lines: readonly Line[],
  edit: (event: AssEvent, line: Line) => Changes | readonly Changes[] | undefined,
): void {
  for (const { line, event } of chosenLines(io, lines)) {
    const changes = orWarn(io, line, () => edit(event, line));
    if (changes) io.document.replaceEvent(event, Array.isArray(changes) ? changes : [changes]);
  }
}

/** Whether a line is code or a template of Aegisub's templater, whose text is not tags and words. */
export function isTemplate({ comment, effect }: EventFields): boolean {
  return comment && /^(?:template|code|mixin)\b/i.test(effect);
}
