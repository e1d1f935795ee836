import { describe, expect, test } from "vitest";
import { resample } from "../../../src/edit/files/index.ts";
import { compareInk, drawInk } from "../../support/ink.ts";
import { script } from "../../support/script.ts";
import { messages, open } from "./open.ts";

const r = String.raw;
const HD = { width: 1920, height: 1080 };
const styles = [
  { Outline: 3, Shadow: 2, Spacing: 2 },
  { Name: "Other", Fontsize: 31, Outline: 1 },
];
const BOX = "m 0 0 l 200 0 b 260 40 260 80 200 120 l 0 120";

const CASES = {
  plain: "Plain text that is long enough to wrap over more than one row of the picture, as dialogue can",
  margins: { Text: r`{\an7}Margins`, MarginL: 102, MarginV: 54 },
  sizes: r`{\pos(400.5,300)\fs45\fsp7\bord5\shad4}Sizes {\fs+3\xbord8\yshad-6}more {\rOther}reset {\fs\bord}bare`,
  motion: r`{\move(100,200,900,600,0,1000)\org(640,360)\t(\frz40\fs90\clip(300,101,700,651))}Motion`,
  perspective: r`{\an5\pos(640,360)\frx40\fry-35\fax0.2\blur3\be1}Perspective`,
  drawing: r`{\an5\pos(640,360)\frz20\p1}${BOX}`,
  baseline: r`Text{\p2\pbo20}${BOX}{\p0}more`,
  spline: r`{\an7\pos(300,300)\p1}m 0 0 s 100 0 100 100 0 100 c m-50-50l-10-50-10-10`,
  rectangleClip: r`{\an5\pos(640,360)\clip(561.7,341,701,371)}Clipped`,
  drawingClip: r`{\an5\pos(640,360)\iclip(3,m 2200 1300 l 2700 1300 2500 1600)}Clipped`,
  scroll: { Text: "Scroll", Effect: "Scroll up;100;600;6" },
  banner: { Text: "Banner", Effect: "Banner;6;1" },
};

async function resampled(source, options) {
  const io = await open(source);
  resample(io, io.lines, options);
  return `${io}`;
}

function expectSame(a, b, options) {
  const { overlap, edge, inkA } = compareInk(a, b, { time: 480, ...options });
  expect(inkA).toBeGreaterThan(100);
  expect(overlap).toBeGreaterThan(0.99);
  expect(edge).toBeLessThanOrEqual(1);
}

describe("720p to 1080p draws like the original at 1080p", () => {
  test.each(Object.keys(CASES))("%s", async (name) => {
    const source = script([CASES[name]], { styles });
    expectSame(source, await resampled(source, HD), HD);
  });

  test.each([
    ["borders in video pixels", { styles, info: { ScaledBorderAndShadow: "no" } }],
    ["a LayoutRes", { styles, info: { LayoutResX: 1280, LayoutResY: 720 } }],
    ["no such style", { styles: styles.slice(1) }],
    ["another shape", { info: { PlayResX: 960 } }],
  ])("with %s", async (_, head) => {
    const source = script([CASES.perspective, CASES.sizes, CASES.drawing], head);
    expectSame(source, await resampled(source, HD), HD);
  });
});

describe("with another video", () => {
  const source = script([CASES.drawingClip, CASES.drawing, CASES.margins], { styles });
  const [left, top, right, bottom] = drawInk(source).box;

  test.each([
    ["fit", 1280, 960, [left, top + 120, right, bottom + 120]],
    ["fill", 1120, 720, [left - 80, top, right - 80, bottom]],
  ])("%s moves the picture by the bars", async (aspect, width, height, box) => {
    expect(drawInk(await resampled(source, { width, height, aspect })).box).toEqual(box);
  });

  test("stretch widens text and drawings", async () => {
    const flat = script([r`{\fsp5}Text{\p1}${BOX}`]);
    const { box } = drawInk(await resampled(flat, { width: 1920, height: 720, aspect: "stretch" }));
    for (const [i, side] of drawInk(flat).box.entries())
      expect(Math.abs(box[i] - side * (i % 2 ? 1 : 1.5))).toBeLessThan(2);
  });

  test("resizedVideo keeps blur and perspective as on the old video", async () => {
    const sign = script([CASES.perspective], { styles });
    expectSame(sign, await resampled(sign, { ...HD, resizedVideo: true }), {});
  });
});

test("pasted lines are scaled with no change to anything else", async () => {
  const io = await open([r`{\pos(10,20)}a`, r`{\pos(10,20)}b`]);
  resample(io, io.lines.slice(1), { width: 1280, height: 720, from: { width: 640, height: 360 } });
  expect([`${io}`, messages(io)]).toEqual([script([r`{\pos(10,20)}a`, r`{\pos(20,40)}b`]), ""]);
});

test("the same size changes nothing, and a bad one is refused", async () => {
  const source = script(Object.values(CASES), { styles });
  expect(await resampled(source, { width: 1280, height: 720 })).toBe(source);
  await expect(resampled(source, { width: 0, height: 720 })).rejects.toThrow(/whole number from 1/);
});

test("sizes near the largest number do not stop it", async () => {
  const io = await open(script([r`{\pos(10,20)}a`], { styles: [{ Outline: "1e308" }] }));
  resample(io, io.lines, HD);
  expect([io.meta.playResX, io.lines[0].rawText]).toEqual([1920, r`{\pos(15,30)}a`]);
});
