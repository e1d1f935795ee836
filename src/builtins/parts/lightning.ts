import { type Cue, definePart, keyframes, type Look, type Point, type Pose, param, Shape, type TimeSpan } from "kirafx";
import { arcBetween, boltFrom } from "./kit/bolts.ts";
import { clamp, lerp, ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { halo } from "./kit/halo.ts";
import { beatPulses } from "./kit/sung-times.ts";
import { isReading } from "./kit/turns.ts";

const params = {
  color: param.color("#8fb8ff", { description: "The colour of the light round the bolts" }),
  length: param.number(260, { min: 100, max: 600, unit: "%", description: "A bolt's length, against the text's size" }),
  forks: param.integer(3, { min: 0, max: 8, description: "How many branches a bolt has" }),
  arcs: param.integer(2, { min: 0, max: 6, description: "How many arcs crawl over a syllable at a time" }),
  flash: param.number(80, { min: 0, max: 100, unit: "%", description: "How brightly a strike lights its syllable" }),
};
type BoltCue = Cue<typeof params>;

/** The milliseconds of a strike in `sing`, and the least between two on one piece: no more than two flashes a second. */
const STRIKE = { length: 380, gap: 500 };
/** An arc shows for this many milliseconds before the next takes over, up to a number of times. */
const ARC = { life: 80, most: 24 };
/** The fraction of a strike at which the bolt lands. */
const LANDS = 0.12;

/** How bright a strike's light is, by its progress. It rises and falls once, and so never strobes. */
const lightAt = keyframes([
  [0, 0],
  [LANDS, 1],
  [1, 0, "outQuad"],
]);

/** A white core in a coloured rim, which is what shows on bright video. */
function charged({ params, size }: BoltCue, rim: number): Look {
  return { fill: "white", borders: [{ width: size * rim, color: deepen(params.color), blur: size * rim * 0.9 }] };
}

/** Where a bolt comes from, against where it lands. Under the top of the screen it comes in at a slant, to be seen. */
function skyOf({ piece, size, params, random, along }: BoltCue): Point {
  const length = ((size * params.length) / 100) * random.uniform(0.85, 1.15);
  const headroom = piece.screenBox().top + size * 0.5;
  const steepest = Math.asin(clamp(headroom / length, 0.45, along.y ? 0.7 : 1));
  const angle = steepest * random.uniform(0.72, 1);
  return { x: random.sign() * length * Math.cos(angle), y: -length * Math.sin(angle) };
}

function drawBolt(cue: BoltCue, { startTime, endTime }: TimeSpan, at: Point): void {
  const { size, params, random, draw } = cue;
  const { trunk, whole } = boltFrom(skyOf(cue), size * 0.055, params.forks, random);
  const until = (end: number): TimeSpan => ({ startTime, endTime: lerp(startTime, endTime, end) });
  const place = { at, origin: { x: 0, y: 0 } };
  const opacity = (progress: number): number => ramp(progress, 0, 0.15) * ramp(progress, 1, 0.45);
  const glow = {
    fill: false,
    borders: [{ width: size * 0.06, color: deepen(params.color), blur: size * 0.09 }],
  } as const;
  draw(trunk, { ...until(0.8), ...place, look: glow, layer: "under", pose: { opacity } });
  // The forks die first, and the trunk glows on.
  draw(whole, { ...until(0.55), ...place, look: charged(cue, 0.022), layer: "top", pose: { opacity } });
  draw(trunk, {
    ...until(0.75),
    ...place,
    look: { fill: "white" },
    layer: "top",
    pose: { opacity, blur: size * 0.008 },
  });
  draw(Shape.glance(4, size * 0.03, size * 0.42), {
    ...until(0.7),
    at,
    look: charged(cue, 0.02),
    layer: "top",
    pose: { scale: lightAt, rotate: [20, 45], opacity },
  });
}

/** Arcs that leap from place to place along the letters' edges, each from near where the last one was. */
function drawArcs(cue: BoltCue, { startTime, endTime }: TimeSpan): void {
  const { size, params, random, draw } = cue;
  const outline = cue.outline();
  const length = outline.length();
  if (length === 0 || params.arcs === 0) return;
  const count = clamp(Math.round((endTime - startTime) / ARC.life), 1, ARC.most);
  const life = Math.min(ARC.life * 1.5, (endTime - startTime) / count);
  const start = random.uniform(0, length);
  for (let step = 0; step < count; step++) {
    const arcs = Array.from({ length: params.arcs }, (_, i) => {
      const distance = start + (length * i) / params.arcs + step * size * 0.35;
      const to = outline.pointAt((distance + size * random.uniform(0.6, 1.2)) % length);
      return arcBetween(outline.pointAt(distance % length), to, size * 0.8, size * 0.045, random);
    });
    draw(Shape.concat(arcs), {
      startTime: startTime + step * life,
      endTime: startTime + (step + 1) * life,
      follow: true,
      look: charged(cue, 0.022),
      pose: { opacity: [step === 0 ? 0 : 1, 1, step === count - 1 ? 0 : 0.6] },
    });
  }
}

/** Lights a piece, and with a bolt strikes the letter that is `fraction` of the way through it. */
function strike(cue: BoltCue, span: TimeSpan, fraction: number, hasBolt: boolean): void {
  const { piece, size, params, draw } = cue;
  const letters = cue.letters();
  const letter = letters[Math.min(letters.length - 1, Math.floor(fraction * letters.length))];
  if (letter && hasBolt && !isReading(cue))
    drawBolt(cue, span, { x: letter.x, y: letter.y + letter.outline.bounds().top * 0.8 });
  const look = halo(cue, 0.16, params.color.mix(deepen(params.color), 0.5));
  draw(piece, {
    ...span,
    layer: "under",
    look,
    follow: true,
    pose: { opacity: (t) => (lightAt(t) * params.flash) / 100 },
  });
}

function lit({ params }: BoltCue, progress: number): Pose {
  const tint = (lightAt(progress) * params.flash) / 100;
  return { color: "white", tint, borderColor: deepen(params.color), borderTint: tint };
}

export default definePart({
  description: "Forked bolts strike syllables into being, strike them as they are sung, and burn them away.",
  params,
  timing: { leadIn: 450, leadOut: 450, stagger: 500 },

  enter(cue) {
    // A bolt for every piece would be a thicket. Those between are lit by their neighbours.
    strike(cue, cue.phases.enter, 0.5, cue.i % 3 === 0);
    drawArcs(cue, cue.between(LANDS, 0.9));
    return {
      pose: (t) => ({ ...lit(cue, t), scale: 1 + 0.18 * (1 - t) ** 3, opacity: ramp(t, LANDS / 2, LANDS * 1.5) }),
    };
  },

  sing(cue) {
    const { startTime, endTime, beats, sungAt } = cue;
    const strikes = beatPulses(cue, STRIKE.length, STRIKE.gap);
    for (const span of strikes) strike(cue, span, beats.length > 1 ? sungAt(span.startTime + 100) : 0.5, true);
    drawArcs(cue, { startTime: lerp(startTime, strikes[0].endTime, LANDS), endTime });
    return {
      duration: strikes[strikes.length - 1].endTime - startTime,
      pose(_, elapsed) {
        const span = strikes.findLast((each) => each.startTime <= startTime + elapsed) ?? strikes[0];
        const progress = ramp(startTime + elapsed, span.startTime, span.endTime);
        return { ...lit(cue, progress), scale: 1 + (0.14 * lightAt(progress)) / Math.max(1, beats.length) };
      },
    };
  },

  leave(cue) {
    strike(cue, cue.between(0, 0.8), 0.5, cue.i % 3 === 0);
    drawArcs(cue, cue.between(LANDS, 0.85));
    return [
      { pose: (t) => lit(cue, ramp(t, 0, 0.8)) },
      // The fill burns out first, and leaves a charred outline that crumbles.
      {
        pose: (t) => ({
          color: "#14101c",
          tint: ramp(t, 0.2, 0.5),
          blur: cue.size * 0.04 * ramp(t, 0.5, 1),
          opacity: ramp(t, 1, 0.4),
        }),
      },
    ];
  },
});
