import type { Point } from "../base/geometry.ts";
import { spend } from "../base/work.ts";
import { CLOSE, COORDS_OF, concatPaths, contoursOf, type Path } from "./path.ts";
import { fromChains, reverseSegments, toChains } from "./segment.ts";

/** One step of a drawing: a move or a line with one point, or a curve with two control points and its end. */
export interface ShapeCommand {
  readonly command: "m" | "l" | "b";
  readonly points: readonly Point[];
}

export function toPoints(coords: ArrayLike<number>): Point[] {
  spend(12 * coords.length);
  return Array.from({ length: coords.length / 2 }, (_, i) => ({ x: coords[2 * i], y: coords[2 * i + 1] }));
}

export function commandsOf({ verbs, coords }: Path): ShapeCommand[] {
  spend(60 * verbs.length);
  const commands: ShapeCommand[] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === CLOSE) continue;
    const points = toPoints(coords.subarray(at, at + COORDS_OF[verb]));
    commands.push({ command: (["m", "l", "b"] as const)[verb], points });
    at += COORDS_OF[verb];
  }
  return commands;
}

/** Marks every contour as closed or as open. No point changes. */
export function setClosed(path: Path, closed: boolean): Path {
  const contours = contoursOf(path).map(({ verbs, coords }) => {
    spend(100 + 2 * verbs.length);
    const open = verbs.filter((verb) => verb !== CLOSE);
    if (!closed || open.length < 2) return { verbs: open, coords };
    const ended = new Uint8Array(open.length + 1).fill(CLOSE);
    ended.set(open);
    return { verbs: ended, coords };
  });
  return concatPaths(contours);
}

/** The same outline, run from its end to its start. */
export function reversePath(path: Path): Path {
  const chains = toChains(path).map(({ segments, closed }) => ({ segments: reverseSegments(segments), closed }));
  return fromChains(chains.reverse());
}
