import { KirafxError, show } from "../../base/error.ts";
import { sameEvent } from "../../format/lines/event-line.ts";
import { Ass } from "../ass.ts";
import { ownEffect } from "../io/roles.ts";
import { Line } from "../line.ts";

/** Checks a tool's first two arguments, and lists the lines. */
export function listLines(io: Ass, lines: Iterable<Line>, tool: string): Line[] {
  const wanted = `${tool} takes the open file and a list of its lines, such as (io, io.sources)`;
  if (!(io instanceof Ass)) throw new KirafxError(`${wanted}, not ${show(io)} first`);
  if (typeof lines !== "object" || !lines?.[Symbol.iterator]) {
    throw new KirafxError(`${wanted}, not ${lines instanceof Line ? "one line. Put it in brackets" : show(lines)}`);
  }
  // An effect's list reports progress as it is walked, and this walk is not the work. Its `flat` reports nothing.
  const list: Line[] = Array.isArray(lines) ? lines.flat(0) : [...lines];
  for (const line of list as unknown[]) {
    if (!(line instanceof Line)) throw new KirafxError(`${wanted}, not a list with ${show(line)} in it`);
    if (line.isFrom(io.fonts)) continue;
    throw new KirafxError(`${tool} was given a line of another file. Pass the file that the lines were taken from`);
  }
  return list;
}

/** One of the file's present lines, and the listed line that it has come from. */
export interface Followed {
  readonly line: Line;
  readonly listed: Line;
}

/** The first of the items that have each line index. */
function distinct(items: Followed[]): Followed[] {
  if (items.every(({ line }, k) => k === 0 || items[k - 1].line.i < line.i)) return items;
  const seen = new Set<number>();
  return items.filter(({ line }) => !seen.has(line.i) && seen.add(line.i));
}

/**
 * The lines that some listed lines have become, each once, in the order of the list. One whose event and index are
 * still the same serves as it is, which keeps a call for one line cheap. With `isRenewed` it is taken from the file
 * anew all the same, for the styles and the other lines as they are now.
 */
export function followLines(io: Ass, list: readonly Line[], isRenewed: boolean): Followed[] {
  const { events, lineageTime } = io.document;
  const found: Followed[] = [];
  for (const listed of list) {
    const isCurrent = listed.listedAt === lineageTime && events[listed.i] === listed.fields;
    if (isCurrent && !isRenewed) found.push({ line: listed, listed });
    else for (const line of io.table.linesFrom(listed)) found.push({ line, listed });
  }
  return distinct(found);
}

/** The file's present lines that some lines have become, in the file's order. It is for lines in a tool's options. */
export function currentLines(io: Ass, lines: Iterable<Line>, tool: string): Line[] {
  const followed = followLines(io, listLines(io, lines, tool), true);
  return followed.map(({ line }) => line).sort((a, b) => a.i - b.i);
}

/** Whether a script has given a line fields that its event does not have. Assigned text is for `writeLine` alone. */
function isAltered(line: Line): boolean {
  const { event } = line;
  return !sameEvent({ ...line.toEvent(), text: line.rawText }, { ...event, effect: ownEffect(event) });
}

/**
 * `current` as the script has it in `listed`: with the fields that were assigned or came from `with`. Those were meant
 * for the event as it was then, so they no longer count once that has been edited.
 */
export function asListed({ line: current, listed }: Followed): Line {
  if (current.event === listed.event && isAltered(listed)) {
    return current.unassigned().with({ ...listed.toEvent(), text: listed.rawText });
  }
  return isAltered(current) ? current.unassigned() : current;
}

/** Whether a list follows the order that the file had. A line that comes again does not count. */
export function isInFileOrder(listed: readonly Line[]): boolean {
  const indexes = [...new Set(listed.map(({ i }) => i))];
  return indexes.every((i, k) => k === 0 || indexes[k - 1] < i);
}
