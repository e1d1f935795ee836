import type { Point } from "kirafx";
import type { Drawing } from "./drawing.ts";

/** A point of a pen's way, and whether the pen was lifted to get there. */
export interface Step extends Point {
  readonly isLift: boolean;
}

/** A pen's way as a drawing with no inside: each stroke goes there and back, and `\bord` gives it its width. */
export function inkOf(steps: readonly Step[]): Drawing {
  const strokes: string[][] = [];
  steps.forEach(({ x, y, isLift }, i) => {
    const [isStart, isEnd] = [isLift || i === 0, steps[i + 1]?.isLift ?? true];
    if (isStart) strokes.push([]);
    // Every third point is enough. They are in quarters of a pixel, as \p3 counts.
    if (isStart || isEnd || i % 3 === 0) {
      strokes[strokes.length - 1].push(`${Math.round(x * 4)} ${Math.round(y * 4)}`);
    }
    // libass gives no border to a line with no length, such as the dot of an i.
    if (isStart && isEnd) strokes[strokes.length - 1].push(`${Math.round(x * 4) + 1} ${Math.round(y * 4) + 1}`);
  });
  const thereAndBack = ([first, ...rest]: string[]): string =>
    `m ${first} l ${[...rest, ...rest.slice(0, -1).reverse(), first].join(" ")}`;
  return { commands: strokes.map(thereAndBack).join(" "), scale: 3 };
}
