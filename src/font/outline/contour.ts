import type { Bounds } from "../../base/geometry.ts";

/** A point of a glyph as the font stores it: in font units with y up, on the curve or a control point. */
export interface GlyphPoint {
  readonly x: number;
  readonly y: number;
  readonly kind: "on" | "quadratic" | "cubic";
}

/** A closed loop. Between two quadratic control points the curve passes through their middle. */
export type Contour = readonly GlyphPoint[];

/** The box of all points, control points too, with y down; undefined if there are none. */
export function controlBox(contours: readonly Contour[]): Bounds | undefined {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const contour of contours) {
    for (const { x, y } of contour) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, 0 - y);
      bottom = Math.max(bottom, 0 - y);
    }
  }
  return left <= right ? { left, top, right, bottom } : undefined;
}

/** 1 if the glyph's outer contours run anticlockwise, as in PostScript; -1 if clockwise, as in TrueType; else 0. */
export function winding(contours: readonly Contour[]): number {
  let area = 0;
  for (const contour of contours) {
    contour.forEach((point, i) => {
      const next = contour[(i + 1) % contour.length];
      area += point.x * next.y - next.x * point.y;
    });
  }
  return Math.sign(area);
}

export function mapContours(contours: readonly Contour[], move: (x: number, y: number) => [number, number]): Contour[] {
  return contours.map((contour) =>
    contour.map((point) => {
      const [x, y] = move(point.x, point.y);
      return { x, y, kind: point.kind };
    }),
  );
}
