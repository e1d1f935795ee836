import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { concatPaths, type Path } from "../path.ts";
import { pairUp, type Strand } from "./pair.ts";
import { untangle } from "./untangle.ts";

/** What is on its way from one shape of a set to one of another. */
export interface MorphedPath {
  readonly path: Path;
  readonly from: number;
  readonly to: number;
}

/** Pairings, filed under each shape of the two sets in turn. They go when any of those shapes does. */
interface Shelf {
  next?: WeakMap<object, Shelf>;
  strands?: Strand[];
}

const pairings: Shelf = {};
const BETWEEN_SETS = {};

function strandsOf(from: readonly Path[], to: readonly Path[]): Strand[] {
  let shelf = pairings;
  for (const key of [...from, BETWEEN_SETS, ...to]) {
    shelf.next ??= new WeakMap();
    const next = shelf.next.get(key) ?? {};
    shelf.next.set(key, next);
    shelf = next;
  }
  shelf.strands ??= pairUp(from, to);
  return shelf.strands;
}

const frameOf = ({ tween, canTangle }: Strand, t: number): Path => (canTangle ? untangle(tween.at(t)) : tween.at(t));

export function morphPath(from: Path, to: Path, t: number): Path {
  if (finite(t, "t") <= 0) return from;
  return t >= 1 ? to : concatPaths(strandsOf([from], [to]).map((strand) => frameOf(strand, t)));
}

export function morphPathSets(from: readonly Path[], to: readonly Path[], t: number): MorphedPath[] {
  if (from.length === 0 || to.length === 0) throw new KirafxError("morphSets needs at least one shape in each set");
  finite(t, "t");
  const strands = strandsOf(from, to);
  if (t <= 0)
    return from.map((path, i) => ({ path, from: i, to: strands.find((strand) => strand.from === i)?.to ?? 0 }));
  if (t >= 1) return to.map((path, j) => ({ path, from: strands.find((strand) => strand.to === j)?.from ?? 0, to: j }));
  const groups = new Map<number, Path[]>();
  for (const strand of strands) {
    const key = strand.from * to.length + strand.to;
    const group = groups.get(key) ?? [];
    group.push(frameOf(strand, t));
    groups.set(key, group);
  }
  return [...groups]
    .sort(([a], [b]) => a - b)
    .map(([key, paths]) => ({ path: concatPaths(paths), from: Math.floor(key / to.length), to: key % to.length }));
}
