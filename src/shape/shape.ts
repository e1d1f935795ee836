import { finite } from "../base/error.ts";
import type { Bounds } from "../base/geometry.ts";
import { boundsOfPoints, pathBounds } from "./bounds.ts";
import { type ParseShapeOptions, parseDrawing } from "./drawing/parse.ts";
import { type WriteShapeOptions, writeDrawing } from "./drawing/write.ts";
import { type Matrix, scaling, translation } from "./matrix.ts";
import { type Path, PathBuilder } from "./path.ts";
import { type Rotation, rotationMatrix } from "./projection.ts";
import { mapPath, type PointMapper, projectPath, transformPath } from "./transform.ts";

/** An ASS drawing. It never changes: every method gives a new shape. */
export class Shape {
  /** @internal */
  readonly path: Path;

  /** @internal */
  constructor(path: Path) {
    this.path = path;
  }

  /** Reads ASS drawing commands. */
  static parse(drawing: string, options?: ParseShapeOptions): Shape {
    return new Shape(parseDrawing(drawing, options).path);
  }

  /** A rectangle with its top left corner at (0, 0). */
  static rectangle(width: number, height: number): Shape {
    return new Shape(new PathBuilder().polygon([0, 0, width, 0, width, height, 0, height]).build());
  }

  /** The shape as ASS drawing commands. */
  toString(options?: WriteShapeOptions): string {
    return writeDrawing(this.path, options);
  }

  /** The box of the outline. */
  bounds(): Bounds {
    return pathBounds(this.path);
  }

  /** The box of all points, control points included. */
  controlBounds(): Bounds {
    return boundsOfPoints(this.path.coords);
  }

  /** Moves the shape. */
  move(x: number, y: number): Shape {
    return this.transform(translation(finite(x, "x"), finite(y, "y")));
  }

  /** Scales by factors: 2 doubles. */
  scale(x: number, y: number = x): Shape {
    return this.transform(scaling(finite(x, "x"), finite(y, "y")));
  }

  /** Turns the shape as libass does. */
  rotate(rotation: Rotation): Shape {
    return new Shape(projectPath(this.path, rotationMatrix(rotation)));
  }

  /** Applies a matrix. */
  transform(matrix: Matrix): Shape {
    return new Shape(transformPath(this.path, matrix));
  }

  /** Moves every point. */
  map(mapper: PointMapper): Shape {
    return new Shape(mapPath(this.path, mapper));
  }
}
