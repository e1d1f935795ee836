import { type Cue, definePart, ease, type Pose, param, type TimeSpan } from "kirafx";
import { drawFlight } from "./kit/comet-body.ts";
import { type Pass, routeOf } from "./kit/comet-route.ts";
import { clamp, lerp, ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { halo } from "./kit/halo.ts";
import { letterInPlace } from "./kit/letter-in-place.ts";
import { turnsOf } from "./kit/turns.ts";

const params = {
  head: param.number(24, { min: 8, max: 60, unit: "%", description: "The head's width, against the text's size" }),
  tail: param.number(280, { min: 0, max: 800, unit: "%", description: "The tail's length, against the text's size" }),
  sway: param.number(36, { min: 0, max: 100, unit: "%", description: "How far it swings to each side of the line" }),
  dust: param.number(5, { min: 0, max: 20, description: "The grains of dust that it sheds over one letter's height" }),
};
type CometCue = Cue<typeof params>;

/** The fractions of a piece's lead-in or lead-out between which the comet may cross it. */
const CROSSING = { from: 0.18, to: 0.52 };
/** The milliseconds in which it reaches the first syllable, and flies off after the last. */
const SUNG = { approach: 90, departure: 250 };
/** The milliseconds in which it lights up or dies. */
const FADE = 110;
/** How far a leaving letter is dragged along, in sizes. */
const WAKE = 0.7;

/** Draws a piece's share of a pass, as far as that is within `shown`. Returns when the comet crosses the piece. */
function fly(cue: CometCue, pass: Omit<Pass, "sway">, shown: TimeSpan = pass): TimeSpan {
  const { i, accent, params } = cue;
  // One size serves the whole line, though its pieces may differ.
  const [{ size }] = pass.pieces;
  const route = routeOf({ ...pass, sway: params.sway / 100 });
  const first = Math.max(pass.startTime, shown.startTime);
  const last = Math.min(pass.endTime, shown.endTime);
  const fade = Math.min(FADE, (last - first) / 3);
  // The comet of the line serves its readings too.
  if (!cue.isReading && last > first) {
    drawFlight(cue, {
      startTime: Math.max(first, i === 0 ? first : route.crossings[i].startTime),
      endTime: Math.min(last, route.crossings[i + 1]?.startTime ?? last),
      route,
      color: accent,
      size,
      last,
      head: (size * params.head) / 100,
      tail: (size * params.tail) / 100,
      dust: params.dust * (pass.isSung ? 1 : 0.6),
      opacityAt: (time) => ramp(time, first, first + fade) * ramp(time, last, last - fade),
    });
  }
  return route.crossings[i];
}

/** Flies a lead-in or lead-out. Each letter is posed by how far it has come, from 0 to 1, since the comet reached it. */
function flyPast(cue: CometCue, poseAt: (progress: number) => Pose): void {
  const { piece, along, phase, duration, standIn, poseText } = cue;
  const pieces = cue.siblings;
  const startTime = pieces[0].phases[phase].startTime;
  const endTime = pieces[pieces.length - 1].phases[phase].endTime;
  const turns = turnsOf(cue, CROSSING.from, CROSSING.to);
  const crossing = fly(cue, { pieces, startTime, endTime, turns, isSung: false });
  const length = duration * (1 - CROSSING.to);
  poseText({ opacity: 0 });
  for (const letter of cue.letters()) {
    const fraction = 0.5 + (along.y ? letter.y / piece.height : (letter.x * along.x) / piece.width);
    const reached = lerp(crossing.startTime, crossing.endTime, clamp(fraction, 0, 1)) - cue.startTime;
    standIn(letterInPlace(letter), { pose: (_, elapsed) => poseAt(ramp(elapsed, reached, reached + length)) });
  }
}

/** The pose of letters that the comet has made hot, from 0 to 1. */
function heated({ accent }: CometCue, heat: number): Pose {
  return { color: accent.mix("white", 0.6), tint: heat, borderColor: deepen(accent), borderTint: heat };
}

/** The pass with the singer. It shows only while no piece comes or goes, so that a line never has two comets. */
function flySung(cue: CometCue): void {
  const pieces = cue.siblings;
  const turns = pieces.map(({ beats, phases }) => ({
    startTime: (beats[0] ?? phases.sing).startTime,
    endTime: (beats.at(-1) ?? phases.sing).endTime,
  }));
  const startTime = turns[0].startTime - SUNG.approach;
  const endTime = turns[turns.length - 1].endTime + SUNG.departure;
  const shown = {
    startTime: pieces[pieces.length - 1].phases.enter.endTime,
    endTime: pieces[0].phases.leave.startTime,
  };
  fly(cue, { pieces, startTime, endTime, turns, isSung: true }, shown);
}

export default definePart({
  description:
    "One comet flies along the line: it brings the letters in, lights them as they are sung, and takes them away.",
  params,
  timing: { leadIn: 420, leadOut: 420, stagger: 450 },

  enter: (cue) =>
    flyPast(cue, (t) => ({
      ...heated(cue, 1 - t * t),
      scale: lerp(0.4, 1, ease(t, "outBack")),
      opacity: ramp(t, 0, 0.25),
    })),

  sing(cue) {
    const { piece, size, accent, startTime, duration, phases, lasting, sungAt, draw } = cue;
    flySung(cue);
    draw(piece, {
      ...lasting(startTime, Math.min(duration + 350, phases.leave.startTime - startTime)),
      layer: "under",
      follow: true,
      look: halo(cue, 0.13),
      pose: { opacity: [0, 0.7, 0.7, 0] },
    });
    return {
      pose: (_, elapsed) => ({ wipe: sungAt(startTime + elapsed) }),
      wipeSoftness: size * 0.15,
      wipeColor: accent,
    };
  },

  // The letters are drawn into its wake, where they burn up.
  leave: (cue) =>
    flyPast(cue, (t) => ({
      ...heated(cue, ramp(t, 0, 0.25)),
      x: cue.forward.x * cue.size * WAKE * t,
      y: cue.forward.y * cue.size * WAKE * t,
      scale: 1 - 0.75 * t,
      opacity: ramp(t, 1, 0.4),
    })),
});
