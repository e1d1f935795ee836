import type { SaveSummary } from "../../ass/ass.ts";
import type { FunctionCount } from "../../effect/activity.ts";
import { type Failure, formatFailure } from "../../runner/failure.ts";
import { formatDuration, formatSize, paint, plural, print, printable, table } from "../print.ts";

/** Prints why a run failed, and returns the exit code for it. */
export function printFailure(failure: Failure): number {
  process.stderr.write(`${paint("red", "error:", process.stderr)} ${printable(formatFailure(failure))}\n`);
  return failure.usage ? 2 : 1;
}

/** Prints what was saved and how long the run took, in ms, then the totals of its `counted` functions. */
export function printSummary(saved: SaveSummary, counts: readonly FunctionCount[], time: number): void {
  const { path, written, edited, replaced, bytes } = saved;
  const changes = [
    written > 0 && `${plural(written, "line")}${replaced > 0 ? ` in place of ${plural(replaced, "old fx line")}` : ""}`,
    edited > 0 && `${plural(edited, "line")} edited`,
  ].filter(Boolean);
  const facts = [...(changes.length > 0 ? changes : ["no lines changed"]), formatSize(bytes), formatDuration(time)];
  print(`${paint("green", "Wrote")} ${printable(path)}: ${facts.join(", ")}`);
  const rows = counts.map((count) => [
    printable(count.name),
    plural(count.calls, "call"),
    plural(count.lines, "line"),
    formatDuration(count.time),
  ]);
  for (const row of table(rows, [1, 2, 3])) print(`  ${row}`);
}
