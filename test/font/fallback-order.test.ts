import { Ass, Renderer, runEffect } from "kirafx";
import { expect, test } from "vitest";
import { FONTS } from "../support/files.ts";
import { drawRgba } from "../support/ink.ts";
import { script } from "../support/script.ts";
import { folderOf, madeFont, OS2 } from "./made-fonts.ts";

// The family's regular face has neither character. The nearer of its other two has ж; only the further has あ, and it
// has ж too. So libass draws ж in the further face only if it has drawn あ before.
const folder = folderOf({
  "regular.ttf": madeFont({ family: "Family" }),
  "near.ttf": madeFont({ from: FONTS.dejavuSerif, family: "Family", os2: { [OS2.weight]: 450 } }),
  "far.ttf": madeFont({ from: FONTS.rounded, family: "Family", os2: { [OS2.weight]: 500 } }),
});
const file = (...events) => script(events, { styles: [{ Fontname: "Family" }] });
const open = (text) => Ass.parse(text, { fonts: folder, onWarning() {} });
const at = (second, Text) => ({ Text, Start: `0:00:0${second}.00`, End: `0:00:0${second + 1}.00` });

const reference = await Ass.parse(script(["{\\fnDejaVu Serif}ж", "ж"]), { fonts: FONTS.dejavuSerif });
const [NEAR, FAR] = reference.lines.map((line) => line.width);

test.each([
  ["earlier", [at(1, "あ"), at(2, "ж")], FAR],
  ["earlier, but further down the file", [at(2, "ж"), at(1, "あ")], FAR],
  ["later", [at(3, "あ"), at(2, "ж")], NEAR],
  ["only in a comment", [{ ...at(1, "あ"), comment: true }, at(2, "ж")], NEAR],
  ["in a source that had an effect", [{ ...at(1, "あ"), comment: true, Effect: "karaoke" }, at(2, "ж")], FAR],
  ["only in an old fx line", [{ ...at(1, "あ"), Effect: "fx" }, at(2, "ж")], NEAR],
])("with the other face needed %s, a line measures the same whichever is measured first", async (_, events, width) => {
  expect(NEAR).not.toBe(FAR);
  for (const order of [(lines) => lines, (lines) => lines.toReversed(), (lines) => lines.filter(isZhe)]) {
    const { lines } = await open(file(...events));
    const widths = new Map(order(lines).map((line) => [line, line.width]));
    expect(widths.get(lines.find(isZhe))).toBe(width);
  }
});

const isZhe = (line) => line.rawText === "ж";

test("text that is not in the file brings in faces for itself alone", async () => {
  const io = await open(file("א"));
  const [line] = io.lines;
  const both = line.with({ text: "あж" });
  expect(both.chars[1].width).toBeCloseTo(FAR);
  expect(both.chars[1].glyphs[0].advance).toBeCloseTo(FAR);
  expect(line.with({ text: "ж" }).width).toBe(NEAR);
  expect(io.textExtents("ж", line.styleref).width).toBeCloseTo(NEAR);
});

test("a selected line gets the events that it gets in a full run", async () => {
  const eachLine = ({ io, line }) => io.writeLine(line, { text: `${line.text} ${line.width}` });
  for (const selection of [{}, { lines: "2" }]) {
    const io = await open(file(at(1, "あ"), at(2, "ж")));
    await runEffect({ eachLine }, io, { selection });
    expect(io.toString()).toContain(`ж ${FAR}`);
  }
});

test.each([
  [1, "Rounded Mplus 1c"],
  [3, "DejaVu Serif"],
])("with the other face needed at %i s, a lone frame is drawn in %s", async (second, family) => {
  const io = await open(file(at(second, "あ"), at(2, "ж")));
  const expected = drawRgba(script([`{\\fn${family}}ж`]), { fonts: [FONTS.dejavuSerif] });
  expect(expected.data.some(Boolean)).toBe(true);
  expect(Buffer.compare(Buffer.from(new Renderer(io).frame(2500).data), Buffer.from(expected.data))).toBe(0);
});
