import type { Warning } from "../../base/error.ts";
import type { Size } from "../../base/geometry.ts";
import type { Meta } from "../../format/meta.ts";
import type { VideoSize } from "../../time/dummy-video.ts";

/** Sizes are cropped and padded for codecs, so shapes that differ by less than this part are the same. */
const SAME_SHAPE = 0.03;
/** Shapes of PlayRes that nobody has but for a video of that shape. 4:3 is not one: it is what editors start with. */
const TRUSTED_ASPECTS = [16 / 9, 1.85, 2, 2.2, 2.37, 1, 9 / 16];
/** The sizes at which DVDs and broadcasts store a picture that is stretched when it is shown. */
const ANAMORPHIC_SIZES = ["720x480", "704x480", "720x576", "704x576", "1440x1080"];

const isSameShape = (a: number, b: number): boolean => Math.abs(a / b - 1) <= SAME_SHAPE;

/** Whether the headers' aspect is not that of PlayRes, and yet PlayRes is likely to be the video's stored size. */
function looksAnamorphic({ playResX, playResY, videoAspect }: Meta): boolean {
  if (videoAspect === undefined || isSameShape(videoAspect, playResX / playResY)) return false;
  return ANAMORPHIC_SIZES.includes(`${playResX}x${playResY}`);
}

/** The size that a script was made for, as far as its headers go. */
export function scriptSize({ layoutResX, layoutResY, playResX, playResY }: Meta): Size {
  return { width: layoutResX ?? playResX, height: layoutResY ?? playResY };
}

/**
 * The video that a script is laid out and drawn for: one of the `aspect` that was asked for, else the `video` that was
 * found, else one of the aspect that the headers state. Undefined if nothing says. Its width need not be whole.
 */
export function pictureOf(meta: Meta, video: VideoSize | undefined, aspect: number | undefined): VideoSize | undefined {
  const { width, height } = video ?? scriptSize(meta);
  if (aspect !== undefined) return { width: height * aspect, height, aspect };
  const stated = meta.videoAspect;
  if (video || stated === undefined) return video;
  if (isSameShape(stated, width / height)) return { width, height, aspect: width / height };
  const isStoredSo = meta.layoutResX !== undefined || looksAnamorphic(meta);
  return { width: isStoredSo ? width : height * stated, height, aspect: stated };
}

/** What to tell of a script that has no video and was given no aspect, if its pieces may be in the wrong places. */
export function guessedAspectWarning(meta: Meta): Warning | undefined {
  const { playResX, playResY, layoutResX, videoAspect } = meta;
  // libass shapes glyphs by LayoutRes, whatever the video is.
  if (layoutResX !== undefined) return undefined;
  const isTrusted =
    videoAspect !== undefined || TRUSTED_ASPECTS.some((usual) => isSameShape(playResX / playResY, usual));
  if (isTrusted && !looksAnamorphic(meta)) return undefined;
  const guess = looksAnamorphic(meta) ? "stored at the script's" : "of the same shape as the script's";
  const message =
    `There is no video to read, so it is taken to be ${guess} ${playResX}x${playResY}. ` +
    "On another, the syllables will have gaps or overlap. " +
    "Name the video with --video, or give its shape, as in --aspect 16:9 or the aspect option";
  return { code: "assumed-aspect", message };
}
