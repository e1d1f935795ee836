import fc from "fast-check";
import { script } from "./script.ts";

const pick = (...values) => fc.constantFrom(...values);
const int = (min, max) => fc.integer({ min, max });
/** `usual` most of the time, else a value of `other`. */
const mostly = (usual, other) => fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, other);

const karaoke = pick("\\k10", "\\k25", "\\kf20", "\\K15", "\\ko10", "\\k0");

const inlineTag = (families, zoom) =>
  fc.oneof(
    pick(...families).map((family) => `\\fn${family}`),
    int(40, 110).map((size) => `\\fs${size * zoom}`),
    int(70, 150).map((scale) => `\\fscx${scale}`),
    int(70, 150).map((scale) => `\\fscy${scale}`),
    int(-2, 9).map((spacing) => `\\fsp${spacing}`),
    pick("\\b1", "\\b0", "\\i1", "\\i0", "\\u1", "\\s1", "\\r", "\\rOther", "\\1c&H00FFFF&", "note"),
  );

const style = (families, zoom) =>
  fc.record({
    Fontname: pick(...families),
    Fontsize: int(50 * zoom, 100 * zoom),
    Bold: mostly(0, pick(-1)),
    Italic: mostly(0, pick(-1)),
    ScaleX: mostly(100, int(70, 140)),
    ScaleY: mostly(100, int(70, 140)),
    Spacing: mostly(0, pick(1.5, 4)),
    Alignment: int(1, 9),
    MarginL: int(20, 300),
    MarginR: int(20, 300),
    MarginV: int(20, 100),
    Encoding: mostly(1, pick(-1)),
  });

/** Scripts of one karaoke line with a random style, made of `syllables` behind random tags, in `families`. `zoom` multiplies font sizes. */
export function randomLine({ families, syllables, zoom = 1 }) {
  const tags = fc.tuple(mostly("", inlineTag(families, zoom)), fc.oneof(karaoke, karaoke, pick("")));
  const block = tags.map((both) => (both.join("") === "" ? "" : `{${both.join("")}}`));
  const syllable = fc.tuple(block, pick(...syllables), pick("", "", "", " ", " ", " ", " ", "  ", "\\N", "\\h"));
  const head = fc.tuple(
    mostly(
      "",
      int(1, 9).map((an) => `{\\an${an}}`),
    ),
    mostly("", pick("{\\pos(640.5,360)}", "{\\a6}")),
    mostly(
      "",
      int(0, 3).map((q) => `{\\q${q}}`),
    ),
  );
  return fc
    .record({
      text: fc.tuple(head, fc.array(syllable, { minLength: 2, maxLength: 9, size: "max" })),
      styles: fc.tuple(style(families, zoom), style(families, zoom)),
      Kerning: pick("yes", "no"),
    })
    .map(({ text, styles, Kerning }) =>
      script([text.flat(2).join("")], { styles: [styles[0], { ...styles[1], Name: "Other" }], info: { Kerning } }),
    );
}
