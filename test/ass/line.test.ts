import { inspect } from "node:util";
import { Color, textExtents } from "kirafx";
import { describe, expect, it } from "vitest";
import { ASCENT, DEJAVU, E, H, L, lineOf, load, pluck, SPACE } from "../layout/support.ts";

const style = DEJAVU;

describe("a line", () => {
  it("has its event's fields and its text without tags", async () => {
    const Text = "{\\k10}a\\Nb{note}{\\p1}m 0 0 l 1 1";
    const line = await lineOf({ Layer: 2, Start: "0:00:01.00", Name: "Rin", MarginL: 3, Effect: "x", Text });
    expect(line).toMatchObject({ i: 0, layer: 2, startTime: 1000, endTime: 5000, duration: 4000, actor: "Rin" });
    expect(line).toMatchObject({ marginL: 3, effect: "x", rawText: Text, text: "a\\Nb", isKaraoke: true });
    expect((await lineOf("{\\kt5}a")).isKaraoke).toBe(false);
  });

  it("has lead times among the lines of its style", async () => {
    const at = (from, to, Style = "Default") => ({ Start: `0:00:0${from}.00`, End: `0:00:0${to}.00`, Style });
    const { lines } = await load([at(5, 6), at(1, 2), at(3, 4, "Other"), { ...at(3, 4), comment: true }, at(5, 9)]);
    expect(pluck(lines, "leadin")).toEqual([3000, 1001, 1001, 1001, -1000]);
    expect(pluck(lines, "leadout")).toEqual([-1000, 3000, 1001, 1001, 1001]);
  });

  it("can be copied and changed, and keeps its boxes", async () => {
    const line = await lineOf("{\\k10}He", { style });
    const copy = Object.assign(line.copy(), { text: "other", layer: 3, duration: 100 });
    expect(copy).toMatchObject({ text: "other", layer: 3, endTime: 100, width: H + E });
    expect(line).toMatchObject({ text: "He", layer: 0, endTime: 5000 });
    expect(copy.syls[0].line).toBe(line);
  });

  it("gives a line with other fields and its own layout, which writes as its source does", async () => {
    const io = await load("{\\k10}He", { style });
    const [line] = io.sources;
    io.addStyle("Small", { ...line.styleref, fontsize: 128 });
    const other = line.with({ text: "{\\k5}l{\\k5}l", style: "Small", marginL: 7 });
    expect(other).toMatchObject({ text: "ll", rawText: "{\\k5}l{\\k5}l", left: 7, width: L, endTime: 5000 });
    expect([other.syls[1].line, other.copy().width, line.width]).toEqual([other, L, H + E]);
    io.writeLine(other);
    expect(io.toString()).toMatch(/Comment: .*He\nDialogue: .*,Small,,7,0,0,fx,{\\k5}l{\\k5}l\n/);
    expect(() => line.with({ style: "Smal" })).toThrow(/Unknown style "Smal". Did you mean "Small"/);
    expect(() => line.with({ txt: "a" })).toThrow(/Did you mean "text"/);
    expect(() => line.with({ marginL: Number.NaN })).toThrow(/marginL/);
  });

  it("refuses PyonFX's spelling of a field", async () => {
    const line = await lineOf("a");
    expect(() => Object.assign(line.copy(), { start_time: 5 })).toThrow(/Did you mean "startTime"/);
  });

  it("is logged by its text, times and box, as its pieces are", async () => {
    const line = await lineOf("{\\k10}He", { style });
    const box = "left: 100, top: 50, width: 300, height: 256";
    const log = (value) => inspect(value, { breakLength: Infinity, compact: true });
    expect(log(line)).toBe(`Line { i: 0, text: 'He', style: 'Default', startTime: 0, endTime: 5000, ${box} }`);
    expect(log(line.syls)).toBe(`[ Syllable { i: 0, text: 'He', startTime: 0, endTime: 100, ${box} } ]`);
    expect(JSON.parse(JSON.stringify(line))).toMatchObject({ rawText: "{\\k10}He", text: "He", center: 250 });
    expect(JSON.parse(JSON.stringify(line.chars[1]))).toMatchObject({ text: "e", sylCharI: 1, left: 100 + H });
  });
});

