import { describe, expect, test } from "vitest";
import {
  alignSigns,
  bakeFrames,
  clipsToShapes,
  combineWithClips,
  findTags,
  shapesToClips,
  signsToShapes,
  splitSigns,
} from "../../../src/index.ts";
import { drawInk } from "../../support/ink.ts";
import { openEvents } from "./open.ts";

const r = String.raw;
const words = (io) => io.lines.map((line) => line.text);
const SQUARE = r`\p1}m 0 0 l 100 0 100 100 0 100`;

describe("to-shape", () => {
  test("keeps one line, its rotation and its animation, and no text", async () => {
    const { io, texts, expectSame } = await openEvents([
      r`{\move(300,150,340,200)\frx20\bord3\t(\fscx130\frz20)}Two\N{\c&HFF&\fs30}rows`,
    ]);
    signsToShapes(io, io.lines);
    expect(words(io)).toEqual([""]);
    expect(texts()[0]).toContain(r`\move(300,150,340,200)\frx20\bord3\t(\fscx130\frz20)`);
    expectSame(0, 333, 999);
  });

  test("bakes perspective into the points, border and shadow too", async () => {
    const { io, texts, expectSame } = await openEvents([r`{\pos(320,200)\fry40\fax0.4\bord5\shad4\org(300,100)}Deep`]);
    signsToShapes(io, io.lines, { bake: true });
    expect(findTags(texts()[0], "frx fry frz fax org bord shad")).toEqual([]);
    expectSame();
  });

  test("goes frame by frame for an animated size, unless cut is off", async () => {
    const { io, warnings, expectSame } = await openEvents([r`{\t(0,300,\fs80)}Grow`]);
    expect(signsToShapes(io, io.lines, { cut: false })).toEqual({ changed: 0, unchanged: 0, refused: 1 });
    expect(warnings).toEqual([expect.stringMatching(/left this line alone.*cut is off/)]);
    signsToShapes(io, io.lines);
    expect(words(io)).toEqual(["", "", "", ""]);
    expectSame(100, 200, 900);
  });

  test("keeps text that grows from nothing", async () => {
    const { io, expectSame } = await openEvents([r`{\an5\fscx0\fscy0\t(0,500,\fscx400\fscy400)}Pop`]);
    signsToShapes(io, io.lines);
    expect(words(io)).toEqual([""]);
    expectSame(250, 800);
  });
});

describe("clips", () => {
  test("a drawing goes to clips and back", async () => {
    const { io, texts, expectSame } = await openEvents([r`{\pos(300,250)\frz20\bord6\shad8\c&HFF00&${SQUARE}`]);
    shapesToClips(io, io.lines);
    expect(texts().map((text) => findTags(text, "clip").length)).toEqual([1, 1, 1]);
    expectSame();
    clipsToShapes(io, io.lines);
    expect(texts().flatMap((text) => findTags(text, "clip"))).toEqual([]);
    expectSame();
  });

  test("what a clip cannot show is left alone", async () => {
    const { io, before, warnings } = await openEvents([r`{\pos(99,99)\blur2}a`, r`{\move(99,99,200,99)}a`]);
    shapesToClips(io, io.lines);
    expect(warnings).toEqual([expect.stringMatching(/blurred/), expect.stringMatching(/bake-frames first/)]);
    expect(io.toString()).toBe(before);
  });

  test.each([
    ["clip(150,150,300,300)", { union: 30000, intersect: 2500, difference: 7500, xor: 27500 }],
    ["clip(2,m 300 300 l 600 300 600 600 300 600)", { union: 30000, intersect: 2500 }],
    [r`iclip(150,150,300,300)\clip(m 0 0 l 175 0 175 360 0 360)`, { intersect: 6250, difference: 3750 }],
  ])("the pathfinder with \\%s", async (clip, areas) => {
    for (const [operation, area] of Object.entries(areas)) {
      const { io, texts } = await openEvents([`{\\an1\\pos(200,200)\\frz90\\${clip}${SQUARE}`]);
      combineWithClips(io, io.lines, { operation });
      expect(findTags(texts()[0], "clip iclip frz")).toEqual([{ name: "frz", value: 90 }]);
      expect(drawInk(io.toString()).ink / area).toBeCloseTo(1, 2);
    }
  });
});

