import { Color } from "../../color/color.ts";

/** The secondary colour of a new style in Aegisub. Most files that have it never chose it. */
const isDefaultRed = ({ r, g, b }: Color): boolean => r === 255 && g === 0 && b === 0;

/** A bright colour to go with some text, or gold if it is all greys. */
export function accentOf(sung: Color, unsung: Color, border: Color | undefined): Color {
  // The sung colour comes first, and a border counts only if the letters have no colour.
  const chosen = [sung, isDefaultRed(unsung) ? undefined : unsung, border];
  const colorful = chosen.find((color) => color && color.to("oklch")[1] > 0.04);
  if (!colorful) return Color.parse("#ffd166");
  // As painters do with a highlight, the hue leans towards yellow, cyan or magenta, which look the brightest.
  const [hue] = colorful.to("hsv");
  const brightest = 60 + 120 * Math.floor(hue / 120);
  return Color.hsv(hue + (brightest - hue) * 0.45, 58, 100);
}
