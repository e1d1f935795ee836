import type { Point } from "../../base/geometry.ts";
import type { RunState } from "../../format/tags/state.ts";
import { isDrawn, type PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { cellOutline } from "../../layout/outline.ts";
import { layoutSize } from "../../layout/setting.ts";
import { cellTransform } from "../../layout/transform.ts";
import { concatPaths, type Path } from "../../shape/path.ts";
import { Shape } from "../../shape/shape.ts";
import { projectPath } from "../../shape/transform.ts";

/** The three pictures that libass draws of a style run, from the back: all shadows, then all edges, then all fills. */
export const LAYERS = ["shadow", "edge", "fill"] as const;
export type Layer = (typeof LAYERS)[number];

/** The tags that colour each layer. */
export const PAINT = {
  shadow: { color: "4c", alpha: "4a" },
  edge: { color: "3c", alpha: "3a" },
  fill: { color: "1c", alpha: "1a" },
} as const;

export const hasBorder = ({ xbord, ybord }: RunState): boolean => xbord > 0 || ybord > 0;
export const hasShadow = ({ xshad, yshad }: RunState): boolean => xshad !== 0 || yshad !== 0;
export const isBoxed = (state: RunState): boolean =>
  state.style.borderStyle === 3 && (hasBorder(state) || hasShadow(state));

/** Script pixels to one unit of border or shadow. */
export function borderUnit({ flow: { setting } }: Layout): Point {
  const { playResX, playResY, scaledBorderAndShadow } = setting.meta;
  const { width, height } = layoutSize(setting);
  return scaledBorderAndShadow ? { x: 1, y: 1 } : { x: playResX / width, y: playResY / height };
}

function onScreen(cells: readonly PlacedCell[], layout: Layout, pathOf: (cell: PlacedCell) => Path): Path {
  return concatPaths(cells.map((cell) => projectPath(pathOf(cell), cellTransform(cell, layout))));
}

/** The outlines of cells where they are on screen. */
export function screenOutline(cells: readonly PlacedCell[], layout: Layout): Path {
  return onScreen(cells, layout, (cell) => cellOutline(cell, layout.flow.setting));
}

/** As in VSFilter, an opaque box is scaled a second time, and is at least a pixel larger than its cell. */
function boxOf(cell: PlacedCell, border: Point): Shape {
  const scaleX = cell.run.state.fscx / 100;
  const scaleY = cell.run.state.fscy / 100;
  const x = Math.max(1, border.x * scaleX);
  const y = Math.max(1, border.y * scaleY);
  const width = cell.advance * scaleX + 2 * x;
  const height = (cell.ascent + cell.descent) * scaleY + 2 * y;
  const left = cell.x - x;
  const top = cell.y - cell.ascent - y;
  const corners = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  return Shape.fromPoints(corners.map(([across, down]) => ({ x: left + across, y: top + down })));
}

/** What cells of one style run cover on screen, by layer. An edge is a border or a box, with no hole for the fill. */
export function platesOf(cells: readonly PlacedCell[], layout: Layout, tolerance?: number): Record<Layer, Shape> {
  const { state } = cells[0].run;
  const unit = borderUnit(layout);
  const border = { x: state.xbord * unit.x, y: state.ybord * unit.y };
  const drawn = state.fscx * state.fscy > 0 ? cells.filter(isDrawn) : [];
  const fill = new Shape(screenOutline(drawn, layout));
  const grown = (cell: PlacedCell): Path =>
    (isBoxed(state)
      ? boxOf(cell, border)
      : new Shape(cellOutline(cell, layout.flow.setting)).offset(border, { tolerance })
    ).path;
  const backing = isBoxed(state) || hasBorder(state) ? new Shape(onScreen(drawn, layout, grown)) : fill;
  // A clear fill casts no shadow of its own.
  const isHollow = state["1a"] === 255 && !isBoxed(state);
  const caster = !hasShadow(state) ? Shape.EMPTY : isHollow ? backing.difference(fill, { tolerance }) : backing;
  return {
    shadow: caster.move(state.xshad * unit.x, state.yshad * unit.y),
    edge: hasBorder(state) ? backing : Shape.EMPTY,
    fill,
  };
}
