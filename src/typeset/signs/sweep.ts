import { isDrawn, type PlacedCell, splitRanges } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { boundsOfPoints } from "../../shape/bounds.ts";
import { screenOutline } from "./plates.ts";

/** The stretch of the screen that a `\kf` crosses. Its edge stays upright however the text is turned. */
export interface Sweep {
  readonly left: number;
  readonly width: number;
  /** Whether it goes from right to left, as it does on text that is upside down. */
  readonly isReversed: boolean;
}

/** The cells of each style run. */
export function styleRuns(cells: readonly PlacedCell[]): PlacedCell[][] {
  return splitRanges(cells.length, (i) => cells[i].startsRun).map(([start, end]) => cells.slice(start, end));
}

/** libass sweeps from a run's leftmost ink, as far as its pen moves in the text's order. */
export function sweepOf(cells: readonly PlacedCell[], layout: Layout): Sweep {
  const drawn = cells.filter(isDrawn);
  const last = drawn.at(-1);
  const lead = drawn.slice(0, -1).reduce((sum, cell) => sum + cell.advance + cell.gap, 0);
  const width = lead + (last?.glyphs[0]?.advance ?? last?.advance ?? 0);
  const turn = cells[0].run.state.frz % 360;
  return { left: boundsOfPoints(screenOutline(drawn, layout).coords).left, width, isReversed: turn > 90 && turn < 270 };
}
