import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Convert, Pixels } from "../../src/convert/index.ts";
import { chanceOf } from "../../src/shape/chance.ts";
import { Shape } from "../../src/shape/index.ts";
import { anyPolygons, drawn, expectNear, FLAG, inkOf } from "../shape/helpers.ts";
import { coverageOf, hex, places } from "./helpers.ts";

const block = (width, height, color) => Convert.shapeToPixels(Shape.rectangle(width, height), { color });

describe("shapeToPixels", () => {
  test("coverage sums to area", () => {
    const check = (shape) => {
      const pixels = Convert.shapeToPixels(shape);
      // Each pixel that an edge crosses is rounded to a step of 1/255.
      expectNear(coverageOf(pixels), shape.area(), 0.02 + shape.length() / 510);
    };
    fc.assert(fc.property(anyPolygons, check), { numRuns: 60 * Number(process.env.FUZZ ?? 1) });
    expectNear(coverageOf(Convert.shapeToPixels(Shape.ring(40, 20))), Math.PI * 1200, 2);
  });

  test("each alpha is the part left uncovered, at negative places and under overlaps too", () => {
    const bar = Shape.rectangle(2, 0.5).move(-1.25, -1);
    const expected = [
      [-2, -1, 223],
      [-1, -1, 127],
      [0, -1, 159],
    ];
    for (const shape of [bar, Shape.concat([bar, bar]), bar.reverse()]) {
      expect([...Convert.shapeToPixels(shape)].map(({ x, y, alpha }) => [x, y, alpha])).toEqual(expected);
    }
    expect(Convert.shapeToPixels(Shape.EMPTY).length).toBe(0);
  });

  test("matches libass pixel by pixel", () => {
    const { plane, width } = inkOf(drawn(FLAG));
    for (const { x, y, alpha } of Convert.shapeToPixels(Shape.parse(FLAG))) {
      expectNear(1 - alpha / 255, plane[(y + 100) * width + x + 150], 0.2);
    }
  });

  test("refuses a huge raster and what is no shape", () => {
    expect(() => Convert.shapeToPixels(Shape.rectangle(1e6))).toThrow(/rasterArea limit/);
    expect(() => Convert.shapeToPixels("m 0 0")).toThrow(/Shape\.parse/);
    expect(() =>
      Pixels.from([
        { x: 0, y: 0 },
        { x: 1e6, y: 1e6 },
      ]).merge(),
    ).toThrow(/rasterArea limit/);
  });
});

describe("Pixels", () => {
  const pixels = block(3, 2, "red");

  test("filter, map, move, crop, at and bounds", () => {
    expect(places(pixels)).toBe("0,0 1,0 2,0 0,1 1,1 2,1");
    expect(places(pixels.filter(({ x }, i) => x === 2 || i === 0))).toBe("0,0 2,0 2,1");
    expect(places(pixels.crop({ left: 1, bottom: 1 }))).toBe("1,0 2,0");
    expect(pixels.move(-5, 0.5).bounds()).toEqual({ left: -5, top: 0.5, right: -2, bottom: 2.5 });
    const changed = pixels.map(({ x }, i) => (x === 1 ? { color: "blue", alpha: i } : { y: 7 }));
    expect([hex(changed.at(1.9, 1.9)), changed.at(1, 1).alpha, hex(changed.at(2, 7)), changed.at(0, 0)]).toEqual([
      "0000ff",
      4,
      "ff0000",
      undefined,
    ]);
    expect(hex(pixels.at(1, 1))).toBe("ff0000");
  });

  test("sample takes just that many, from all over", () => {
    const square = block(40, 40);
    const random = { next: chanceOf({ seed: 1 }) };
    for (const some of [square.sample(200), square.sample(200, random)]) {
      expect(some.length).toBe(200);
      expectNear([some.crop({ right: 20 }).length, some.crop({ bottom: 20 }).length], [100, 100], 20);
    }
    expect([pixels.sample(99).length, pixels.sample(0).length]).toEqual([6, 0]);
  });

  test("refuses what is not finite", () => {
    expect(() => pixels.move(NaN, 0)).toThrow(/finite/);
    expect(() => pixels.map(() => ({ x: Infinity }))).toThrow(/finite/);
    expect(() => pixels.map(() => ({ alpha: NaN }))).toThrow(/alpha/);
    expect(() => pixels.crop(5)).toThrow(/left, top, right, bottom/);
  });
});

