import type { SaveSummary } from "../../ass/ass.ts";
import type { SongReport, StyleCounts } from "../../effect/song/take-song.ts";
import { type Failure, formatFailure } from "../../runner/failure.ts";
import type { Work } from "../../runner/job.ts";
import { formatDuration, formatSize, paint, plural, print, printable, table } from "../print.ts";

/** Prints why a run failed, and returns the exit code for it. */
export function printFailure(failure: Failure): number {
  process.stderr.write(`${paint("red", "error:", process.stderr)} ${printable(formatFailure(failure))}\n`);
  return failure.usage ? 2 : 1;
}

const MOST_STYLES = 6;

/** As in "12 timed lines (Romaji 10, Chorus 2)". */
function describeLines(counts: StyleCounts, noun: string): string {
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const named = counts.toSorted((a, b) => b[1] - a[1]).slice(0, MOST_STYLES);
  const styles = named.map(([style, count]) => (counts.length > 1 ? `${style} ${count}` : style));
  if (counts.length > named.length) styles.push(plural(counts.length - named.length, "more style"));
  return `${plural(total, noun)} (${styles.join(", ")})`;
}

function describeSong({ timed, sungAlong, left }: SongReport): string[] {
  const along = sungAlong.length > 0 ? ` and ${describeLines(sungAlong, "untimed line")}` : "";
  return [
    `Took the song: ${describeLines(timed, "timed line")}${along}`,
    `Left alone: ${describeLines(left, "line")}`,
    "To choose otherwise, use --style, --actor or --lines. --lines 1- takes all",
  ];
}

/** Prints what was saved and how long the run took, in ms, then the lines it took and its `counted` totals. */
export function printSummary(saved: SaveSummary, { counts, songs }: Work, time: number): void {
  const { path, written, edited, replaced, bytes } = saved;
  const changes = [
    written > 0 && `${plural(written, "line")}${replaced > 0 ? ` in place of ${plural(replaced, "old fx line")}` : ""}`,
    edited > 0 && `${plural(edited, "line")} edited`,
  ].filter(Boolean);
  const facts = [...(changes.length > 0 ? changes : ["no lines changed"]), formatSize(bytes), formatDuration(time)];
  print(`${paint("green", "Wrote")} ${printable(path)}: ${facts.join(", ")}`);
  // The steps of a chain nearly always find the same song.
  for (const row of new Set(songs.flatMap(describeSong))) print(`  ${printable(row)}`);
  const rows = counts.map((count) => [
    printable(count.name),
    plural(count.calls, "call"),
    plural(count.lines, "line"),
    formatDuration(count.time),
  ]);
  for (const row of table(rows, [1, 2, 3])) print(`  ${row}`);
}
