import { expect, test } from "vitest";
import { ass, Shape } from "../../src/index.ts";
import { drawInk, drawRgba } from "../support/ink.ts";
import { gap, timedScript } from "./kit/probe.ts";

const box = { left: -0.7, top: 10.6, right: 50.5, bottom: 60.9999 };
const point = { x: 1.5, y: 2.5 };

test.each([
  [ass`\clip(${box})`, "\\clip(0,10,50,61)"],
  [ass`\iclip(${point}, ${30.9}, -${4.5})`, "\\iclip(1,2, 30, -4)"],
  [ass`\t(${0.5},${99.9},${1.5},\clip(${[1.5, 2.5, 3.5, 4.5]}))`, "\\t(0,99,1.5,\\clip(1,2,3,4))"],
  [ass`\t(${[10.5, 20.5, 0.5]},\fs${9.5})`, "\\t(10,20,0.5,\\fs9.5)"],
  [ass`\t(${10.5},200,${"\\fs9"})`, "\\t(10,200,\\fs9)"],
  [ass`\t(${0.5},\fs9)\t(${0.5},${"\\fs9"})\t(${"1,2"},${0.5},\fs9)`, "\\t(0.5,\\fs9)\\t(0.5,\\fs9)\\t(1,2,0.5,\\fs9)"],
  [ass`\move(${point},${point},${5.5},${9.5})`, "\\move(1.5,2.5,1.5,2.5,5,9)"],
  [ass`\move(${[point, point, 5.5]},${9.5})`, "\\move(1.5,2.5,1.5,2.5,5,9)"],
  [ass`\move(0,${0.5},${1.5},${2.5})`, "\\move(0,0.5,1.5,2.5)"],
  [ass`\fad(${100 / 3},${2.5})\fade(${[0.5, 1, 2, 3.5, 4, 5, 6.5]})`, "\\fad(33,2)\\fade(0,1,2,3,4,5,6)"],
  [ass`\k${12.39}\kf${12.04}\K${0.5}`, "\\k12.3\\kf12\\K0.5"],
  // Text, drawings and positions keep their fractions.
  [ass`\clip(1.5,${"2.5"},${["3.5"]},4.5)`, "\\clip(1.5,2.5,3.5,4.5)"],
  [ass`\clip(m ${point} l ${1.5} ${2.5})\pos(${point})`, "\\clip(m 1.5 2.5 l 1.5 2.5)\\pos(1.5,2.5)"],
  [ass`\clip(${Shape.rectangle(1.5)})`, "\\clip(m 0 0 l 1.5 0 1.5 1.5 0 1.5)"],
])("%s", (written, wanted) => expect(written).toBe(wanted));

const SQUARE = "{\\an7\\p1}m 0 0 l 99 0 99 99 0 99";
const scriptOf = (tags) => timedScript([{ startTime: 0, endTime: 100, text: `{${tags}}${SQUARE}` }]);

test.each([
  [ass`\pos(0,0)\clip(${[9.9, 10.6, 50.5, 60.7]})`, "\\pos(0,0)\\clip(9.9,10.6,50.5,60.7)"],
  [
    ass`\pos(0,0)\t(${1.9},${9.9},\clip(${[9.9, 9.9, 50.5, 60.7]}))`,
    "\\pos(0,0)\\t(1.9,9.9,\\clip(9.9,9.9,50.5,60.7))",
  ],
  [ass`\move(0,0,99,0,${1.9},${9.9})\fad(${9.9},0)`, "\\move(0,0,99,0,1.9,9.9)\\fad(9.9,0)"],
  [ass`\pos(0,0)\2c&HFF&\kf${0.99}`, "\\pos(0,0)\\2c&HFF&\\kf0.99"],
])("libass draws %s as it draws %s", (whole, fractional) => {
  expect(whole).not.toBe(fractional);
  expect(gap(drawRgba(scriptOf(whole), { time: 5 }).data, drawRgba(scriptOf(fractional), { time: 5 }).data)).toBe(0);
});

test("a clip to an empty shape shows nothing, and its inverse everything", () => {
  expect(drawInk(scriptOf(ass`\clip(${Shape.EMPTY})`), { time: 5 }).ink).toBe(0);
  expect(drawInk(scriptOf(ass`\iclip(${Shape.EMPTY})`), { time: 5 }).ink).toBeCloseTo(99 * 99, -1);
});
