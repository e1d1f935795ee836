import type { Bounds } from "../base/geometry.ts";
import { lazy } from "../base/lazy.ts";
import { oncePer } from "../base/once-per.ts";
import { spend } from "../base/work.ts";
import { boundsOfPoints } from "./bounds.ts";
import { DEFAULT_TOLERANCE, fromPolylines, toPolylines } from "./flatten.ts";
import { Fill } from "./measure/fill.ts";
import { type Mass, massOf } from "./measure/mass.ts";
import { contoursOf, type Path } from "./path.ts";
import { regionOf } from "./pathfinder/region.ts";
import { simplifyPath } from "./refine/simplify.ts";
import { fromChains, lineSegment, reverseSegments, type Segment, toChains } from "./segment.ts";

/** A closed edge between ink and no ink. Round a hole it runs anticlockwise, and its area is negative. */
export interface Shore extends Mass {
  readonly points: readonly number[];
  readonly box: Bounds;
  readonly segments: readonly Segment[];
}

/** One connected patch of ink. */
export interface Island {
  readonly outer: Shore;
  readonly holes: Shore[];
}

const boxKey = ({ left, top, right, bottom }: Bounds): string =>
  `${Math.round(left * 64)} ${Math.round(top * 64)} ${Math.round(right * 64)} ${Math.round(bottom * 64)}`;

function closedSegments(contour: Path): readonly Segment[] {
  const segments = toChains(contour)[0]?.segments ?? [];
  if (segments.length === 0) return segments;
  const first = segments[0].c;
  const last = segments[segments.length - 1].c;
  if (first[0] === last[6] && first[1] === last[7]) return segments;
  return [...segments, lineSegment(last[6], last[7], first[0], first[1])];
}

/** The edges of what `path` fills. A contour that nothing cuts keeps its curves; the others get new ones fitted. */
function shoresOf(path: Path): Shore[] {
  const drawn = new Map<string, { contour: Path; area: number }>();
  for (const contour of contoursOf(path)) {
    for (const { points } of toPolylines(contour)) {
      spend(1000);
      drawn.set(boxKey(boundsOfPoints(points)), { contour, area: massOf([points]).area });
    }
  }
  return regionOf(path).flatMap((points) => {
    const { area, x, y } = massOf([points]);
    const box = boundsOfPoints(points);
    spend(1000);
    const same = drawn.get(boxKey(box));
    let segments: readonly Segment[];
    if (same && Math.abs(Math.abs(same.area / area) - 1) < 1e-6) {
      segments = same.area * area > 0 ? closedSegments(same.contour) : reverseSegments(closedSegments(same.contour));
    } else {
      segments = closedSegments(simplifyPath(fromPolylines([{ points, closed: true }]), 2 * DEFAULT_TOLERANCE));
    }
    return segments.length > 0 ? [{ area, x, y, points, box, segments }] : [];
  });
}

function holdsBox(outer: Bounds, inner: Bounds): boolean {
  return (
    outer.left <= inner.left && outer.right >= inner.right && outer.top <= inner.top && outer.bottom >= inner.bottom
  );
}

/** The connected parts of what `path` fills, however its contours overlap or run. */
export const islandsOf = oncePer((path: Path): readonly Island[] => {
  const shores = shoresOf(path);
  const islands = shores.filter(({ area }) => area > 0).map((outer): Island => ({ outer, holes: [] }));
  const smallestFirst = islands
    .map((island) => ({ island, fill: lazy(() => new Fill([island.outer.points])) }))
    .sort((a, b) => a.island.outer.area - b.island.outer.area);
  for (const hole of shores.filter(({ area }) => area < 0)) {
    spend(2 * islands.length);
    const around = smallestFirst.filter(
      ({ island: { outer } }) => outer.area > -hole.area && holdsBox(outer.box, hole.box),
    );
    // A hole can touch its island at a corner, but not along an edge.
    const [x0, y0, x1, y1] = hole.points;
    const owner = around.find(({ fill }, i) => i === around.length - 1 || fill().winding((x0 + x1) / 2, (y0 + y1) / 2));
    owner?.island.holes.push(hole);
  }
  return islands;
});

export function pathOfIsland({ outer, holes }: Island): Path {
  return fromChains([outer, ...holes].map(({ segments }) => ({ segments, closed: true })));
}
