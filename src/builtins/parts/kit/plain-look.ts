import type { Color, Look } from "kirafx";

/** The look of a shape that stands in for text but has one colour, and none of the text's trimmings. */
export function plainLook(fill: Color, borders: Look["borders"] = []): Look {
  return { fill, unsung: { fill }, borders, shadow: false, glow: false, shine: false };
}
