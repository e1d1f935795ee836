import { KirafxError, show } from "../../base/error.ts";
import type { Bounds } from "../../base/geometry.ts";
import { boundsOfPoints } from "../bounds.ts";
import { type Path, PathBuilder } from "../path.ts";
import { tokenizeDrawing } from "./tokenize.ts";

/** How `Shape.parse` reads a drawing. */
export interface ParseShapeOptions {
  /** The drawing's `\p` value, or a clip's scale: coordinates are divided by 2^(scale − 1). Default 1. */
  readonly scale?: number;
  /** Passes over faults as libass does, instead of throwing. Default false. */
  readonly lenient?: boolean;
}

export interface Drawing {
  readonly path: Path;
  /** The box of all points, control points and lone moves included: libass aligns the drawing by its size. */
  readonly box: Bounds;
}

/** What a `\p` value multiplies coordinates by when they are written. */
export function drawingUnits(scale: number): number {
  if (Number.isInteger(scale) && scale >= 1) return 2 ** (scale - 1);
  throw new KirafxError(`A drawing's scale is its \\p value, a whole number from 1, not ${show(scale)}`);
}

/** Adds the span of a uniform B-spline whose four control points start at `c[i]`. */
function addSpan(builder: PathBuilder, c: readonly number[], i: number, starts: boolean): void {
  const knot = (k: number): number => (c[k] + 4 * c[k + 2] + c[k + 4]) / 6;
  const third = (near: number, far: number): number => (2 * c[near] + c[far]) / 3;
  if (starts) builder.moveTo(knot(i), knot(i + 1));
  const x1 = third(i + 2, i + 4);
  const y1 = third(i + 3, i + 5);
  const x2 = third(i + 4, i + 2);
  const y2 = third(i + 5, i + 3);
  builder.cubicTo(x1, y1, x2, y2, knot(i + 2), knot(i + 3));
}

/** Reads ASS drawing commands. Contours are closed, except that a single line or curve stays open. */
export function parseDrawing(text: string, { scale = 1, lenient = false }: ParseShapeOptions = {}): Drawing {
  const units = drawingUnits(scale);
  const { commands, coords } = tokenizeDrawing(text, !lenient);
  const c = units === 1 ? coords : coords.map((value) => value / units);
  const builder = new PathBuilder();
  let segments = 0;
  for (let k = 0; k < commands.length; k++) {
    const command = commands[k];
    const i = 2 * k;
    if (command === "m" || command === "n") {
      // Inside a contour, `n` only grows the box.
      if (command === "n" && segments > 0) continue;
      if (segments > 1) builder.close();
      segments = 0;
      if (commands[k + 1] !== "s") builder.moveTo(c[i], c[i + 1]);
      continue;
    }
    if (command === "l") builder.lineTo(c[i], c[i + 1]);
    else if (command === "b") builder.cubicTo(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
    else addSpan(builder, c, command === "s" ? i - 2 : i - 6, segments === 0);
    if (command === "b" || command === "s") k += 2;
    segments++;
  }
  if (segments > 1) builder.close();
  return { path: builder.build(), box: boundsOfPoints(c) };
}
