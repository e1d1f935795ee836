import { describe, expect, it } from "vitest";
import { ASCENT, boxOf, DEJAVU, E, H, L, lineOf, load, O, pluck, SPACE } from "./support.ts";

const style = DEJAVU;
const HELLO = H + E + 2 * L + O;

describe("a line's box", () => {
  it("sums advances rounded at size 256", async () => {
    const line = await lineOf("Hello", { style });
    expect(boxOf(line)).toEqual([100, 50, 557, 256]);
    expect([line.center, line.right, line.middle, line.bottom]).toEqual([378.5, 657, 178, 306]);
    expect(line.ascent).toBeCloseTo(ASCENT);
    expect(line.descent).toBeCloseTo(256 - ASCENT);
    expect((await lineOf("Hello", { style: { ...style, Fontsize: 64 } })).width).toBe(HELLO / 4);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9])("stands between the margins when aligned %i", async (an) => {
    const [column, row] = [(an - 1) % 3, Math.floor((an - 1) / 3)];
    const [x, y] = [[100, (100 + 1260) / 2, 1260][column], [670, 360, 50][row]];
    const line = await lineOf("Hello", { style: { ...style, Alignment: an } });
    expect([line.x, line.y]).toEqual([x, y]);
    expect([line.left, line.bottom]).toEqual([x - (column * HELLO) / 2, y + row * 128]);
    const placed = await lineOf(`{\\an${an}\\pos(600,300)}Hello`, { style });
    expect([placed.left, placed.bottom]).toEqual([600 - (column * HELLO) / 2, 300 + row * 128]);
  });

  it.each([
    ["the event's margins", { Text: "Hello", MarginL: 7, MarginV: 9 }, [7, 9]],
    ["the start of a move", "{\\move(10,20,300,400)}Hello", [10, 20]],
    ["the first position", "Hel{\\pos(1,2)}lo{\\pos(3,4)}", [1, 2]],
    ["the first alignment", "{\\an7\\an3}Hello", [100, 50]],
    ["a legacy alignment", "{\\a3}Hello", [1260 - HELLO, 670 - 256]],
  ])("follows %s", async (_, event, corner) => {
    expect(boxOf(await lineOf(event, { style })).slice(0, 2)).toEqual(corner);
  });

  it("scales its spacing, which follows the last character too", async () => {
    const line = await lineOf("Hello", { style: { ...style, ScaleX: 50, ScaleY: 150, Spacing: 4 } });
    expect([line.width, line.height]).toEqual([(HELLO + 5 * 4) / 2, 384]);
  });

  it("leaves out spaces at its ends, but not \\h", async () => {
    expect((await lineOf("  Hello {}", { style })).width).toBe(HELLO);
    expect((await lineOf("\\hHello", { style })).width).toBe(HELLO + SPACE);
  });

  it("ignores rotation, shear, border and later animation", async () => {
    const line = await lineOf("{\\frz30\\fax1\\bord9\\t(\\fscx200)}Hello", { style });
    expect(boxOf(line)).toEqual([100, 50, HELLO, 256]);
  });

  it("has its font's height and no width without text", async () => {
    expect(boxOf(await lineOf("{note}", { style }))).toEqual([100, 50, 0, 256]);
  });
});

