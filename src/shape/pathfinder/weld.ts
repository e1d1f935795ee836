// Goal. Close the seams that nudging leaves. Two boxes side by side may come out of it as two rings with a gap of no
// width between them, and their difference with a spike of no width. Neither shows in the fill, but libass would draw
// a border along both.
//
// Method. A seam or a spike is two edges that run the same way in opposite directions, so such pairs are cancelled.
// 1. Merge points that are within the gap of each other into one vertex.
// 2. Split each edge at the vertices that it passes, so that edges which overlap in part now have pieces in common.
// 3. Count the edges from each vertex to each other. An edge from b to a cancels one from a to b.
// 4. Walk the edges that are left into rings.
//
// Edge cases.
// - Cancelling takes one edge into and one out of both vertices, so a walk can always go on until it closes.
// - Where several edges leave a vertex, the walk turns most inwards, which keeps regions that meet at a corner apart.
// - An edge whose ends merge is dropped.

import { clamp, lerp } from "../../base/number.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPoints } from "../bounds.ts";
import type { Ring } from "./rings.ts";

/** Some of the rings' points, taken for one, and how many edges lead from it to each other vertex. */
interface Vertex {
  readonly x: number;
  readonly y: number;
  readonly outgoing: Map<Vertex, number>;
}

/** Finds the vertices near an edge through square cells, about as many as there are points. */
class VertexGrid {
  readonly all: Vertex[] = [];
  private readonly cells = new Map<number, Vertex[]>();
  private readonly cellSize: number;

  constructor(
    rings: readonly Ring[],
    private readonly gap: number,
  ) {
    const { left, top, right, bottom } = boundsOfPoints(rings.flat());
    const count = rings.reduce((sum, ring) => sum + ring.length / 2, 1);
    this.cellSize = Math.max(right - left, bottom - top, 1) / Math.sqrt(count);
  }

  /** The vertex within the gap of a point, which is made if there is none. */
  at(x: number, y: number): Vertex {
    const known = this.near(x, y, x, y).find((vertex) => Math.hypot(vertex.x - x, vertex.y - y) <= this.gap);
    if (known) return known;
    spend(200);
    const vertex: Vertex = { x, y, outgoing: new Map() };
    const key = this.keyOf(Math.floor(x / this.cellSize), Math.floor(y / this.cellSize));
    const cell = this.cells.get(key) ?? [];
    cell.push(vertex);
    this.cells.set(key, cell);
    this.all.push(vertex);
    return vertex;
  }

  /** The vertices that an edge passes on its way, in order, and then its end. */
  along(from: Vertex, to: Vertex): Vertex[] {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const length = Math.hypot(dx, dy);
    const ahead = ({ x, y }: Vertex): number => ((x - from.x) * dx + (y - from.y) * dy) / length;
    const isOn = (vertex: Vertex): boolean =>
      Math.abs((vertex.x - from.x) * dy - (vertex.y - from.y) * dx) <= this.gap * length &&
      vertex !== to &&
      ahead(vertex) > 0 &&
      ahead(vertex) < length;
    const passed = this.near(from.x, from.y, to.x, to.y).filter(isOn);
    return [...passed.sort((a, b) => ahead(a) - ahead(b)), to];
  }

  private keyOf(column: number, row: number): number {
    return column * 2 ** 16 + row;
  }

  /** The vertices in the cells that an edge comes within the gap of. */
  private near(x0: number, y0: number, x1: number, y1: number): Vertex[] {
    const { cellSize, gap } = this;
    const found: Vertex[] = [];
    const yAt = (x: number, ifVertical: number): number =>
      x0 === x1 ? ifVertical : lerp(y0, y1, clamp((x - x0) / (x1 - x0), 0, 1));
    const left = Math.min(x0, x1) - gap;
    const right = Math.max(x0, x1) + gap;
    for (let column = Math.floor(left / cellSize); column * cellSize <= right; column++) {
      const yLeft = yAt(column * cellSize - gap, y0);
      const yRight = yAt((column + 1) * cellSize + gap, y1);
      const top = Math.min(yLeft, yRight) - gap;
      const bottom = Math.max(yLeft, yRight) + gap;
      for (let row = Math.floor(top / cellSize); row * cellSize <= bottom; row++) {
        spend(4);
        for (const vertex of this.cells.get(this.keyOf(column, row)) ?? []) found.push(vertex);
      }
    }
    spend(30 + 5 * found.length);
    return found;
  }
}

/** Adds `change` edges from one vertex to another, or takes them away if it is negative. */
function addEdges(from: Vertex, to: Vertex, change: number): void {
  const total = (from.outgoing.get(to) ?? 0) + change;
  if (total > 0) from.outgoing.set(to, total);
  else from.outgoing.delete(to);
}

/** Where the edge leads that turns most inwards at `at`, coming from `before`. */
function nextVertex(before: Vertex, at: Vertex): Vertex | undefined {
  const dx = at.x - before.x;
  const dy = at.y - before.y;
  let best: Vertex | undefined;
  let most = -Infinity;
  spend(8 * at.outgoing.size);
  for (const to of at.outgoing.keys()) {
    const cross = dx * (to.y - at.y) - dy * (to.x - at.x);
    const dot = dx * (to.x - at.x) + dy * (to.y - at.y);
    const turn = Math.atan2(cross, dot);
    if (turn > most) {
      best = to;
      most = turn;
    }
  }
  return best;
}

/** Walks one ring from `start`, and removes its edges. */
function takeRing(start: Vertex): Ring {
  const ring: Ring = [];
  const [second] = start.outgoing.keys();
  let before = start;
  let at = second;
  // A ring may pass `start` twice, so the walk ends only on turning into its first edge again, which is removed last.
  while (true) {
    ring.push(at.x, at.y);
    const next = nextVertex(before, at) as Vertex;
    addEdges(at, next, -1);
    if (at === start && next === second) return ring;
    before = at;
    at = next;
  }
}

/** The rings without the edges that run against each other no more than `gap` apart. */
export function weld(rings: readonly Ring[], gap: number): Ring[] {
  const vertices = new VertexGrid(rings, gap);
  const loops = rings.map((ring) =>
    Array.from({ length: ring.length / 2 }, (_, i) => vertices.at(ring[2 * i], ring[2 * i + 1])),
  );
  for (const loop of loops) {
    let from = loop[loop.length - 1];
    for (const end of loop) {
      if (end === from) continue;
      for (const to of vertices.along(from, end)) {
        if (to.outgoing.has(from)) addEdges(to, from, -1);
        else addEdges(from, to, 1);
        from = to;
      }
    }
  }
  const welded: Ring[] = [];
  for (const vertex of vertices.all) {
    while (vertex.outgoing.size > 0) welded.push(takeRing(vertex));
  }
  return welded;
}
