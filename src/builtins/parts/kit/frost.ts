// The frost on some letters: a crust on all that faces the open sky, and icicles under all that faces the ground.
//
// Method: the outline is cut into narrow columns, and the highest and lowest ink of each is found. A run of columns
// with no cliff in it is a ledge. Each upper ledge gets a mound, and each lower one some icicles.
// Edge cases: strokes that others shelter get nothing, which keeps the gaps of a dense kanji open. A ledge that is too
// narrow to hold snow is left bare.
import { type Point, type Random, Shape } from "kirafx";
import { dot } from "./ink-points.ts";

/** The columns in the font's size, and the steepest slope that holds snow. */
const COLUMNS = 30;
const STEEPEST = 1.5;

/** A place on a ledge: how far across it is, and how far out towards the side that it is seen from. */
interface Spot {
  readonly across: number;
  readonly out: number;
}

/** The ledges that are seen from one side, and the way back to the outline's coordinates. */
interface View {
  readonly ledges: readonly Spot[][];
  place(across: number, out: number): Point;
}

function ledgesOf(edge: readonly Point[], outward: Point, column: number): View {
  const sideways = { x: -outward.y, y: outward.x };
  const outermost = new Map<number, number>();
  for (const point of edge) {
    const i = Math.round(dot(point, sideways) / column);
    outermost.set(i, Math.max(outermost.get(i) ?? -Infinity, dot(point, outward)));
  }
  const ledges: Spot[][] = [];
  for (const [i, out] of [...outermost].sort(([a], [b]) => a - b)) {
    const isJoined = Math.abs((outermost.get(i - 1) ?? Infinity) - out) < STEEPEST * column;
    if (!isJoined) ledges.push([]);
    ledges[ledges.length - 1].push({ across: i * column, out });
  }
  const place = (across: number, out: number): Point => ({
    x: sideways.x * across + outward.x * out,
    y: sideways.y * across + outward.y * out,
  });
  return { ledges: ledges.filter(({ length }) => length >= 2), place };
}

/** What frost lies on: letters of some size, a border round them, and the way up in their coordinates. */
export interface Letters {
  readonly outline: Shape;
  readonly size: number;
  readonly borderWidth: number;
  readonly sky: Point;
}

function crust(edge: readonly Point[], { size, borderWidth, sky }: Letters, random: Random): Shape[] {
  const { ledges, place } = ledgesOf(edge, sky, size / COLUMNS);
  const overhang = borderWidth + size * 0.02;
  return ledges.map((ledge) => {
    const first = ledge[0];
    const last = ledge[ledge.length - 1];
    const spots = ledge.filter((spot, i) => i % 2 === 0 || spot === last);
    const lump = (across: number): number => size * 0.025 * random.noise((across / size) * 8);
    const top = spots.map(({ across, out }) => place(across, out + overhang + size * 0.055 + lump(across)));
    const bottom = spots.map(({ across, out }) => place(across, out));
    const end = ({ across, out }: Spot, side: number): Point[] => [
      place(across + side * overhang, out + overhang + size * 0.015),
      place(across + side * overhang, out),
    ];
    return Shape.fromPoints([...top, ...end(last, 1), ...bottom.reverse(), ...end(first, -1).reverse()]);
  });
}

function icicles(edge: readonly Point[], { size, borderWidth, sky }: Letters, random: Random): Shape[] {
  const { ledges, place } = ledgesOf(edge, { x: -sky.x, y: -sky.y }, size / COLUMNS);
  const roots = ledges.flatMap((ledge) => ledge.filter((_, i) => i % 3 === 1 && random.chance(0.7)));
  return roots.map(({ across, out }) => {
    const half = size * random.uniform(0.028, 0.042);
    const tip = out + borderWidth + size * random.uniform(0.06, 0.24);
    return Shape.fromPoints([place(across - half, out), place(across, tip), place(across + half, out)]);
  });
}

/** The crust and the icicles as one shape, in the outline's coordinates. */
export function frost(letters: Letters, random: Random): Shape {
  const edge = letters.outline.split(letters.size / COLUMNS / 1.5).points();
  return Shape.concat([...crust(edge, letters, random), ...icicles(edge, letters, random)]);
}
