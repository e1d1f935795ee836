import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { groupByKey } from "../../base/group-by.ts";
import type { Activity } from "../activity.ts";
import { findSong } from "./find-song.ts";

/** How many lines each style has, with the styles in the file's order. */
export type StyleCounts = readonly (readonly [style: string, count: number])[];

/** What an effect that selects the song did with a file that has other lines too. It is plain data. */
export interface SongReport {
  readonly timed: StyleCounts;
  /** The untimed lines that were taken. */
  readonly sungAlong: StyleCounts;
  readonly left: StyleCounts;
}

function countStyles(lines: readonly Line[]): StyleCounts {
  return [...groupByKey(lines, ({ style }) => style)].map(([style, group]) => [style, group.length]);
}

/** The lists that effects were handed with nothing selected, each with the source lines that it stands for. */
const unselected = new WeakMap<readonly Line[], readonly Line[]>();

/** Notes that nobody chose these lines, so that an effect that they are passed on to may still choose the song. */
export function markUnselected(handed: readonly Line[], sources: readonly Line[]): void {
  unselected.set(handed, sources);
}

/** The source lines behind a list that nobody chose, or undefined for any other list. */
export const unselectedSources = (handed: readonly Line[]): readonly Line[] | undefined => unselected.get(handed);

/** Narrows a file's source lines to its song. The other lines keep their effects, and `activity` gets the report. */
export function takeSong(io: Ass, sources: readonly Line[], activity: Activity): Line[] {
  const song = findSong(sources);
  const taken = new Set(song);
  const left = sources.filter((line) => !taken.has(line));
  const timed = song.filter((line) => line.isKaraoke);
  if (timed.length > 0) io.spareAllButSong(song, left);
  if (song.length === 0 && left.length > 0) {
    const styles = countStyles(left).map(([style]) => style);
    io.warn(
      `No line of this episode has karaoke tags, so all are left alone. Choose a song with --style (${styles.slice(0, 12).join(", ")}) or --lines`,
    );
  } else if (left.length > 0) {
    const sungAlong = song.filter((line) => !line.isKaraoke);
    activity.songs.push({ timed: countStyles(timed), sungAlong: countStyles(sungAlong), left: countStyles(left) });
  }
  return song;
}
