import { Color, type Cue, type Point, type Random, Shape, type StagedPiece } from "kirafx";
import { breakPane, type Cell, middleOf, type Polygon } from "./cracks.ts";
import { lerp } from "./curves.ts";

/** One shard of the pane that carries a piece. Its shapes lie in place, in the piece's box. */
export interface Shard {
  /** What it turns about. */
  readonly center: Point;
  /** The point that was struck. */
  readonly impact: Point;
  readonly glass: Shape;
  /** Its share of the letters. */
  readonly letters: Shape;
  /** Its share of their innermost border, and the side of the glass that is in shade. */
  readonly backing: Shape;
}

/** A piece as broken glass. */
export interface Pane {
  readonly shards: readonly Shard[];
  /** All the cracks as one drawing, and all the backings as another. */
  readonly backing: Shape;
  readonly cracks: Shape;
  /** The colour of the shards' backing. */
  readonly dark: Color;
}

/** The innermost border of a piece. */
interface InnerBorder {
  readonly width: number;
  readonly color: Color;
  /** Whether the letters have no fill, so that nothing may lie behind them. */
  readonly isHollow: boolean;
}

/** A piece's innermost border in the cue's phase. */
function innerBorderOf({ line, phase, look, unsungBorder, sungBorder }: Cue): InnerBorder {
  const isUnsung = phase === "enter" && line.isKaraoke;
  const { fill } = { ...look, ...(isUnsung ? look.unsung : look.sung) };
  const { width = 0, color = Color.parse("black") } = (isUnsung ? unsungBorder : sungBorder) ?? {};
  return { width, color, isHollow: fill === false };
}

/** A sliver along the line from `a` to `b`, on its right, that is widest near `a`. */
function sliver(a: Point, b: Point, width: number): Shape {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const x = lerp(a.x, b.x, 0.2) - ((b.y - a.y) / length) * width;
  const y = lerp(a.y, b.y, 0.2) + ((b.x - a.x) / length) * width;
  return Shape.fromPoints([a, b, { x, y }]);
}

const edgesOf = (corners: Polygon): { a: Point; b: Point }[] =>
  corners.map((a, i) => ({ a, b: corners[(i + 1) % corners.length] }));

/** The thickness of a shard, on the edges that face away from a light at the upper left. */
function shadeOf(corners: Polygon, size: number): Shape[] {
  const shaded = edgesOf(corners).filter(({ a, b }) => b.y - a.y > b.x - a.x);
  return shaded.map(({ a, b }) => sliver(a, b, size * 0.03));
}

/** The cracks that start where a cell was struck. Each is shared by two cells, and drawn by one. */
function cracksOf({ corners, impact }: Cell, size: number): Shape[] {
  const own = edgesOf(corners).filter(({ a }) => Math.hypot(a.x - impact.x, a.y - impact.y) < 1e-6);
  return own.map(({ a, b }) => sliver(a, b, size * 0.032));
}

function paneOf(cue: StagedPiece, border: InnerBorder, count: number, random: Random): Pane {
  const { size } = cue;
  const tolerance = size / 180;
  const letters = cue.outline().flatten(tolerance);
  if (letters.isEmpty()) return { shards: [], backing: Shape.EMPTY, cracks: Shape.EMPTY, dark: border.color };
  const bordered = border.width > 0 ? letters.offset(border.width, { tolerance }) : letters;
  const rim = border.isHollow ? bordered.difference(letters) : bordered;
  const cells = breakPane(bordered, size, count, random);
  const shards = cells.map(({ corners, impact }) => {
    const glass = Shape.fromPoints(corners);
    // Shards overlap a little. Two smooth edges that only touched would let the background through.
    const reach = glass.offset(size * 0.008, { join: "bevel" });
    const plate = border.width > 0 ? rim.intersect(reach) : Shape.EMPTY;
    const backing = plate.union(shadeOf(corners, size));
    return { center: middleOf(corners), impact, glass, letters: letters.intersect(reach), backing };
  });
  const backing = Shape.concat(shards.map((shard) => shard.backing));
  return { shards, backing, cracks: Shape.concat(cells.flatMap((cell) => cracksOf(cell, size))), dark: border.color };
}

/** Breaks a piece into about `count` shards. Pieces that are alike break alike. */
export function shatterPiece(cue: Cue, count: number): Pane {
  const border = innerBorderOf(cue);
  return cue.once(`pane ${border.width} ${border.color.toCss()} ${border.isHollow}`, (random) =>
    paneOf(cue, border, count, random),
  );
}
