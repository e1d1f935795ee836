import { Color } from "kirafx";

/** A strong, darker colour of the same hue: the rim that lets something bright be seen on bright video. */
export function deepen(color: Color): Color {
  const [hue, saturation, value] = color.to("hsv");
  // Yellow and cyan look pale at any strength, so the hue leans towards the nearest of red, green and blue.
  const lean = hue < 75 ? -hue * 0.3 : hue > 165 && hue < 240 ? (240 - hue) * 0.4 : 0;
  return Color.hsv(hue + lean, Math.min(95, saturation * 1.7), value * 0.92);
}
