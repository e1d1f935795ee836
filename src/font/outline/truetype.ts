import { hexToBytes } from "../../base/bytes.ts";
import type { Bounds } from "../../base/geometry.ts";
import { openType } from "../../base/platform/packages.ts";
import { buildSfnt } from "../sfnt/build.ts";
import { horizontalMetric } from "../sfnt/metrics.ts";
import type { Sfnt } from "../sfnt/sfnt.ts";
import type { Contour, GlyphPoint } from "./contour.ts";

interface GlyphWithPoints {
  readonly points?: readonly { x: number; y: number; onCurve: boolean; lastPointOfContour: boolean }[];
}

const MOST_POINTS = 100_000;

/** Empty forms of the tables that opentype.js insists on. Parsing the real ones is most of its loading time. */
const EMPTY_TABLES = {
  cmap: `000000010003000a0000000c000c${"0".repeat(28)}`,
  name: "000000000006",
  post: `0003${"0".repeat(60)}`,
};

/** The box in a glyph's header, with y down, and how far FreeType moves the glyph to meet its side bearing. */
function header(sfnt: Sfnt, glyph: number): { box: Bounds; shift: number } | undefined {
  const loca = sfnt.view("loca");
  const glyf = sfnt.view("glyf");
  const size = sfnt.view("head").getInt16(50) === 0 ? 2 : 4;
  if ((glyph + 2) * size > loca.byteLength) return undefined;
  const [at, end] = [glyph, glyph + 1].map((i) => (size === 2 ? 2 * loca.getUint16(2 * i) : loca.getUint32(4 * i)));
  if (at === end || at + 10 > glyf.byteLength || glyf.getInt16(at) === 0) return undefined;
  const [xMin, yMin, xMax, yMax] = [2, 4, 6, 8].map((field) => glyf.getInt16(at + field));
  const shift = horizontalMetric(sfnt, glyph).bearing - xMin;
  return { box: { left: xMin + shift, top: 0 - yMax, right: xMax + shift, bottom: 0 - yMin }, shift };
}

/** A TrueType glyph's ink box as the font states it, which needs no outline to be read. */
export const statedBox = (sfnt: Sfnt, glyph: number): Bounds | undefined => header(sfnt, glyph)?.box;

/** A reader of TrueType outlines, by opentype.js. It and the reader throw on a broken font. */
export function trueTypeReader(sfnt: Sfnt): (glyph: number) => Contour[] {
  const tables = sfnt.tables(["head", "hhea", "hmtx", "maxp", "loca", "glyf"]);
  for (const [tag, hex] of Object.entries(EMPTY_TABLES)) tables.set(tag, hexToBytes(hex));
  const { glyphs } = openType().parse(buildSfnt(tables).buffer, { lowMemory: true });
  // opentype.js fetches each component through `get` and sets no bound, so nested ones could double without end.
  const get = glyphs.get.bind(glyphs);
  let budget = 0;
  glyphs.get = (glyph) => {
    const got = get(glyph);
    budget -= 1 + ((got as GlyphWithPoints).points?.length ?? 0);
    if (budget < 0) throw new RangeError("The glyph has too many points");
    return got;
  };
  return (glyph) => {
    budget = MOST_POINTS;
    const shift = header(sfnt, glyph)?.shift;
    if (shift === undefined) return [];
    const contours: Contour[] = [];
    let contour: GlyphPoint[] = [];
    for (const { x, y, onCurve, lastPointOfContour } of (glyphs.get(glyph) as GlyphWithPoints).points ?? []) {
      contour.push({ x: x + shift, y, kind: onCurve ? "on" : "quadratic" });
      if (!lastPointOfContour) continue;
      contours.push(contour);
      contour = [];
    }
    return contours;
  };
}
