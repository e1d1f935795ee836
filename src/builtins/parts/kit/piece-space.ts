import type { Point, StagedPiece } from "kirafx";

/** The degrees by which a piece's line is turned, as `rotate` counts them. */
export function turnOf({ forward, along }: StagedPiece): number {
  return ((Math.atan2(along.y, along.x) - Math.atan2(forward.y, forward.x)) * 180) / Math.PI;
}

/** A step in a piece's own box, as a step on screen. */
export function onScreen(piece: StagedPiece, { x, y }: Point): Point {
  const angle = (-turnOf(piece) * Math.PI) / 180;
  return { x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) };
}
