import { type Cue, definePart, type Point, param, Shape, type TimeSpan } from "kirafx";
import { lerp, ramp } from "./kit/curves.ts";
import { type Course, jumping } from "./kit/jumping.ts";
import { isOnItsSide } from "./kit/on-its-side.ts";
import { beatPulses } from "./kit/sung-times.ts";

const params = {
  bands: param.integer(4, { min: 2, max: 12, description: "How many bands a syllable is sliced into" }),
  shift: param.number(30, {
    min: 0,
    max: 100,
    unit: "%",
    description: "How far bands are torn aside, against the text's size",
  }),
  split: param.number(7, {
    min: 0,
    max: 30,
    unit: "%",
    description: "How far the red and the cyan stray past the border",
  }),
  flicker: param.boolean(true, { description: "Lets bands drop out for a moment" }),
  noise: param.integer(2, { min: 0, max: 12, description: "How many streaks of noise cross a syllable" }),
};
type GlitchCue = Cue<typeof params>;

const CHANNELS = ["#ff1f4b", "#00dcf0"];
/** In milliseconds: the length of a burst in `sing`, the least between two beats that have one, and a held note's pace. */
const BURST = { length: 300, gap: 400, every: 800 };
/** The most bursts that follow the first on a held note. */
const MOST_ECHOES = 8;

/** A step along the bands, on screen. They lie as level as the piece's box allows, so a column's run across it. */
const sideways = (cue: GlitchCue, length: number): Point =>
  cue.stepOnScreen(isOnItsSide(cue) ? { x: 0, y: length } : { x: length, y: 0 });

/** The text as bands, each with its own jumps, and its own moment to come or go. */
function drawBands(cue: GlitchCue, span: TimeSpan, course: Course): void {
  const { piece, size, params, random, phase, standIn, poseText } = cue;
  const aside = sideways(cue, (size * params.shift) / 100);
  const inner = Array.from(
    { length: params.bands - 1 },
    (_, i) => (i + 1 + random.uniform(-0.35, 0.35)) / params.bands,
  );
  const cuts = [0, ...inner, 1];
  const ranks = random.shuffle(cuts.slice(1).keys());
  // Most bands stand still, so that the eye can put the letters together. A syllable that is sung must be read.
  const stride = phase === "sing" ? 3 : 2;
  const torn = random.integer(phase === "sing" ? 1 : 0, Math.min(stride, params.bands) - 1);
  poseText({ opacity: 0 }, span);
  ranks.forEach((rank, i) => {
    const offsetAt = i % stride === torn ? jumping(random, course) : () => 0;
    const threshold = (rank + 0.5) / params.bands;
    const dropsAt = random.uniform(0.25, 0.7);
    const drops = params.flicker && i % stride === torn;
    standIn(piece, {
      ...span,
      pose(progress) {
        const offset = offsetAt(progress);
        const isOut = drops && progress >= dropsAt && progress < dropsAt + 0.14;
        const dimmed = phase === "sing" ? 0.6 : 0.1;
        const opacity = course.presence(progress) < threshold ? 0 : isOut ? dimmed : 1;
        return {
          x: aside.x * offset,
          y: aside.y * offset,
          conceal: cuts[i],
          reveal: cuts[i + 1],
          revealAngle: isOnItsSide(cue) ? 0 : -90,
          color: CHANNELS[Number(offset > 0)],
          tint: offset !== 0 && params.split > 0 ? 0.45 : 0,
          opacity,
        };
      },
    });
  });
}

/** The red and the cyan, which stray to opposite sides. */
function drawSplit(cue: GlitchCue, span: TimeSpan, course: Course): void {
  const { piece, size, borderWidth, params, random, draw } = cue;
  CHANNELS.forEach((color, i) => {
    const strayAt = jumping(random, course);
    const aside = sideways(cue, (i ? 1 : -1) * (borderWidth + (size * params.split) / 100));
    draw(piece, {
      ...span,
      layer: "under",
      follow: true,
      look: { fill: color },
      pose(progress) {
        const stray = strayAt(progress);
        const reach = 0.7 + 0.6 * Math.abs(stray);
        const opacity = ramp(progress, 0, 0.12) * ramp(progress, 1, 0.8) * lerp(0.55, 1, course.presence(progress));
        return { x: aside.x * reach, y: aside.y * reach + aside.x * Math.sign(stray) * 0.45, opacity };
      },
    });
  });
}

function drawNoise({ piece, size, params, random, draw }: GlitchCue, { startTime, endTime }: TimeSpan): void {
  for (let i = 0; i < params.noise; i++) {
    const from = random.uniform(0.08, 0.72);
    const streak = Shape.rectangle(size * random.uniform(0.25, 0.9), size * random.uniform(0.02, 0.05));
    draw(streak, {
      at: { x: piece.width * random.uniform(-0.6, 0.6), y: piece.height * random.uniform(-0.38, 0.38) },
      startTime: lerp(startTime, endTime, from),
      endTime: lerp(startTime, endTime, from + 0.2),
      follow: true,
      look: { fill: random.pick([...CHANNELS, "white"]) },
    });
  }
}

function burst(cue: GlitchCue, span: TimeSpan, course: Course): void {
  drawBands(cue, span, course);
  if (cue.params.split > 0) drawSplit(cue, span, course);
  drawNoise(cue, span);
}

/** The bursts of a sung piece: one for each beat, and more while the last is held. */
function burstsOf(cue: GlitchCue): TimeSpan[] {
  const bursts = beatPulses(cue, BURST.length, BURST.gap);
  const last = bursts[bursts.length - 1].startTime;
  const echoes = Math.min(MOST_ECHOES, Math.floor((cue.endTime - last - BURST.length) / BURST.every));
  for (let i = 1; i <= echoes; i++) bursts.push(cue.lasting(last + i * BURST.every, BURST.length));
  return bursts;
}

export default definePart({
  description: "Syllables tear into bands that jump aside and flicker, while their red and cyan drift apart.",
  params,
  timing: { leadIn: 420, leadOut: 380, stagger: 350 },

  enter: (cue) => burst(cue, cue.phases.enter, { power: (t) => 1.2 - t, presence: (t) => ramp(t, 0.05, 0.55) }),

  sing(cue) {
    for (const span of burstsOf(cue)) burst(cue, span, { power: (t) => 0.7 - 0.4 * t, presence: () => 1 });
  },

  leave: (cue) => burst(cue, cue.phases.leave, { power: (t) => 0.3 + t, presence: (t) => ramp(t, 0.95, 0.4) }),
});
