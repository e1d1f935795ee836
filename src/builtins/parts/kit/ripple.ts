import { Shape, type StagedPiece } from "kirafx";
import { detailOf } from "./letter-measures.ts";

/** A piece's letters at one moment of a ripple. */
export interface Ripple {
  readonly bent: Shape;
  /** What of them is under water. */
  readonly wet: Shape;
}

/** Gives a piece's letters as water rises in them, at any level from 0 to 1. Midway they bend by `height` pixels. */
export function rippleOf(staged: StagedPiece, height: number): (level: number) => Ripple {
  const detail = detailOf(staged);
  // Straight stems bend only if they have points along them.
  const letters = staged.outline().split(detail / 7, detail / 200);
  const { left, top, right, bottom } = letters.bounds();
  const margin = 2 * height + detail / 8;
  const crests = Math.ceil((right - left + 2 * margin) / (detail / 10));
  const pitch = (2 * Math.PI) / (detail * 0.6);

  return (level) => {
    const phase = level * 2 * Math.PI;
    const bend = height * Math.sin(Math.PI * level ** 0.8);
    const bent = letters.map((x, y) => [
      x + 0.7 * bend * Math.sin(y * pitch + phase),
      y + bend * Math.sin(x * pitch * 0.7 - phase),
    ]);
    const depth = (bottom - top) * level * 1.2;
    const surface = Array.from({ length: crests + 1 }, (_, i) => {
      const x = left - margin + (i * detail) / 10;
      return { x, y: bottom - depth + bend * Math.sin(x * pitch + phase) };
    });
    const floor = [right + margin, left - margin].map((x) => ({ x, y: bottom + margin }));
    return { bent, wet: bent.intersect(Shape.fromPoints([...surface, ...floor])) };
  };
}
