import type { Bounds } from "../base/geometry.ts";
import { isDrawn, type PlacedCell } from "../layout/cell.ts";
import { cellOutline, glyphOutline } from "../layout/outline.ts";
import type { LayoutSetting } from "../layout/setting.ts";
import type { Path } from "../shape/path.ts";
import { Shape } from "../shape/shape.ts";

/** One glyph or drawing of a line, in absolute script pixels, before rotation and shear. */
export interface Glyph {
  /** Its number in its font; undefined for a drawing. */
  readonly id: number | undefined;
  /** The family of the font that draws it, which differs from the style's after a fallback. */
  readonly fontname: string | undefined;
  /** The x of its pen. */
  readonly x: number;
  /** The y of its pen, on the baseline unless it is a raised or lowered mark. */
  readonly y: number;
  /** How far it moves the pen, without spacing. */
  readonly advance: number;
  /** Its outline in its place, with any underline and strikeout. */
  readonly shape: Shape;
  /** The box of its outline; undefined if it has none, as a space has. */
  readonly ink: Bounds | undefined;
}

function drawn(path: Path): Pick<Glyph, "shape" | "ink"> {
  const shape = new Shape(path);
  return { shape, ink: path.verbs.length > 0 ? shape.bounds() : undefined };
}

export function glyphsOf(cells: readonly PlacedCell[], setting: LayoutSetting): Glyph[] {
  return cells.flatMap((cell): Glyph[] => {
    const { face, x, y, advance } = cell;
    if (!isDrawn(cell) || cell.isFiller) return [];
    if (!face) return [{ id: undefined, fontname: undefined, x, y, advance, ...drawn(cellOutline(cell, setting)) }];
    return cell.glyphs.map((glyph) => ({
      ...glyph,
      fontname: face.family,
      x: x + glyph.x,
      y: y + glyph.y,
      ...drawn(glyphOutline(cell, glyph, setting)),
    }));
  });
}
