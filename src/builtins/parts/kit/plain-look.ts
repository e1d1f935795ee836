import type { Color, Look } from "kirafx";

/** For a stand-in: the text's own fill, with nothing round it or over it. */
export const BARE_FILL: Look = { borders: [], shadow: false, glow: false, shine: false };

/** For a stand-in: one colour in both states, and none of the text's trimmings. */
export function plainLook(fill: Color, borders: Look["borders"] = []): Look {
  return { ...BARE_FILL, fill, unsung: { fill }, borders };
}
