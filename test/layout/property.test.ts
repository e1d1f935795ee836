import fc from "fast-check";
import { Convert, KirafxError } from "kirafx";
import { expect, it } from "vitest";
import { randomLine } from "../support/random-line.ts";
import { expectScriptRedrawn, lineOf, load } from "./support.ts";

// DejaVu and Source Sans come in one regular face each and have no kana, so bold, italic and kana are faux or fallback.
const lines = randomLine({
  families: ["DejaVu Sans", "DejaVu Serif", "Source Sans 3", "Rounded Mplus 1c"],
  syllables: ["of", "fi", "AV", "To", "ki", "l’é", "a\u0301", "да", "1,5", "f", "星", "の", "かけ"],
});

it("draws random styles and tags alike as a line, as syllables and as shapes", () =>
  fc.assert(
    fc.asyncProperty(lines, (text) => expectScriptRedrawn(text)),
    { numRuns: 40 },
  ));

const FRAGMENTS = String.raw`a|fi| |  |　|\N|\n|\h|\{|{|}|\|星|ー|。|#|!|<|́|‍|لا|س|ש|‮|(|1|😀|{\k5}|{\k0}|{\k-3}|{\kt9}|{\p1}m 0 0 l 9 9 0 9|{\p0}|{\p99}|{\pbo-9}|{\fs0.01}|{\fs1e30}|{\fscx0}|{\fscy1e300}|{\fsp-99}|{\fsp1e308}|{\i1}|{\r}|{\u1}|{\fe-1}|{\an5}|{\q1}|{\fn@x}|{\fay9}|{\frx90}|{\pos(1e99,0)}`;
const anyText = fc.array(fc.constantFrom("|", ...FRAGMENTS.split("|")), { maxLength: 14, size: "max" });
const piecesOf = (line) => [line, ...line.rows, ...line.words, ...line.syls, ...line.chars, ...line.rubies];

function expectFinite(piece, text) {
  const { left, top, width, height, x, y, ascent, descent } = piece;
  const outlines = [Convert.textToShape(piece), Convert.textToClip(piece)].map((shape) => shape.bounds());
  const numbers = [left, top, width, height, x, y, ascent, descent, ...outlines.flatMap(Object.values)];
  expect(numbers.every(Number.isFinite), text).toBe(true);
  // Columns are written as a drawing, which is refused if it is larger than a renderer can hold.
  if (Math.max(width, height) < 1e6) expect(piece.styledText, text).not.toMatch(/NaN|Infinity/);
}

it.each([{}, { furigana: true }, { verticalKanji: true }, { furigana: true, verticalKanji: true }])(
  "gives finite boxes, text and outlines for any line, with %j",
  async (options) => {
    const texts = fc.sample(anyText, 150).map((parts) => parts.join(""));
    const io = await load(texts, { ...options, style: { Fontname: "DejaVu Sans", Alignment: 5 } });
    for (const line of io.lines) for (const piece of piecesOf(line)) expectFinite(piece, line.rawText);
  },
);

it("lays out a line of 100,000 characters, and refuses a longer one by its place", async () => {
  const io = await load(["{\\k1}Hell ".repeat(20_000), "a".repeat(100_001)]);
  expect(io.lines[0].syls).toHaveLength(20_000);
  expect(io.lines[0].syls.at(-1).bottom).toBeCloseTo(700);
  expect(() => io.lines[1].width).toThrow(KirafxError);
  expect(() => io.lines[1].width).toThrow(new RegExp(`${io.lines[1].lineNumber}.*layoutLength`));
});

it("measures a drawing of 200,000 points", async () => {
  const points = Array.from({ length: 200_000 }, (_, i) => `${i % 101} ${i % 51}`);
  expect(await lineOf(`{\\p1}m 0 0 l ${points.join(" ")}`)).toMatchObject({ width: 100, height: 50 });
});
