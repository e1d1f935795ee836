import type { Ass } from "../ass/ass.ts";
import { attempt, KirafxError } from "../base/error.ts";
import { type ColorMatrix, type ColorShift, headerMatrix, MATRIX_HEADER, shiftInMpv } from "../color/ycbcr.ts";
import { readVideoMatrix } from "../time/video.ts";
import { mediaOf } from "./media.ts";

/** The matrix of the video that a file names or was loaded with; undefined if there is no real one to read. */
export function videoMatrixOf(io: Ass): ColorMatrix | undefined {
  const { video } = mediaOf(io);
  if (video === undefined) return undefined;
  const matrix = attempt(() => readVideoMatrix(video));
  return matrix instanceof KirafxError ? undefined : matrix;
}

/** The shift that mpv gives a file's colours on its video, or on one with the matrix `video`. */
export function colorShiftOf(io: Ass, video?: ColorMatrix): ColorShift | undefined {
  const header = headerMatrix(io.document.header(MATRIX_HEADER));
  // The video is not opened for a header that is never shifted.
  if (!shiftInMpv(header, "TV.709")) return undefined;
  return shiftInMpv(header, video ?? videoMatrixOf(io));
}
