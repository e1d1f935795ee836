// Goal. Draw rings that wind positively exactly where a region lies once it has grown or shrunk by a pen's radius, or
// where the pen passes as it follows a line.
//
// Method. Move each edge sideways by the radius, and join these parallels at the corners. Nothing is done about the
// loops that this makes wherever the outline is narrower or bends more tightly than the pen, because the windings are
// right as they are. A point's winding is that of the ring itself, plus one for each edge's band (the strip between it
// and its parallel) and each outer corner's wedge that covers it; going inwards, minus one. The overlay then keeps what
// is positive. Lengths are measured in radii along each axis, so an oval pen (\xbord, \ybord) is a unit circle.
// - At an outer corner the parallels leave a gap, which is filled with an arc, a mitre or a bevel.
// - At an inner corner they cross. The exact way on is back to the corner and out again, along two spokes. Spokes cause
//   most of the crossings, so where both edges are long enough, the corner is cut short at the point where the
//   parallels meet. That takes one off the winding only where two bands overlap, so what is positive stays so.
//
// Edge cases.
// - If all of a ring's corners were cut short, one that should shrink to nothing would come back inside out. So at
//   least one is not.
// - With round joins, the spokes can be left out even where the corner cannot be cut: the winding then counts the
//   separate pieces of the shape under the pen. That fails if a whole ring fits under the pen, so small rings keep
//   them.
// - A U-turn has no inner side, and is taken as an outer corner.
// - An open line is drawn as a ring that goes out and back, with caps for its two U-turns. A single point is two caps.
// - Arcs are drawn with tangents. Chords would leave out slivers of the pen, which show as specks.

import type { Point } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPoints } from "../bounds.ts";
import type { Pen } from "./options.ts";
import { largestNudge } from "./overlay.ts";
import { magnitudeOf, type Ring, reversed } from "./rings.ts";

/** An edge's length and direction, measured in the pen's radii so that an oval pen is a unit circle. */
interface Edge {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly dx: number;
  readonly dy: number;
}

/** A ring this many radii across cannot fit under the pen, which is 2 across, with room for the corners cut short. */
const LARGE = 2.5;

/** Draws the parallels of rings and lines, and gathers them in `rings`. */
export class Parallels {
  readonly rings: Ring[] = [];
  /** The parallel being drawn. */
  private ring: Ring = [];
  /** How many coordinates the finished ones have. */
  private size = 0;
  private readonly radiusX: number;
  private readonly radiusY: number;
  /** The widest turn, in radians, that a single point can round within the tolerance. */
  private readonly arcStep: number;
  private readonly arcStepCos: number;

  /** `side` is 1 to go outwards from `sources`, -1 to go inwards. */
  constructor(
    sources: readonly Ring[],
    radius: Point,
    private readonly side: number,
    private readonly pen: Pen,
  ) {
    const largest = Math.max(radius.x, radius.y);
    // Parallels that would just meet then overlap, however they are nudged, and a radius of 0 can be divided by.
    const margin = 3 * largestNudge(magnitudeOf(sources) + largest);
    this.radiusX = radius.x + margin;
    this.radiusY = radius.y + margin;
    const error = Math.min(pen.tolerance / (largest + margin), 0.02);
    this.arcStep = 2 * Math.acos(1 / (1 + error));
    this.arcStepCos = Math.cos(this.arcStep);
  }

  /** Adds the parallel of a closed ring. */
  around(ring: Ring): void {
    const { left, top, right, bottom } = boundsOfPoints(ring);
    const isLarge = Math.max((right - left) / this.radiusX, (bottom - top) / this.radiusY) > LARGE;
    this.addParallel(this.edgesOf(ring), false, isLarge && this.pen.join === "round");
  }

  /** Adds the outline of a line through `points`: out along one side and back along the other. */
  along(points: Ring, closed: boolean): void {
    const edges = this.edgesOf(closed ? points : points.concat(reversed(points)));
    if (edges.length === 0) {
      const [x, y] = points;
      const dot = [1, -1].map((dx) => ({ x, y, length: 0, dx, dy: 0 }));
      this.addParallel(dot, true);
      return;
    }
    this.addParallel(edges, !closed);
    if (closed) this.around(reversed(points));
  }

  private edgesOf(ring: Ring): Edge[] {
    spend(40 + 12 * ring.length);
    const edges: Edge[] = [];
    for (let i = 0; i < ring.length; i += 2) {
      const next = i + 2 === ring.length ? 0 : i + 2;
      const dx = (ring[next] - ring[i]) / this.radiusX;
      const dy = (ring[next + 1] - ring[i + 1]) / this.radiusY;
      // The direction of an edge this short is only the noise of arithmetic.
      if (Math.abs(ring[next] - ring[i]) + Math.abs(ring[next + 1] - ring[i + 1]) < 1e-9) continue;
      const length = Math.sqrt(dx * dx + dy * dy);
      edges.push({ x: ring[i], y: ring[i + 1], length, dx: dx / length, dy: dy / length });
    }
    return edges;
  }

