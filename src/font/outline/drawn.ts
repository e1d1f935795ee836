import { lazy } from "../../base/lazy.ts";
import { createFont, harfBuzz } from "../harfbuzz/font.ts";
import type { Sfnt } from "../sfnt/sfnt.ts";
import type { Contour, GlyphPoint } from "./contour.ts";

/** HarfBuzz's drawing callbacks, and the kind of each point that they are given. */
const SEGMENTS: Record<string, readonly GlyphPoint["kind"][]> = {
  move: ["on"],
  line: ["on"],
  quadratic: ["quadratic", "on"],
  cubic: ["cubic", "cubic", "on"],
};

let drawn: GlyphPoint[][] = [];

const pen = lazy(() => {
  const hb = harfBuzz();
  const funcs = hb.c.hb_draw_funcs_create();
  for (const [name, kinds] of Object.entries(SEGMENTS)) {
    const callback = hb.callback(`iii${"ff".repeat(kinds.length)}i`, "", (_funcs, _data, _state, ...xy) => {
      if (name === "move") drawn.push([]);
      drawn.at(-1)?.push(...kinds.map((kind, i) => ({ x: xy[2 * i], y: xy[2 * i + 1], kind })));
    });
    hb.c[`hb_draw_funcs_set_${name}_to_func`](funcs, callback, 0, 0);
  }
  return funcs;
});

/** A reader of outlines of any kind, by HarfBuzz: for PostScript outlines and variable fonts' instances. */
export function harfBuzzReader(sfnt: Sfnt, variation?: Record<string, number>): (glyph: number) => Contour[] {
  const font = createFont(sfnt, ["CFF ", "CFF2", "glyf", "loca", "gvar"], variation);
  return (glyph) => {
    drawn = [];
    harfBuzz().c.hb_font_draw_glyph(font, glyph, pen(), 0);
    // HarfBuzz ends a contour by going back to its first point.
    return drawn.map((contour) => contour.slice(0, -1));
  };
}
