import { Color, type Style } from "kirafx";

const GOLD = Color.parse("#ffd166");

/** A bright colour to go with a style, or gold if it is all greys. */
export function accentOf({ color1, color2, color3 }: Style): Color {
  // The sung colour comes first, and a border counts only if the letters have no colour.
  const colorful = [color1, color2, color3].find((color) => color.to("oklch")[1] > 0.04);
  if (!colorful) return GOLD;
  // As painters do with a highlight, the hue leans towards yellow, cyan or magenta, which look the brightest.
  const [hue] = colorful.to("hsv");
  const brightest = 60 + 120 * Math.floor(hue / 120);
  return Color.hsv(hue + (brightest - hue) * 0.45, 58, 100);
}
