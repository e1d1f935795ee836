// One piece's half of the way from its line's letters to its neighbour's.
//
// The first line draws the way up to the middle of the gap, and the second draws the rest. Round that moment both show
// the same drawings in the same colour: the second fades in, and then the first fades out. That hides any difference
// between their looks, and leaves a soft end if only one of them has this part.
import { type Cue, ease, type Line, type Point, Shape, type TimeSpan } from "kirafx";
import { clamp, lerp, ramp } from "./curves.ts";
import { type LetterPair, pairLetters } from "./letter-pairs.ts";
import { melting, standInSteps } from "./melt-letters.ts";

/** The milliseconds on each side of the hand-over in which both lines are drawn. That is three steps, one right on it. */
const SHARED = 60;
/** The least milliseconds that a piece has to melt in, besides those. */
const BRIEFEST = 40;
/** The least and the most milliseconds for one line's half, where its lead allows them. */
const HALF = { least: 260, most: 380 };

/** The pairs whose letter on this line's side belongs to the piece. */
function ownPairs(cue: Cue, pairs: readonly LetterPair[], side: "from" | "to"): LetterPair[] {
  const homes = cue.letters().map(({ x, y }) => ({ x: cue.piece.center + x, y: cue.piece.middle + y }));
  const isOwn = (point: Point): boolean => homes.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < 0.05);
  return pairs.filter((pair) => isOwn(pair[side].home));
}

/** Gives some pairs at any fraction of their way, on screen. `swing` is how far they swerve, above and below in turn. */
function travelling(cue: Cue, pairs: readonly LetterPair[], size: number, swing: number): (t: number) => Shape {
  const melts = pairs.map(({ from, to }) => melting(cue, from.key, to.key, size));
  const shapeOf = ({ from, to, emptyAt }: LetterPair, i: number, t: number): Shape => {
    const scale = emptyAt ? ease(emptyAt === "from" ? t : 1 - t, "inOutSine") : 1;
    // A wave along the line, which neighbours ride together.
    const swerve = swing * Math.sin(Math.PI * t) * Math.sin((from.x + from.y) / size / 0.6 + 3 * t);
    const x = lerp(from.x, to.x, t) + cue.up.x * swerve;
    const y = lerp(from.y, to.y, t) + cue.up.y * swerve;
    return scale < 0.05 ? Shape.EMPTY : melts[i](t).scale(scale).move(x, y);
  };
  return (t) => Shape.concat(pairs.map((pair, i) => shapeOf(pair, i, t)));
}

/** Plays the lead-out of `first` or the lead-in of `second`, whichever the cue is in. */
export function cross(cue: Cue, first: Line, second: Line, swing: number): void {
  const { piece, startTime, endTime } = cue;
  const isLeaving = cue.phase === "leave";
  const pairs = cue.once("pairs", () => pairLetters(first, second), `${first.i} ${second.i}`);
  const own = ownPairs(cue, pairs, isLeaving ? "from" : "to");
  const size = (first.styleref.fontsize * first.styleref.scaleY) / 100;
  const shapeAt = travelling(cue, own, size, size * swing);
  const center = piece.toScreen({ x: piece.center, y: piece.middle });
  const mean = (axis: "x" | "y"): number =>
    own.reduce((sum, { from, to }) => sum + (to[axis] - from[axis]) / own.length, 0);
  const travel = { x: mean("x"), y: mean("y") };

  const handOver = Math.round((first.endTime + second.startTime) / 20) * 10;
  const half = clamp(Math.round((second.startTime - first.endTime) / 20) * 10, HALF.least, HALF.most);
  const near = Math.sin((Math.PI / 2) * (SHARED / half)) / 2;
  const before = handOver - SHARED;
  const after = handOver + SHARED;

  /** Plays a stretch of the way. Each drawing also glides, so that the letters travel smoothly. */
  function play(span: TimeSpan, wayAt: (progress: number) => number, opacityAt = (_: number): number => 1): void {
    standInSteps(cue, span, {
      most: 6,
      shapeAt: (progress) => shapeAt(wayAt(progress)).move(-center.x, -center.y).rotate(-cue.angle),
      tintAt: (progress) => ramp(Math.abs(wayAt(progress) - 0.5), 0.5, 0.25),
      poseAt(progress, step) {
        const ahead = wayAt(progress) - wayAt(step);
        return { x: travel.x * ahead, y: travel.y * ahead, opacity: opacityAt(progress) };
      },
    });
  }

  const fadeAt = (progress: number): number => (isLeaving ? ramp(progress, 1, 0.5) : ramp(progress, 0, 0.5));
  play({ startTime: before, endTime: after }, (progress) => lerp(0.5 - near, 0.5 + near, progress), fadeAt);
  // A piece waits for the singer and keeps within its lead, but always has some time to melt in.
  if (isLeaving) {
    const setsOff = Math.min(clamp(handOver - half, startTime, endTime), before - BRIEFEST);
    play({ startTime: setsOff, endTime: before }, (progress) => (0.5 - near) * progress ** 1.4);
    cue.poseText({ opacity: 0 }, { startTime: setsOff, endTime });
  } else {
    const arrives = Math.max(clamp(handOver + half, startTime, endTime), after + BRIEFEST);
    play({ startTime: after, endTime: arrives }, (progress) => 1 - (0.5 - near) * (1 - progress) ** 1.4);
    cue.poseText({ opacity: 0 }, { startTime, endTime: arrives });
  }
}
