import { checkPoints, positive, wholeNumber } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { type Bounds, grown, type Point } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { choose } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { foresee, spend } from "../../base/work.ts";
import { boundsOfPolygons, pathBounds } from "../bounds.ts";
import { type ChanceOptions, chanceOf } from "../chance.ts";
import { massOf } from "../measure/mass.ts";
import { pointsInside } from "../measure/sample.ts";
import type { Path } from "../path.ts";
import { overlay } from "../pathfinder/overlay.ts";
import { pathOfRegion, regionOf } from "../pathfinder/region.ts";
import { keepHalf } from "./half-plane.ts";
import { gridCells, triangleCells } from "./lattice.ts";
import { voronoiCells } from "./voronoi.ts";

/** How `shatter` breaks a shape. */
export interface ShatterOptions extends ChanceOptions {
  /** The pattern of the cuts. Default `"voronoi"`. */
  readonly kind?: "voronoi" | "triangle" | "grid";
  /** How many shards: exact for Voronoi; the other kinds give more, as the outline cuts their cells. Default 20. */
  readonly count?: number;
  /** In place of `count`: how wide a shard is, in pixels. */
  readonly size?: number;
  /** In place of both, for Voronoi: the points that shards form round, such as a cluster at an impact. */
  readonly sites?: readonly Point[];
}

interface Plan extends Pick<ShatterOptions, "sites"> {
  readonly path: Path;
  readonly box: Bounds;
  readonly count: number;
  readonly size: number;
  readonly random: () => number;
}

/** No shard is cut out in fewer steps. Finding a Voronoi cell takes most of its work. */
const LEAST_SHARD_WORK = { voronoi: 4500, other: 700 };

type Polygons = readonly (readonly number[])[];

const KINDS: Record<NonNullable<ShatterOptions["kind"]>, (plan: Plan) => number[][]> = {
  voronoi: ({ path, box, count, random, sites }) =>
    voronoiCells(sites ?? pointsInside(path, count, { random }), grown(box, 1)),
  triangle: ({ box, size, random }) => triangleCells(grown(box, size / 8), size, random),
  grid: ({ box, size }) => gridCells(box, size),
};

/** Polygons cut down to a box. Inside it they fill the same. */
function crop(polygons: Polygons, { left, top, right, bottom }: Bounds): number[][] {
  return polygons
    .map((p) => keepHalf(keepHalf(keepHalf(keepHalf(p, -1, 0, -left), 1, 0, right), 0, -1, -top), 0, 1, bottom))
    .filter((p) => p.length > 0);
}

/** Each cell's part of the polygons. Halving the list of cells first spares each cell most of the outline. */
function cutOut(polygons: Polygons, cells: readonly number[][], depth = 0): number[][][] {
  spend(8 * cells.length);
  // A narrower margin at each depth keeps one crop's edges clear of the last one's.
  const subject = crop(polygons, grown(boundsOfPolygons(cells), 1 / (1 + depth)));
  if (subject.length === 0) return [];
  if (cells.length === 1) return [overlay({ subject, clip: cells, operation: "intersect", fill: "nonzero" })];
  const half = cells.length >> 1;
  return cutOut(subject, cells.slice(0, half), depth + 1).concat(cutOut(subject, cells.slice(half), depth + 1));
}

export function shatterPath(path: Path, options: ShatterOptions): Path[] {
  checkOptions(options, "shatter", ["kind", "count", "size", "sites", "seed", "random"]);
  const { kind = "voronoi", count = 20, size, sites } = options;
  const cellsOf = choose(KINDS, kind, "kind of shatter");
  if (sites !== undefined && (checkPoints(sites, "sites").length === 0 || kind !== "voronoi")) {
    throw new KirafxError('sites must hold at least one point, and go only with the kind "voronoi"');
  }
  const region = regionOf(path);
  const { area } = massOf(region);
  const wanted = size === undefined ? wholeNumber(count, "count", 1) : area / positive(size, "size") ** 2;
  checkLimit("samples", sites?.length ?? wanted, "Shards");
  if (region.length === 0) return [];
  foresee(LEAST_SHARD_WORK[kind === "voronoi" ? kind : "other"] * (sites?.length ?? wanted));
  const amounts = { count: Math.max(1, Math.round(wanted)), size: size ?? Math.sqrt(area / wanted) };
  const cells = cellsOf({ path, box: pathBounds(path), random: chanceOf(options), sites, ...amounts });
  return cutOut(region, cells)
    .filter((rings) => rings.length > 0)
    .map(pathOfRegion);
}
