import { positive } from "../../../base/arguments.ts";
import { choose } from "../../../base/names.ts";
import { toPolylines } from "../../../shape/flatten.ts";
import { distanceToEdge } from "../../../shape/segment.ts";
import { clipOf, rectangle } from "../../signs/clips.ts";
import type { Sign } from "../../signs/sign.ts";
import { type Field, surroundings } from "./bands.ts";

/** Where a change lies along a clip's edge. */
export interface EdgeOptions {
  /** Its width in pixels. */
  readonly size?: number;
  /** On the side that the clip shows, across the edge (the default), or on the side that it hides. */
  readonly side?: "inside" | "across" | "outside";
}

/** How much of the width lies inside the clip. */
const SIDES = { inside: 1, across: 0.5, outside: 0 };

export function checkEdge({ size, side = "across" }: EdgeOptions, usualSize: number): Required<EdgeOptions> {
  choose(SIDES, side, "side");
  return { size: positive(size ?? usualSize, "size"), side };
}

type Edge = readonly [x0: number, y0: number, x1: number, y1: number];

/** A gradient outwards across the edge of what a sign's clips show. */
export function edgeField(sign: Sign, { size, side }: Required<EdgeOptions>): Field {
  const near = surroundings(sign);
  const clip = clipOf(sign, rectangle(near));
  const { left, top, right, bottom } = clip.bounds();
  // A clip that is far larger than the frame would have no end of edges, nearly all out of sight.
  const isVast = Math.max(right - left, bottom - top) > near.right - near.left + near.bottom - near.top;
  const shown = isVast ? clip.intersect(rectangle(near)) : clip.union();
  const { playResX, playResY } = sign.context.meta;
  // Where a clip runs along the frame, it is not meant as an edge.
  const isOffFrame = ([x0, y0, x1, y1]: Edge): boolean =>
    Math.max(x0, x1) <= 0 || Math.max(y0, y1) <= 0 || Math.min(x0, x1) >= playResX || Math.min(y0, y1) >= playResY;
  const edges = toPolylines(shown.simplify(0.05).path, 0.1)
    .flatMap(({ points: p }) =>
      Array.from({ length: p.length / 2 }, (_, i): Edge => {
        const next = (2 * i + 2) % p.length;
        return [p[2 * i], p[2 * i + 1], p[next], p[next + 1]];
      }),
    )
    .filter((edge) => !isOffFrame(edge));
  const isNear = (place: number, a: number, b: number): boolean =>
    place > Math.min(a, b) - size && place < Math.max(a, b) + size;
  let row = { y: Number.NaN, edges };
  const at = (x: number, y: number): number => {
    if (y !== row.y) row = { y, edges: edges.filter((edge) => isNear(y, edge[1], edge[3])) };
    let distance = size;
    for (const edge of row.edges) {
      if (isNear(x, edge[0], edge[2])) distance = Math.min(distance, distanceToEdge(x, y, ...edge));
    }
    return SIDES[side] * size + (shown.contains(x, y) ? -distance : distance);
  };
  return { length: size, slope: { x: 1, y: 1 }, steps: 50 + shown.path.coords.length / 8, at };
}
