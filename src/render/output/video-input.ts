import { KirafxError } from "../../base/error.ts";
import { ffmpeg } from "../../base/platform/video.ts";
import { type ColorMatrix, partsOf, type Standard } from "../../color/ycbcr.ts";
import { formatTime } from "../../time/ass-time.ts";
import type { Picture } from "../picture.ts";
import { type PictureView, sizeOf } from "../view.ts";
import type { Film } from "./times.ts";

/** A video to draw over. */
export interface Backdrop {
  readonly path: string;
  /** The matrix that players show it by. */
  readonly matrix: ColorMatrix;
}

/** The names that ffmpeg's `scale` filter has for the standards. */
export const SCALE_MATRICES: Readonly<Record<Standard, string>> = {
  "601": "smpte170m",
  "709": "bt709",
  "240M": "smpte240m",
  FCC: "fcc",
  "2020": "bt2020",
};

/** Opens a file just before a frame, which rounding could otherwise leave out. */
export function inputAt(path: string, { times }: Film): string[] {
  return ffmpeg.input(path, times[0] - 1);
}

/**
 * The filters that turn a video into the film's frames, as the view shows them, in the pixel `format` that follows
 * from the options `output` of `scale`. Left to itself, ffmpeg takes any video that names no matrix for BT.601.
 */
export function fitted(video: Backdrop, view: PictureView, { fps }: Film, output: string, format: string): string {
  const { width, height, region } = view;
  const size = sizeOf(region);
  const parts = partsOf(video.matrix);
  const input = parts ? `:in_color_matrix=${SCALE_MATRICES[parts.standard]}:in_range=${parts.range.toLowerCase()}` : "";
  return [
    // A picture that begins after the sound keeps its delay, which its first frame fills.
    `fps=${fps}:start_time=0:eof_action=pass`,
    `scale=${width}:${height}${input}:${output}`,
    `format=${format}`,
    `crop=${size.width}:${size.height}:${region.left}:${region.top}:exact=1`,
    "setsar=1",
  ].join(",");
}

function decodingArguments(video: Backdrop, view: PictureView, film: Film): string[] {
  const filters = fitted(video, view, film, "flags=bicubic+accurate_rnd+full_chroma_int", "rgba");
  const output = ["-frames:v", `${film.times.length}`, "-f", "rawvideo", "pipe:1"];
  return [...inputAt(video.path, film), "-map", "0:V:0", "-vf", filters, ...output];
}

function endsTooSoon({ path }: Backdrop, { times }: Film): KirafxError {
  return new KirafxError(`the video ends before ${formatTime(times[0])}`, { file: path });
}

/** A video's picture for the first frame of a film. */
export function videoFrame(video: Backdrop, view: PictureView, film: Film): Picture {
  const size = sizeOf(view.region);
  const length = size.width * size.height * 4;
  const bytes = ffmpeg.capture(decodingArguments(video, view, { ...film, times: film.times.slice(0, 1) }), length);
  if (bytes.length < length) throw endsTooSoon(video, film);
  return { ...size, data: new Uint8ClampedArray(bytes.subarray(0, length)) };
}

/** A video's pictures for the frames of a film, decoded as they are asked for. Those past its end are its last. */
export async function* videoFrames(video: Backdrop, view: PictureView, film: Film): AsyncGenerator<Picture> {
  const size = sizeOf(view.region);
  let last: Uint8Array | undefined;
  let count = 0;
  for await (last of ffmpeg.stream(decodingArguments(video, view, film), size.width * size.height * 4)) {
    count++;
    yield { ...size, data: new Uint8ClampedArray(last) };
  }
  if (!last) throw endsTooSoon(video, film);
  for (; count < film.times.length; count++) yield { ...size, data: new Uint8ClampedArray(last) };
}
