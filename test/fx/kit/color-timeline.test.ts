import { expect, test } from "vitest";
import { ColorTimeline } from "../../../src/index.ts";
import { linesOf } from "./lines.ts";
import { gap, pixelAt, SQUARE, steps, timedScript } from "./probe.ts";

const square = (startTime, endTime, tags) => ({ startTime, endTime, text: `{\\an7\\pos(0,0)${tags}}${SQUARE}` });
const fillAt = (lines, time) => pixelAt(timedScript(lines), time, 10, 10).slice(0, 3);

const SOURCES = [
  square(1000, 3000, "\\c&H0000FF&\\t(200,900,2,\\1c&H00FF00&)\\t(600,1400,\\1c&HFF0000&\\3c&H123456&)"),
  square(3000, 4000, "\\1c&H102030&\\t(\\1c&HF0E0D0&)"),
];
const timeline = new ColorTimeline(await linesOf(timedScript(SOURCES)));

test.each([
  [1000, 4000],
  [1500, 2000],
  [1903, 3497],
  [2400, 3010],
])("a line from %i to %i has the colour that libass gives the source", (startTime, endTime) => {
  const copy = square(startTime, endTime, timeline.tags({ startTime, endTime }));
  for (const time of steps(startTime, endTime, 137)) expect(fillAt([copy], time)).toEqual(fillAt(SOURCES, time));
});

test("the colours at one time are those that libass draws", () => {
  for (const time of steps(1000, 4000, 113)) {
    expect(gap(timeline.at(time)["1c"].to("rgb"), fillAt(SOURCES, time))).toBe(0);
    expect(fillAt([square(0, 5000, timeline.tagsAt(time))], 0)).toEqual(fillAt(SOURCES, time));
  }
});

test("a colour lasts past its line, and none is given before the first", () => {
  expect(timeline.tags({ startTime: 9000, endTime: 9500 })).toBe("\\1c&HF0E0D0&\\3c&H123456&");
  expect([timeline.tags({ startTime: 0, endTime: 1000 }), timeline.at(999)]).toEqual(["", {}]);
});

test("changes can be shifted and picked, and a bare tag goes back to the style", async () => {
  const lines = await linesOf(timedScript([square(5000, 6000, "\\3c"), ...SOURCES]));
  const borders = new ColorTimeline(lines, { offset: -1000, colors: [3] });
  expect([1400, 4000].map((time) => borders.tagsAt(time))).toEqual(["\\3c&H123456&", "\\3c&H000000&"]);
});

test("mistakes are named", () => {
  expect(() => new ColorTimeline("a")).toThrow(/list of lines/);
  expect(() => new ColorTimeline([], { colors: [5] })).toThrow(/1 to 4/);
  expect(() => timeline.tags({})).toThrow(/startTime/);
});
