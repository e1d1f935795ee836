import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Shape } from "../../src/shape/index.ts";
import { massOf } from "../../src/shape/measure/mass.ts";
import { clipExactly } from "../../src/shape/pathfinder/clipper-lib.ts";
import { ringsOf } from "../../src/shape/pathfinder/region.ts";
import {
  anyPolygons,
  distanceTo,
  drawn,
  expectNear,
  expectSameInk,
  FLAG,
  inkOf,
  PROBES,
  windingAt,
  withLimits,
} from "./helpers.ts";

const { PI } = Math;
const box = Shape.rectangle(40, 20);
const runs = (count) => ({ numRuns: count * Number(process.env.FUZZ ?? 1) });
const RULES = {
  union: (a, b) => a || b,
  intersect: (a, b) => a && b,
  difference: (a, b) => a && !b,
  xor: (a, b) => a !== b,
};

describe("booleans", () => {
  test("the union and the intersection add up to both shapes", () => {
    const check = (a, b) => {
      const [both, either] = [a.intersect(b).area(), a.union(b).area()];
      expectNear(either + both, a.area() + b.area(), 0.01);
      expectNear(a.difference(b).area(), a.area() - both, 0.01);
      expectNear(a.xor(b).area(), either - both, 0.01);
    };
    fc.assert(fc.property(anyPolygons, anyPolygons, check), runs(300));
  });

  test("results wind once round just the points that the rule picks", () => {
    const check = (a, b, name) => {
      const result = a[name](b);
      for (const [x, y] of PROBES) {
        if (distanceTo(result, x, y) < 1e-4) continue;
        expect(windingAt(result, x, y)).toBe(Number(RULES[name](windingAt(a, x, y) !== 0, windingAt(b, x, y) !== 0)));
      }
    };
    fc.assert(fc.property(anyPolygons, anyPolygons, fc.constantFrom(...Object.keys(RULES)), check), runs(150));
  });

  test("two circles meet in a lens", () => {
    const lens = 2 * 2500 * Math.acos(0.5) - 25 * Math.sqrt(7500);
    expectNear(Shape.ellipse(100).intersect(Shape.ellipse(100).move(50, 0)).area(), lens, 3);
  });

  test("shared edges, equal shapes and empty ones", () => {
    expect(box.union(box.move(40, 0)).points()).toHaveLength(4);
    expect([box.difference(box), box.intersect(box.move(40, 0)), box.intersect(Shape.EMPTY)].map(String)).toEqual([
      "",
      "",
      "",
    ]);
    expect([box.union(box).area(), Shape.EMPTY.union(box).area(), box.union(box.reverse()).area()]).toEqual([
      800, 800, 800,
    ]);
    expect(box.difference([box.move(30, 0), box.move(-30, 0).reverse()]).area()).toBe(400);
  });

  test("an island that touches two others stays an island, which clipper-lib alone gets wrong", () => {
    const drawing = "m 3 1 l 4 0 1 3 3 2 m 4 2 l 3 0 3 3 3 4 2 4 4 0 3 0 m 4 2 l 3 4 1 4 1 0 1 1 0 1 0 2 1 1";
    const shape = Shape.parse(drawing).scale(300).move(1e5, 1e5);
    const rings = clipExactly({ subject: ringsOf(shape.path, 1), clip: [], operation: "union", fill: "nonzero" });
    const { ink } = inkOf(drawn(Shape.parse(drawing).scale(45)));
    expectNear([shape.area() / 300 ** 2, massOf(rings).area / 300 ** 2], [ink / 45 ** 2, ink / 45 ** 2], 0.02);
  });

  test("works far from the origin, and refuses what is further still", () => {
    const far = box.move(9e6, -9e6);
    expectNear(far.union(far.move(20, 0)).area(), 1200, 0.1);
    expect(() => box.move(2e7, 0).union(box)).toThrow(/more than 10,000,000 pixels/);
  });

  test.each([1, 1e3, 4e5])("clipper-lib's integers hold shapes %d times as large", (k) => {
    const square = (by) => [0, 0, 20, 0, 20, 20, 0, 20].map((value) => (value + by) * k);
    const rings = clipExactly({ subject: [square(-20)], clip: [square(-15)], operation: "xor", fill: "nonzero" });
    expectNear(massOf(rings).area / k ** 2, 350);
  });
});