describe("split", () => {
  test.each([
    ["block", ["ab", "c d", "ef"]],
    ["row", ["abc d", "ef"]],
    ["word", ["abc", "d", "ef"]],
    ["syllable", ["abc", "d", "ef"]],
    ["char", ["a", "b", "c", "d", "e", "f"]],
  ])("by %s", async (by, pieces) => {
    const gap = by === "block" ? "" : r`{\k30}`;
    const { io, expectSame } = await openEvents([r`{\pos(300,200)\fax0.3\frz15\k20}ab{}c ${gap}d\Nef`]);
    splitSigns(io, io.lines, { by });
    expect(words(io)).toEqual(pieces);
    expectSame(100, 400);
  });

  test("keeps a ligature whole, and joined letters joined", async () => {
    const { io, expectSame } = await openEvents([r`{\fnDejaVu Sans}office سلام`]);
    splitSigns(io, io.lines, { by: "char" });
    expect(words(io).map((text) => text.replaceAll("\u200d", ""))).toEqual(["o", "ffi", "c", "e", "س", "لا", "م"]);
    expectSame();
  });

  test("puts thick borders under all the fills, which one line a piece cannot", async () => {
    const [layered, plain] = [await openEvents([r`{\bord9}mmm`]), await openEvents([r`{\bord9}mmm`])];
    splitSigns(layered.io, layered.io.lines, { by: "char" });
    splitSigns(plain.io, plain.io.lines, { by: "char", layered: false });
    expect([words(layered.io).length, words(plain.io).length]).toEqual([6, 3]);
    layered.expectSame();
    expect(plain.difference(0).difference).toBeGreaterThan(0.015);
  });

  test.each(["3a", "1a"])("keeps the border in one line where \\%s would show its pieces", async (alpha) => {
    const { io, expectSame } = await openEvents([`{\\bord9\\${alpha}&H80&}mmm`]);
    splitSigns(io, io.lines, { by: "char" });
    expect(words(io)).toEqual(["mmm", "m", "m", "m"]);
    expectSame();
  });

  test("follows a growing line with one \\move a piece, and keeps the extradata mark", async () => {
    const { io, texts, expectSame } = await openEvents([r`{=3}{\pos(320,200)\t(200,700,\fscx160)}one two`]);
    splitSigns(io, io.lines);
    expect(texts()).toEqual(Array(2).fill(expect.stringMatching(/^\{=3\}\{\\an2\\move\([^)]*,200,700\)/)));
    expectSame(100, 456, 900);
  });
});

describe("align", () => {
  test("changes only the alignment and position", async () => {
    const { io, texts } = await openEvents([r`{note}{\c&HFF&\a1\pos(100,200)\blur01${SQUARE}`]);
    alignSigns(io, io.lines, { an: 9 });
    expect(texts()).toEqual([r`{note}{\c&HFF&\an9\pos(200,100)\blur01${SQUARE}`]);
  });

  test("parts rows only if they would shift", async () => {
    const { io, expectSame } = await openEvents([r`long row\Nrow`]);
    alignSigns(io, io.lines, { an: 8 });
    expect(words(io)).toEqual([r`long row\Nrow`]);
    alignSigns(io, io.lines, { an: 7 });
    expect(words(io)).toEqual(["long row", "row"]);
    expectSame();
  });

  test("follows a turning, moving line between video frames too", async () => {
    const { io, expectSame } = await openEvents([
      r`{\move(250,150,380,220)\fad(500,300)\t(2,\frz70\fscy150)\kf40}tur{\kf50}ning`,
    ]);
    alignSigns(io, io.lines);
    expectSame(123, 377, 555, 871);
  });
});

describe("bake-frames", () => {
  test("writes one static line a frame and merges equal ones", async () => {
    const { io } = await openEvents([r`{\move(100,200,130,200,200,500)\t(200,400,\fs60)}a`, "static"]);
    expect(bakeFrames(io, io.lines)).toEqual({ changed: 1, unchanged: 1, refused: 0 });
    expect(io.lines.map((line) => [line.startTime, line.endTime, line.rawText])).toEqual([
      [0, 250, r`{\pos(100,200)}a`],
      [250, 350, r`{\pos(110,200)\fs55}a`],
      [350, 450, r`{\pos(120,200)\fs60}a`],
      [450, 1000, r`{\pos(130,200)\fs60}a`],
      [0, 1000, "static"],
    ]);
  });

  test("cuts a sweep with clips, inside the line's own", async () => {
    const { io, texts, difference } = await openEvents([
      r`{\iclip(300,300,320,320)\bord2\fad(400,0)\kf60}sweep{\ko40}ing`,
    ]);
    bakeFrames(io, io.lines);
    expect(texts().flatMap((text) => findTags(text, "k kf ko fad t"))).toEqual([]);
    for (const time of [100, 300, 500, 800]) expect(difference(time, { slack: false }).difference).toBeLessThan(0.002);
  });
});

