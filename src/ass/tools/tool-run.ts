// The driver of every tool. A tool is a function `tool(io, lines, options)` that edits a file's lines in place. It
// starts a `ToolRun`, works on that run's `lines`, makes its edits through the run, and returns the run's summary.
//
// The list that a tool is given may be older than the file, since another tool may have had it first. So each listed
// line is followed to what it has become: itself with other fields, the lines it was split into, the line it was joined
// into, or nothing. A tool never sees a line that is out of date, and so never writes an old value back.

import { KirafxError } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import type { EventFields } from "../../format/event.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { Ass } from "../ass.ts";
import type { Line } from "../line.ts";
import { asListed, followLines, isInFileOrder, listLines } from "./current-lines.ts";

/**
 * What a tool did with the lines that it was given. The three counts add up to how many those were.
 * @example
 * const { changed, refused } = shiftTimes(io, io.lines, { by: 500 });
 */
export interface ToolSummary {
  /** How many it rewrote, split, joined, moved or removed. */
  readonly changed: number;
  /** How many needed nothing done. */
  readonly unchanged: number;
  /** How many it warned of and left as they were. */
  readonly refused: number;
}

/** Some fields of an event, to be written over the others. */
export type Changes = Partial<EventFields>;

/** Thrown when a tool cannot do its work on a line. The message says why. */
export class Refusal extends Error {}

/** The ways in which tools differ. */
export interface ToolRunOptions {
  /** Whether it keeps the order of a list that is not the file's, and the fields that a script gave a line. */
  readonly isAsListed?: boolean;
  /** The warning for a line that is left as it was. */
  readonly warningFor?: (reason: string) => string;
  /** Called before a line is refused for a `KirafxError`. It may throw, to stop the run instead. */
  readonly onBadInput?: (line: Line) => void;
}

const leftAsItWas = (reason: string): string => `${reason}. The line is left as it was`;

/** One call of a tool. */
export class ToolRun {
  readonly io: Ass;
  /** The lines to work on: each once, as it is now, in the file's order. */
  readonly lines: readonly Line[];
  /** Whether they are all the file's. */
  readonly isWholeFile: boolean;
  readonly #listed: () => ReadonlyMap<number, Line>;
  readonly #options: ToolRunOptions;
  /** What became of the lines that did not stay unchanged, by their indexes. */
  readonly #outcomes = new Map<number, "changed" | "refused">();
  #visits = 0;

  /** `name` is the tool's function, for errors. */
  constructor(io: Ass, lines: Iterable<Line>, name: string, options: ToolRunOptions = {}) {
    const list = listLines(io, lines, name);
    const { isAsListed = false } = options;
    const followed = followLines(io, list, isAsListed);
    const chosen = followed.map((each) => (isAsListed ? asListed(each) : each.line));
    this.io = io;
    this.lines = isAsListed && !isInFileOrder(list) ? chosen : chosen.sort((a, b) => a.i - b.i);
    this.isWholeFile = chosen.length === io.document.events.length;
    this.#listed = lazy(() => new Map(followed.map(({ line, listed }) => [line.i, listed])));
    this.#options = options;
  }

  /** One of `lines` for a script's callback: the very object that the script listed, unless that is out of date. */
  forScript(line: Line): Line {
    const listed = this.#listed().get(line.i);
    return listed?.event === line.event ? listed : line;
  }

  /** Starts the work on a line. That reports progress, stops a run that was cancelled, and names the line in errors. */
  visit(line: Line): void {
    this.io.onLine?.(line, Math.min(1, this.#visits++ / this.lines.length));
  }

  /** What `work` gives. If it refuses or finds bad input, the line is refused and this gives undefined. */
  attempt<T>(line: Line, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof KirafxError) this.#options.onBadInput?.(line);
      else if (!(error instanceof Refusal)) throw error;
      this.refuse(line, error.message);
      return undefined;
    }
  }

  /** Counts a line as refused, and warns of it. With no `reason`, the tool has given a warning of its own. */
  refuse(line: Line, reason?: string): void {
    const { warningFor = leftAsItWas } = this.#options;
    if (reason !== undefined) this.io.warn(warningFor(reason), line);
    this.#outcomes.set(line.i, "refused");
  }

  /** Puts a changed copy of a line in its place for each item. An empty list removes it. */
  replace(line: Line, changes: readonly Changes[]): void {
    const events = this.io.document.replaceEvent(line.event, changes);
    if (events.length !== 1 || events[0] !== line.event) this.countAsChanged(line);
  }

  /** Removes `others`, and puts changed copies of `line` in its place. All of them stand for those from now on. */
  join(line: Line, others: readonly Line[], changes: readonly Changes[]): void {
    for (const other of others) {
      this.io.document.mergeInto(other.event, line.event);
      this.countAsChanged(other);
    }
    this.replace(line, changes);
  }

  /** Counts a line that the tool has changed in some other way, such as by moving it. */
  countAsChanged(line: Line): void {
    this.#outcomes.set(line.i, "changed");
  }

  /** Puts what `edit` gives in the place of each line: changes, a list of them, or undefined to leave it. */
  editEach(edit: (event: AssEvent, line: Line) => Changes | readonly Changes[] | undefined): ToolSummary {
    for (const line of this.lines) {
      this.visit(line);
      const changes = this.attempt(line, () => edit(line.event, line));
      if (changes) this.replace(line, Array.isArray(changes) ? changes : [changes]);
    }
    return this.summary();
  }

  summary(): ToolSummary {
    let changed = 0;
    for (const outcome of this.#outcomes.values()) changed += Number(outcome === "changed");
    return { changed, unchanged: this.lines.length - this.#outcomes.size, refused: this.#outcomes.size - changed };
  }
}
