import { type Cue, definePart, type Pose, param, type TimeSpan } from "kirafx";
import { lerp, ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { drawArcs, drawBolt, LANDS, lightAt, throwSparks } from "./kit/discharge.ts";
import { halo } from "./kit/halo.ts";
import { beatPulses } from "./kit/sung-times.ts";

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

/** Lights a piece, and with a bolt strikes the letter that is `fraction` of the way through it. */
function strike(cue: BoltCue, span: TimeSpan, fraction: number, hasBolt: boolean): void {
  const { piece, params, draw } = cue;
  const letters = cue.letters();
  const letter = letters[Math.min(letters.length - 1, Math.floor(fraction * letters.length))];
  if (letter && hasBolt && !cue.isReading)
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
  return { color: "white", tint, borderColor: deepen(params.color).mix("black", 0.3), borderTint: tint };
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
    throwSparks(cue, cue.between(LANDS * 2, 1));
    // The fill burns out first, and leaves the outline glowing.
    return {
      pose: (t) => ({
        ...lit(cue, ramp(t, 0, 0.8)),
        borderColor: deepen(cue.params.color),
        borderTint: ramp(t, 0, LANDS * 2),
        fillOpacity: ramp(t, 0.5, 0.22),
        borderOpacity: ramp(t, 1, 0.5),
      }),
    };
  },
});
