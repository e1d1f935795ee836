import type { Point, Size } from "../base/geometry.ts";
import type { ColorMatrix, ColorShift } from "../color/ycbcr.ts";
import type { FontSet } from "../render/libass/libass.ts";
import type { Failure } from "../runner/failure.ts";
import type { StepDescription } from "../runner/job.ts";

// What the server and the page say to each other. Times are milliseconds from the start of the video.

/** A source line on the timeline. */
export interface LineInfo {
  /** Its index among the file's events. */
  readonly i: number;
  readonly startTime: number;
  readonly endTime: number;
  readonly style: string;
  readonly text: string;
}

/** A line, syllable or char with its box. */
export interface PieceInfo {
  /** Where the corners of its box are drawn, clockwise from the top left. */
  readonly corners: readonly Point[];
  readonly text: string;
  readonly startTime: number;
  readonly endTime: number;
  /** Its fields as a script sees them. */
  readonly fields: Readonly<Record<string, string | number>>;
}

export type PieceKind = "line" | "syl" | "char";

/** The answer of `/pieces` for one line. */
export interface LinePieces extends Readonly<Record<PieceKind, readonly PieceInfo[]>> {
  /** The time that the boxes are for, if they can be elsewhere at another. */
  readonly time?: number;
  /** The seek that they are for, if the line can be pushed elsewhere after another. */
  readonly since?: number;
}

/** What is behind the subtitles. */
export interface MediaInfo {
  /** The names of the files at `/video` and `/audio`. */
  readonly video?: string;
  readonly audio?: string;
  /** Changes when the files do. */
  readonly key: string;
  /** Why there is no video to try. */
  readonly note?: string;
}

/** The last good result. */
export interface ResultInfo {
  readonly id: number;
  readonly playRes: Size;
  /** The size the video is stored at, and the shape it is shown in. */
  readonly storage: Size;
  readonly aspect: number;
  /** What mpv does to the subtitles' colours on this video, and the matrix that it shows the video by. */
  readonly colorShift?: ColorShift;
  readonly videoMatrix?: ColorMatrix;
  /** The limit of that name, which bounds the memory of the page's libass. */
  readonly rasterArea: number;
  readonly media: MediaInfo;
  readonly lines: readonly LineInfo[];
  /** How many events a player would load. */
  readonly events: number;
  /** How long the run took. */
  readonly time: number;
}

/** The `state` event of `/events`, sent on connecting and after each run. */
export interface PreviewState {
  readonly effects: readonly string[];
  readonly input: string;
  /** The file that `/write` writes; none for a finished file. */
  readonly output?: string;
  /** Where the playhead starts. */
  readonly startAt?: number;
  readonly steps: readonly StepDescription[];
  readonly result?: ResultInfo;
  readonly failure?: Failure;
  readonly warnings: readonly string[];
}

/** The `progress` event of `/events`: how far the run is, from 0 to 1, or null when none is under way. */
export type RunProgress = number | null;

/** The answer of `/window`: all that libass needs to draw any time from `start` up to `end`. */
export interface WindowInfo {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** `/fonts` has to be fetched again when this changes. It stays from run to run while the fonts do. */
  readonly fontsKey: string;
}

/** What `/fonts` has between the four bytes of its length and the font collection. */
export interface FontsHeader extends Omit<FontSet, "files"> {
  readonly key: string;
}

/** The answer of `/shown`: the first of the events on screen, as written. */
export interface ShownEvents {
  readonly count: number;
  readonly events: readonly string[];
}
