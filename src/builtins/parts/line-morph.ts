import { type Cue, definePart, ease, param, Shape, type StagedLetter, type TimeSpan } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { becomes } from "./kit/letter-pairs.ts";
import { cross } from "./kit/line-crossing.ts";
import { lettersFrom, standInSteps } from "./kit/melt-letters.ts";

const params = {
  swing: param.number(14, {
    min: 0,
    max: 100,
    unit: "%",
    description: "How far letters swerve, against the text's size",
  }),
  melt: param.number(45, {
    min: 0,
    max: 100,
    unit: "%",
    description: "How far a sung letter melts before it sets again",
  }),
};

/** The share of a lead in which letters with no neighbour melt. In the rest their dashes grow, or shrink. */
const MELTING = 0.65;
/** The most milliseconds that a sung letter is soft for. */
const SOFT = 320;

/** A dash with round ends that runs the way of the line, as long as a letter is, and `thickness` times the text's size. */
function dashOf({ size, along }: Cue, letter: StagedLetter, thickness: number): Shape {
  const { left, top, right, bottom } = letter.outline.bounds();
  const across = size * thickness;
  const length = Math.max(across, along.y ? bottom - top : right - left);
  const dash = along.y ? Shape.rectangle(across, length, across / 2) : Shape.rectangle(length, across, across / 2);
  return dash.align(7, 5);
}

/** A lead with no line to come from or go to: letters melt down to a row of dashes, which shrink away. */
function alone(cue: Cue, melt: TimeSpan, dwindle: TimeSpan, outAt: (progress: number) => number): void {
  const { accent } = cue;
  const dash = (letter: StagedLetter): Shape => dashOf(cue, letter, 0.11);
  const lettersAt = lettersFrom(cue, (letter) => dash(letter).toString());
  cue.poseText({ opacity: 0 });
  standInSteps(cue, melt, {
    most: 10,
    shapeAt: (progress) => lettersAt(ease(1 - outAt(progress), "outSine")),
    tintAt: (progress) => ramp(outAt(progress), 0, 0.55),
  });
  for (const letter of cue.letters()) {
    cue.standIn(dash(letter).move(letter.x, letter.y), {
      ...dwindle,
      look: { fill: accent, shine: false },
      pose: (progress) => ({
        color: accent,
        scale: 1 - outAt(progress) ** 1.5,
        opacity: ramp(outAt(progress), 1, 0.5),
      }),
    });
  }
}

export default definePart({
  description: "Letters melt and travel into those of the next line, and soften as they are sung.",
  params,
  timing: { leadIn: 550, leadOut: 550, stagger: 200 },

  enter(cue) {
    const { line } = cue;
    const { previous } = line;
    if (previous && !cue.isReading && becomes(previous, line)) cross(cue, previous, line, cue.params.swing / 100);
    else alone(cue, cue.between(1 - MELTING, 1), cue.between(0, 1 - MELTING), (progress) => 1 - progress);
  },

  sing(cue) {
    const { size, up, params, startTime, duration } = cue;
    const soft = { startTime, endTime: startTime + Math.min(duration, SOFT) };
    const lettersAt = lettersFrom(cue, (letter) => dashOf(cue, letter, 0.4).toString());
    const height = (size * params.swing) / 200;
    const softAt = (progress: number): number => Math.sin(Math.PI * progress) ** 2;
    cue.poseText({ opacity: 0 }, soft);
    standInSteps(cue, soft, {
      most: 7,
      shapeAt: (progress) => lettersAt(1 - (0.8 * softAt(progress) * params.melt) / 100),
      tintAt: (progress) => ramp(softAt(progress), 0.1, 0.7),
    });
    return { duration: soft.endTime - startTime, x: [0, up.x * height, 0], y: [0, up.y * height, 0] };
  },

  leave(cue) {
    const { line } = cue;
    const { next } = line;
    if (next && !cue.isReading && becomes(line, next)) cross(cue, line, next, cue.params.swing / 100);
    else alone(cue, cue.between(0, MELTING), cue.between(MELTING, 1), (progress) => progress);
  },
});
