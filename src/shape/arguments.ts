import { KirafxError, show } from "../base/error.ts";
import type { Path } from "./path.ts";

interface HasPath {
  readonly path: Path;
}

/** The path of a user's shape. It looks at the data, not the class, so a shape from a second copy of kirafx will do. */
export function pathOf(shape: HasPath, name: string): Path {
  if (shape?.path?.coords instanceof Float64Array) return shape.path;
  const hint = typeof shape === "string" ? "Read a drawing with Shape.parse" : "For text, use Convert.textToShape";
  throw new KirafxError(`${name} must be a Shape, not ${show(shape)}. ${hint}`);
}

export function pathsOf(shapes: HasPath | readonly HasPath[], name: string): Path[] {
  return Array.isArray(shapes)
    ? shapes.map((shape, i) => pathOf(shape, `${name}[${i}]`))
    : [pathOf(shapes as HasPath, name)];
}
