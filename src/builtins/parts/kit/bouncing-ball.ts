import { type Cue, type Look, type Point, Shape, type StagedPiece } from "kirafx";
import { arc, lerp, ramp } from "./curves.ts";

/** The milliseconds of the leaps on to a line and off it. */
const END_LEAP = 520;
/** Before a leap that would take longer than this, the ball rests. */
const LONGEST_LEAP = 10_000;
/** The milliseconds for which it is flattened on either side of a landing. */
const IMPACT = 70;

/** The nearest piece to one side that has time to be sung in. */
function sungBeside(staged: StagedPiece, side: "previous" | "next"): StagedPiece | undefined {
  let other = staged[side];
  while (other && other.phases.sing.duration === 0) other = other[side];
  return other;
}

/** Where the ball lands on a piece, from the centre of the cue's: on top of a row or right of a column, past any readings. */
function perchOn({ piece, along }: StagedPiece, cue: Cue, ahead = 0): Point {
  const readings = cue.line.rubies.map(({ width, height }) => (along.y ? width : height));
  const clearance = Math.max(0, ...readings) * 0.8 + (along.y ? piece.width / 1.6 : piece.height / 2.1);
  return cue.stepOnScreen({
    x: piece.center - cue.piece.center + along.x * ahead + (along.y ? clearance : 0),
    y: piece.middle - cue.piece.middle + along.y * ahead - (along.y ? 0 : clearance),
  });
}

/** Draws the ball's leap from a piece to the next, so that it lands on each just as that is sung. */
export function throwBall(cue: Cue): void {
  const { size, up, accent, startTime, phases } = cue;
  const ball = cue.once("ball", () => Shape.ellipse(size * 0.2), `${size}`);
  const look: Look = { fill: accent, borders: [{ width: size * 0.03, color: accent.mix("black", 0.7) }] };
  const isUpright = Math.abs(up.y) >= Math.abs(up.x);

  function leap(start: number, end: number, from: Point, to: Point, opacityAt = (_: number): number => 1): void {
    if (end <= start) return;
    const takeOff = Math.max(start, end - LONGEST_LEAP);
    const height = size * Math.min(0.4, (end - start) / 1200);
    cue.draw(ball, {
      startTime: start,
      endTime: end,
      at: { x: 0, y: 0 },
      layer: "top",
      look,
      tolerance: size * 0.02,
      pose(progress, elapsed) {
        const t = ramp(start + elapsed, takeOff, end);
        const squash = 0.22 * (1 - ramp(Math.min(elapsed, end - start - elapsed), 0, IMPACT));
        return {
          x: lerp(from.x, to.x, t) + up.x * height * arc(t),
          y: lerp(from.y, to.y, t) + up.y * height * arc(t),
          scaleX: isUpright ? 1 + squash : 1 - squash,
          scaleY: isUpright ? 1 - squash : 1 + squash,
          opacity: opacityAt(progress),
        };
      },
    });
  }

  const here = perchOn(cue, cue);
  const next = sungBeside(cue, "next");
  if (!sungBeside(cue, "previous")) {
    const start = Math.max(phases.enter.startTime, startTime - END_LEAP);
    leap(start, startTime, perchOn(cue, cue, -size), here, (t) => ramp(t, 0, 0.3));
  }
  if (next) {
    leap(startTime, next.phases.sing.startTime, here, perchOn(next, cue));
  } else {
    const end = Math.min(phases.leave.endTime, startTime + END_LEAP);
    leap(startTime, end, here, perchOn(cue, cue, size), (t) => 1 - ramp(t, 0.6, 1));
  }
}
