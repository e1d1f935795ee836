import { lerp } from "../../base/number.ts";
import type { Meta } from "../meta.ts";
import type { LineState } from "./state.ts";
import type { DrawingClipTag, FadeTag, FadTag, MoveTag, NumberTag, PointTag, RectangleClipTag, Tag } from "./tag.ts";
import { fadeAlpha, movePosition } from "./timing.ts";

/** The line-wide values so far, and what a tag needs to add to them. */
export interface LineProgress {
  readonly line: Partial<LineState>;
  readonly meta: Pick<Meta, "playResX" | "playResY" | "wrapStyle">;
  readonly time: number;
  readonly duration: number;
  /** What a bad `\an` gives: the alignment of the style in effect. */
  styleAlignment: number;
}

/** `\a` values 1 to 11 as `\an` values. VSFilter draws 4 and 8 as 5. */
const FROM_LEGACY = [undefined, 1, 2, 3, 7, 7, 8, 9, 7, 4, 5, 6];

function clip({ line, meta }: LineProgress, tag: RectangleClipTag | DrawingClipTag, progress: number): void {
  const inverse = tag.name === "iclip";
  if ("drawing" in tag) {
    line.drawingClip ??= { drawing: tag.drawing, scale: tag.scale ?? 1, inverse };
    return;
  }
  const old = line.rectangleClip ?? { left: 0, top: 0, right: meta.playResX, bottom: meta.playResY };
  const edge = (from: number, to: number): number => Math.trunc(lerp(from, Math.trunc(to), progress)) || 0;
  line.rectangleClip = {
    left: edge(old.left, tag.x1),
    top: edge(old.top, tag.y1),
    right: edge(old.right, tag.x2),
    bottom: edge(old.bottom, tag.y2),
    inverse,
  };
}

function fade({ line, time, duration }: LineProgress, tag: FadTag | FadeTag): void {
  line.fade ??= fadeAlpha(tag, time, duration);
}

// `??=` is the rule that the first such tag wins.
const RULES: Partial<Record<Tag["name"], (at: LineProgress, tag: never, progress: number) => void>> = {
  an({ line, styleAlignment }, { value }: NumberTag) {
    line.alignment ??= value !== null && value >= 1 && value <= 9 ? value : styleAlignment;
  },
  a({ line, styleAlignment }, { value }: NumberTag) {
    line.alignment ??= FROM_LEGACY[value ?? 0] ?? styleAlignment;
  },
  q({ line, meta }, { value }: NumberTag) {
    line.wrapStyle = value !== null && value >= 0 && value <= 3 ? value : meta.wrapStyle;
  },
  pos({ line }, { x, y }: PointTag) {
    line.position ??= { x, y };
  },
  move({ line, time, duration }, tag: MoveTag) {
    line.position ??= movePosition(tag, time, duration);
  },
  org({ line }, { x, y }: PointTag) {
    line.origin ??= { x, y };
  },
  fad: fade,
  fade,
  clip,
  iclip: clip,
};

/** Whether a tag acts on the whole line, wherever it stands. */
export function isLineTag(tag: Tag): boolean {
  return tag.name in RULES;
}

/** Applies a tag that acts on the whole line. Other tags are left alone. */
export function applyLineTag(at: LineProgress, tag: Tag, progress: number): void {
  RULES[tag.name]?.(at, tag as never, progress);
}
