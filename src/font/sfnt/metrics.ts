import type { Sfnt } from "./sfnt.ts";

/** The box that a font size measures, in font units. `descent` is positive below the baseline. */
export interface Cell {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
}

/** An underline or strikeout, in font units from the baseline with y down. */
export interface Stroke {
  readonly top: number;
  readonly bottom: number;
}

/** How much a variable font's instance changes the metric with this `MVAR` tag. */
export type MetricDelta = (tag: string) => number;

const USE_TYPO_METRICS = 0x80;

const os2Of = (sfnt: Sfnt): DataView | undefined =>
  sfnt.view("OS/2").byteLength >= 78 ? sfnt.view("OS/2") : undefined;

/** The cell as libass takes it, following GDI: the first of the font's several claims that has a height. */
export function readCell(sfnt: Sfnt, delta: MetricDelta = () => 0): Cell | undefined {
  const head = sfnt.view("head");
  const hhea = sfnt.view("hhea");
  const os2 = os2Of(sfnt);
  const unitsPerEm = head.getUint16(18);
  const windows = os2 && [os2.getInt16(74) + delta("hcla"), os2.getInt16(76) + delta("hcld")];
  const typographic = os2 && [os2.getInt16(68), -os2.getInt16(70)];
  const claims = [
    windows,
    os2 && os2.getUint16(62) & USE_TYPO_METRICS ? typographic : undefined,
    [hhea.getInt16(4), -hhea.getInt16(6)],
    typographic,
    [head.getInt16(42), -head.getInt16(38)],
  ];
  const cell = claims.find((claim) => claim && claim[0] + claim[1] !== 0);
  return cell && unitsPerEm > 0 ? { unitsPerEm, ascent: cell[0], descent: cell[1] } : undefined;
}

const stroke = (height: number, thickness: number): Stroke | undefined =>
  thickness > 0 ? { top: -height - thickness / 2, bottom: -height + thickness / 2 } : undefined;

/** libass draws no underline for a font that puts it above the baseline. */
export function readUnderline(sfnt: Sfnt, delta: MetricDelta): Stroke | undefined {
  const post = sfnt.view("post");
  if (post.byteLength < 12) return undefined;
  const height = post.getInt16(8) + delta("undo");
  return height <= 0 ? stroke(height, post.getInt16(10) + delta("unds")) : undefined;
}

/** libass draws no strikeout for a font that puts it below the baseline. */
export function readStrikeout(sfnt: Sfnt, delta: MetricDelta): Stroke | undefined {
  const os2 = os2Of(sfnt);
  if (!os2) return undefined;
  const height = os2.getInt16(28) + delta("stro");
  return height >= 0 ? stroke(height, os2.getInt16(26) + delta("strs")) : undefined;
}

/** The descender, negative, about which libass turns the glyphs of an `@` font. */
export const readTypographicDescender = (sfnt: Sfnt): number => os2Of(sfnt)?.getInt16(70) ?? 0;

/** A glyph's advance and side bearing from `hmtx` or `vmtx`, where the last advance stands for all later ones. */
function longMetric(header: DataView, table: DataView, glyph: number): { advance: number; bearing: number } {
  const count = header.byteLength >= 36 ? header.getUint16(34) : 0;
  const advanceAt = 4 * Math.min(glyph, count - 1);
  const bearingAt = glyph < count ? 4 * glyph + 2 : 2 * (count + glyph);
  return {
    advance: count > 0 && advanceAt + 2 <= table.byteLength ? table.getUint16(advanceAt) : 0,
    bearing: bearingAt + 2 <= table.byteLength ? table.getInt16(bearingAt) : 0,
  };
}

export const horizontalMetric = (sfnt: Sfnt, glyph: number): { advance: number; bearing: number } =>
  longMetric(sfnt.view("hhea"), sfnt.view("hmtx"), glyph);

/** For a font with no vertical metrics FreeType makes the advance up from the typographic height. */
export function verticalAdvance(sfnt: Sfnt, glyph: number): number {
  if (sfnt.has("vhea") && sfnt.has("vmtx")) return longMetric(sfnt.view("vhea"), sfnt.view("vmtx"), glyph).advance;
  const os2 = os2Of(sfnt);
  const hhea = sfnt.view("hhea");
  return Math.abs(os2 ? os2.getInt16(68) - os2.getInt16(70) : hhea.getInt16(4) - hhea.getInt16(6));
}
