import { Ass, animate, moveClips, runEffect, Timestamps, textExtents } from "kirafx";
import { expect, test } from "vitest";
import { FONTS } from "../support/files.ts";
import { drawRgba } from "../support/ink.ts";
import { script } from "../support/script.ts";

const at = (second, Text, fields) => ({ Text, Start: `0:00:0${second}.00`, End: `0:00:0${second + 1}.00`, ...fields });
const open = (events, options) => Ass.parse(script(events, { styles: [{}, { Name: "Other" }] }), options);

test("a line's neighbours are the sources of its style, by time", async () => {
  const { lines } = await open([
    at(5, "c"),
    at(1, "a"),
    at(2, "other", { Style: "Other" }),
    at(2, "note", { comment: true }),
    at(2, "old", { Effect: "fx" }),
    at(3, "b", { comment: true, Effect: "karaoke" }),
  ]);
  const [c, a, other, , , b] = lines;
  expect([a, b, c, other].map((line) => [line.previous?.text, line.next?.text])).toEqual([
    [undefined, "b"],
    ["a", "c"],
    ["b", undefined],
    [undefined, undefined],
  ]);
  expect(a.copy().next).toBe(b);
  expect(b.with({ text: "x" }).previous).toBe(a);
});

test("each piece leads to the next of its kind, and a char or reading to its syllable", async () => {
  const [line] = (await open(["{\\k20}星|ほ{\\k20}#|し {\\k10}{\\k30}no\\N{\\k30}yo"], { furigana: true })).lines;
  for (const pieces of [line.rows, line.words, line.syls, line.chars, line.rubies]) {
    expect(pieces.length).toBeGreaterThan(1);
    pieces.forEach((piece, i) => {
      expect(piece.previous).toBe(pieces[i - 1]);
      expect(piece.next).toBe(pieces[i + 1]);
    });
  }
  const inked = line.chars.filter((char) => char.text.trim());
  expect(inked.map((char) => char.syl.text)).toEqual(["星", "no", "no", "yo", "yo"]);
  expect(line.rubies.map((ruby) => ruby.syl.text)).toEqual(["星", "星"]);
});

test("an outline about the centre turns as libass turns \\an5 text", async () => {
  const [line] = (await open(["{\\k20}Ra{\\k20\\fs150\\fscx70}ngy"])).lines;
  const syl = line.syls[1];
  const place = `\\pos(600,300)\\frz40`;
  const text = drawRgba(script([`{\\an5${place}}${syl.styledText}`])).data;
  const shape = drawRgba(script([`{\\an7${place}\\p1}${syl.outline()}`])).data;
  let differing = 0;
  let ink = 0;
  for (let i = 3; i < text.length; i += 4) {
    differing += Math.abs(text[i] - shape[i]);
    ink += text[i];
  }
  expect(differing / ink).toBeLessThan(0.05);
});

test("io.textExtents measures in its own file, whichever was loaded or edited last", async () => {
  const serif = script(["Hello"], { styles: [{ Fontname: "DejaVu Serif" }] });
  const first = await Ass.parse(serif, { fonts: FONTS.dejavuSerif });
  const second = await Ass.parse(serif, { onWarning() {} });
  const copy = { ...first.styles.Default };
  expect(first.lines[0].width).not.toBeCloseTo(second.lines[0].width);
  first.replaceLine(first.lines[0], { startTime: 100 });
  expect(first.textExtents("Hello", copy).width).toBeCloseTo(first.lines[0].width);
  expect(second.textExtents("Hello", first.styles.Default).width).toBeCloseTo(second.lines[0].width);
  expect(textExtents("Hello", copy).width).toBeCloseTo(second.lines[0].width);
});

test("a span stands for two times", async () => {
  const io = await open([at(2, "{\\k20}a{\\k40}b")], { timestamps: Timestamps.fromFps(25) });
  const [line] = io.lines;
  const syl = line.syls[1];
  expect(io.frames(line).map((frame) => frame.number)).toEqual(Array.from({ length: 25 }, (_, i) => 50 + i));
  expect(io.frames(syl, { step: 5 }).map((frame) => frame.number)).toEqual([55, 60]);
  expect(io.frames(line)[10].ramp(syl, 8)).toBe(4);
  expect(animate(syl, { frz: [0, 90] })).toBe(animate(200, 600, { frz: [0, 90] }));
  expect(animate(line, { frz: [0, 90] }, "inQuad")).toBe(animate(0, 1000, { frz: [0, 90] }, "inQuad"));
});

test("options take startTime and endTime beside their other names", async () => {
  const io = await open([at(1, "{\\pos(0,0)}a"), at(3, "b"), at(5, "c")]);
  const select = async (selection) => (await runEffect({ eachLine() {} }, io, { selection })).selected;
  expect(await select({ startTime: 2500, endTime: 4500 })).toBe(1);
  expect(await select({ startTime: 2500, to: 5500 })).toBe(2);
  await expect(select({ startTime: 1, from: 2 })).rejects.toThrow("startTime and from are one time, given as 1 and 2");
  moveClips(io, io.lines.slice(0, 1), { mode: "move", x: 10, startTime: 100, endTime: 300 });
  expect(io.lines[0].rawText).toBe("{\\move(0,0,10,0,100,300)}a");
});
