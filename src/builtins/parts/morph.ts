import { type Cue, definePart, ease, type Pose, param, type Shape, type TimeSpan } from "kirafx";
import { lerp, ramp } from "./kit/curves.ts";
import { stepsOf } from "./kit/drawing-steps.ts";
import { FIGURES } from "./kit/figures.ts";
import { lettersFrom, standInSteps } from "./kit/melt-letters.ts";

const params = {
  shape: param.choice("star", ["star", "heart", "circle", "diamond", "flower", "note", "drop"], {
    description: "What the letters turn into",
  }),
  size: param.number(34, { min: 10, max: 100, unit: "%", description: "The shape's size, against the text's" }),
  rise: param.number(55, { min: -150, max: 150, unit: "%", description: "How far a sung shape floats up" }),
};
type MorphCue = Cue<typeof params>;

/** The share of a lead that the melting takes. In the rest the shapes spin up, or away. */
const MELTING = 0.62;
/** The milliseconds that a sung shape floats for, and the share of them in which it peels off its letter. */
const FLOAT = { duration: 750, peeling: 0.3 };

/** The shape that each letter comes from. */
function seedOf({ once, size, params }: MorphCue): Shape {
  const figure = once("figure", () => FIGURES[params.shape]().align(7, 5), params.shape);
  return figure.scale((size * params.size) / 10_000);
}

/** Plays a lead. `outAt` turns the progress through any span into how far it has come from the letters' side. */
function lead(cue: MorphCue, melt: TimeSpan, spin: TimeSpan, outAt: (progress: number) => number): void {
  const { accent, random } = cue;
  const seed = seedOf(cue);
  const lettersAt = lettersFrom(cue, () => seed.toString());
  cue.poseText({ opacity: 0 });
  standInSteps(cue, melt, {
    most: 10,
    shapeAt: (progress) => lettersAt(ease(1 - outAt(progress), "outSine")),
    tintAt: (progress) => ramp(outAt(progress), 0.05, 0.65),
  });
  for (const { x, y } of cue.letters()) {
    const turn = random.sign() * 120;
    cue.standIn(seed.move(x, y), {
      ...spin,
      look: { fill: accent, shine: false },
      pose(progress) {
        const out = outAt(progress);
        const scale = ease(1 - out, "outBack");
        return { color: accent, scale, rotate: turn * out ** 2, opacity: ramp(out, 1, 0.7) };
      },
    });
  }
}

export default definePart({
  description: "Little shapes melt into letters, peel off them as they are sung, and take their place at the end.",
  params,
  timing: { leadIn: 480, leadOut: 480, stagger: 300 },

  enter: (cue) => lead(cue, cue.between(1 - MELTING, 1), cue.between(0, 1 - MELTING), (progress) => 1 - progress),

  sing(cue) {
    const { size, accent, up, forward, random, startTime, lasting, draw } = cue;
    const seed = seedOf(cue);
    const lettersAt = lettersFrom(cue, () => seed.toString());
    const float = lasting(startTime, FLOAT.duration);
    const peel = lasting(startTime, float.duration * FLOAT.peeling);
    const look = { fill: accent, borders: [{ width: size * 0.018, color: accent.mix("black", 0.55) }] };
    const lifted = (share: number, aside = 0): Pose => {
      const height = (share * size * cue.params.rise) / 100;
      return { x: up.x * height + forward.x * aside, y: up.y * height + forward.y * aside };
    };
    for (const step of stepsOf(peel, 5)) {
      draw(lettersAt(0.9 * (1 - step.progress)), {
        startTime: step.startTime,
        endTime: step.endTime,
        layer: "under",
        look,
        pose(_, elapsed) {
          const progress = ramp(step.startTime + elapsed, peel.startTime, peel.endTime);
          return { ...lifted(0.7 * progress), opacity: ramp(progress, 0, 0.2) };
        },
      });
    }
    for (const { x, y } of cue.letters()) {
      const height = random.uniform(1, 1.3);
      const aside = size * random.uniform(-0.2, 0.2);
      const turn = random.sign() * 70;
      draw(seed.move(x, y), {
        startTime: peel.endTime,
        endTime: float.endTime,
        layer: "under",
        look,
        pose: (t) => ({
          ...lifted(lerp(0.7, height, t), aside * t),
          scale: 1 - 0.7 * t ** 2,
          rotate: turn * t ** 1.5,
          opacity: ramp(t, 1, 0.5),
        }),
      });
    }
  },

  leave: (cue) => lead(cue, cue.between(0, MELTING), cue.between(MELTING, 1), (progress) => progress),
});
