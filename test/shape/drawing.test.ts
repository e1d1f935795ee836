import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { KirafxError } from "../../src/base/error.ts";
import { Shape } from "../../src/shape/index.ts";
import { compare, drawn, expectNear, expectSameInk, FLAG, withLimits } from "./helpers.ts";

describe("reading drawings", () => {
  test.each([
    ["lines, curves and a hole", FLAG],
    ["a spline", "m 0 0 s 100 0 100 100 0 100 -40 50"],
    ["an extended spline", "m 0 0 s 100 0 100 100 0 100 p -50 120 -60 20"],
    ["a closed spline", "m 0 0 s 100 0 100 100 0 100 c"],
    ["a spline after a line", "m 0 0 l 60 -30 s 100 0 100 100 0 100 c l -30 30"],
    ["n inside a contour", "m 0 0 l 100 0 n 50 50 l 100 100 0 100"],
    ["n before a contour", "m 0 0 n 30 10 l 100 0 100 100 0 100"],
    ["two moves", "m 0 0 40 40 l 100 0 100 100"],
    ["overlapping contours", "m 0 0 l 80 0 80 80 0 80 m 40 40 l 120 40 120 120 40 120"],
    ["odd numbers", "m.5-.5l1e2 0+100 100.l 0 1E2"],
  ])("%s, as libass", (_, drawing) => expectSameInk(drawn(drawing), drawn(Shape.parse(drawing)), 0.995));

  test.each([2, 4])("\\p%i, read and written", (scale) => {
    const large = "m 0 0 l 300 20 b 400 100 300 300 20 260";
    expectSameInk(drawn(large, `\\p${scale}`), drawn(Shape.parse(large, { scale })));
    expectSameInk(drawn(FLAG), drawn(Shape.parse(FLAG).toString({ scale, decimals: 0 }), `\\p${scale}`));
  });

  test.each([
    ["l 0 0 10 10", /character 1 .*must start with "m/],
    ["m 0 0 l 10", /character 11 \(its end\).*"l" takes 2/],
    ["m 0 0 b 1 2 3 4 l 5 6", /character 17 .*"b" takes 6 at a time and has 4/],
    ["m 0 0 x 1 2", /character 7 .*expected a command/],
    ["m 0 0 l 1,2", /character 10 /],
    ["m 0 0 l 5 5 c", /character 13 .*needs an "s"/],
    ["m 0 0 l NaN 5", /character 9 /],
    ["m 0 0 l 1e999 5", /character 9 .*cannot hold/],
  ])("names the fault in %s", (drawing, message) => expect(() => Shape.parse(drawing)).toThrow(message));

  test("takes an exponent without digits as part of its number, as libass does", () => {
    expect(`${Shape.parse("m 0 0 l 0 3e -8 7e- 5 5", { lenient: true })}`).toBe("m 0 0 l 0 3 -8 7 5 5");
  });

  const word = fc.oneof(
    { weight: 7, arbitrary: fc.integer({ min: -90, max: 150 }).map(String) },
    { weight: 2, arbitrary: fc.constantFrom(..."mnlllbbspc") },
    fc.constantFrom("x", ",", "L", "-", ".", "1.5.5", "3e", "7-8", "l5"),
  );
  const soup = fc
    .tuple(
      fc.constantFrom("m 0 0 l", "m 9 9 l", "m", "n", ""),
      fc.array(word, { minLength: 8, maxLength: 40, size: "max" }),
    )
    .map((words) => words.flat().join(" "));

  test("reads broken drawings as libass does when lenient", () => {
    let inked = 0;
    const check = (text) => {
      const { overlap, inkA, inkB } = compare(drawn(text), drawn(Shape.parse(text, { lenient: true })));
      if (inkA > 200) inked++;
      expect((1 - overlap) * Math.max(inkA, inkB)).toBeLessThan(12 + 0.01 * inkA);
    };
    fc.assert(fc.property(soup, check), { numRuns: 150 * Number(process.env.FUZZ ?? 1) });
    expect(inked).toBeGreaterThan(30);
  });

  test("gives any text a finite shape or a KirafxError", () => {
    const letters = fc.string({
      unit: fc.constantFrom(..."mnlbspcMLHVCSQTAZaz0011 99  .-+e,"),
      maxLength: 60,
      size: "max",
    });
    const check = (start, text) => {
      for (const read of [Shape.parse, Shape.fromSvgPath]) {
        try {
          expect(read(start + text).toSvgPath()).not.toMatch(/NaN|Infinity/);
        } catch (error) {
          if (!(error instanceof KirafxError)) throw error;
        }
      }
      expect(Shape.parse(start + text, { lenient: true }).toString()).toMatch(/^[mlb\d .-]*$/);
    };
    fc.assert(fc.property(fc.constantFrom("", "m 0 0 l", "m 1 1 a"), letters, check), {
      numRuns: 1000 * Number(process.env.FUZZ ?? 1),
    });
  });

  test("refuses too many points", () => {
    withLimits({ drawingPoints: 3 }, () => expect(() => Shape.parse(FLAG)).toThrow(/drawingPoints limit/));
  });
});

describe("writing drawings", () => {
  test("leaves out repeated letters, empty edges, closing edges and needless digits", () => {
    expect(`${Shape.parse("m 0.000 -0.001 l 10.50 0 l 10.5 0 l 10.5 7.126 l 0 -0.001")}`).toBe(
      "m 0 0 l 10.5 0 10.5 7.13",
    );
    expect(Shape.parse("m 0.12345 -0.05 l 1000000.5 2").toString({ decimals: 4 })).toBe("m 0.1235 -0.05 l 1000000.5 2");
    expect([`${Shape.EMPTY}`, `${Shape.PIXEL}`, JSON.stringify(Shape.PIXEL)]).toEqual([
      "",
      "m 0 0 l 1 0 1 1 0 1",
      '"m 0 0 l 1 0 1 1 0 1"',
    ]);
  });

  test("rounds any number to the places asked for", () => {
    const check = (x, decimals) => {
      const [, text] = Shape.fromPoints([{ x, y: 0 }])
        .toString({ decimals })
        .split(" ");
      expect(text).toMatch(new RegExp(`^(0|-?(0(?=\\.)|[1-9]\\d*)(\\.\\d{0,${Math.max(0, decimals - 1)}}[1-9])?)$`));
      expectNear(Number(text), x, 0.5 / 10 ** decimals + 1e-8);
    };
    const value = fc.tuple(fc.integer(), fc.constantFrom(100, 977, 1e4, 1e6, 1e9)).map(([n, by]) => n / by);
    fc.assert(fc.property(value, fc.integer({ min: 0, max: 6 }), check), { numRuns: 1000 });
  });

  test("refuses what renderers cannot hold, and bad options", () => {
    expect(() => Shape.PIXEL.scale(1e9).toString()).toThrow(/cannot hold/);
    expect(() => Shape.PIXEL.toString({ decimals: 9 })).toThrow(/decimals/);
    expect(() => Shape.PIXEL.toString({ decimal: 1 })).toThrow(/Did you mean "decimals"/);
  });
});

describe("SVG", () => {
  test.each([
    ["M10,10 20,10 20,20z", "m 10 10 l 20 10 20 20"],
    ["m10 10h10v10H5V15zm1 1l2 0 0 2", "m 10 10 l 20 10 20 20 5 20 5 15 m 11 11 l 13 11 13 13"],
    ["M0 0C0 10 10 10 10 0s10-10 10 0", "m 0 0 b 0 10 10 10 10 0 10 -10 20 -10 20 0"],
    ["M0 0Q3 6 6 0t6 0", "m 0 0 b 2 4 4 4 6 0 8 -4 10 -4 12 0"],
    ["M0 0L6 0T12 3", "m 0 0 l 6 0 b 6 0 8 1 12 3"],
    ["M0 0A0 5 0 0 0 9 9", "m 0 0 l 9 9"],
    ["M.5.5-1e1-2", "m 0.5 0.5 l -10 -2"],
  ])("reads %s", (data, drawing) => expect(`${Shape.fromSvgPath(data)}`).toBe(drawing));

  test("picks an arc by its flags and grows radii that are too small", () => {
    const quarter = (Math.PI * 100 * 100) / 4 - 5000;
    expectNear(Shape.fromSvgPath("M100 0a100 100 0 01-100 100z").area(), quarter, 3);
    expectNear(Shape.fromSvgPath("M100 0A100 100 0 1 0 0 100z").area(), Math.PI * 1e4 - quarter, 10);
    expectNear(Shape.fromSvgPath("M100 0A100 100 0 1 0 0 100z").bounds(), { left: -100, top: -100 }, 0.01);
    expectNear(Shape.fromSvgPath("M0 0A2 1 0 0 1 80 0").bounds(), { left: 0, top: -20, right: 80, bottom: 0 }, 0.01);
    expectNear(Shape.fromSvgPath("M0 0A2 1 90 0 1 80 0").bounds(), { top: -80 }, 0.01);
  });

  test("writes paths and files", () => {
    expect(Shape.parse("m 0 0 l 5 0 b 6 1 6 4 5 5.126").toSvgPath()).toBe("M0 0L5 0C6 1 6 4 5 5.13Z");
    expect(`${Shape.fromSvgPath(Shape.parse(FLAG).toSvgPath())}`).toBe(FLAG);
    expect(Shape.rectangle(4, 3).move(-1.5, 2).toSvg()).toContain('viewBox="-2 2 5 3"><path d="M-1.5 2L2.5 2');
  });

  test.each([
    ['<path d="M0 0"/>', /only the "d" attribute/],
    ["M0 0L5", /character 7 \(its end\): expected a number/],
    ["M0 0A5 5 0 2 0 9 9", /character 12 .*flag/],
    ["M0 0 L1 1z 4", /character 12 .*expected a command/],
  ])("names the fault in %s", (data, message) => expect(() => Shape.fromSvgPath(data)).toThrow(message));
});
