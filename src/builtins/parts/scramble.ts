import { type Cue, definePart, type Pose, param, type StagedLetter, type TimeSpan } from "kirafx";
import { clamp, lerp, ramp } from "./kit/curves.ts";
import { decoyDealer } from "./kit/decoys.ts";
import { letterInPlace } from "./kit/letter-in-place.ts";
import { sungLetterTimes } from "./kit/sung-times.ts";

const params = {
  rate: param.number(13, {
    min: 5,
    max: 30,
    unit: "/s",
    description: "How many characters a letter shows in a second",
  }),
  color: param.color("auto", { description: "The colour of the wrong characters; auto is the accent" }),
  punch: param.number(25, { min: 0, max: 100, unit: "%", description: "How much a letter swells as it locks" }),
};
type ScrambleCue = Cue<typeof params>;

/** The most characters that a letter runs through at one go. */
const MOST_DECOYS = 24;
/** In milliseconds, for a sung letter: how long it runs, how long it takes to lock, and how far it lags behind the last. */
const SUNG = { run: 150, lock: 160, step: 50 };
/** The opacity of a letter at the moment when it changes, as on a screen that lags. */
const DIM = 0.5;

/** Gives a function that shows wrong characters in a letter's place, with an opacity by the progress of their run. */
function runner(
  cue: ScrambleCue,
): (letter: StagedLetter, span: TimeSpan, opacityAt: (progress: number) => number) => void {
  const { params, accent, random, standIn } = cue;
  const deal = decoyDealer(cue, random);
  const fill = params.color ?? accent;
  const look = { fill, unsung: { fill }, shine: false };
  return (letter, { startTime, endTime }, opacityAt) => {
    const count = clamp(Math.round(((endTime - startTime) * params.rate) / 1000), 1, MOST_DECOYS);
    const decoys = deal(letter, count);
    // Punctuation only changes colour.
    const shapes = decoys.length > 0 ? decoys : [letterInPlace(letter)];
    shapes.forEach((shape, i) => {
      standIn(shape, {
        startTime: lerp(startTime, endTime, i / shapes.length),
        endTime: lerp(startTime, endTime, (i + 1) / shapes.length),
        look,
        pose(progress) {
          const glow = lerp(DIM, 1, ramp(progress, 0, 0.2) * ramp(progress, 1, 0.7));
          return { opacity: glow * opacityAt((i + progress) / shapes.length) };
        },
      });
    });
  };
}

/** The pose of a letter that is some way (0 to 1) through locking into place. */
function locking({ params }: ScrambleCue, progress: number): Pose {
  const rise = ramp(progress, 0, 0.15);
  const swell = rise * ramp(progress, 1, 0.15) ** 2;
  return { scale: 1 + (swell * params.punch) / 100, color: "white", tint: 1 - progress, opacity: lerp(DIM, 1, rise) };
}

export default definePart({
  description: "Letters run through other characters of their script and lock into place, and again as they are sung.",
  params,
  timing: { leadIn: 520, leadOut: 420, stagger: 450 },

  enter(cue) {
    const { random, between, standIn, poseText } = cue;
    const run = runner(cue);
    poseText({ opacity: 0 });
    cue.letters().forEach((letter, i, { length }) => {
      const lag = (i + random.uniform(0, 0.5)) / length;
      const locks = 0.55 + 0.25 * lag;
      run(letter, between(0.2 * lag, locks), (progress) => ramp(progress, 0, 0.5));
      standIn(letterInPlace(letter), { ...between(locks, 1), pose: (progress) => locking(cue, progress) });
    });
  },

  sing(cue) {
    const { startTime, duration, standIn, poseText } = cue;
    const pace = Math.min(1, (duration * 0.75) / (SUNG.run + SUNG.lock));
    const runTime = SUNG.run * pace;
    const lockTime = SUNG.lock * pace;
    // The first change comes just after the phase's start, where another part may be handing over.
    const delay = Math.min(10, duration * 0.1);
    const times = sungLetterTimes(cue, SUNG.step, delay + runTime + lockTime).map((time) => time + delay);
    const endTime = Math.min(cue.endTime, (times.at(-1) ?? startTime) + runTime + lockTime);
    const run = runner(cue);
    poseText({ opacity: 0 }, { startTime, endTime });
    poseText({ sung: 1 }, { startTime: endTime, endTime: cue.endTime });
    cue.letters().forEach((letter, i) => {
      const locks = times[i] + runTime;
      standIn(letterInPlace(letter), { endTime: times[i], pose: { sung: 0 } });
      run(letter, { startTime: times[i], endTime: locks }, () => 1);
      standIn(letterInPlace(letter), {
        startTime: locks,
        endTime,
        pose: (_, elapsed) => ({ ...locking(cue, ramp(elapsed, 0, lockTime)), sung: 1 }),
      });
    });
  },

  leave(cue) {
    const { random, between, standIn, poseText } = cue;
    const run = runner(cue);
    poseText({ opacity: 0 });
    cue.letters().forEach((letter, i, { length }) => {
      const lag = (i + random.uniform(0, 0.5)) / length;
      const slips = 0.06 + 0.25 * lag;
      standIn(letterInPlace(letter), between(0, slips));
      run(letter, between(slips, 0.8 + 0.2 * lag), (progress) => ramp(progress, 1, 0.4));
    });
  },
});
