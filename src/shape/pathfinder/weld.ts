import { clamp, lerp } from "../../base/number.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPoints } from "../bounds.ts";
import type { Ring } from "./rings.ts";

/** A place where one or more of the rings' points are, and how many edges lead from it to each other place. */
interface Place {
  readonly x: number;
  readonly y: number;
  readonly exits: Map<Place, number>;
}

/** Finds the places near an edge through square cells, about as many as there are points. */
class Places {
  readonly all: Place[] = [];
  private readonly cells = new Map<number, Place[]>();
  private readonly size: number;

  constructor(
    rings: readonly Ring[],
    private readonly gap: number,
  ) {
    const { left, top, right, bottom } = boundsOfPoints(rings.flat());
    const count = rings.reduce((sum, ring) => sum + ring.length / 2, 1);
    this.size = Math.max(right - left, bottom - top, 1) / Math.sqrt(count);
  }

  /** The place within the gap of a point, which is made if there is none. */
  at(x: number, y: number): Place {
    const known = this.near(x, y, x, y).find((place) => Math.hypot(place.x - x, place.y - y) <= this.gap);
    if (known) return known;
    spend(200);
    const place: Place = { x, y, exits: new Map() };
    const key = this.keyOf(Math.floor(x / this.size), Math.floor(y / this.size));
    const cell = this.cells.get(key) ?? [];
    cell.push(place);
    this.cells.set(key, cell);
    this.all.push(place);
    return place;
  }

  /** The places that an edge passes on its way, in order, and then its end. */
  along(from: Place, to: Place): Place[] {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(dx, dy);
    const ahead = ({ x, y }: Place): number => ((x - from.x) * dx + (y - from.y) * dy) / length;
    const isOn = (place: Place): boolean =>
      Math.abs((place.x - from.x) * dy - (place.y - from.y) * dx) <= this.gap * length &&
      place !== to &&
      ahead(place) > 0 &&
      ahead(place) < length;
    const passed = this.near(from.x, from.y, to.x, to.y).filter(isOn);
    return [...passed.sort((a, b) => ahead(a) - ahead(b)), to];
  }

  private keyOf(column: number, row: number): number {
    return column * 2 ** 16 + row;
  }

  /** The places in the cells that an edge comes within the gap of. */
  private near(x0: number, y0: number, x1: number, y1: number): Place[] {
    const { size, gap } = this;
    const found: Place[] = [];
    const yAt = (x: number, upright: number): number =>
      x0 === x1 ? upright : lerp(y0, y1, clamp((x - x0) / (x1 - x0), 0, 1));
    for (let column = Math.floor((Math.min(x0, x1) - gap) / size); column * size <= Math.max(x0, x1) + gap; column++) {
      const [a, b] = [yAt(column * size - gap, y0), yAt((column + 1) * size + gap, y1)];
      for (let row = Math.floor((Math.min(a, b) - gap) / size); row * size <= Math.max(a, b) + gap; row++) {
        spend(4);
        for (const place of this.cells.get(this.keyOf(column, row)) ?? []) found.push(place);
      }
    }
    spend(30 + 5 * found.length);
    return found;
  }
}

function count(from: Place, to: Place, change: number): void {
  const total = (from.exits.get(to) ?? 0) + change;
  if (total > 0) from.exits.set(to, total);
  else from.exits.delete(to);
}

/** The exit that turns most inwards, so that regions which meet at a corner stay apart. */
function exitOf(before: Place, at: Place): Place | undefined {
  const [dx, dy] = [at.x - before.x, at.y - before.y];
  let best: Place | undefined;
  let most = -Infinity;
  spend(8 * at.exits.size);
  for (const to of at.exits.keys()) {
    const turn = Math.atan2(dx * (to.y - at.y) - dy * (to.x - at.x), dx * (to.x - at.x) + dy * (to.y - at.y));
    if (turn > most) [best, most] = [to, turn];
  }
  return best;
}

function ringFrom(start: Place): Ring {
  const ring: Ring = [];
  const [second] = start.exits.keys();
  // The first edge is taken last, so that the walk ends only when it would turn into it again.
  for (let before = start, at = second; ; ) {
    ring.push(at.x, at.y);
    const next = exitOf(before, at) as Place;
    count(at, next, -1);
    if (at === start && next === second) return ring;
    [before, at] = [at, next];
  }
}

/** Closes seams and removes hairs: edges that run against each other, no more than `gap` apart, cancel. */
export function weld(rings: readonly Ring[], gap: number): Ring[] {
  const places = new Places(rings, gap);
  const loops = rings.map((ring) =>
    Array.from({ length: ring.length / 2 }, (_, i) => places.at(ring[2 * i], ring[2 * i + 1])),
  );
  for (const loop of loops) {
    let from = loop[loop.length - 1];
    for (const end of loop) {
      for (const to of end === from ? [] : places.along(from, end)) {
        if (to.exits.has(from)) count(to, from, -1);
        else count(from, to, 1);
        from = to;
      }
    }
  }
  const welded: Ring[] = [];
  for (const place of places.all) while (place.exits.size > 0) welded.push(ringFrom(place));
  return welded;
}
