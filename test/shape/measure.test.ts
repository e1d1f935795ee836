import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Shape } from "../../src/shape/index.ts";
import { anyPolygons, distanceTo, drawn, expectNear, FLAG, inkOf, PROBES, windingAt } from "./helpers.ts";

const box = Shape.rectangle(40, 20);
/** y = x² / 100 from x = 0 to 100. */
const parabola = Shape.fromSvgPath("M0 0Q50 0 100 100");
const parabolaLength = (x) => 25 * ((x / 50) * Math.hypot(1, x / 50) + Math.asinh(x / 50));

describe("parts", () => {
  test("contours, commands, map and fold", () => {
    const flag = Shape.parse(FLAG);
    expect(flag.contours().map(String).join(" ")).toBe(FLAG);
    expect(
      flag
        .commands()
        .map(({ command }) => command)
        .join(""),
    ).toBe("mlblllmlll");
    expect(flag.fold((most, x) => Math.max(most, x), 0)).toBe(130);
    expect(`${box.map((x, y, i) => [x + i, -y])}`).toBe("m 0 0 l 41 0 42 -20 3 -20");
    expect(`${box.map((x, y) => ({ x: y, y: x }))}`).toBe("m 0 0 l 0 40 20 40 20 0");
    expect(`${box}`).toBe("m 0 0 l 40 0 40 20 0 20");
    expect(`${box.open().reverse()}`).toBe("m 0 20 l 40 20 40 0 0 0");
    expect([box.open().length(), box.open().close().length()]).toEqual([100, 120]);
    expect([box.isEmpty(), Shape.parse("m 1 1 m 2 2").isEmpty()]).toEqual([false, true]);
  });

  test("islands keep their own holes, however deep they nest", () => {
    const target = Shape.concat([Shape.ring(50, 40), Shape.ring(30, 20).move(20, 20), box.move(200, 0)]);
    const areas = target.islands().map((island) => island.area());
    expectNear(
      areas.sort((a, b) => a - b),
      [800, Math.PI * 500, Math.PI * 900],
      2,
    );
    expect(areas).toHaveLength(3);
  });
});

describe("measures", () => {
  test("bounds are exact and control bounds hold the control points", () => {
    const arch = Shape.parse("m -50 -50 m 0 0 b 0 100 100 100 100 0");
    expect(arch.bounds()).toEqual({ left: 0, top: 0, right: 100, bottom: 75 });
    expect(arch.controlBounds()).toEqual({ left: -50, top: -50, right: 100, bottom: 100 });
  });

  test("area and centroid follow the formulas", () => {
    expectNear(parabola.area(), 1e4 / 6, 0.2);
    expectNear(parabola.centroid(), { x: 50, y: 40 }, 0.01);
    expectNear(Shape.triangle(60, 30).centroid(), { x: 30, y: 20 });
    expectNear(Shape.concat([box, box.move(20, 10)]).area(), 1400);
    expectNear(Shape.concat([box, box.reverse().move(20, 10)]).area(), 1200);
    expectNear(Shape.parse("m 0 0 l 10 10 10 0 0 10").area(), 50);
    expect([Shape.EMPTY.area(), Shape.EMPTY.length()]).toEqual([0, 0]);
  });

  test("area is the ink that libass draws", () => expectNear(Shape.parse(FLAG).area(), inkOf(drawn(FLAG)).ink, 12));

  test("containment is by nonzero winding", () => {
    const check = (shape) => PROBES.every(([x, y]) => shape.contains(x, y) === (windingAt(shape, x, y) !== 0));
    fc.assert(fc.property(anyPolygons, check));
    expect([Shape.ring(50, 20).contains(50, 50), Shape.ring(50, 20).contains(50, 10)]).toEqual([false, true]);
  });

  test.each([10, 50, 90])("the point and tangent on a parabola at x = %i", (x) => {
    expectNear(parabola.length(), parabolaLength(100), 1e-4);
    const slope = Math.atan(x / 50);
    const expected = {
      x,
      y: (x * x) / 100,
      tangent: { x: Math.cos(slope), y: Math.sin(slope) },
      angle: (-slope * 180) / Math.PI,
    };
    expectNear(parabola.pointAt(parabolaLength(x)), expected, 0.01);
  });

  test("a loop is followed round again and a line stops at its end", () => {
    expectNear(box.pointAt(130), { x: 10, y: 0 });
    expectNear(box.pointAt(-5), { x: 0, y: 5, angle: 90 });
    expectNear(parabola.pointAt(1e4), { x: 100, y: 100 });
    expect(() => Shape.EMPTY.pointAt(0)).toThrow(/no outline/);
  });

  test("trim keeps a share of the length", () => {
    expect(`${box.trim(0.25, 0.75)}`).toBe("m 30 0 l 40 0 40 20 10 20");
    expect(`${box.trim(11 / 12, 13 / 12)}`).toBe("m 0 10 l 0 0 10 0");
    expect(box.trim(0.5, 0.5).isEmpty()).toBe(true);
    expectNear(parabola.trim(0.2, 0.5).length(), 0.3 * parabolaLength(100), 0.01);
    const two = Shape.concat([box, box.move(0, 50)]);
    expect(`${two.trim(0, 0.25)}`).toBe("m 0 0 l 40 0 40 20");
    expect(`${two.trim(0, 0.25, { each: true })}`).toBe("m 0 0 l 30 0 m 0 50 l 30 50");
  });
});