describe("offset", () => {
  test.each([
    ["round", 800 + 600 + 25 * PI],
    ["bevel", 800 + 600 + 50],
    ["miter", 1500],
  ])("%s joins", (join, area) => expectNear(box.offset(5, { join }).area(), area, 0.5));

  test("a mitre past its limit is bevelled", () => {
    expectNear(box.offset(5, { join: "miter", miterLimit: 1.4 }).area(), 1450, 0.01);
  });

  test("inwards, to nothing, and by axis", () => {
    expectNear(box.offset(-4).bounds(), { left: 4, top: 4, right: 36, bottom: 16 }, 1e-5);
    expect([box.offset(-10.5), Shape.ellipse(20).offset(-11), Shape.EMPTY.offset(3)].map(String)).toEqual(["", "", ""]);
    expectNear(box.offset({ x: 6, y: 2 }).area(), 800 + 240 + 160 + 12 * PI, 0.5);
    expectNear(box.offset({ x: 6, y: 0 }).area(), 52 * 20, 0.01);
    expectNear(box.offset({ x: 6, y: -2 }).area(), 52 * 16, 0.01);
    expect(Shape.ring(30, 5).offset(6).contours()).toHaveLength(1);
  });

  test("holds just the points within the distance", () => {
    const check = (shape, distance) => {
      const [region, result] = [shape.union(), shape.offset(distance)];
      for (const [x, y] of PROBES) {
        const outside = distanceTo(region, x, y) * (windingAt(shape, x, y) ? -1 : 1);
        if (Math.abs(outside - distance) > 0.05) expect(windingAt(result, x, y)).toBe(Number(outside < distance));
      }
    };
    fc.assert(fc.property(anyPolygons, fc.constantFrom(-10, -5, -1.3, 0.7, 5, 10, 23.1), check), runs(150));
  });
});

test("wide pens on much detail are worked out in steps, to the same result", () => {
  const gears = Shape.concat([0, 1, 2].map((i) => Shape.star(150, 60, 70).move(300 * i, 0)));
  withLimits({ drawingPoints: 50_000 }, () => {
    // Each is all but a disc, of radius 70 outside and 60 inside.
    expectNear(gears.offset(70).area(), 3 * PI * 140 ** 2, 60);
    expectNear(gears.offset(-30).area(), 3 * PI * 30 ** 2, 30);
  });
  expectNear(gears.border(70).area() + gears.area(), 3 * PI * 140 ** 2, 60);
  expectNear(gears.stroke(60).area(), 3 * PI * (100 ** 2 - 30 ** 2), 90);
});

test("shrinking leaves no specks, which growing again would make into blots", () => {
  const knot = Shape.parse(
    "m 40 40 b 0 20 10 40 30 30 b 0 30 30 20 20 10 b 20 30 0 0 20 20 m 20 10 l 30 0 b 30 30 40 40 30 10 b 40 30 40 10 20 40 " +
      "m 30 30 l 0 20 b 0 30 0 0 10 0",
  );
  expect(knot.offset(-5).offset(5).difference(knot.offset(0.1)).isEmpty()).toBe(true);
});

describe("border", () => {
  test.each([
    [FLAG, 6, "\\bord6"],
    [FLAG, 20, "\\bord20"],
    [FLAG, { x: 12, y: 3 }, "\\xbord12\\ybord3"],
    [FLAG, { x: 0, y: 8 }, "\\xbord0\\ybord8"],
    ["m 0 0 l 100 100 100 0 0 100", 7, "\\bord7"],
    ["m 0 0 l 100 40", 7, "\\bord7"],
  ])("of %s at %o is libass's", (drawing, width, tags) => {
    const shape = Shape.parse(drawing);
    expectSameInk(drawn(drawing, tags), drawn(shape.border(width).union(shape)), 0.985);
    expectSameInk(drawn(drawing, `${tags}\\1a&HFF&`), drawn(shape.border(width)), 0.95);
  });

  test("is empty at 0 and refuses less", () => {
    expect(box.border(0).isEmpty()).toBe(true);
    expect(() => box.border(-1)).toThrow(/use offset/);
  });
});

