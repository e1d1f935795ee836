import { type Cue, definePart, type Look, param, Shape } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { BARE_FILL } from "./kit/plain-look.ts";
import { rippleOf } from "./kit/ripple.ts";

/** No tag can bend letters, so a ripple is up to this many drawings, shown in turn, each for at least a frame. */
const STEPS = 16;
const FRAME = 42;

const PARAMS = {
  swell: param.number(35, { min: 0, max: 100, unit: "%", description: "How far letters bob, against the text's size" }),
  ripple: param.number(5, { min: 0, max: 15, unit: "%", description: "How far sung letters bend" }),
  bubbles: param.integer(3, { min: 0, max: 12, description: "How many bubbles a syllable gives off" }),
};
type WaveCue = Cue<typeof PARAMS>;

/** The letters waver as if under water, and the sung fill rises in them. The first and last steps are the text itself. */
function fillWithWater(cue: WaveCue): void {
  const { size, accent, params, duration, between, standIn, poseText } = cue;
  const count = Math.min(STEPS, Math.ceil(duration / FRAME));
  if (count < 3) return;
  const rippleAt = cue.once("ripple", () => rippleOf(cue, (size * params.ripple) / 100));
  poseText({ sung: 0, wipe: 0 }, between(0, 1 / count));
  poseText({ opacity: 0 }, between(1 / count, 1 - 1 / count));
  poseText({ sung: 1, wipe: 1 }, between(1 - 1 / count, 1));
  for (let i = 1; i < count - 1; i++) {
    const times = between(i / count, (i + 1) / count);
    const level = i / (count - 1);
    const { bent, wet } = cue.once(`level ${level}`, () => rippleAt(level));
    // The wipe says which fill is drawn, and `sung` how far the borders have turned.
    standIn(bent, { ...times, pose: { sung: level, wipe: 0, color: accent, tint: level * 3 } });
    standIn(wet, { ...times, look: BARE_FILL, layer: "over", pose: { sung: 1, wipe: 1 } });
  }
}

function blowBubble(cue: WaveCue): void {
  const { piece, size, accent, startTime, duration, random } = cue;
  const bubble = cue.once("bubble", () => Shape.ellipse(size * 0.15), `${size}`);
  const rim = { width: size / 55, color: accent.mix(deepen(accent), 0.4) };
  const look: Look = { fill: accent.mix("white", 0.7).withAlpha(150), borders: [rim] };
  const scale = random.uniform(0.55, 1);
  cue.draw(bubble, {
    ...cue.lasting(startTime + duration * random.uniform(0.2, 0.9), random.uniform(500, 850)),
    at: { x: piece.width * random.uniform(-0.4, 0.4), y: -size * 0.1 },
    look,
    pose: {
      x: [0, size * random.uniform(-0.15, 0.15)],
      y: [0, -size * random.uniform(0.35, 0.65)],
      scale: (t) => (scale * (1 + 2 * t ** 0.6)) / 3,
      opacity: (t) => ramp(t, 0, 0.15) - ramp(t, 0.6, 1),
    },
  });
}

export default definePart({
  description: "Syllables ride in on a swell, ripple and fill with liquid as they are sung, and sink.",
  params: PARAMS,
  timing: { leadIn: 700, leadOut: 550, stagger: 450 },

  // Surface, and bob to rest. Each syllable is a little behind the last, so a wave runs down the line.
  enter(cue) {
    const { size, accent, params } = cue;
    const swell = (size * params.swell) / 100;
    const lean = params.swell / 4;
    return {
      pose: (t) => cue.stepOnScreen({ x: 0, y: swell * (1 - t) * Math.cos(t * 1.5 * Math.PI) }),
      scaleX: [1.15, 0.94, 1],
      scaleY: [0.6, 1.12, 1],
      rotate: [-lean, lean * 0.6, 0],
      blur: [size * 0.05, 0],
      opacity: (t) => ramp(t, 0, 1 / 3),
      color: accent,
      tint: [1, 1, 0],
    };
  },

  sing(cue) {
    fillWithWater(cue);
    for (let i = 0; i < cue.params.bubbles; i++) blowBubble(cue);
  },

  // One last swell lifts it, and pulls it under.
  leave(cue) {
    const { size, accent, params } = cue;
    const swell = (size * params.swell) / 100;
    const lean = params.swell / 4;
    const lifted = (t: number): number => ramp(t, 0, 0.4);
    const sunk = (t: number): number => ramp(t, 0.4, 1);
    return {
      pose: (t) => cue.stepOnScreen({ x: 0, y: swell * t * (3 * t - 1.8) }),
      scaleX: (t) => 1 - 0.04 * lifted(t) + 0.19 * sunk(t),
      scaleY: (t) => 1 + 0.08 * lifted(t) - 0.58 * sunk(t),
      rotate: (t) => lean * (0.6 * lifted(t) - 1.6 * sunk(t)),
      blur: [0, size * 0.07],
      opacity: (t) => 1 - ramp(t, 0.35, 1),
      color: accent,
      tint: sunk,
    };
  },
});
