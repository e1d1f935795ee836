import type { Point } from "../base/geometry.ts";
import type { FontLibrary } from "../font/library.ts";
import type { Meta } from "../format/meta.ts";
import type { Style } from "../format/style.ts";
import { MARKS } from "./detect-furigana.ts";

/** What a layout needs to know about the file and the load options. */
export interface LayoutSetting {
  readonly meta: Meta;
  /** The styles by exact name, for `\r`. */
  readonly styles: Readonly<Record<string, Style>>;
  readonly fonts: FontLibrary;
  readonly metrics?: "libass" | "aegisub";
  readonly verticalKanji?: boolean;
  readonly furigana?: boolean;
  /** Says of a line's text whether it has furigana marks, where `furigana` is undefined. */
  readonly detectsFurigana?: (text: string) => boolean;
  /** The video's size in pixels, if it is known. */
  readonly videoSize?: { readonly width: number; readonly height: number };
}

/** Whether a line's text has marks that are to be read as furigana. */
export function hasFuriganaMarks(text: string, { furigana, detectsFurigana }: LayoutSetting): boolean {
  if (furigana === undefined) return detectsFurigana?.(text) ?? false;
  return furigana && MARKS.test(text);
}

/** The size that libass takes the picture to have: LayoutRes, else the video's, else PlayRes. */
export function layoutSize({ meta, videoSize }: LayoutSetting): { width: number; height: number } {
  if (meta.layoutResX && meta.layoutResY) return { width: meta.layoutResX, height: meta.layoutResY };
  return videoSize ?? { width: meta.playResX, height: meta.playResY };
}

/** How many script pixels across match one down. Glyphs keep their shape on a video of another aspect. */
export function glyphAspect(setting: LayoutSetting): number {
  const { width, height } = layoutSize(setting);
  return (setting.meta.playResX * height) / (setting.meta.playResY * width);
}

/** The script pixels, across and down, that 1 stands for in `\bord` and `\shad`. */
export function borderUnit(setting: LayoutSetting): Point {
  const { meta } = setting;
  const { width, height } = layoutSize(setting);
  return meta.scaledBorderAndShadow ? { x: 1, y: 1 } : { x: meta.playResX / width, y: meta.playResY / height };
}