describe("sampling", () => {
  const ring = Shape.ring(50, 25);

  test("even points on an outline", () => {
    expectNear(box.pointsOnOutline(4), [
      { x: 0, y: 0 },
      { x: 30, y: 0 },
      { x: 40, y: 20 },
      { x: 10, y: 20 },
    ]);
    expectNear(Shape.parse("m 0 0 l 30 0").pointsOnOutline(3), [{ x: 0 }, { x: 15 }, { x: 30 }]);
  });

  test("random points are on the outline, in proportion to length", () => {
    const points = box.pointsOnOutline(3000, { seed: 1 });
    expect(points.every(({ x, y }) => distanceTo(box, x, y) < 1e-9)).toBe(true);
    expectNear(points.filter(({ y }) => y === 0).length, 1000, 80);
  });

  test.each([{}, { seed: 3 }])("points inside are uniform with %o", (options) => {
    const radii = ring.pointsInside(3000, options).map(({ x, y }) => Math.hypot(x - 50, y - 50));
    expect(radii).toHaveLength(3000);
    expect(radii.every((radius) => radius > 24.9 && radius < 50.1)).toBe(true);
    expectNear(radii.filter((radius) => radius < 40).length, (3000 * (1600 - 625)) / (2500 - 625), 85);
  });

  test("even points keep apart, and a seed repeats", () => {
    const points = ring.pointsInside(60);
    const gaps = points.flatMap((a, i) => points.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
    expect(Math.min(...gaps)).toBeGreaterThan(0.9 * Math.sqrt(ring.area() / 60));
    expect(ring.pointsInside(5, { seed: 1 })).toEqual(ring.pointsInside(5, { seed: 1 }));
    expect(ring.pointsInside(5, { seed: 1 })).not.toEqual(ring.pointsInside(5, { seed: 2 }));
    expect(Shape.EMPTY.pointsInside(5)).toEqual([]);
  });
});

describe("generators", () => {
  const { PI, sin, tan } = Math;
  test.each([
    ["rectangle", Shape.rectangle(40, 20), 800],
    ["rounded rectangle", Shape.rectangle(40, 20, 5), 800 - (4 - PI) * 25],
    ["pill", Shape.rectangle(40, 20, 99), 400 + PI * 100],
    ["triangle", Shape.triangle(40), 400 * Math.sqrt(3)],
    ["polygon", Shape.polygon(7, 20), (7 * 400) / (4 * tan(PI / 7))],
    ["ellipse", Shape.ellipse(80, 40), PI * 800],
    ["ring", Shape.ring(30, 20), PI * 500],
    ["arc", Shape.arc(30, 20, 45, 315), PI * 375],
    ["wedge", Shape.arc(30, 0, 90, 0), PI * 225],
    ["star", Shape.star(5, 12, 30), 5 * 12 * 30 * sin(PI / 5)],
    ["pixel", Shape.PIXEL, 1],
  ])("the area of a %s", (_, shape, area) => expectNear(shape.area(), area, area / 1000));

  test("sizes and places", () => {
    expectNear(Shape.heart(60).bounds(), { left: 0, top: 0, right: 60, bottom: 60 });
    expect(Shape.heart(60, 10).area()).toBeLessThan(Shape.heart(60).area());
    expectNear(Shape.glance(4, 3, 30).bounds(), { left: 0, top: 0, right: 60, bottom: 60 });
    expect(Shape.glance(4, 3, 30).contains(40, 40)).toBe(false);
    expectNear(Shape.arc(30, 30, 0, 90).pointAt(1e3), { x: 60, y: 30 });
  });
});
