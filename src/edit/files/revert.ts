import type { Ass } from "../../ass/ass.ts";
import { roleOf } from "../../ass/io/roles.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError } from "../../base/error.ts";
import { checkOptions } from "../../base/options.ts";
import { restoreOriginals } from "../../format/originals/restore.ts";

/** The options of `revert`. */
export interface RevertOptions {
  /** How many runs to undo, from the last: all of them by default. */
  readonly steps?: number;
}

/** What `revert` did. */
export interface RevertSummary extends ToolSummary {
  /** How many runs it undid. */
  readonly steps: number;
}

/**
 * Brings back what runs with the `revertible` option changed, and returns how many runs it undid, or with `summary` a
 * summary. Given all of `io.lines`, it also restores styles, headers, removed lines and the order of lines.
 * @example
 * const { changed, steps } = revert(io, io.lines, { steps: 1, summary: true });
 */
export function revert(
  io: Ass,
  lines: Iterable<Line>,
  options: RevertOptions & { readonly summary: true },
): RevertSummary;
export function revert(io: Ass, lines: Iterable<Line>, options?: RevertOptions): number;
export function revert(
  io: Ass,
  lines: Iterable<Line>,
  options: RevertOptions & { readonly summary?: true } = {},
): RevertSummary | number {
  checkOptions(options, "revert", { steps: "number", summary: "boolean" });
  const { steps = Infinity } = options;
  if (!(steps >= 1) || Math.floor(steps) !== steps) {
    throw new KirafxError(`steps must be a whole number from 1 up, not ${steps}`);
  }
  const run = new ToolRun(io, lines, "revert");
  for (const line of run.lines) run.visit(line);
  const events = run.lines.map(({ event }) => event);
  const undone = restoreOriginals(io.document, events, { steps, isGenerated: (event) => roleOf(event) === "fx" });
  if (undone === 0)
    io.warn("These lines have no stored originals. A tool stores them when it is run with --revertible");
  if (!options.summary) return undone;
  const left = new Set(io.document.events);
  for (const line of run.lines) if (!left.has(line.event)) run.countAsChanged(line);
  return { ...run.summary(), steps: undone };
}
