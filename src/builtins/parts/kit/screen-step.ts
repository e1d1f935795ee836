import type { Point, StagedPiece } from "kirafx";

/** A step in a piece's own box as a pose's `x` and `y`, which count on screen. They differ on a line that is turned. */
export function screenStep({ piece }: StagedPiece, step: Point): Point {
  const from = piece.toScreen({ x: piece.center, y: piece.middle });
  const to = piece.toScreen({ x: piece.center + step.x, y: piece.middle + step.y });
  return { x: to.x - from.x, y: to.y - from.y };
}

/** Whether a piece's box is turned so far that its width runs down the screen, as in a column set with `\frz270`. */
export const isOnItsSide = ({ along, forward }: StagedPiece): boolean =>
  Math.abs(along.x * forward.x + along.y * forward.y) < Math.SQRT1_2;