describe("every tool", () => {
  const TOOLS = [signsToShapes, splitSigns, alignSigns, bakeFrames];
  const stack = [r`{\k50}first line`, r`{\bord4\k50}second\Nline`, { Start: "0:00:00.30", Text: "third" }];

  test.each(TOOLS)("%o holds colliding lines where playback puts them", async (tool) => {
    const { io, expectSame } = await openEvents(stack, { Outline: 2 });
    expect(tool(io, io.lines)).toEqual({ changed: 3, unchanged: 0, refused: 0 });
    expectSame(100, 600);
  });

  test.each(TOOLS)("%o leaves a line that pushes an unselected one, or scrolls", async (tool) => {
    const { io, before, warnings } = await openEvents([...stack, { Effect: "Banner;5", Text: r`{\k50}a b` }]);
    expect(tool(io, [io.lines[0], io.lines[3]]).refused).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/pushes aside/), expect.stringMatching(/scrolls/)]);
    expect(io.toString()).toBe(before);
  });

  test.each(TOOLS)("%o follows glyphs that move when a \\t of colour ends their style run", async (tool) => {
    const { io, expectSame } = await openEvents([r`{\pos(320,200)\fay0.2}one {\t(300,600,\c&HFF&)}two`]);
    expect(tool(io, io.lines).changed).toBe(1);
    expectSame(100, 700);
  });

  test.each(TOOLS)("%o keeps the picture with unscaled borders on a picture of another shape", async (tool) => {
    const info = { PlayResX: 384, PlayResY: 288, LayoutResX: 640, LayoutResY: 360, ScaledBorderAndShadow: "no" };
    const { io, difference } = await openEvents([r`{\pos(190,150)\frz25\fax0.2\bord4\shad5\k50}wide one`], {}, info);
    expect(tool(io, io.lines).changed).toBe(1);
    expect(difference(100, { width: 640, height: 360 }).difference).toBeLessThan(0.005);
  });

  test.each([...TOOLS, shapesToClips, clipsToShapes, combineWithClips])("%o survives odd lines", async (tool) => {
    const odd = [
      "",
      r`{\t(\fs9)}`,
      r`\N \N`,
      r`{\fscx0\t(\frz9)}a b`,
      r`{\frx90\shad2\clip(1,1,9,9)}a b`,
      r`{\fax1\fay1}a b`,
      r`{\p1\clip(x)}junk`,
      r`{\fs1e9\pos(1e12,0)\kf1}a b`,
      r`{\t(-1,\fs9)\fad(-5,1e9)\kt-4\kf-3}a {b\\ c`,
      r`{\p40\iclip(0,m 0 0)}m 0 0 l 9 9 0 9`,
    ];
    const events = odd.flatMap((Text, Layer) => [
      { Text, Layer },
      { Text, End: "0:00:00.00" },
    ]);
    const { io } = await openEvents(events);
    const { changed, unchanged, refused } = tool(io, io.lines);
    expect(changed + unchanged + refused).toBe(events.length);
    expect(io.toString()).not.toMatch(/NaN|Infinity|undefined/);
  });

  test.each([
    [(io) => splitSigns(io, io.lines, { by: "words" }), /Did you mean "word"/],
    [(io) => alignSigns(io, io.lines, { an: 0 }), /from 1 to 9/],
    [(io) => signsToShapes(io, io.lines, { baked: true }), /Did you mean "bake"/],
    [(io) => bakeFrames(io, io.lines, { step: 0 }), /step/],
    [(io) => combineWithClips(io, io.lines, { operation: "unite" }), /Unknown operation/],
    [(io) => alignSigns(io, io.lines[0]), /list of its lines/],
  ])("refuses bad arguments %#", async (call, message) => {
    const { io } = await openEvents(["a b"]);
    expect(() => call(io)).toThrow(message);
  });
});
