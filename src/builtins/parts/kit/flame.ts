// One tongue of flame: its shape, and the colours that it cools through.
import { Color, type Random, Shape } from "kirafx";

/** A tongue that rises from a point at (0, 0), swells, and winds up to a fine tip. */
export function tongue(width: number, height: number, random: Random): Shape {
  const whip = random.uniform(35, 85);
  const left = `b -25 -6 -66 -20 -48 -40 b -32 -58 ${whip} -72 ${whip / 3} -100`;
  const right = `b ${whip + 45} -76 ${whip / 2 + 10} -56 40 -36 b 46 -18 22 -8 0 0`;
  const shape = Shape.parse(`m 0 0 ${left} ${right}`).scale(width / 100, height / 100);
  // A mirrored one is reversed too, since shapes that wind opposite ways leave holes where they overlap.
  return random.chance() ? shape : shape.scale(-1, 1).reverse();
}

/** Tongues side by side, which together are about `width` wide and stand on a line through (0, 0). */
export function flameRow(width: number, height: number, random: Random): Shape {
  const count = Math.min(60, Math.ceil(width / (height * 0.34)));
  const standing = (_: unknown, i: number): Shape => {
    const own = height * random.uniform(0.55, 1.25);
    return tongue(height * 0.5, own, random).move(width * ((i + 0.5) / count - 0.5), own * random.uniform(0.2, 0.34));
  };
  return Shape.concat(Array.from({ length: count }, standing));
}

/** A fire's colours, from the hottest. */
export interface Heat {
  readonly white: Color;
  readonly yellow: Color;
  readonly orange: Color;
  readonly red: Color;
  readonly ash: Color;
}

/** The colours of a fire whose body is `color`. They are named as for an orange one. */
export function heatOf(color: Color): Heat {
  const [hue, saturation, value] = color.to("hsv");
  // Hotter is towards the nearest of yellow, cyan and magenta, which look the brightest, and cooler is away from it.
  const hotter = hue % 120 <= 60 ? 1 : -1;
  return {
    white: Color.hsv(hue + hotter * 28, saturation * 0.25, 100),
    yellow: Color.hsv(hue + hotter * 20, saturation * 0.85, 100),
    orange: color,
    red: Color.hsv(hue - hotter * 20, saturation, value * 0.88),
    ash: Color.hsv(hue - hotter * 14, saturation * 0.9, value * 0.3),
  };
}
