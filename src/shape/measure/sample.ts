import { wholeNumber } from "../../base/arguments.ts";
import type { Point } from "../../base/geometry.ts";
import { checkLimit } from "../../base/limits.ts";
import { lerp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { intervalOf, runningTotals } from "../../base/search.ts";
import { spend } from "../../base/work.ts";
import { type ChanceOptions, chanceOf } from "../chance.ts";
import type { Path } from "../path.ts";
import { type Fill, fillOf } from "./fill.ts";
import { type OutlinePoint, trackOf } from "./track.ts";

/** The random source for a request, or undefined if it asks for even spacing. */
function readRequest(count: number, options: ChanceOptions, taker: string): (() => number) | undefined {
  checkLimit("samples", wholeNumber(count, "count", 0), "Points asked for");
  spend(45 * count);
  const { seed, random } = checkOptions(options, taker, ["seed", "random"]);
  return seed === undefined && random === undefined ? undefined : chanceOf(options);
}

export function pointsOnOutline(path: Path, count: number, options: ChanceOptions): OutlinePoint[] {
  const random = readRequest(count, options, "pointsOnOutline");
  const track = trackOf(path);
  if (track.length === 0) return [];
  const steps = track.chains[track.chains.length - 1].closed ? count : Math.max(1, count - 1);
  return Array.from({ length: count }, (_, i) => track.at(track.length * (random ? random() : i / steps)));
}

function widthsOf(spans: readonly number[]): number[] {
  const widths: number[] = [];
  for (let i = 0; i < spans.length; i += 2) widths.push(spans[i + 1] - spans[i]);
  return widths;
}

/** The fill in thin horizontal strips, with the area above each. Strips also end at corners, so none is missed. */
function stripsOf(fill: Fill): { edges: number[]; areas: number[] } {
  for (const polygon of fill.polygons) spend(30 * polygon.length);
  const corners = fill.polygons.flatMap((polygon) => polygon.filter((_, i) => i % 2 === 1));
  const levels = [...new Set(corners)].sort((a, b) => a - b);
  const stride = Math.ceil(levels.length / 256);
  const even = Array.from({ length: 129 }, (_, i) => lerp(fill.bounds.top, fill.bounds.bottom, i / 128));
  const edges = [...even, ...levels.filter((_, i) => i % stride === 0)].sort((a, b) => a - b);
  const width = (y: number): number => widthsOf(fill.spans(y)).reduce((sum, value) => sum + value, 0);
  return { edges, areas: runningTotals(edges.slice(1).map((y, i) => (y - edges[i]) * width((y + edges[i]) / 2))) };
}

/** Visits the points of a honeycomb lattice that the fill holds, and counts them. It gives up at more than `most`. */
function walkLattice(fill: Fill, spacing: number, most: number, visit?: (x: number, y: number) => void): number {
  const { left, top, right, bottom } = fill.bounds;
  const centreX = (left + right) / 2;
  const centreY = (top + bottom) / 2;
  const rise = (spacing * Math.sqrt(3)) / 2;
  let count = 0;
  for (let row = Math.ceil((top - centreY) / rise); centreY + row * rise < bottom; row++) {
    const y = centreY + row * rise;
    const shift = centreX + ((row & 1) * spacing) / 2;
    const spans = fill.spans(y);
    for (let i = 0; i < spans.length; i += 2) {
      for (let k = Math.floor((spans[i] - shift) / spacing) + 1; shift + k * spacing < spans[i + 1]; k++) {
        visit?.(shift + k * spacing, y);
        if (++count > most) return count;
      }
    }
  }
  return count;
}

/** `count` points of the widest lattice found to hold that many, or undefined for a fill too thin to catch one. */
function evenPoints(fill: Fill, area: number, count: number): Point[] | undefined {
  const guess = Math.sqrt((2 * area) / (Math.sqrt(3) * count));
  if ((fill.bounds.bottom - fill.bounds.top) / guess > 1000 + 10 * count) return undefined;
  let low = guess / 2;
  let high = guess * 2;
  const most = 2 * count + 8;
  let best: { readonly spacing: number; readonly held: number } | undefined;
  for (let round = 0; round < 14 && best?.held !== count; round++) {
    const spacing = Math.sqrt(low * high);
    const held = walkLattice(fill, spacing, most);
    spend(held / 2);
    if (held < count) high = spacing;
    else low = spacing;
    if (held >= count && held <= (best?.held ?? most)) best = { spacing, held };
  }
  if (!best) return undefined;
  const points: Point[] = [];
  walkLattice(fill, best.spacing, most, (x, y) => points.push({ x, y }));
  return Array.from({ length: count }, (_, i) => points[Math.floor(((i + 0.5) * points.length) / count)]);
}

export function pointsInside(path: Path, count: number, options: ChanceOptions): Point[] {
  const random = readRequest(count, options, "pointsInside");
  const fill = fillOf(path);
  const { edges, areas } = stripsOf(fill);
  const area = areas[areas.length - 1];
  if (count === 0 || !(area > 1e-9)) return [];
  /** The point with the fraction `down` of the area above it, and the fraction `across` of its row to its left. */
  const place = (down: number, across: number): Point => {
    const strip = intervalOf(areas, down * area * (1 - 1e-12));
    let y = lerp(edges[strip], edges[strip + 1], (down * area - areas[strip]) / (areas[strip + 1] - areas[strip]));
    let spans = fill.spans(y);
    if (spans.length === 0) {
      y = (edges[strip] + edges[strip + 1]) / 2;
      spans = fill.spans(y);
    }
    spend(100);
    const before = runningTotals(widthsOf(spans));
    const distance = across * before[before.length - 1];
    const span = intervalOf(before, distance);
    return { x: spans[2 * span] + distance - before[span], y };
  };
  if (random) return Array.from({ length: count }, () => place(random(), random()));
  const golden = (_: unknown, i: number): Point => place((i + 0.5) / count, (0.5 + i * 0.6180339887) % 1);
  return evenPoints(fill, area, count) ?? Array.from({ length: count }, golden);
}