describe("a piece", () => {
  it("has the style with its inline tags applied", async () => {
    const line = await lineOf("{\\an2\\k1}a{\\k1\\fs30\\b1\\1c&HFF&}b{\\k1\\rOther}c", {
      style,
      other: { Spacing: 2 },
    });
    const [a, b, c] = pluck(line.syls, "styleref");
    expect(a).toEqual({ ...line.styleref, alignment: 2 });
    expect(b).toMatchObject({ name: "Default", fontsize: 30, bold: true, color1: Color.rgb(255, 0, 0) });
    expect(c).toMatchObject({ name: "Other", fontsize: 256, spacing: 2 });
  });

  it.each([
    ["{\\an8\\pos(1,2)\\fad(9,9)\\k1}a {\\k1}b", ["a", "b"]],
    ["{\\k1\\fs30}a{\\k1}b{\\i1}c{\\k1\\r}d", ["{\\fs30}a", "{\\fs30}b{\\i1}c", "d"]],
    ["{\\k1}\\{a\\}\\h", ["\\{a\\}\\h"]],
    ["{\\pos(5,6)\\frz10\\k1}a", ["{\\org(5,6)\\frz10}a"]],
    ["{\\k1\\p2}m 0 0 l 9 9", ["{\\p2}m 0 0 l 9 9{\\p0}"]],
  ])("of %s has only the tags for its look in styledText", async (text, expected) => {
    expect(pluck((await lineOf(text)).syls, "styledText")).toEqual(expected);
  });

  it("has glyphs with their fonts, outlines and ink boxes", async () => {
    const [h, space, star] = (await lineOf("H 星", { style })).glyphs;
    expect(h).toMatchObject({ fontname: "DejaVu Sans", x: 100, advance: H });
    // In DejaVu Sans, H spans 201 to 1339 units across and is 1493 high.
    const [unit, baseline] = [256 / 2384, 50 + ASCENT];
    const ink = { left: 100 + 201 * unit, top: baseline - 1493 * unit, right: 100 + 1339 * unit, bottom: baseline };
    for (const [side, value] of Object.entries(ink)) expect(h.ink[side]).toBeCloseTo(value);
    expect(h.shape.bounds()).toEqual(h.ink);
    expect([space.ink, star.fontname, star.x]).toEqual([undefined, "Rounded Mplus 1c", 100 + H + SPACE]);
  });
});

describe("textExtents", () => {
  it("measures plain text with all its spaces", async () => {
    const { styleref } = await lineOf("", { style });
    expect(textExtents(" He ", styleref)).toMatchObject({ width: H + E + 2 * SPACE, height: 256 });
    expect(textExtents("l\nHe", styleref)).toMatchObject({ width: H + E, height: 512 });
    expect(textExtents("", styleref)).toMatchObject({ width: 0, height: 256, ascent: expect.closeTo(ASCENT) });
    expect(textExtents("l ".repeat(50), styleref).width).toBe(50 * (L + SPACE));
    expect(textExtents("{l}", styleref).width).toBeGreaterThan(3 * L);
    expect(textExtents("He", { ...styleref, fontsize: 128, spacing: 3 }).width).toBe((H + E) / 2 + 6);
  });

  it("uses the metrics of the style's own file", async () => {
    const exact = await lineOf("H", { style, metrics: "aegisub" });
    const rounded = await lineOf("H", { style });
    expect(textExtents("H", exact.chars[0].styleref).width).toBeCloseTo((1540 * 256) / 2384, 1);
    expect(textExtents("H", rounded.styleref).width).toBe(H);
  });

  it("refuses what is not text or a style", async () => {
    const { styleref } = await lineOf("");
    expect(() => textExtents(5, styleref)).toThrow(/measures a string, not 5/);
    expect(() => textExtents("a", "Default")).toThrow(/needs a style such as line.styleref/);
    expect(() => textExtents("a", { ...styleref, fontsize: Number.NaN })).toThrow(/fontsize/);
  });
});
