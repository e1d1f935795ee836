// One cherry petal: its shape, its colours and the way that it tumbles.
import { Color, type Look, type Pose, type Random, Shape } from "kirafx";

/** A petal 100 long, with its stalk at (0, 0) and its notched tip upwards. */
const OUTLINE =
  "m 0 0 b -20 -12 -42 -40 -38 -66 b -35 -84 -24 -96 -12 -100 l 0 -83 12 -100 b 24 -96 35 -84 38 -66 b 42 -40 20 -12 0 0";

export const petalShape = (length: number): Shape => Shape.parse(OUTLINE).scale(length / 100);

/** A colour made deeper, as at a petal's stalk. */
export function deepened(color: Color): Color {
  const [lightness, chroma, hue] = color.to("oklch");
  return Color.oklch(lightness * 0.8, chroma * 1.9, hue);
}

/** Pale at the tip and deep at the stalk. */
export function blushLook(color: Color, length: number): Look {
  const deep = deepened(color);
  return {
    fill: [color.mix("white", 0.8), [color.mix("white", 0.45), 0.45], [color, 0.7], deep],
    borders: [{ width: length * 0.035, color: deep.mix(color, 0.25) }],
  };
}

/** One colour, with a fine rim that shows it on bright video. It takes half the events of `blushLook`. */
export const plainLook = (color: Color, length: number): Look => ({
  fill: color,
  borders: [{ width: length * 0.03, color: deepened(color).mix(color, 0.35) }],
});

/** How a petal has turned after some seconds in the air, from lying flat. */
export type Tumble = (seconds: number) => Required<Pick<Pose, "rotate" | "rotateX" | "rotateY">>;

/** A petal slowly wheels round and rocks both ways. Some roll right over instead, and hurry through being edge on. */
export function tumble(random: Random, angle: number): Tumble {
  const wheel = random.sign() * random.uniform(70, 200);
  const rock = random.sign() * random.uniform(30, 50);
  const pace = random.uniform(4, 8);
  const roll = random.sign() * random.uniform(170, 380);
  const rollsOver = random.chance(0.55);
  const rolled = (degrees: number): number => {
    const radians = (degrees * Math.PI) / 180;
    return rollsOver ? degrees - 20 * Math.sin(2 * radians) : 55 * Math.sin(radians);
  };
  return (seconds) => ({
    rotate: angle + wheel * seconds,
    rotateX: rock * Math.sin(pace * seconds),
    rotateY: rolled(roll * seconds),
  });
}

/** From 0 for a petal that faces the light to 1 for one that is edge on, and so in shade. */
export const turnedAway = ({ rotateY = 0 }: Pose): number => Math.sin((rotateY * Math.PI) / 180) ** 2;
