import { type Cue, definePart, ease, type Pose, param } from "kirafx";
import { CARETS, drawCaret } from "./kit/caret.ts";
import { dropCrumbs } from "./kit/crumbs.ts";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { letterInPlace } from "./kit/letter-in-place.ts";
import { sungLetterTimes } from "./kit/sung-times.ts";
import { letterTurns, turnsOf } from "./kit/turns.ts";

const params = {
  caret: param.choice("bar", CARETS, { description: "The mark that goes ahead of the typing" }),
  force: param.number(45, { min: 0, max: 150, unit: "%", description: "How much larger a letter is as it strikes" }),
  wobble: param.number(8, { min: 0, max: 30, unit: "°", description: "How crooked a letter may be as it strikes" }),
  crumbs: param.integer(2, { min: 0, max: 8, description: "How many crumbs fall from a letter that is rubbed out" }),
};
type TypeCue = Cue<typeof params>;

/** The milliseconds that a second strike takes, and the most between two letters of a syllable. */
const RESTRIKE = { length: 220, step: 80 };
/** The fraction of a lead-in that is left for its last letter to settle in, and of a lead-out for it to be rubbed out. */
const SPARE = { enter: 0.35, leave: 0.6 };

/** Gives the pose of a letter that is some way (0 to 1) off the paper. */
function raised({ params, random, accent, size }: TypeCue): (height: number) => Pose {
  const lean = params.wobble * random.sign() * random.uniform(0.4, 1);
  const grow = params.force / 100;
  return (height) => ({
    scale: 1 + grow * height,
    rotate: lean * height,
    y: -size * 0.04 * grow * height,
    color: accent,
    tint: height,
  });
}

/** When each letter has its turn in a lead-in or lead-out. The caret is drawn too, and passes on to the next piece. */
function typeOut(cue: TypeCue, spare: number): number[] {
  const { i, params, phase } = cue;
  const turns = turnsOf(cue, 0, 1 - spare);
  const times = letterTurns(cue, turns[i]);
  const last = cue.siblings[turns.length - 1].phases[phase].endTime;
  const run = { times, endTime: turns[i + 1]?.startTime ?? last, first: turns[0].startTime, last };
  if (!cue.isReading) drawCaret(cue, params.caret, run);
  return times;
}

/** The caret follows the singer, but only while no piece comes or goes: those may have a caret of their own. */
function followSinger(cue: TypeCue, times: readonly number[]): void {
  const pieces = cue.siblings;
  const opening = pieces[0].phases;
  const closing = pieces[pieces.length - 1].phases;
  drawCaret(cue, cue.params.caret, {
    times,
    endTime: cue.next?.phases.sing.startTime ?? cue.endTime,
    first: Math.max(opening.sing.startTime, closing.enter.endTime),
    last: Math.min(closing.sing.endTime, opening.leave.startTime),
  });
}

export default definePart({
  description: "Letters are typed one by one behind a caret, struck again as they are sung, and rubbed out.",
  params,
  timing: { leadIn: 320, leadOut: 380, stagger: 700 },

  enter(cue) {
    const { endTime, duration, standIn, poseText } = cue;
    const times = typeOut(cue, SPARE.enter);
    const settle = duration * SPARE.enter;
    poseText({ opacity: 0 });
    cue.letters().forEach((letter, i) => {
      const poseAt = raised(cue);
      standIn(letterInPlace(letter), {
        startTime: times[i],
        endTime,
        pose: (_, elapsed) => ({
          ...poseAt(1 - ease(ramp(elapsed, 0, settle), "outQuad")),
          opacity: ramp(elapsed, 5, 25),
        }),
      });
    });
  },

  sing(cue) {
    const { startTime, duration, size, accent, borderWidth, standIn, poseText, draw } = cue;
    const length = Math.min(RESTRIKE.length, duration * 0.7);
    const times = sungLetterTimes(cue, RESTRIKE.step, length);
    const endTime = Math.min(cue.endTime, (times.at(-1) ?? startTime) + length);
    if (!cue.isReading) followSinger(cue, times);
    poseText({ opacity: 0 }, { startTime, endTime });
    poseText({ sung: 1 }, { startTime: endTime, endTime: cue.endTime });
    cue.letters().forEach((letter, i) => {
      const poseAt = raised(cue);
      standIn(letterInPlace(letter), {
        endTime,
        pose(_, elapsed) {
          const progress = ramp(startTime + elapsed, times[i], times[i] + length);
          const rise = ramp(progress, 0, 0.18);
          return { ...poseAt(rise * (1 - ease(ramp(progress, 0.18, 0.8), "outQuad"))), sung: rise };
        },
      });
      // The second strike is a little off, and its ink shows beside the first for a while.
      const color = deepen(accent);
      draw(letterInPlace(letter).move(size * 0.05, size * 0.05), {
        ...cue.lasting(times[i], Math.min(length * 2.2, cue.phases.leave.startTime - times[i])),
        layer: "under",
        follow: true,
        look: { fill: color, borders: [{ width: borderWidth, color }] },
        pose: { opacity: [0, 1, 1, 0.6, 0] },
      });
    });
  },

  leave(cue) {
    const { startTime, duration, size, along, standIn, poseText } = cue;
    const times = typeOut(cue, SPARE.leave);
    const length = duration * SPARE.leave;
    poseText({ opacity: 0 });
    cue.letters().forEach((letter, i) => {
      dropCrumbs(cue, letter, times[i], cue.params.crumbs);
      standIn(letterInPlace(letter), {
        endTime: times[i] + length,
        pose(_, elapsed) {
          const progress = ramp(startTime + elapsed, times[i], times[i] + length);
          return {
            // It is dragged to and fro, and smears.
            rotate: 12 * progress * Math.sin(progress * 4 * Math.PI),
            [along.y ? "scaleY" : "scaleX"]: 1 + 0.4 * progress,
            blur: size * 0.05 * progress,
            opacity: 1 - ease(progress, "outSine"),
          };
        },
      });
    });
  },
});
