import type { Bounds, Point } from "../../base/geometry.ts";
import { spend } from "../../base/work.ts";
import { boundsOfPoints } from "../bounds.ts";
import { type Island, islandsOf, type Shore } from "../islands.ts";
import type { Path } from "../path.ts";
import { toChains } from "../segment.ts";
import { assign, cheapest, profilesOf, unlikeness } from "./assign.ts";
import { correspond } from "./correspond.ts";
import { courseOf } from "./course.ts";
import { Tween } from "./tween.ts";

/** One island on its way, with the indexes of the shapes that it leaves and joins. */
export interface Strand {
  readonly from: number;
  readonly to: number;
  readonly tween: Tween;
  /** False for an open line, which has no inside, and for an island that only grows or shrinks. */
  readonly canTangle: boolean;
}

/** All the islands of a set of shapes. */
interface Side {
  readonly islands: readonly Island[];
  readonly owners: readonly number[];
  readonly shores: readonly Shore[];
  readonly box: Bounds;
  readonly largest: number;
}

/** An island left over buds from its host's outline if it is small. Otherwise the host divides, like a cell. */
function isSmall({ outer }: Island, own: Side, host: Island, other: Side): boolean {
  return outer.area < 0.15 * own.largest || (other.islands.length > 1 && outer.area < 0.6 * host.outer.area);
}

function sideOf(paths: readonly Path[]): Side {
  const islands = paths.flatMap((path) => islandsOf(path));
  const shores = islands.map(({ outer }) => outer);
  const box = boundsOfPoints(shores.flatMap(({ box }) => [box.left, box.top, box.right, box.bottom]));
  return {
    islands,
    owners: paths.flatMap((path, i) => islandsOf(path).map(() => i)),
    shores,
    box,
    largest: shores.reduce((most, { area }) => Math.max(most, area), 0),
  };
}

function tweenIslands(a: Island, b: Island): Tween {
  const tween = new Tween();
  const join = (...ends: Shore[]): void => {
    const [from, to] = ends.map(({ segments }) => courseOf(segments));
    tween.addPair(from, to, correspond(from, to), true);
  };
  join(a.outer, b.outer);
  const holes = assign(...profilesOf(a.holes, a.outer.box, b.holes, b.outer.box));
  const seeds = holes.map(([i, j]) => (i < 0 || j < 0 ? tween.carry(a.holes[i] ?? b.holes[j], i < 0) : undefined));
  for (const [k, [i, j]] of holes.entries()) {
    const seed = seeds[k];
    if (seed) tween.addLone((a.holes[i] ?? b.holes[j]).segments, seed, i < 0);
    else join(a.holes[i], b.holes[j]);
  }
  return tween;
}

function tweenLone({ outer, holes }: Island, seed: Point, grows: boolean): Tween {
  const tween = new Tween();
  for (const { segments } of [outer, ...holes]) tween.addLone(segments, seed, grows);
  return tween;
}

function nearestOn({ outer: { points: p } }: Island, { x, y }: Point): Point {
  const i = 2 * cheapest(p.length / 2, (k) => (p[2 * k] - x) ** 2 + (p[2 * k + 1] - y) ** 2);
  return { x: p[i], y: p[i + 1] };
}

/** Lines that are to be stroked later morph end to end, in the order they are drawn. */
function pairOpenLines(from: readonly Path[], to: readonly Path[]): Strand[] | undefined {
  const linesOf = (paths: readonly Path[]) =>
    paths.flatMap((path, owner) => toChains(path).map((chain) => ({ owner, ...chain })));
  const a = linesOf(from);
  const b = linesOf(to);
  if (a.length === 0 || b.length === 0 || [...a, ...b].some(({ closed }) => closed)) return undefined;
  const whole = Float64Array.of(0, 1);
  const count = Math.max(a.length, b.length);
  return Array.from({ length: count }, (_, k) => {
    const start = a[Math.floor((k * a.length) / count)];
    const end = b[Math.floor((k * b.length) / count)];
    const tween = new Tween();
    tween.addPair(courseOf(start.segments), courseOf(end.segments), { a: whole, b: whole }, false);
    return { from: start.owner, to: end.owner, tween, canTangle: false };
  });
}

/** Works out which part of one set of shapes becomes which part of another, and how. */
export function pairUp(from: readonly Path[], to: readonly Path[]): Strand[] {
  const lines = pairOpenLines(from, to);
  if (lines) return lines;
  const a = sideOf(from);
  const b = sideOf(to);
  const profiles = profilesOf(a.shores, a.box, b.shores, b.box);
  return assign(...profiles).map(([first, second]) => {
    spend(4000);
    const grows = first < 0;
    const [own, index, other] = grows ? [b, second, a] : [a, first, b];
    const [mine, theirs] = grows ? profiles.toReversed() : profiles;
    const nearest = (): number => cheapest(theirs.length, (k) => unlikeness(mine[index], theirs[k]));
    const partner = grows || second < 0 ? nearest() : second;
    const [i, j] = grows ? [partner, index] : [index, partner];
    const island = own.islands[index];
    const host = other.islands[partner];
    const buds = (grows || second < 0) && (!host || isSmall(island, own, host, other));
    const seed = buds && (host ? nearestOn(host, island.outer) : island.outer);
    const tween = seed ? tweenLone(island, seed, grows) : tweenIslands(a.islands[i], b.islands[j]);
    return { from: a.owners[i] ?? 0, to: b.owners[j] ?? 0, tween, canTangle: !seed };
  });
}
