import { type Bounds, grown, type Point } from "../../../base/geometry.ts";
import { isDrawn, type PlacedCell } from "../../../layout/cell.ts";
import type { Layout } from "../../../layout/layout.ts";
import { layoutSize } from "../../../layout/setting.ts";
import { Shape } from "../../../shape/shape.ts";
import { borderUnit, isBoxed, platesOf, screenOutline } from "../../signs/plates.ts";
import type { Sign } from "../../signs/sign.ts";
import { minus, routeOf } from "../shared/route.ts";

export function unionOf(boxes: readonly Bounds[]): Bounds {
  return boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

export function moved({ left, top, right, bottom }: Bounds, { x, y }: Point): Bounds {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

/** A box on screen that holds all that a cell draws, with some to spare. */
function reachOf(cell: PlacedCell, layout: Layout): Bounds | undefined {
  const { state } = cell.run;
  const shape = isBoxed(state)
    ? Shape.concat(Object.values(platesOf([cell], layout)))
    : new Shape(screenOutline([cell], layout));
  if (shape.isEmpty()) return undefined;
  const unit = borderUnit(layout);
  const { setting } = layout.flow;
  const blur = (3 * state.blur * setting.meta.playResY) / layoutSize(setting).height + 2 * Math.sqrt(state.be);
  // Perspective enlarges the border with its glyph.
  const border = Math.max(state.xbord * unit.x, state.ybord * unit.y) * (state.frx || state.fry ? 2 : 1);
  const box = grown(shape.bounds(), border + blur + 1);
  return unionOf([box, moved(box, { x: state.xshad * unit.x, y: state.yshad * unit.y })]);
}

/** A box for each glyph of a sign, round all that it ever draws. With `isCarried`, as if its `\move` never started. */
export function inkBoxes(sign: Sign, isCarried: boolean): Bounds[] {
  const { from } = routeOf(sign);
  const boxes = new Map<number, Bounds>();
  for (const time of sign.times) {
    const layout = sign.layoutAt(time);
    const back = isCarried ? minus(from, layout.anchor) : { x: 0, y: 0 };
    layout.cells.forEach((cell, i) => {
      const box = isDrawn(cell) ? reachOf(cell, layout) : undefined;
      if (box) boxes.set(i, unionOf([moved(box, back), boxes.get(i) ?? moved(box, back)]));
    });
  }
  return [...boxes.values()];
}
