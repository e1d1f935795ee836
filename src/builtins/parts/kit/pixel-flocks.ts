import { Convert, type Random, Shape, type StagedPiece } from "kirafx";
import { clamp } from "./curves.ts";
import { stemOf } from "./letter-measures.ts";

/** A piece's pixels fly in this many flocks, each one drawing. An event for each pixel would stall the player. */
const FLOCKS = 12;
/** A pixel counts if the letters cover this much of it, or of as much as their stems could cover. */
const COVER = 0.37;

/** Some of a piece's pixels, scattered all over it. */
export interface Flock {
  readonly shape: Shape;
  /** When its turn comes, from 0 to 1. */
  readonly turn: number;
}

/** Deals out a piece's pixels, each `grain` wide: by chance, but those that are read first mostly go first. */
export function dealFlocks({ piece, along, outline }: StagedPiece, grain: number, random: Random): Flock[] {
  const letters = outline().scale(1 / grain);
  const length = Math.max(1, (along.y ? piece.height : piece.width) / grain);
  const least = COVER * Math.min(1, stemOf(letters));
  const square = Shape.rectangle(grain);
  const hands: Shape[][] = Array.from({ length: FLOCKS }, () => []);
  for (const { x, y, alpha } of Convert.shapeToPixels(letters)) {
    if (1 - alpha / 255 < least) continue;
    const place = clamp(0.5 + (x * along.x + y * along.y) / length, 0, 1);
    const turn = 0.3 * place + 0.7 * random.next();
    hands[Math.floor(turn * FLOCKS)].push(square.move(x * grain, y * grain));
  }
  const flocks = hands.map((squares, i) => ({ shape: Shape.concat(squares), turn: i / (FLOCKS - 1) }));
  return flocks.filter(({ shape }) => !shape.isEmpty());
}
