import { type Color, type Cue, definePart, type Point, type Pose, param, type TimeSpan } from "kirafx";
import { arc, lerp, ramp } from "./kit/curves.ts";
import { beatLength, inkPoints, lengthInSizes, skyward, sungPoints } from "./kit/ink-points.ts";
import { spread } from "./kit/spread.ts";
import { drifted, wisp } from "./kit/wisp.ts";

const params = {
  color: param.color("#a9b0c2", { description: "The smoke's colour; a middle tone shows on any video" }),
  amount: param.number(100, { min: 0, max: 300, unit: "%", description: "How many wisps there are" }),
  rise: param.number(55, { min: 0, max: 200, unit: "%", description: "How far it rises, against the text's size" }),
  wind: param.number(20, { min: -200, max: 200, unit: "%", description: "How far it drifts to the right" }),
};
type SmokeCue = Cue<typeof params>;

const FOOT: Point = { x: 0, y: 0 };

/** How far smoke has come from the letters, from 0 to 1, at some progress. A lead-in plays it backwards. */
const ageAt = ({ phase }: SmokeCue, progress: number): number => (phase === "enter" ? 1 - progress : progress);

/** Where the air has taken smoke of some age. */
function carried({ size, params }: SmokeCue, age: number): Pose {
  return { x: (age * size * params.wind) / 100, y: (-age * size * params.rise) / 100 };
}

/** Smoke has lit and shaded folds, so that some show on dark video and some on bright. */
function shadeOf({ params, random }: SmokeCue): Color {
  return params.color.mix(random.pick(["white", "#202430"]), random.uniform(0.1, 0.45));
}

/** A wisp that uncurls from a point of the letters. One in three is a broad, faint veil. */
function drawWisp(cue: SmokeCue, span: TimeSpan, i: number): void {
  const { random, size } = cue;
  const isVeil = i % 3 === 1;
  const width = size * (isVeil ? random.uniform(0.2, 0.28) : random.uniform(0.06, 0.13));
  const lean = random.uniform(-25, 25);
  const turn = random.uniform(-35, 35);
  const pace = random.uniform(0.6, 1.2);
  cue.draw(wisp(size * random.uniform(0.95, 1.35), width, random), {
    ...span,
    at: random.pick(cue.phase === "sing" ? sungPoints(cue, inkPoints(cue), span.startTime) : inkPoints(cue)),
    origin: FOOT,
    layer: cue.phase === "sing" || isVeil ? "under" : "over",
    look: { fill: shadeOf(cue) },
    pose(progress) {
      const age = ageAt(cue, progress);
      return {
        ...carried(cue, age * pace),
        scaleX: lerp(0.45, 1.3, age),
        scaleY: lerp(0.35, 1.1, Math.sqrt(age)),
        rotate: lean + turn * age,
        opacity: (isVeil ? 0.55 : 0.85) * Math.min(ramp(age, 0, 0.22), ramp(age, 1, 0.35)),
        blur: size * (isVeil ? 0.07 : lerp(0.012, 0.045, age)),
      };
    },
  });
}

/** The letters as smoke, in two stages that blend into each other: wavering, and then torn apart. */
function drawDriftedLetters(cue: SmokeCue): void {
  const { size, params } = cue;
  const sky = skyward(cue);
  const stages = [
    { strength: 0.45, blur: 0.03, from: 0.05, to: 0.7 },
    { strength: 1.15, blur: 0.06, from: 0.3, to: 1 },
  ];
  const shapes = cue.once(`drifted ${sky.x} ${sky.y}`, (random) =>
    stages.map(({ strength }) => drifted(cue.outline(), sky, size, strength, random)),
  );
  stages.forEach(({ blur, from, to }, i) => {
    cue.draw(shapes[i], {
      look: { fill: params.color },
      pose(progress) {
        const age = ageAt(cue, progress);
        return { ...carried(cue, age * 0.4), opacity: (0.9 - 0.2 * i) * arc(ramp(age, from, to)), blur: size * blur };
      },
    });
  });
}

/** A lead-out, or a lead-in as the same backwards. */
function dissolve(cue: SmokeCue): { pose(progress: number): Pose } {
  const { size, params } = cue;
  drawDriftedLetters(cue);
  spread((3.5 * lengthInSizes(cue) * params.amount) / 100, cue.random).forEach((fraction, i) => {
    const young = ageAt(cue, 0.35 * fraction);
    const old = ageAt(cue, 0.85 + 0.15 * fraction);
    drawWisp(cue, cue.between(Math.min(young, old), Math.max(young, old)), i);
  });
  return {
    pose(progress) {
      const age = ageAt(cue, progress);
      const greyed = ramp(age, 0, 0.25);
      return {
        ...carried(cue, 0.4 * age * ramp(age, 0, 0.4)),
        opacity: ramp(age, 0.45, 0.1),
        blur: size * 0.05 * ramp(age, 0.1, 0.45),
        color: params.color,
        tint: greyed,
        borderColor: params.color.mix("black", 0.4),
        borderTint: greyed,
      };
    },
  };
}

export default definePart({
  description: "Letters condense from curling wisps of smoke, smoulder as they are sung, and dissolve again.",
  params,
  timing: { leadIn: 900, leadOut: 1000, stagger: 650 },
  enter: dissolve,

  sing(cue) {
    const { random, startTime, duration, params } = cue;
    const count = (beatLength(cue) * (5 + duration / 100) * params.amount) / 100;
    spread(count, random).forEach((fraction, i) => {
      drawWisp(cue, cue.lasting(startTime + duration * 0.85 * fraction, random.uniform(950, 1300)), i);
    });
    return { color: params.color, tint: (progress) => 0.45 * arc(progress) };
  },

  leave: dissolve,
});
