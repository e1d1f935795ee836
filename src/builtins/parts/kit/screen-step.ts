import type { Point, StagedPiece } from "kirafx";

/** A step in a piece's own box as a pose's `x` and `y`, which count on screen. They differ on a line that is turned. */
export function screenStep({ piece }: StagedPiece, step: Point): Point {
  const from = piece.toScreen({ x: piece.center, y: piece.middle });
  const to = piece.toScreen({ x: piece.center + step.x, y: piece.middle + step.y });
  return { x: to.x - from.x, y: to.y - from.y };
}
