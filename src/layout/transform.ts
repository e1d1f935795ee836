import { about, compose, type Matrix, scaling, translation } from "../shape/matrix.ts";
import { cameraDistance, rotationMatrix, shearMatrix } from "../shape/projection.ts";
import type { PlacedCell } from "./cell.ts";
import type { Layout } from "./layout.ts";
import { borderUnit, glyphAspect, layoutSize } from "./setting.ts";
import { bounded } from "./units.ts";

/** `matrix` as it acts in script pixels: libass shears and turns in square ones. */
export function inScriptPixels(matrix: Matrix, aspect: number): Matrix {
  return aspect === 1 ? matrix : compose(scaling(1 / aspect, 1), matrix, scaling(aspect, 1));
}

/** What `\fax` and `\fay` do to a cell's placed outline, the drift of the pen included. */
export function cellShear(cell: PlacedCell, { flow }: Pick<Layout, "flow">): Matrix {
  const { fax, fay, fscx, fscy } = cell.run.state;
  const aspect = glyphAspect(flow.setting);
  const shear = shearMatrix(bounded(fax), bounded(fay), cell.ascent, bounded(fscx) / bounded(fscy) || 1);
  return compose(about(cell, inScriptPixels(shear, aspect)), translation(0, cell.drift / aspect));
}

/** What `\frx`, `\fry` and `\frz` do to a cell's sheared outline. Apply it with `projectPath`. */
export function cellRotation(
  { run: { state } }: PlacedCell,
  { flow, origin }: Pick<Layout, "flow" | "origin">,
): Matrix {
  const { meta } = flow.setting;
  const size = layoutSize(flow.setting);
  const { frx, fry, frz, xshad, yshad } = state;
  const turn = rotationMatrix({ frx, fry, frz, distance: cameraDistance(meta.playResY, size.height) });
  // To match VSFilter it is the shadow that turns about the origin, so the text turns about a point beside it.
  const unit = borderUnit(flow.setting);
  const pivot = { x: origin.x - xshad * unit.x, y: origin.y - yshad * unit.y };
  return about(pivot, inScriptPixels(turn, glyphAspect(flow.setting)));
}

/** Takes a cell's placed outline to the screen: shear, rotation and perspective. Apply it with `projectPath`. */
export function cellTransform(cell: PlacedCell, layout: Pick<Layout, "flow" | "origin">): Matrix {
  return compose(cellShear(cell, layout), cellRotation(cell, layout));
}