  /** If `hasCaps`, the edges go out along an open line and back, so its ends are at the first and the middle one. */
  private addParallel(edges: Edge[], hasCaps: boolean, omitsSpokes = false): void {
    this.ring = [];
    let cuts = 0;
    for (let i = 0; i < edges.length; i++) {
      const from = edges[i === 0 ? edges.length - 1 : i - 1];
      const isEnd = hasCaps && (i === 0 || 2 * i === edges.length);
      const mayCut = cuts < edges.length - 1;
      if (isEnd) this.addCap(from, edges[i]);
      else if (this.addCorner(from, edges[i], mayCut, omitsSpokes)) cuts++;
      checkLimit("drawingPoints", (this.size + this.ring.length) / 2, "Points in the offset shape");
    }
    this.size += this.ring.length;
    this.rings.push(this.ring);
  }

  /** Adds the point at a right angle to (dx, dy) from the start of `at`, as many radii away as (dx, dy) is long. */
  private addBeside(at: Edge, dx: number, dy: number): void {
    this.ring.push(at.x + dy * this.side * this.radiusX, at.y - dx * this.side * this.radiusY);
  }

  /** Joins the parallels of two edges. True if it was an inner corner and was cut short. */
  private addCorner(from: Edge, to: Edge, mayCut: boolean, omitsSpokes: boolean): boolean {
    const cos = from.dx * to.dx + from.dy * to.dy;
    const sin = (from.dx * to.dy - from.dy * to.dx) * this.side;
    const isUTurn = cos <= -1 + 1e-12;
    if (sin < 0 && !isUTurn) {
      // Cutting takes tan(turn / 2) off each parallel, and a wedge sin(turn) long off each band. Both must fit.
      const fits = -sin <= Math.min(from.length, to.length) * Math.min(1, 1 + cos);
      const isCut = mayCut && fits && (!omitsSpokes || cos > 0.5);
      if (isCut) this.addMeeting(from, to, cos);
      else this.addEnds(from, to, !omitsSpokes);
      return isCut;
    }
    // A mitre reaches 1 / cos(turn / 2) radii.
    const isMitred = this.pen.join === "miter" && (1 + cos) * this.pen.miterLimit ** 2 >= 2;
    if (isMitred || cos >= this.arcStepCos) this.addMeeting(from, to, cos);
    else if (this.pen.join === "round") this.addArc(from, to, Math.atan2(Math.abs(sin), cos));
    else this.addEnds(from, to, false);
    return false;
  }

  /** Adds the point where the lines of two parallels meet. `cos` is that of the turn between them. */
  private addMeeting(from: Edge, to: Edge, cos: number): void {
    this.addBeside(to, (from.dx + to.dx) / (1 + cos), (from.dy + to.dy) / (1 + cos));
  }

  /** Adds the end of one parallel and the start of the next, with the corner itself between them if `hasSpokes`. */
  private addEnds(from: Edge, to: Edge, hasSpokes: boolean): void {
    this.addBeside(to, from.dx, from.dy);
    if (hasSpokes) this.ring.push(to.x, to.y);
    this.addBeside(to, to.dx, to.dy);
  }

  private addCap(from: Edge, to: Edge): void {
    if (this.pen.cap === "round") this.addArc(from, to, Math.PI);
    else {
      // How many radii the cap reaches past the end.
      const past = this.pen.cap === "square" ? 1 : 0;
      this.addBeside(to, from.dx - past * from.dy, from.dy + past * from.dx);
      this.addBeside(to, to.dx + past * to.dy, to.dy - past * to.dx);
    }
  }

  /** Adds an arc as the corners between its tangents. */
  private addArc(from: Edge, to: Edge, angle: number): void {
    const steps = Math.ceil(angle / this.arcStep);
    checkLimit("drawingPoints", steps, "Points in a round corner");
    spend(10 * steps);
    const cos = Math.cos(angle / steps);
    const sin = Math.sin(angle / steps) * this.side;
    const tanHalfStep = sin / (1 + cos);
    let dx = from.dx - tanHalfStep * from.dy;
    let dy = from.dy + tanHalfStep * from.dx;
    for (let i = 0; i < steps; i++) {
      this.addBeside(to, dx, dy);
      const turned = dx * cos - dy * sin;
      dy = dx * sin + dy * cos;
      dx = turned;
    }
  }
}
