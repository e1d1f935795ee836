import { type Cue, definePart, type Look, param, Shape } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { halo } from "./kit/halo.ts";
import { detailOf } from "./kit/letter-measures.ts";

/** Each is about 100 pixels across, and is scaled to the text. */
const SHAPES = {
  glint: (): Shape => Shape.glance(4, 7, 55),
  star: (): Shape => Shape.star(5, 19, 42).roundCorners(4),
  heart: (): Shape => Shape.heart(64),
  dot: (): Shape => Shape.ellipse(36),
};
/** The width of the largest spark, against the text's size. */
const LARGEST = 0.58;
/** A syllable that is held for longer than this throws no more sparks for it. */
const LONGEST_HOLD = 4000;

const PARAMS = {
  shape: param.choice("glint", ["glint", "star", "heart", "dot"], { description: "What a spark looks like" }),
  count: param.integer(6, { min: 0, max: 30, description: "The sparks of a short syllable; a held one throws more" }),
  spread: param.number(75, { min: 0, max: 200, unit: "%", description: "How far they fly, against the text's size" }),
};
type SparkCue = Cue<typeof PARAMS>;

/** One spark: it opens, drifts outwards as it turns, and closes. Its border is its glow. */
function spark(cue: SparkCue, startTime: number, reach: number): void {
  const { piece, size, accent, params, random } = cue;
  const shape = cue.once("spark", () => SHAPES[params.shape]().scale((size * LARGEST) / 100), `${size}`);
  const angle = random.uniform(0, 2 * Math.PI);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const start = random.uniform(0.3, 0.55);
  const distance = (random.uniform(0.35, 1) * size * reach * params.spread) / 100;
  const flight = cue.stepOnScreen({ x: cos * distance, y: sin * distance * 0.7 });
  // Most are small, so that the few large ones catch the eye.
  const scale = 0.3 + 0.7 * random.next() ** 2.5;
  const glow = { width: size / 50, color: deepen(accent).withAlpha(30), blur: size * 0.02 };
  const look: Look = { fill: accent.mix("white", random.uniform(0.6, 1)), borders: [glow] };
  cue.draw(shape, {
    ...cue.lasting(startTime, random.uniform(450, 800)),
    at: { x: cos * piece.width * start, y: sin * piece.height * start * 0.8 },
    look,
    pose: {
      x: [0, flight.x],
      y: [0, flight.y],
      rotate: [random.integer(-20, 20), random.integer(-70, 70)],
      scale: (t) => scale * (ramp(t, 0, 0.25) ** 0.6 - ramp(t, 0.25, 1) ** 1.6),
      opacity: (t) => ramp(t, 0, 0.125) - ramp(t, 0.75, 1),
    },
  });
}

/** Throws sparks that are born one by one over the first `fraction` of the phase, and fly `reach` times the spread. */
function scatter(cue: SparkCue, count: number, fraction: number, reach: number): void {
  for (let i = 0; i < count; i++) spark(cue, cue.startTime + (cue.duration * fraction * i) / count, reach);
}

/** The sparks of a lead-in or lead-out. A word of a translation has more room to fill than a syllable. */
const few = (cue: SparkCue): number =>
  Math.ceil((cue.params.count / 2.5) * Math.max(1, cue.piece.width / detailOf(cue) / 1.5));

export default definePart({
  description: "Syllables twinkle into being, throw off sparks as they are sung, and go out in glitter.",
  params: PARAMS,
  timing: { leadIn: 400, leadOut: 400, stagger: 400 },

  // Grow out of a twinkle.
  enter(cue) {
    scatter(cue, few(cue) - 1, 0.3, 0.3);
    return {
      scale: (t) => 0.3 + 0.78 * ramp(t, 0, 0.7) ** 0.6 - 0.08 * ramp(t, 0.7, 1),
      blur: [cue.size * 0.05, 0],
      opacity: (t) => ramp(t, 0, 0.5),
      color: cue.accent,
      tint: (t) => 1 - ramp(t, 0.7, 1),
    };
  },

  // A pop, a burst, and a trickle for as long as the note is held.
  sing(cue) {
    const { piece, params, duration } = cue;
    const attack = Math.min(100 / duration, 1 / 3);
    cue.draw(piece, {
      layer: "under",
      follow: true,
      look: halo(cue, 0.2),
      pose: { opacity: (t) => ramp(t, 0, attack) - ramp(t, attack, 1) },
    });
    scatter(cue, params.count, 0.15, 1);
    scatter(cue, Math.floor((params.count * Math.min(duration, LONGEST_HOLD)) / 900), 0.85, 0.7);
    return { scale: (t) => 1 + 0.2 * (ramp(t, 0, attack) ** 0.6 - ramp(t, attack, 1) ** 0.8) };
  },

  // Shrink to a point, and leave glitter behind.
  leave(cue) {
    scatter(cue, few(cue), 0.2, 0.6);
    return {
      scale: (t) => 1 - 0.8 * t ** 1.6,
      blur: [0, cue.size * 0.05],
      opacity: (t) => 1 - ramp(t, 0.3, 1),
      color: cue.accent,
      tint: (t) => t ** 1.6,
    };
  },
});
