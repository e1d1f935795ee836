import type { Bounds, Point } from "../../../base/geometry.ts";
import { clamp } from "../../../base/number.ts";
import { withoutTags } from "../../../format/tags/rewrite.ts";
import { isClip } from "../../../format/tags/slots.ts";
import type { DrawingClipTag, RectangleClipTag, Tag } from "../../../format/tags/tag.ts";
import { formatText } from "../../../format/tags/text.ts";
import { wholePart } from "../../../format/tags/whole-numbers.ts";
import { Shape } from "../../../shape/shape.ts";
import type { Sign } from "../../signs/sign.ts";

export function unclipped(sign: Sign): Sign {
  return sign.has(isClip) ? sign.with(formatText(withoutTags(sign.parts, isClip))) : sign;
}

/** The tag for a box, in the whole numbers that libass would cut it to. VSFilter would round them instead. */
export function clipTag({ left, top, right, bottom }: Bounds, inverse = false): RectangleClipTag {
  const [x1, y1, x2, y2] = [left, top, right, bottom].map(wholePart);
  return { name: inverse ? "iclip" : "clip", x1, y1, x2, y2 };
}

export function clipShape({ drawing, scale = 1 }: Pick<DrawingClipTag, "drawing" | "scale">): Shape {
  return Shape.parse(drawing, { scale: clamp(scale, 1, 31), lenient: true });
}

/** The outline of a sign's vector clip. */
export function drawnClipOf(sign: Sign): Shape | undefined {
  const { drawingClip } = sign.at(0).line;
  return drawingClip && clipShape(drawingClip);
}

/** The tags that give a line the clips that a sign has at a time. */
export function clipsAt(sign: Sign, time: number): Tag[] {
  const { rectangleClip: box } = sign.at(time).line;
  const drawn = sign.tags.find((tag) => "drawing" in tag);
  return [...(box ? [clipTag(box, box.inverse)] : []), ...(drawn ? [drawn] : [])];
}

/** A clip moved. A rectangle moves by whole pixels, which is all that libass reads, so that neighbours still meet. */
export function shiftClip(tag: Tag, by: Point): Tag {
  if (!isClip(tag)) return tag;
  if ("drawing" in tag) return { name: tag.name, drawing: clipShape(tag).move(by.x, by.y).toString() };
  const [x1, x2] = [tag.x1, tag.x2].map((x) => Math.trunc(x) + Math.round(by.x));
  const [y1, y2] = [tag.y1, tag.y2].map((y) => Math.trunc(y) + Math.round(by.y));
  return { name: tag.name, x1, y1, x2, y2 };
}
