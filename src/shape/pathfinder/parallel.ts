import type { Point } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPoints } from "../bounds.ts";
import type { Pen } from "./options.ts";
import { nudgeFor } from "./overlay.ts";
import { type Ring, reachOf, reversed } from "./rings.ts";

/** An edge's length and direction, measured in the pen's radii so that an oval pen is a unit circle. */
interface Edge {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly dx: number;
  readonly dy: number;
}

/** A ring this many radii across cannot lie within one dab of the pen, nor within the reach of its gentle corners. */
const LARGE = 2.5;

/**
 * Draws curves parallel to rings. They loop over themselves, and it is their positive winding that counts: that is the
 * ring's own winding, plus (or inwards, minus) one for each edge's band and each corner's wedge that covers the point.
 */
export class Parallels {
  readonly rings: Ring[] = [];
  private ring: Ring = [];
  private size = 0;
  private readonly radiusX: number;
  private readonly radiusY: number;
  /** The widest turn that one point can round within tolerance, and its cosine. */
  private readonly step: number;
  private readonly smooth: number;

  /** `side` is 1 to go outwards from `sources`, -1 to go inwards. */
  constructor(
    sources: readonly Ring[],
    radius: Point,
    private readonly side: number,
    private readonly pen: Pen,
  ) {
    const largest = Math.max(radius.x, radius.y);
    // A hair more, so that edges which would just meet overlap however they are nudged.
    const hair = 3 * nudgeFor(reachOf(sources) + largest);
    this.radiusX = radius.x + hair;
    this.radiusY = radius.y + hair;
    const error = Math.min(pen.tolerance / (largest + hair), 0.02);
    this.step = 2 * Math.acos(1 / (1 + error));
    this.smooth = Math.cos(this.step);
  }

  /** Adds the parallel of a closed ring. */
  around(ring: Ring): void {
    const { left, top, right, bottom } = boundsOfPoints(ring);
    const isLarge = Math.max((right - left) / this.radiusX, (bottom - top) / this.radiusY) > LARGE;
    this.trace(this.edgesOf(ring), false, isLarge && this.pen.join === "round");
  }

  /** Adds the outline of a line through `points`: out along one side and back along the other. */
  along(points: Ring, closed: boolean): void {
    const edges = this.edgesOf(closed ? points : points.concat(reversed(points)));
    if (edges.length === 0) {
      const [x, y] = points;
      const dot = [1, -1].map((dx) => ({ x, y, length: 0, dx, dy: 0 }));
      this.trace(dot, true);
      return;
    }
    this.trace(edges, !closed);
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

  private trace(edges: Edge[], capped: boolean, direct = false): void {
    this.ring = [];
    let cuts = 0;
    for (let i = 0; i < edges.length; i++) {
      const from = edges[i === 0 ? edges.length - 1 : i - 1];
      if (capped && (i === 0 || 2 * i === edges.length)) this.cap(from, edges[i]);
      // With every corner cut short, a ring that should shrink to nothing would come back inside out.
      else if (this.corner(from, edges[i], cuts < edges.length - 1, direct)) cuts++;
      checkLimit("drawingPoints", (this.size + this.ring.length) / 2, "Points in the offset shape");
    }
    this.size += this.ring.length;
    this.rings.push(this.ring);
  }

  /** Adds the point beside the start of `at`, as seen when heading (dx, dy); a longer heading reaches further out. */
  private beside(at: Edge, dx: number, dy: number): void {
    this.ring.push(at.x + dy * this.side * this.radiusX, at.y - dx * this.side * this.radiusY);
  }

  /**
   * Joins two edges. True if it was an inner corner and was cut short where the parallels meet. One that cannot be goes
   * back to the corner itself, unless `direct`: those spokes make most of the crossings, and with a round pen the winding
   * without them still counts the pieces of the shape under the pen, so long as the pen cannot hold the whole ring.
   */
  private corner(from: Edge, to: Edge, mayCut: boolean, direct: boolean): boolean {
    const cos = from.dx * to.dx + from.dy * to.dy;
    const sin = (from.dx * to.dy - from.dy * to.dx) * this.side;
    const inner = sin < 0 && cos > -1 + 1e-12;
    const meets = inner
      ? mayCut && (!direct || cos > 0.5) && -sin <= Math.min(from.length, to.length) * Math.min(1, 1 + cos)
      : cos >= this.smooth || (this.pen.join === "miter" && (1 + cos) * this.pen.miterLimit ** 2 >= 2);
    if (meets) {
      this.beside(to, (from.dx + to.dx) / (1 + cos), (from.dy + to.dy) / (1 + cos));
      return inner;
    }
    if (!inner && this.pen.join === "round") this.arc(from, to, Math.atan2(Math.abs(sin), cos));
    else {
      this.beside(to, from.dx, from.dy);
      if (inner && !direct) this.ring.push(to.x, to.y);
      this.beside(to, to.dx, to.dy);
    }
    return false;
  }

  private cap(from: Edge, to: Edge): void {
    const past = this.pen.cap === "square" ? 1 : 0;
    if (this.pen.cap === "round") this.arc(from, to, Math.PI);
    else {
      this.beside(to, from.dx - past * from.dy, from.dy + past * from.dx);
      this.beside(to, to.dx + past * to.dy, to.dy - past * to.dx);
    }
  }

  /** Adds an arc as edges that touch it from outside. Chords would leave slivers of the pen out, which show as specks. */
  private arc(from: Edge, to: Edge, angle: number): void {
    const steps = Math.ceil(angle / this.step);
    checkLimit("drawingPoints", steps, "Points in a round corner");
    spend(10 * steps);
    const cos = Math.cos(angle / steps);
    const sin = Math.sin(angle / steps) * this.side;
    const half = sin / (1 + cos);
    let dx = from.dx - half * from.dy;
    let dy = from.dy + half * from.dx;
    for (let i = 0; i < steps; i++) {
      this.beside(to, dx, dy);
      const turned = dx * cos - dy * sin;
      dy = dx * sin + dy * cos;
      dx = turned;
    }
  }
}
