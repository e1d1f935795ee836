import { KirafxError, show } from "../../base/error.ts";
import { extensionOf } from "../../base/file-path.ts";
import { files } from "../../base/platform/files.ts";
import { ffmpeg, videoReader } from "../../base/platform/video.ts";
import { guessStandard, partsOf } from "../../color/ycbcr.ts";
import type { Picture } from "../picture.ts";
import { type PictureView, sizeOf } from "../view.ts";
import type { Film } from "./times.ts";
import { type Backdrop, fitted, inputAt, SCALE_MATRICES, videoFrame } from "./video-input.ts";

/** ffmpeg's options for each kind of file. It takes H.264 and VP9 if it has them. */
export const VIDEO_FORMATS: Readonly<Record<string, readonly string[]>> = {
  ".mp4": ["-f", "mp4", "-crf", "18", "-movflags", "+faststart"],
  ".mkv": ["-f", "matroska", "-crf", "18"],
  ".webm": ["-f", "webm", "-crf", "28", "-b:v", "0", "-cpu-used", "5", "-row-mt", "1", "-ac", "2"],
};

/** What goes with the subtitles: a video behind them, and the file to take the sound from. */
export interface Sources {
  readonly video?: Backdrop;
  readonly audio?: string;
}

/** All of ffmpeg's arguments but the output's. The subtitles come on its standard input. */
function encodingArguments(film: Film, view: PictureView, { video, audio }: Sources): string[] {
  const { width, height } = sizeOf(view.region);
  // The video keeps its matrix, so its own pixels need no conversion.
  const standard = partsOf(video?.matrix ?? "None")?.standard ?? guessStandard({ width, height });
  const toYuv = `out_color_matrix=${SCALE_MATRICES[standard]}:out_range=tv`;
  const graph = [`[0:v]scale=${toYuv},format=yuva420p`];
  if (video) {
    const ground = `[1:V:0]${fitted(video, view, film, toYuv, "yuv420p")},tpad=stop=-1:stop_mode=clone[ground]`;
    graph.push(`[ink];${ground};[ground][ink]overlay=shortest=1`);
  }
  graph.push(",pad=ceil(iw/2)*2:ceil(ih/2)*2,format=yuv420p[out]");
  const inputs = [video?.path, audio].filter((input) => input !== undefined);
  return [
    ...["-f", "rawvideo", "-pix_fmt", "rgba", "-s", `${width}x${height}`, "-framerate", `${film.fps}`, "-i", "pipe:0"],
    ...inputs.flatMap((input) => inputAt(input, film)),
    ...["-filter_complex", graph.join(""), "-map", "[out]"],
    ...(audio === undefined ? [] : ["-map", `${inputs.length}:a:0?`]),
    ...["-colorspace", standard === "2020" ? "bt2020nc" : SCALE_MATRICES[standard], "-color_range", "tv"],
    ...["-map_chapters", "-1", "-t", `${film.times.length / film.fps}`],
  ];
}

/** What is wrong with a video that ffmpeg says it has written, if anything. */
async function faultOf(path: string, { times }: Film): Promise<string | undefined> {
  // A device, such as a pipe, cannot be read back.
  if (files.sizeOf(path) === undefined) return undefined;
  const count = await videoReader.countFrames(path);
  if (count === undefined) return "is cut short";
  // The length is given to ffmpeg as a time, which it may round by a frame.
  return count >= Math.max(1, times.length - 1) ? undefined : `has ${count} of its ${times.length} frames`;
}

/**
 * Encodes a film, and gives ffmpeg's complaints if it had any that did not spoil the result. With a video, `draw`
 * gives the subtitles on a clear ground, and ffmpeg lays them over it.
 */
export async function saveVideo(
  path: string,
  draw: (frame: number) => Picture,
  film: Film,
  view: PictureView,
  { video, audio = video?.path }: Sources,
): Promise<string> {
  const format = VIDEO_FORMATS[extensionOf(path).toLowerCase()];
  if (!format)
    throw new KirafxError(`A video's name ends in ${Object.keys(VIDEO_FORMATS).join(", ")}, not ${show(path)}`);
  if ([video?.path, audio].some((input) => input !== undefined && files.isSame(input, path))) {
    throw new KirafxError("that is the video or sound being read. Choose another name", { file: path });
  }
  // This refuses a range that the video does not reach.
  if (video) videoFrame(video, view, film);

  const args = [...encodingArguments(film, view, { video, audio }), ...format, "-y"];
  function* frames(): Generator<Uint8Array> {
    for (const frame of film.times.keys()) yield new Uint8Array(draw(frame).data.buffer);
  }
  let complaints = "";
  async function encode(temporary: string): Promise<void> {
    complaints = await ffmpeg.feed([...args, ffmpeg.output(temporary)], frames());
    const fault = await faultOf(temporary, film);
    if (fault === undefined) return;
    throw new KirafxError(`the video that ffmpeg wrote ${fault}, so it was not kept. Is the disk full?`, {
      file: path,
    });
  }
  await files.replace(path, encode, { isCostly: true });
  return complaints.trim();
}
