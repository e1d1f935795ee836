import { Ass, Convert, escapeText, parseAss, parseTags, parseText, Shape, Timestamps } from "kirafx";
import { expect, test } from "vitest";
import { script } from "../support/script.ts";

const io = await Ass.parse(script(["a"]));
const [line] = io.lines;
const pixels = Convert.shapeToPixels(Shape.rectangle(2, 1));

test.each([
  [() => new Ass("song.ass"), "await Ass.load"],
  [() => line.copy({ text: "b" }), "line.with(changes)"],
  [() => parseAss(Buffer.from(script([])), "shift_jis"), "as an object with encoding"],
  [() => parseAss(script([]), { encodng: "gbk" }), 'Did you mean "encoding"'],
  [() => Timestamps.fromFps(24000, 1001), "not 1001"],
  [() => Timestamps.fromFps(25, { normalise: false }), 'Did you mean "normalize"'],
  [() => Timestamps.fromFps(25, { normalize: "no" }), "true or false"],
  [() => parseText(line), "line.rawText"],
  [() => parseTags(7), "must be a string"],
  [() => escapeText(undefined), "must be a string"],
  [() => pixels.map(({ x }) => x), "[...pixels].map"],
  [() => io.writeLine(Promise.resolve(line)), "put await before it"],
])("%s says what to write instead", (call, remedy) => {
  expect(call).toThrow(expect.objectContaining({ name: "KirafxError", message: expect.stringContaining(remedy) }));
});

test("pixels have forEach, as a list does", () => {
  const seen = [];
  pixels.forEach(({ x, y }, i) => void seen.push([x, y, i]));
  expect(seen).toEqual([
    [0, 0, 0],
    [1, 0, 1],
  ]);
});