describe("a piece's box", () => {
  it("is its own cell on the row's baseline", async () => {
    const { syls } = await lineOf("{\\k1}He {\\k1\\fs128}llo", { style });
    expect(boxOf(syls[0])).toEqual([100, 50, H + E, 256]);
    expect([syls[1].left, syls[1].width, syls[1].height]).toEqual([100 + H + E + SPACE, (2 * L + O) / 2, 128]);
    expect(syls[1].top).toBeCloseTo(50 + ASCENT / 2);
  });

  it("covers a size change inside it", async () => {
    const { syls } = await lineOf("{\\k1\\fs128}H{\\fs256}e{\\k1}l", { style });
    expect(boxOf(syls[0])).toEqual([100, 50, H / 2 + E, 256]);
  });

  it("has x and y as its line is aligned", async () => {
    const { chars } = await lineOf("{\\an3}He", { style });
    expect(pluck(chars, "x", "y")).toEqual([
      [1260 - E, 670],
      [1260, 670],
    ]);
  });

  it("gives a space its advance, and none at the end of a row", async () => {
    const { chars } = await lineOf("H e \\No", { style });
    expect(pluck(chars, "text", "width")).toEqual([
      ["H", H],
      [" ", SPACE],
      ["e", E],
      [" ", 0],
      ["o", O],
    ]);
  });

  it("stands where an empty syllable would be", async () => {
    const { syls } = await lineOf("{\\k1}H{\\k1}{\\k1}e{\\k1}", { style });
    expect(pluck(syls, "left", "width").filter((_, i) => i % 2)).toEqual([
      [100 + H, 0],
      [100 + H + E, 0],
    ]);
  });

  it("gives a drawing its size, on the baseline less \\pbo", async () => {
    const { chars } = await lineOf("H{\\p2\\pbo20}m 20 20 l 100 20 100 80{\\p0}e", { style });
    expect([chars[1].left, chars[1].width, chars[1].height, chars[2].left]).toEqual([100 + H, 40, 30, 140 + H]);
    expect(chars[1].bottom).toBeCloseTo(50 + ASCENT + 10);
  });
});

describe("rows", () => {
  it("are aligned one by one", async () => {
    const line = await lineOf("{\\an9}Hello\\NHe", { style });
    expect(line.rows.map(boxOf)).toEqual([
      [1260 - HELLO, 50, HELLO, 256],
      [1260 - H - E, 306, H + E, 256],
    ]);
  });

  it.each([
    ["H\\N\\Ne", 256 + 128 + 256],
    ["H\\N \\Ne", 3 * 256],
    ["H\\N", 256],
    ["H\\ne", 256],
    ["{\\q2}H\\ne", 512],
  ])("make %s %i high", async (text, height) => {
    expect((await lineOf(text, { style })).height).toBe(height);
  });

  it.each([
    [0, ["H H H", "H H H"]],
    [1, ["H H H H H", "H"]],
    [2, ["H H H H H H"]],
    [3, ["H H H", "H H H"]],
  ])("wrap in style %i", async (wrapStyle, rows) => {
    // Five letters and four spaces take 1105 of the 1160 pixels between the margins.
    const fromHeader = await lineOf("H H H H H H", { style, info: { WrapStyle: wrapStyle } });
    const fromTag = await lineOf(`{\\q${wrapStyle}\\pos(0,0)}H H H H H H`, { style });
    expect([pluck(fromHeader.rows, "text"), pluck(fromTag.rows, "text")]).toEqual([rows, rows]);
  });

  it("leave the odd one of equal words above, at any size", async () => {
    const texts = Array.from({ length: 30 }, (_, i) => `{\\fs${141 + i}}${"Hello ".repeat(5)}`);
    const { lines } = await load(texts, { style: { ...style, MarginL: 20 } });
    for (const { rows } of lines) expect(pluck(rows, "text")).toEqual(["Hello Hello Hello", "Hello Hello"]);
  });

  it("wrap only at U+0020", async () => {
    expect((await lineOf("HHH\\hHHH　HHH星星星星", { style })).rows).toHaveLength(1);
  });
});

it("narrows glyphs, but not spacing, where the video is wider than PlayRes", async () => {
  const info = { PlayResX: 960, LayoutResX: 1280, LayoutResY: 720 };
  expect((await lineOf("{\\fsp3}Hello", { style, info })).width).toBeCloseTo(0.75 * HELLO + 15, 1);
});

it("measures unrounded, without kerning or ligatures, for Aegisub", async () => {
  const options = { style, info: { Kerning: "yes" }, metrics: "aegisub" };
  // DejaVu Sans has A and V 1401 units wide, f 721 and i 569.
  expect((await lineOf("AVfi", options)).width).toBeCloseTo(((2 * 1401 + 721 + 569) * 256) / 2384, 1);
  expect((await lineOf("AVfi", options)).glyphs).toHaveLength(4);
  expect((await lineOf("AVfi", { ...options, metrics: "libass" })).glyphs).toHaveLength(3);
});