describe("stroke", () => {
  const line = Shape.parse("m 0 0 l 100 0");

  test.each([
    ["butt", 1000],
    ["square", 1100],
    ["round", 1000 + 25 * PI],
  ])("%s caps", (cap, area) => {
    expectNear(line.stroke(10, { cap }).area(), area, 0.5);
  });

  test("open and closed contours", () => {
    const options = { join: "miter", cap: "butt" };
    expectNear(box.stroke(4, options).area(), 480, 0.01);
    expectNear(box.open().stroke(4, options).area(), 400, 0.01);
    expectNear(box.stroke(4, { ...options, closed: false }).area(), 400, 0.01);
    expect(line.stroke(0).isEmpty()).toBe(true);
  });

  test("dashes, their offset, and dots", () => {
    const spans = (options) =>
      line
        .stroke(2, { cap: "butt", ...options })
        .contours()
        .map((dash) => [dash.bounds().left, dash.bounds().right].map(Math.round).join("-").replace("-0", "0"));
    expect(spans({ dash: [30, 10] }).sort()).toEqual(["0-30", "40-70", "80-100"]);
    expect(spans({ dash: 30, dashOffset: 20 }).sort()).toEqual(["0-10", "40-70"]);
    expectNear(line.stroke(10, { dash: [0, 25] }).area(), 5 * 25 * PI, 2.5);
  });

  test("covers just the points near the outline", () => {
    const check = (shape, width) => {
      const result = shape.stroke(width);
      for (const [x, y] of PROBES) {
        const gap = distanceTo(shape, x, y) - width / 2;
        if (Math.abs(gap) > 0.05) expect(windingAt(result, x, y)).toBe(Number(gap < 0));
      }
    };
    fc.assert(fc.property(anyPolygons, fc.constantFrom(1, 10, 20, 33.3), check), runs(80));
  });
});

test("extrude sweeps the shape", () => {
  expectNear(box.extrude(10, -5).area(), 800 + 200 + 200, 0.01);
  expectNear(Shape.ring(30, 5).extrude(20, 0).area(), 900 * PI + 1200, 3);
});

describe("shatter", () => {
  const flag = Shape.parse(FLAG);

  test("shards tile the shape", () => {
    const check = (shape, kind, count, seed) => {
      const shards = shape.shatter({ kind, count, seed });
      expectNear(
        shards.reduce((sum, shard) => sum + shard.area(), 0),
        shape.area(),
        0.02,
      );
      for (const [x, y] of PROBES) {
        expect(shards.filter((shard) => shard.contains(x, y)).length).toBe(Number(windingAt(shape, x, y) !== 0));
      }
    };
    fc.assert(
      fc.property(
        anyPolygons,
        fc.constantFrom("voronoi", "triangle", "grid"),
        fc.integer({ min: 1, max: 30 }),
        fc.nat(),
        check,
      ),
      runs(80),
    );
  });

  test("count, size, sites and seed", () => {
    expect(flag.shatter({ count: 37 })).toHaveLength(37);
    expect(box.shatter({ kind: "grid", size: 10 }).map((shard) => shard.area())).toEqual(Array(8).fill(100));
    expect(
      box
        .shatter({
          sites: [
            { x: 0, y: 5 },
            { x: 20, y: 5 },
          ],
        })
        .map((shard) => shard.area()),
    ).toEqual([200, 600]);
    expect(`${flag.shatter({ seed: 4 })}`).toBe(`${flag.shatter({ seed: 4 })}`);
    expect(`${flag.shatter({ seed: 4 })}`).not.toBe(`${flag.shatter({ seed: 5 })}`);
    expect(Shape.EMPTY.shatter()).toEqual([]);
  });
});
