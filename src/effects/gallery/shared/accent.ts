import { Color, type Style } from "kirafx";

const GOLD = Color.parse("#ffd166");

/** A bright colour to go with a style: the hue of its most colourful colour, or gold if it is all greys. */
export function accentOf({ color1, color2, color3 }: Style): Color {
  // The sung colour comes first, and a border counts only if the letters have no colour.
  const colorful = [color1, color2, color3].find((color) => color.to("oklch")[1] > 0.04);
  return colorful ? Color.hsv(colorful.to("hsv")[0], 62, 100) : GOLD;
}
