import { describe, expect, test } from "vitest";
import { Shape } from "../../src/shape/index.ts";
import { distanceTo, drawn, expectNear, expectSameInk, FLAG, inkOf } from "./helpers.ts";

const flag = Shape.parse(FLAG);
const box = Shape.rectangle(100, 50);
const tagsOf = (values) =>
  Object.entries(values)
    .map(([name, value]) => `\\${name}${value}`)
    .join("");

describe("against libass drawing the same tags", () => {
  test.each([{ frz: 30 }, { frx: 50 }, { fry: -60 }, { frx: 35, fry: 40, frz: -70 }, { frx: 200, fry: -25, frz: 400 }])(
    "rotate %o",
    (turn) => {
      expectSameInk(drawn(FLAG, tagsOf(turn)), drawn(flag.rotate(turn)), 0.985);
      const about = flag.rotate({ ...turn, origin: { x: 70, y: 40 } });
      expectSameInk(drawn(FLAG, `${tagsOf(turn)}\\org(220,140)`), drawn(about), 0.985);
    },
  );

  test.each([{ fax: 0.4 }, { fay: -0.3 }, { fax: -0.5, fay: 0.25 }])("shear %o", (slant) => {
    expectSameInk(drawn(FLAG, tagsOf(slant)), drawn(flag.shear(slant)), 0.985);
  });

  test("shear, scale and rotate, in libass's order", () => {
    const ours = flag.shear({ fax: 0.3 }).scale(1.4, 0.8).rotate({ fry: 30, frz: 20 });
    expectSameInk(drawn(FLAG, "\\fax0.3\\fscx140\\fscy80\\fry30\\frz20"), drawn(ours), 0.985);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])("align(%i) puts that point of the ink on \\pos", (an) => {
    const [across, down] = [((an - 1) % 3) / 2, 1 - Math.floor((an - 1) / 3) / 2];
    for (const lineAn of [an, 10 - an]) {
      const [left, top, right, bottom] = inkOf(drawn(flag.align(lineAn, an), `\\an${lineAn}\\pos(200,150)`)).box;
      expectNear([left + across * (right - left), top + down * (bottom - top)], [200, 150], 0.75);
    }
  });
});

describe("matrices", () => {
  test("move, scale, transform and fit", () => {
    expect(`${box.move(5, -5)}`).toBe("m 5 -5 l 105 -5 105 45 5 45");
    expect(`${box.scale(2, -1, { x: 50, y: 10 })}`).toBe("m -50 20 l 150 20 150 -30 -50 -30");
    expect(`${box.rotate(90)}`).toBe("m 0 0 l 0 -100 50 -100 50 0");
    expect(`${box.transform([1, 0, 4, 0, 1, 0, 0.01, 0, 1])}`).toBe("m 4 0 l 52 0 52 25 4 50");
    const target = { left: 10, top: 10, right: 30, bottom: 30 };
    expect(box.fit(target).bounds()).toEqual({ left: 10, top: 15, right: 30, bottom: 25 });
    expect(box.fit(target, { stretch: true }).bounds()).toEqual(target);
  });

  test("a shape that swings behind the camera stays finite", () => {
    expect(Shape.rectangle(2000).rotate({ fry: -80 }).toString()).toMatch(/^[ml\d .-]+$/);
  });
});

describe("warps", () => {
  const corners = [
    { x: 30, y: 0 },
    { x: 70, y: 0 },
    { x: 100, y: 70 },
    { x: 0, y: 70 },
  ];

  test("perspective pins the corners and sends the centre to where the diagonals cross", () => {
    expectNear(box.perspective(corners).points(), corners);
    expectNear(Shape.parse("m 50 25 l 100 50").perspective(corners, { box: box.bounds() }).points()[0], {
      x: 50,
      y: 20,
    });
    expect(() => box.perspective([corners[0], corners[2], corners[1], corners[3]])).toThrow(/convex/);
  });

  test("an envelope passes through its grid", () => {
    const grid = [0, 50].map((y) => [
      { x: 0, y },
      { x: 50, y: y - 30 },
      { x: 100, y },
    ]);
    const arched = box.envelope(grid);
    expectNear(arched.bounds(), { left: 0, top: -30, right: 100, bottom: 50 }, 0.05);
    expectNear(arched.area(), 5000, 5);
    expect(() => box.envelope([grid[0]])).toThrow(/2 or more rows/);
  });

  test("an envelope between two curves", () => {
    const between = box.envelope({
      top: Shape.arc(100, 100, -45, 45),
      bottom: Shape.arc(60, 60, -45, 45).move(40, 40),
    });
    expectNear(between.area(), (Math.PI * (100 ** 2 - 60 ** 2)) / 4, 8);
  });

  test("bending a bar round a circle gives part of a ring", () => {
    const bent = box.bend(Shape.arc(100, 100, -90, 90), { align: 0.5 });
    expectNear(bent.area(), (150 ** 2 - 100 ** 2) / 2, 8);
    expectNear([bent.centroid().x, bent.bounds().top], [100, -50], 0.05);
    const line = Shape.parse("m 0 0 l 0 300");
    expectNear(box.bend(line, { offset: 250, baseline: 25 }).bounds(), { left: -25, top: 250, right: 25, bottom: 350 });
    expectNear(box.bend(line, { stretch: true }).bounds(), { left: 0, top: 0, right: 50, bottom: 300 });
  });

  test("warp keeps within its tolerance", () => {
    const wave = Shape.parse("m 0 0 l 200 0").warp((x, y) => [x, y + 8 * Math.sin(x / 10)]);
    for (const { x, y } of wave.pointsOnOutline(200)) expectNear(y, 8 * Math.sin(x / 10), 0.08);
    expect(wave.points().length).toBeLessThan(70);
  });
});

describe("refining", () => {
  const circle = Shape.ellipse(100);
  const stray = (shape) =>
    Math.max(...shape.pointsOnOutline(500).map(({ x, y }) => Math.abs(Math.hypot(x - 50, y - 50) - 50)));

  test.each([0.02, 0.5])("flatten strays at most %f", (tolerance) => {
    expect(`${circle.flatten(tolerance)}`).not.toContain("b");
    expect(stray(circle.flatten(tolerance))).toBeLessThan(tolerance + 0.014);
  });

  test("split leaves no edge longer than asked, the closing one included", () => {
    for (const contour of flag.split(4).contours()) {
      const points = contour.points();
      for (const [i, { x, y }] of points.entries())
        expect(Math.hypot(x - points.at(i - 1).x, y - points.at(i - 1).y)).toBeLessThan(4 + 1e-9);
    }
    expectSameInk(drawn(FLAG), drawn(flag.split(4)));
  });

  test("simplify refits curves and keeps corners", () => {
    const refitted = circle.split(1).simplify(0.1);
    expect(refitted.points().length).toBeLessThan(26);
    expect(stray(refitted)).toBeLessThan(0.13);
    expect(box.split(3).simplify().points()).toHaveLength(4);
    const lines = flag.simplify(0.5, { curves: false });
    expect(`${lines}`).not.toContain("b");
    for (const { x, y } of flag.pointsOnOutline(300)) expect(distanceTo(lines, x, y)).toBeLessThanOrEqual(0.5);
  });

  test("roundCorners cuts outer corners and fills inner ones", () => {
    const ell = Shape.parse("m 0 0 l 100 0 100 50 50 50 50 100 0 100");
    expectNear(ell.roundCorners(10).area(), 7500 - (5 - 1) * (1 - Math.PI / 4) * 100, 0.5);
    expect(`${circle.roundCorners(10)}`).toBe(`${circle}`);
  });
});