describe("textures", () => {
  const checks = Pixels.from(["red", "lime", "blue", "black"].map((color, i) => ({ x: i % 2, y: i >> 1, color })));
  const LETTERS = { ff0000: "r", "00ff00": "g", "0000ff": "b", "000000": "k" };
  const rows = (pixels) =>
    [...pixels]
      .map((pixel) => (pixel.x === -3 ? " " : "") + LETTERS[hex(pixel)])
      .join("")
      .trim();

  test.each([
    [{ mode: "stretch" }, "rrrrgggg rrrrgggg bbbbkkkk bbbbkkkk"],
    [{ mode: "repeat" }, "rgrgrgrg bkbkbkbk rgrgrgrg bkbkbkbk"],
    [{ mode: "repeat", offsetX: 1, offsetY: -1 }, "kbkbkbkb grgrgrgr kbkbkbkb grgrgrgr"],
    [{ mode: "repeatX" }, "rrggrrgg rrggrrgg bbkkbbkk bbkkbbkk"],
    [{ mode: "repeatY" }, "rrrrgggg rrrrgggg rrrrgggg rrrrgggg"],
  ])("%o", (options, expected) => {
    expect(
      rows(
        block(8, 4)
          .move(-3, -9)
          .applyTexture(checks, { smooth: false, ...options }),
      ),
    ).toBe(expected);
  });

  test("multiply tints, and alphas stay", () => {
    const [pixel] = block(1, 0.5, "#ff8000").applyTexture(block(1, 1, "#808080"), { blend: "multiply" });
    expect([hex(pixel), pixel.alpha]).toEqual(["804000", 127]);
  });
});

describe("merging", () => {
  const byte = fc.constantFrom(0, 3, 9, 200, 255);
  const picture = fc
    .array(fc.tuple(byte, byte), { minLength: 36, maxLength: 36 })
    .map((cells) =>
      Pixels.from(
        cells.map(([red, alpha], i) => ({ x: (i % 6) - 2, y: Math.floor(i / 6) - 3, color: `rgb(${red},0,0)`, alpha })),
      ),
    );

  test("drawings cover each visible pixel once, within the tolerance", () => {
    const check = (pixels, into, tolerance) => {
      const drawings = pixels.merge({ into, tolerance });
      for (const pixel of pixels) {
        const over = drawings.filter(({ x, y, shape }) => shape.contains(pixel.x + 0.5 - x, pixel.y + 0.5 - y));
        expect(over).toHaveLength(pixel.alpha < 255 ? 1 : 0);
        for (const { color, alpha } of over) expectNear([color.r, alpha], [pixel.color.r, pixel.alpha], tolerance);
      }
    };
    fc.assert(fc.property(picture, fc.constantFrom("runs", "rectangles", "colors"), fc.constantFrom(0, 5, 255), check));
  });

  test("takes few lines", () => {
    const stripes = block(9, 4).map(({ x }) => ({ color: x >= 3 && x < 6 ? "#fff" : "#f8f8f8" }));
    const counts = (tolerance) =>
      ["runs", "rectangles", "colors"].map((into) => stripes.merge({ into, tolerance }).length);
    expect([counts(0), counts(7)]).toEqual([
      [12, 3, 2],
      [4, 1, 1],
    ]);
    expect(Pixels.from([]).merge()).toEqual([]);
  });
});

test("Convert.time goes both ways", () => {
  expect([Convert.time(3_723_450), Convert.time("1:02:03.45")]).toEqual(["1:02:03.45", 3_723_450]);
  expect(() => Convert.time("soon")).toThrow(/not a time/);
});
