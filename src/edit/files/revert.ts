import type { Ass } from "../../ass/ass.ts";
import { roleOf } from "../../ass/io/roles.ts";
import type { Line } from "../../ass/line.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { restoreOriginals } from "../../format/originals/restore.ts";
import { chosenLines } from "./edit-lines.ts";

/** The options of `revert`. */
export interface RevertOptions {
  /** How many runs to undo, from the last: all of them by default. */
  readonly steps?: number;
}

/**
 * Brings back what runs with the `revertible` option changed, and returns how many runs it undid. Given all of
 * `io.lines`, it also restores styles, headers, removed lines and the order of lines.
 * @example
 * revert(io, io.lines, { steps: 1 });
 */
export function revert(io: Ass, lines: readonly Line[], options: RevertOptions = {}): number {
  checkOptions(options, "revert", { steps: "number" });
  const { steps = Infinity } = options;
  if (!(steps >= 1) || Math.floor(steps) !== steps) {
    throw new KirafxError(`steps must be a whole number from 1 up, not ${steps}`);
  }
  const events = chosenLines(io, lines).map(({ event }) => event);
  const undone = restoreOriginals(io.document, events, { steps, isGenerated: (event) => roleOf(event) === "fx" });
  if (undone === 0)
    io.warn("These lines have no stored originals. A tool stores them when it is run with --revertible");
  return undone;
}
