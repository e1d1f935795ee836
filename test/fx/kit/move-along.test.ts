import { expect, test } from "vitest";
import { moveAlong, Shape } from "../../../src/index.ts";
import { drawRgba } from "../../support/ink.ts";
import { gap, inkAt, PENNER, SQUARE, steps, timedScript } from "./probe.ts";

const line = { startTime: 1000, endTime: 2000, text: `{\\an5}${SQUARE}` };

/** How far the square that libass draws strays from `wanted`, a function of the share of the time gone. */
function stray(legs, wanted) {
  const text = timedScript(legs);
  const errors = steps(1000, 2000, 19).map((time) => {
    const [{ x, y, ink }, [wantedX, wantedY]] = [inkAt(text, time), wanted((time - 1000) / 1000)];
    expect(Math.abs(ink - 400)).toBeLessThan(4);
    return Math.hypot(x - wantedX, y - wantedY);
  });
  return Math.max(...errors);
}

test("a circle is followed within half a pixel, by lines that tile the time", () => {
  const circle = (t) => [160 + 60 * Math.cos(2 * Math.PI * t), 90 + 60 * Math.sin(2 * Math.PI * t)];
  const legs = moveAlong((_, t) => ({ x: circle(t)[0], y: circle(t)[1] }), line);
  expect(stray(legs, circle)).toBeLessThan(0.6);
  expect(legs.map((leg) => leg.startTime)).toEqual([1000, ...legs.slice(0, -1).map((leg) => leg.endTime)]);
  // Chords of a circle of radius 60 that sag by 0.5 go round in 24.3.
  expect(legs).toHaveLength(25);
});

test("an easing that overshoots runs on past the end of points or of an open shape", () => {
  const ends = [
    { x: 40, y: 90 },
    { x: 240, y: 90 },
  ];
  for (const path of [ends, Shape.fromPoints(ends, { closed: false })]) {
    const legs = moveAlong(path, { ...line, easing: "outBack" });
    expect(stray(legs, (t) => [40 + 200 * PENNER.outBack(t), 90])).toBeLessThan(0.6);
    expect(legs.length).toBeLessThan(20);
  }
});

test("a curve passes through its points at even intervals", () => {
  const points = [
    { x: 40, y: 140 },
    { x: 100, y: 30 },
    { x: 280, y: 120 },
  ];
  const { x, y } = inkAt(timedScript(moveAlong(points, line)), 1500);
  expect(gap([x, y], [100, 30])).toBeLessThan(0.6);
});

test("a straight way is one line, a still one is \\pos, and the text's own position goes", () => {
  const text = "{\\pos(1,1)\\fad(100,0)}a";
  expect(
    moveAlong(
      [
        { x: 0, y: 0 },
        { x: 50, y: 5 },
      ],
      { ...line, text },
    ),
  ).toEqual([{ ...line, text: "{\\move(0,0,50,5)\\fad(100,0)}a" }]);
  expect(moveAlong([{ x: 3, y: 4 }], { ...line, text: "a" })).toEqual([{ ...line, text: "{\\pos(3,4)}a" }]);
  expect(moveAlong([{ x: 3, y: 4 }], { ...line, endTime: 1000 })).toEqual([]);
});

test.each([
  "{\\fad(300,400)\\t(\\frz40)\\t(0,250,\\fscx60)\\t(400,900,2,\\1c&H0000FF&)}ab",
  "{\\fs40\\t(0,100,\\fs+2)\\t(0,100,\\bord3)\\xbord1\\t(100,300,\\bord1)\\t(800,900,\\i1\\frz9)}ab",
  "{\\t(700,900,\\iclip(0,0,160,90))}ab",
  "{\\clip(0,0,150,180)\\t(0,200,\\clip(0,0,170,180))\\t(700,900,\\clip(0,0,160,90))}ab",
  "{\\fade(255,0,128,100,300,600,800)}ab",
  "{\\2c&HFF0000&\\k20}a{\\kf50}bc{\\ko20}d",
  "{\\2c&HFF0000&\\kt30\\kf40}ab{\\kt10\\k20}c",
])("%s looks the same when it is cut into several lines", (body) => {
  const text = `{\\an5}${body}`;
  // The way leaves its place only between the times that are looked at.
  const legs = moveAlong((time) => ({ x: time % 250 > 215 && time % 250 < 245 ? 0 : 160, y: 90 }), { ...line, text });
  expect(legs.length).toBeGreaterThan(8);
  const whole = timedScript([{ ...line, text: `{\\pos(160,90)}${text}` }]);
  for (const time of [1050, 1200, 1250, 1400, 1510, 1690, 1750, 1950]) {
    expect(gap(drawRgba(timedScript(legs), { time }).data, drawRgba(whole, { time }).data)).toBe(0);
  }
});

test("each line carries only the transforms that it shows", () => {
  const text = "{\\frz0\\t(0,200,\\frz5)\\t(200,400,\\frz9)\\t(600,900,\\frz2)}a";
  const legs = moveAlong((time) => ({ x: Math.abs(time - 500), y: 0 }), { ...line, text });
  expect(legs.map((leg) => leg.text)).toEqual([
    "{\\move(500,0,0,0)\\frz0\\t(0,200,\\frz5)\\t(200,400,\\frz9)}a",
    "{\\move(0,0,500,0)\\frz9\\t(100,400,\\frz2)}a",
  ]);
});

test("the part before the video's start is cut off, not squeezed in", () => {
  const legs = moveAlong(
    [
      { x: 0, y: 90 },
      { x: 200, y: 90 },
    ],
    { ...line, startTime: -500, endTime: 500 },
  );
  expect(inkAt(timedScript(legs), 0).x).toBeCloseTo(100, 0);
});

test.each([
  [() => moveAlong([], line), /A path is/],
  [() => moveAlong(() => ({ x: 1 }), line), /position must be a finite/],
  [() => moveAlong([{ x: 0, y: 0 }], { startTime: 0, endTime: 1 }), /text is undefined/],
  [() => moveAlong([{ x: 0, y: 0 }], { ...line, endTime: 1e10 }), /samples limit/],
])("mistake %# is named", (call, message) => expect(call).toThrow(message));
