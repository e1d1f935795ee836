import { Color } from "kirafx";

/** A richer, darker shade of a bright colour. As a rim, or among particles, it keeps them in sight on bright video. */
export function deepen(color: Color): Color {
  const [hue, saturation, value] = color.to("hsv");
  // Dark yellow is olive and dark cyan is dull, so the hue leans towards red or blue, as a painter's shadows do.
  const leaning = hue < 80 ? hue * 0.72 : hue + Math.max(0, 240 - hue) * 0.2;
  return Color.hsv(leaning, Math.min(100, saturation * 1.6), value * 0.88);
}
