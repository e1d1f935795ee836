import { describe, expect, test } from "vitest";
import { FONTS } from "../support/files.ts";
import { compareInk, drawInk, drawRgba } from "../support/ink.ts";
import { script } from "../support/script.ts";

const square = (x, tags = "") => `{\\an7\\pos(${x},20)${tags}\\p1}m 0 0 l 40 0 40 40 0 40`;
const pixel = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];

describe("libass in WebAssembly", () => {
  test("starts without changing a global", () => {
    const before = Object.getOwnPropertyDescriptors(globalThis);
    expect(drawInk(script([square(10)]))).toMatchObject({ ink: expect.closeTo(1600, -1), box: [10, 20, 50, 60] });
    expect(Object.getOwnPropertyNames(globalThis)).toEqual(Object.keys(before));
    expect(Object.getOwnPropertyDescriptor(globalThis, "fetch")).toEqual(before.fetch);
  });

  test("paints layers over each other, not premultiplied", () => {
    const frame = drawRgba(script([square(10, "\\c&H0000FF&"), square(30, "\\c&HFF0000&\\alpha&H80&")]));
    expect(pixel(frame, 20, 40)).toEqual([255, 0, 0, 255]);
    expect(pixel(frame, 40, 40)).toEqual([128, 0, 127, 255]);
    expect(pixel(frame, 60, 40)).toEqual([0, 0, 255, 127]);
    expect(pixel(frame, 90, 40)).toEqual([0, 0, 0, 0]);
  });

  test("shows an event from its start up to, but not at, its end", () => {
    const text = script([{ Start: "0:00:01.00", End: "0:00:02.00", Text: square(10) }]);
    expect([999, 1000, 1999.9, 2000].map((time) => drawInk(text, { time }).ink > 0)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  test("uses the fonts it is given", () => {
    const [serif, plain] = [script(["{\\fnDejaVu Serif}Hello"]), script(["Hello"])];
    expect(compareInk(serif, plain).overlap).toBe(1);
    expect(compareInk(serif, plain, { fonts: [FONTS.dejavuSerif] }).overlap).toBeLessThan(0.5);
  });

  test("measures two squares a quarter apart", () => {
    const { overlap, edge } = compareInk(script([square(10)]), script([square(20)]));
    expect(overlap).toBeCloseTo(30 / 50, 2);
    expect(edge).toBe(10);
  });

  test("refuses a track that is not ASS, and draws the next one", () => {
    expect(() => drawInk("1\n00:00:01,000 --> 00:00:02,000\nHello\n")).toThrow(/not an ASS script/);
    expect(drawInk(script([square(10)])).box).toEqual([10, 20, 50, 60]);
  });
});
