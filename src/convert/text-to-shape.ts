import { Boxed } from "../ass/boxed.ts";
import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Point } from "../base/geometry.ts";
import { checkOptions } from "../base/options.ts";
import { cellOutline, outlineOf } from "../layout/outline.ts";
import { anchorPoint } from "../layout/rows.ts";
import { cellRotation, cellShear } from "../layout/transform.ts";
import { about, compose, type Matrix, scaling, translation } from "../shape/matrix.ts";
import { concatPaths } from "../shape/path.ts";
import { Shape } from "../shape/shape.ts";
import { projectPath, transformPath } from "../shape/transform.ts";

/** An extra scale for the outline of a text, on top of its own `\fscx` and `\fscy`. */
export interface TextShapeOptions {
  /** The width in percent. Default 100. */
  readonly scaleX?: number;
  /** The height in percent. Default 100. */
  readonly scaleY?: number;
  /** What stays in place: a point of the box, 1 to 9 as in `\an`, or any point in script pixels. */
  readonly anchor?: number | Point;
}

const OPTIONS = ["scaleX", "scaleY", "anchor"] as const;

function pivotOf(piece: Boxed, anchor: number | Point): Point {
  if (typeof anchor === "object" && anchor !== null)
    return { x: finite(anchor.x, "anchor.x"), y: finite(anchor.y, "anchor.y") };
  if (Number.isInteger(anchor) && anchor >= 1 && anchor <= 9) return anchorPoint(piece, anchor);
  throw new KirafxError(`anchor must be an alignment from 1 to 9 or a point { x, y }, not ${show(anchor)}`);
}

function extraScale(caller: string, piece: Boxed, options: TextShapeOptions, defaultAnchor: number): Matrix {
  if (!(piece instanceof Boxed)) {
    throw new KirafxError(`${caller} takes a line, row, word, syllable, char or ruby, not ${show(piece)}`);
  }
  checkOptions(options, caller, OPTIONS);
  const { scaleX = 100, scaleY = 100, anchor = defaultAnchor } = options;
  return about(pivotOf(piece, anchor), scaling(finite(scaleX, "scaleX") / 100, finite(scaleY, "scaleY") / 100));
}

/**
 * The outline of a line or piece, measured from its `left` and `top`, before rotation and shear. The font's scale is
 * in it already, so reset the style's when you draw it. An extra scale is about the top left corner unless told.
 * @example
 * const shape = Convert.textToShape(syl);
 * io.writeLine(line, { text: ass`{\an7\pos(${syl.left},${syl.top})\fscx100\fscy100\p1}${shape}` });
 */
export function textToShape(piece: Boxed, options: TextShapeOptions = {}): Shape {
  const scale = extraScale("textToShape", piece, options, 7);
  const outline = outlineOf(piece.excerpt.ink, piece.layout.flow.setting);
  return new Shape(transformPath(outline, compose(scale, translation(-piece.left, -piece.top))));
}

/**
 * The outline of a line or piece where it is on screen, rotation and shear included, for `\clip`. An extra scale is
 * about the centre unless told.
 * @example
 * io.writeLine(line, { text: ass`{\clip(${Convert.textToClip(syl)})}${line.rawText}` });
 */
export function textToClip(piece: Boxed, options: TextShapeOptions = {}): Shape {
  const scale = extraScale("textToClip", piece, options, 5);
  const { layout } = piece;
  const paths = piece.excerpt.ink.map((cell) =>
    projectPath(
      cellOutline(cell, layout.flow.setting),
      compose(cellShear(cell, layout), scale, cellRotation(cell, layout)),
    ),
  );
  return new Shape(concatPaths(paths));
}
