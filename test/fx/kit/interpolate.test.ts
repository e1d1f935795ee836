import { expect, test } from "vitest";
import { interpolate, keyframes, Shape, stagger } from "../../../src/index.ts";

test("each kind of value is interpolated", () => {
  expect(interpolate(0.5, 10, 20, 2)).toBe(12.5);
  expect(`${interpolate(0.9, "&H000000&", "&HFFFFFF&")}`).toBe("&HE6E6E6&");
  expect(interpolate(0.5, "red", "lime", { space: "hsv" }).toCss()).toBe("#ffff00");
  expect(interpolate(0.2, "&H00&", "&HFF&")).toBe("&H33&");
  expect(interpolate(0.25, { x: 0, y: 8 }, { x: 4, y: 0 })).toEqual({ x: 1, y: 6 });
  expect(interpolate(0.5, [0, 2], [2, 6])).toEqual([1, 4]);
  const box = (n) => ({ left: n, top: n, right: 2 * n, bottom: 3 * n });
  expect(interpolate(0.5, box(2), box(4))).toEqual(box(3));
  expect(interpolate(0.5, Shape.rectangle(10), Shape.rectangle(30)).area()).toBeCloseTo(400, 1);
});

test("two things that have both a point and a box, as syllables do, give both", () => {
  const thing = (n) => ({ x: n, y: n, left: n, top: n, right: 2 * n, bottom: 3 * n });
  expect(interpolate(0.5, thing(2), thing(4))).toEqual(thing(3));
});

test("progress is kept from 0 to 1, but an easing may overshoot", () => {
  expect([-1, 2].map((t) => interpolate(t, 10, 20))).toEqual([10, 20]);
  expect(interpolate(0.58, 0, 100, "outBack")).toBeCloseTo(110, 1);
  expect(interpolate(0.58, Shape.rectangle(10), Shape.rectangle(30), "outBack").area()).toBeGreaterThan(899);
});

test("keyframes ease each span, hold their ends and jump where two share a time", () => {
  const track = keyframes([
    [100, 0],
    [200, 8, "inQuad"],
    [200, 20],
    [400, 40],
  ]);
  expect([0, 150, 200, 300, 999].map(track)).toEqual([0, 2, 20, 30, 40]);
  expect([0, 99].map(keyframes([[50, 7]]))).toEqual([7, 7]);
  expect(
    keyframes(
      [
        [0, 0],
        [100, 8],
      ],
      "inCubic",
    )(50),
  ).toBe(1);
});

test("a key before the one above it waits for that one", () => {
  expect(
    [50, 100].map(
      keyframes([
        [0, 0],
        [100, 10],
        [60, 30],
      ]),
    ),
  ).toEqual([5, 30]);
});

test.each([
  [50, [0, 50, 100, 150, 200]],
  [{ total: 100, from: "end" }, [100, 75, 50, 25, 0]],
  [{ each: 10, from: "center" }, [20, 10, 0, 10, 20]],
  [{ each: 10, from: "edges" }, [0, 10, 20, 10, 0]],
  [{ each: 10, from: 1 }, [10, 0, 10, 20, 30]],
  [{ each: 50, total: 40 }, [0, 10, 20, 30, 40]],
  [{ total: 160, easing: "inQuad" }, [0, 10, 40, 90, 160]],
  [{ each: -10 }, [0, -10, -20, -30, -40]],
])("stagger by %j", (options, delays) => {
  expect(stagger("abcde", options)).toEqual([..."abcde"].map((item, i) => [item, delays[i]]));
});

test("one item or none has no delay", () => {
  expect([stagger(["a"], { total: 99 }), stagger([], 9)]).toEqual([[["a", 0]], []]);
});

test.each([
  [() => interpolate(0.5, 1, "red"), /Cannot interpolate from 1 to "red"/],
  [() => interpolate(0.5, [1], [1, 2]), /1 numbers to 2/],
  [() => interpolate(0.5, "&HFF&", "&H0000FF&"), /an alpha and a colour/],
  [() => interpolate(Number.NaN, 1, 2), /finite/],
  [() => keyframes([]), /\[time, value\]/],
  [() => stagger([1], {}), /each or total/],
  [() => stagger([1], { each: 1, form: "end" }), /from/],
  [() => stagger([1], { each: 1, from: "centre" }), /center/],
])("mistake %# is named", (call, message) => expect(call).toThrow(message));
