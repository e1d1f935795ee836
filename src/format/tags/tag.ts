import { flatMap } from "../../base/flat-map.ts";
import type { Color } from "../../color/color.ts";

/** The tags that take one number. Alphas run from 0 (opaque) to 255 (clear); karaoke counts centiseconds. */
export type NumberTagName =
  | "fs"
  | "fscx"
  | "fscy"
  | "fsp"
  | "fe"
  | "b"
  | "i"
  | "u"
  | "s"
  | "frx"
  | "fry"
  | "frz"
  | "fax"
  | "fay"
  | "bord"
  | "xbord"
  | "ybord"
  | "shad"
  | "xshad"
  | "yshad"
  | "blur"
  | "be"
  | "alpha"
  | "1a"
  | "2a"
  | "3a"
  | "4a"
  | "an"
  | "a"
  | "q"
  | "p"
  | "pbo"
  | "k"
  | "kf"
  | "ko"
  | "kt";

/** A tag with one number, or with `null` when it is written bare to restore the style's value. */
export interface NumberTag {
  readonly name: NumberTagName;
  readonly value: number | null;
  /** For `\fs+2` and `\fs-2`, which change the size by that many tenths. */
  readonly relative?: boolean;
}

/** `\1c` (also written `\c`) to `\4c`. */
export interface ColorTag {
  readonly name: "1c" | "2c" | "3c" | "4c";
  readonly value: Color | null;
}

/** `\fn`, `\r`, and `\-name`, which names an inline effect. */
export interface TextTag {
  readonly name: "fn" | "r" | "-";
  readonly value: string | null;
}

/** `\fsc`, which restores both scales. */
export interface ScaleResetTag {
  readonly name: "fsc";
}

/** `\pos` and `\org`. */
export interface PointTag {
  readonly name: "pos" | "org";
  readonly x: number;
  readonly y: number;
}

/** `\move`. Without times it lasts the whole line. */
export interface MoveTag {
  readonly name: "move";
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
  readonly t1?: number;
  readonly t2?: number;
}

/** The two-number fade, in milliseconds. */
export interface FadTag {
  readonly name: "fad";
  readonly fadeIn: number;
  readonly fadeOut: number;
}

/** The seven-number fade: `a1` turns to `a2` from `t1` to `t2`, and to `a3` from `t3` to `t4`. */
export interface FadeTag {
  readonly name: "fade";
  readonly a1: number;
  readonly a2: number;
  readonly a3: number;
  readonly t1: number;
  readonly t2: number;
  readonly t3: number;
  readonly t4: number;
}

/** `\clip` or `\iclip` with a rectangle. */
export interface RectangleClipTag {
  readonly name: "clip" | "iclip";
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** `\clip` or `\iclip` with a drawing. `scale` counts as `\p` does. */
export interface DrawingClipTag {
  readonly name: "clip" | "iclip";
  readonly drawing: string;
  readonly scale?: number;
}

/** `\t`. Without times it lasts the whole line. */
export interface TransformTag {
  readonly name: "t";
  readonly t1?: number;
  readonly t2?: number;
  readonly accel?: number;
  readonly tags: readonly Tag[];
}

/** What libass skips: a comment, or a tag it does not know or that has the wrong number of arguments. */
export interface IgnoredTag {
  readonly name: "comment" | "unknown";
  readonly text: string;
}

/** One item of an override block. `\c`, `\fr` and `\K` are named `1c`, `frz` and `kf`. */
export type Tag =
  | NumberTag
  | ColorTag
  | TextTag
  | ScaleResetTag
  | PointTag
  | MoveTag
  | FadTag
  | FadeTag
  | RectangleClipTag
  | DrawingClipTag
  | TransformTag
  | IgnoredTag;

/** One stretch of an event's text: an override block, text as written (`\N` and all), or a drawing. */
export type TextPart =
  | { readonly type: "tags"; readonly tags: readonly Tag[] }
  | { readonly type: "text" | "drawing"; readonly text: string };

/** The tags of a block in the order they apply, with those inside each `\t` after it. */
export function flattenTags(tags: readonly Tag[]): Tag[] {
  return flatMap(tags, (tag) => (tag.name === "t" ? [tag, ...flattenTags(tag.tags)] : tag));
}
