import { KirafxError } from "../base/error.ts";
import { checkLimit } from "../base/limits.ts";
import { spend } from "../base/work.ts";

/** Starts a contour; takes one point. */
export const MOVE = 0;
/** Takes one point. */
export const LINE = 1;
/** Takes two control points and an end. */
export const CUBIC = 2;
/** Ends a contour with an edge back to its start; takes no point. A contour without it is open, but fills alike. */
export const CLOSE = 3;
/** How many numbers of `coords` each verb takes. */
export const COORDS_OF = [2, 2, 6, 0] as const;

/** Outlines as typed arrays. Every contour starts with `MOVE`. Paths share arrays, so never write to one. */
export interface Path {
  readonly verbs: Uint8Array;
  /** x, y, x, y, … */
  readonly coords: Float64Array;
}

export const EMPTY_PATH: Path = { verbs: new Uint8Array(0), coords: new Float64Array(0) };

/** Returns `coords` if all of them are finite. */
export function checkCoords(coords: Float64Array): Float64Array {
  for (let i = 0; i < coords.length; i++) {
    if (Number.isFinite(coords[i])) continue;
    const name = `${i % 2 ? "y" : "x"} of point ${i >> 1}`;
    throw new KirafxError(`A shape's coordinates must be finite numbers, but ${name} is ${coords[i]}`);
  }
  return coords;
}

/** Collects segments into a `Path`. A segment with no contour under way starts one at the pen. */
export class PathBuilder {
  /** The pen. */
  x = 0;
  y = 0;
  private readonly verbs: number[] = [];
  private readonly coords: number[] = [];
  /** Where the contour under way starts in `coords`, or -1. */
  private start = -1;

  moveTo(x: number, y: number): this {
    this.start = this.coords.length;
    return this.add(MOVE, x, y);
  }

  lineTo(x: number, y: number): this {
    if (this.start < 0) this.moveTo(this.x, this.y);
    return this.add(LINE, x, y);
  }

  /** Adds a quadratic curve, as the cubic that is the same curve. */
  quadTo(cx: number, cy: number, x: number, y: number): this {
    return this.cubicTo((this.x + 2 * cx) / 3, (this.y + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (this.start < 0) this.moveTo(this.x, this.y);
    this.coords.push(x1, y1, x2, y2);
    return this.add(CUBIC, x, y);
  }

  /** Closes the contour under way, if it has a segment, and returns the pen to its start. */
  close(): this {
    if (this.start < 0 || this.start === this.coords.length - 2) return this;
    this.verbs.push(CLOSE);
    this.x = this.coords[this.start];
    this.y = this.coords[this.start + 1];
    this.start = -1;
    return this;
  }

  /** Adds a contour of straight edges through `points` (x, y, x, y, …). */
  polygon(points: ArrayLike<number>, closed = true): this {
    if (points.length < 2) return this;
    this.moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += 2) this.add(LINE, points[i], points[i + 1]);
    return closed ? this.close() : this;
  }

  /** Throws if a coordinate is not finite. */
  build(): Path {
    return { verbs: new Uint8Array(this.verbs), coords: checkCoords(new Float64Array(this.coords)) };
  }

  private add(verb: number, x: number, y: number): this {
    this.verbs.push(verb);
    checkLimit("drawingPoints", this.coords.push(x, y) / 2, "Points in the shape");
    spend(20);
    this.x = x;
    this.y = y;
    return this;
  }
}

/** All the contours of `paths` in one. */
export function concatPaths(paths: readonly Path[]): Path {
  if (paths.length === 1) return paths[0];
  const size = paths.reduce((sum, path) => sum + path.coords.length, 0);
  checkLimit("drawingPoints", size / 2, "Points in the joined shape");
  const verbs = new Uint8Array(paths.reduce((sum, path) => sum + path.verbs.length, 0));
  const coords = new Float64Array(size);
  let verbAt = 0;
  let coordAt = 0;
  for (const path of paths) {
    verbs.set(path.verbs, verbAt);
    coords.set(path.coords, coordAt);
    verbAt += path.verbs.length;
    coordAt += path.coords.length;
  }
  return { verbs, coords };
}

/** One path for each contour, lone moves included. */
export function contoursOf({ verbs, coords }: Path): Path[] {
  const contours: Path[] = [];
  for (let v = 0, c = 0, firstVerb = 0, firstCoord = 0; v < verbs.length; ) {
    c += COORDS_OF[verbs[v++]];
    if (v < verbs.length && verbs[v] !== MOVE) continue;
    spend(70);
    contours.push({ verbs: verbs.subarray(firstVerb, v), coords: coords.subarray(firstCoord, c) });
    firstVerb = v;
    firstCoord = c;
  }
  return contours;
}
