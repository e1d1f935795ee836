import type { Ass } from "../ass/ass.ts";
import { scriptSize } from "../ass/io/picture.ts";
import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Bounds, Size } from "../base/geometry.ts";
import { checkLimit } from "../base/limits.ts";
import { clamp } from "../base/number.ts";
import { resolveVideoSize } from "../time/source.ts";
import type { View } from "./libass/libass.ts";

/** Which part of the frame a picture shows, and how large. */
export interface ViewOptions {
  /** Draws as on a video of this size. By default: the file's video, else LayoutRes or PlayRes at the stated aspect. */
  readonly videoSize?: Size;
  /** The part to show, in script pixels. By default, all. */
  readonly crop?: Bounds;
  /** Scales the picture to this many pixels across. */
  readonly width?: number;
}

/** A view whose part to draw is stated. */
export type PictureView = View & { readonly storage: Size; readonly region: Bounds };

/** Returns `value` if it is a whole number above 0, else throws an error that calls it `name`. */
export function counting(value: number, name: string): number {
  if (Number.isInteger(value) && value > 0) return value;
  throw new KirafxError(`${name} must be a whole number above 0, not ${show(value)}`);
}

export const sizeOf = ({ left, top, right, bottom }: Bounds): Size => ({ width: right - left, height: bottom - top });

/** The size that a file's video is stored at, and its width over its height as it is shown. */
export function frameOf(io: Ass, over?: string): { storage: Size; aspect: number } {
  const video = (over === undefined ? undefined : resolveVideoSize({ option: { video: over } })) ?? io.videoSize;
  const { width, height } = video ?? scriptSize(io.meta);
  return { storage: { width: Math.max(1, Math.round(width)), height }, aspect: video?.aspect ?? width / height };
}

/** A crop as fractions of the frame. */
function fractionsOf(crop: Bounds, { playResX, playResY }: Ass["meta"]): Bounds {
  const part = (side: keyof Bounds, whole: number): number => clamp(finite(crop?.[side], `crop.${side}`) / whole, 0, 1);
  const left = part("left", playResX);
  const right = part("right", playResX);
  const top = part("top", playResY);
  const bottom = part("bottom", playResY);
  if (left < right && top < bottom) return { left, top, right, bottom };
  throw new KirafxError(`The crop leaves nothing of the frame, which is ${playResX}x${playResY} script pixels`);
}

/** `video` is one to draw over, which stands in for the file's own. */
export function pictureViewOf(io: Ass, { videoSize, crop, width }: ViewOptions, video?: string): PictureView {
  const given = videoSize && {
    width: counting(videoSize.width, "The video's width"),
    height: counting(videoSize.height, "The video's height"),
  };
  const { storage, aspect } = given ? { storage: given, aspect: given.width / given.height } : frameOf(io, video);
  const part = crop === undefined ? { left: 0, top: 0, right: 1, bottom: 1 } : fractionsOf(crop, io.meta);
  const across = width === undefined ? storage.height * aspect : counting(width, "The width") / sizeOf(part).width;
  const frame = { width: Math.max(1, Math.round(across)), height: Math.max(1, Math.round(across / aspect)) };
  const columns = width ?? Math.max(1, Math.round(sizeOf(part).width * frame.width));
  const rows = Math.max(1, Math.round(sizeOf(part).height * frame.height));
  checkLimit("rasterArea", columns * rows, "Pixels in the picture");
  const left = Math.min(frame.width - columns, Math.round(part.left * frame.width));
  const top = Math.min(frame.height - rows, Math.round(part.top * frame.height));
  return { ...frame, storage, region: { left, top, right: left + columns, bottom: top + rows } };
}

/** The whole frame at about `rows` pixels high, with a whole number of pixels to a script pixel if it has that many. */
export function measuringView(io: Ass, rows: number, storage = frameOf(io).storage): View {
  const { playResX, playResY } = io.meta;
  const wanted = rows / Math.max(playResY, playResX / 4);
  const scale = wanted < 0.5 ? wanted : Math.ceil(wanted);
  return { width: Math.ceil(playResX * scale), height: Math.ceil(playResY * scale), storage };
}

/** A box in a view's pixels, in script pixels. */
export function toScript(box: Bounds, view: View, { playResX, playResY }: Ass["meta"]): Bounds {
  const x = (value: number): number => (value * playResX) / view.width;
  const y = (value: number): number => (value * playResY) / view.height;
  return { left: x(box.left), top: y(box.top), right: x(box.right), bottom: y(box.bottom) };
}
