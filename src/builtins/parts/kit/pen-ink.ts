import type { Point } from "kirafx";

type Drawing = { readonly commands: string; readonly scale: number };

/** A point of a pen's way, and whether the pen was lifted to get there. */
export interface Step extends Point {
  readonly isLift: boolean;
}

/** A pen's way as a drawing with no inside: each stroke goes there and back, and `\bord` gives it its width. */
export function inkOf(steps: readonly Step[]): Drawing {
  const strokes: string[][] = [];
  steps.forEach(({ x, y, isLift }, i) => {
    const isStart = isLift || i === 0;
    const isEnd = i === steps.length - 1 || steps[i + 1].isLift;
    if (isStart) strokes.push([]);
    // Every third point is enough. They are in quarters of a pixel, as \p3 counts.
    if (isStart || isEnd || i % 3 === 0) {
      strokes[strokes.length - 1].push(`${Math.round(x * 4)} ${Math.round(y * 4)}`);
    }
    // libass gives no border to a line with no length, such as the dot of an i.
    if (isStart && isEnd) strokes[strokes.length - 1].push(`${Math.round(x * 4) + 1} ${Math.round(y * 4) + 1}`);
  });
  const thereAndBack = ([first, ...rest]: string[]): string =>
    `m ${first} l ${rest.concat(rest.slice(0, -1).reverse(), first).join(" ")}`;
  return { commands: strokes.map(thereAndBack).join(" "), scale: 3 };
}

/** A stretch of a pen's way: where it begins and ends, and its ink. */
export interface Stretch {
  readonly from: Point;
  readonly to: Point;
  readonly shape: Drawing;
}

/** Gives a function that cuts a way into a number of equal stretches. Each number is worked out once. */
export function cutter(way: readonly Step[]): (count: number) => readonly Stretch[] {
  const known: Stretch[][] = [];
  return (count) => {
    const reached = (i: number): number => Math.round(((way.length - 1) * i) / count);
    known[count] ??= Array.from({ length: way.length > 0 ? count : 0 }, (_, i) => {
      const steps = way.slice(reached(i), reached(i + 1) + 1);
      return { from: steps[0], to: steps[steps.length - 1], shape: inkOf(steps) };
    });
    return known[count];
  };
}
