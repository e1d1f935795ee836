import { statSync } from "node:fs";
import { extname } from "node:path";
import { KirafxError, show } from "../../base/error.ts";
import { checkLimit } from "../../base/limits.ts";
import { fileError } from "../../base/read-file.ts";
import { isSameFile, replaceFile } from "../../base/write-file.ts";
import { formatTime } from "../../time/ass-time.ts";
import type { Media } from "../media.ts";
import type { Picture } from "../picture.ts";
import { type PictureView, sizeOf } from "../view.ts";
import { feedFfmpeg, ffmpegInput, ffmpegOutput, ffmpegPath } from "./ffmpeg.ts";
import type { Film } from "./times.ts";

/** ffmpeg's options for each kind of file. It takes H.264 and VP9 if it has them. */
export const VIDEO_FORMATS: Readonly<Record<string, readonly string[]>> = {
  ".mp4": ["-f", "mp4", "-crf", "18", "-movflags", "+faststart"],
  ".mkv": ["-f", "matroska", "-crf", "18"],
  ".webm": ["-f", "webm", "-crf", "28", "-b:v", "0", "-cpu-used", "5", "-row-mt", "1", "-ac", "2"],
};

/** Opens a file just before a frame, which rounding could otherwise leave out. */
function inputAt(path: string, { times }: Film): string[] {
  try {
    statSync(path);
  } catch (cause) {
    throw fileError("read the video or sound", path, cause);
  }
  return ffmpegInput(path, times[0] - 1);
}

/** The filters that turn a video into the film's frames, as the view shows them. The last frame stays to the end. */
function fitted({ width, height, region }: PictureView, { fps }: Film): string {
  const size = sizeOf(region);
  const crop = `crop=${size.width}:${size.height}:${region.left}:${region.top}:exact=1`;
  // A picture that begins after the sound keeps its delay, which its first frame fills.
  return `fps=${fps}:start_time=0,scale=${width}:${height},${crop},setsar=1`;
}

/** A video's pictures for the frames of a film. Those past its end are its last. */
export function videoFrames(video: string, view: PictureView, film: Film): (frame: number) => Picture {
  const size = sizeOf(view.region);
  const length = size.width * size.height * 4;
  checkLimit("fileSize", length * film.times.length, "Bytes of video to put behind the subtitles");
  const output = ["-frames:v", `${film.times.length}`, "-f", "rawvideo", "-pix_fmt", "rgba", "pipe:1"];
  const args = [...inputAt(video, film), "-map", "0:V:0", "-vf", fitted(view, film), ...output];
  const bytes = ffmpegOutput(args, length * film.times.length);
  const last = Math.floor(bytes.length / length) - 1;
  if (last < 0) throw new KirafxError(`the video ends before ${formatTime(film.times[0])}`, { file: video });
  return (frame) => {
    const start = Math.min(frame, last) * length;
    return { ...size, data: new Uint8ClampedArray(bytes.subarray(start, start + length)) };
  };
}

/** Encodes a film. With a video, `draw` gives the subtitles on a clear ground, and ffmpeg lays them over it. */
export async function saveVideo(
  path: string,
  draw: (frame: number) => Picture,
  film: Film,
  view: PictureView,
  { video, audio = video }: Media,
): Promise<void> {
  const format = VIDEO_FORMATS[extname(path).toLowerCase()];
  if (!format)
    throw new KirafxError(`A video's name ends in ${Object.keys(VIDEO_FORMATS).join(", ")}, not ${show(path)}`);
  if ([video, audio].some((input) => input !== undefined && isSameFile(input, path))) {
    throw new KirafxError("that is the video or sound being read. Choose another name", { file: path });
  }
  if (video !== undefined) videoFrames(video, view, { ...film, times: film.times.slice(0, 1) });

  const { width, height } = sizeOf(view.region);
  // As players guess for a video that does not say.
  const matrix = view.storage.width >= 1280 || view.storage.height > 576 ? "bt709" : "smpte170m";
  const subtitles = `[0:v]scale=out_color_matrix=${matrix}:out_range=tv,format=yuva420p`;
  const ground = `[1:V:0]${fitted(view, film)},tpad=stop=-1:stop_mode=clone[ground]`;
  const picture = video === undefined ? subtitles : `${subtitles}[ink];${ground};[ground][ink]overlay=shortest=1`;
  const inputs = [video, audio].filter((input) => input !== undefined);
  const args = [
    ...["-f", "rawvideo", "-pix_fmt", "rgba", "-s", `${width}x${height}`, "-framerate", `${film.fps}`, "-i", "pipe:0"],
    ...inputs.flatMap((input) => inputAt(input, film)),
    ...["-filter_complex", `${picture},pad=ceil(iw/2)*2:ceil(ih/2)*2,format=yuv420p[out]`, "-map", "[out]"],
    ...(audio === undefined ? [] : ["-map", `${inputs.length}:a:0?`]),
    ...["-colorspace", matrix, "-map_chapters", "-1", "-t", `${film.times.length / film.fps}`, ...format, "-y"],
  ];
  function* frames(): Generator<Uint8Array> {
    for (const frame of film.times.keys()) yield new Uint8Array(draw(frame).data.buffer);
  }
  await replaceFile(path, (temporary) => feedFfmpeg([...args, ffmpegPath(temporary)], frames()));
}
