import { type Bounds, cornersOf, type Point, type Quad } from "../../../base/geometry.ts";
import { homography } from "../../../shape/homography.ts";
import { compose, translation } from "../../../shape/matrix.ts";

type Vector = readonly [number, number, number];

/** How to lay a box on a plane in libass's space, with its centre on the screen at `center`. */
export interface Plane {
  readonly center: Point;
  readonly frx: number;
  readonly fry: number;
  readonly frz: number;
  readonly scale: Point;
  /** How far right a point of the scaled box goes for each pixel that it is below the centre. */
  readonly slant: number;
}

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d];
const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** The plane that shows a box's corners at those of a quad, to a camera `distance` away. The quad must be convex. */
export function planeOf({ left, top, right, bottom }: Bounds, quad: Quad, distance: number): Plane | undefined {
  const x = (right - left) / 2;
  const y = (bottom - top) / 2;
  const toQuad = homography(cornersOf({ left: -x, top: -y, right: x, bottom: y }), quad);
  if (!toQuad) return undefined;
  const center = { x: toQuad[2] / toQuad[8], y: toQuad[5] / toQuad[8] };
  // The camera looks at the \org. With that at the centre, the matrix's columns are the box's two axes in space.
  const m = compose(toQuad, translation(-center.x, -center.y)).map((value) => value / toQuad[8]);
  const [across, down] = [0, 1].map((i): Vector => [m[i], m[i + 3], m[i + 6] * distance]);
  const normal = cross(across, down);
  const width = Math.hypot(...across);
  const area = Math.hypot(...normal);
  // libass turns about z, x and y in that order, so the normal depends on the last two alone.
  const frx = Math.asin(normal[1] / area);
  const fry = Math.atan2(-normal[0], normal[2]);
  const unturnedX: Vector = [Math.cos(fry), 0, Math.sin(fry)];
  const unturnedY: Vector = [Math.sin(frx) * Math.sin(fry), Math.cos(frx), -Math.sin(frx) * Math.cos(fry)];
  const frz = Math.atan2(-dot(across, unturnedY), dot(across, unturnedX));
  const scale = { x: width, y: area / width };
  return { center, frx: degrees(frx), fry: degrees(fry), frz: degrees(frz), scale, slant: dot(across, down) / area };
}
