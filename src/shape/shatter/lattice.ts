import type { Bounds } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";

/**
 * The corners, clockwise, of each square of a grid that covers `box`. `shift` moves a corner, by a fraction of `size`.
 */
function squares({ left, top, right, bottom }: Bounds, size: number, shift: () => number): number[][][] {
  const cellsAlong = (length: number): number => Math.max(1, Math.ceil(length / size - 1e-9));
  const columns = cellsAlong(right - left);
  const rows = cellsAlong(bottom - top);
  checkLimit("samples", columns * rows, "Cells of the shatter grid");
  spend(250 * columns * rows);
  // Corners on the rim slide only along it.
  const place = (i: number, count: number): number => (i === 0 || i === count ? i : i + shift()) * size;
  const corners = Array.from({ length: rows + 1 }, (_, row) =>
    Array.from({ length: columns + 1 }, (_, column) => [left + place(column, columns), top + place(row, rows)]),
  );
  return corners
    .slice(1)
    .flatMap((below, row) =>
      below.slice(1).map((corner, i) => [corners[row][i], corners[row][i + 1], corner, below[i]]),
    );
}

export function gridCells(box: Bounds, size: number): number[][] {
  return squares(box, size, () => 0).map(([a, b, c, d]) => [...a, ...b, ...c, ...d]);
}

/** Triangles of about the area of a square `size` wide. Corners move by under a quarter, so that none folds over. */
export function triangleCells(box: Bounds, size: number, random: () => number): number[][] {
  return squares(box, size * Math.SQRT2, () => (random() - 0.5) * 0.49).flatMap((corners) => {
    const [a, b, c, d] = random() < 0.5 ? corners : [...corners.slice(1), corners[0]];
    return [
      [...a, ...b, ...c],
      [...c, ...d, ...a],
    ];
  });
}
