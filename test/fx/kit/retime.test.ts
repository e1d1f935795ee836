import { expect, test } from "vitest";
import { retime } from "../../../src/index.ts";
import { script } from "../../support/script.ts";
import { linesOf } from "./lines.ts";

const [first, line, last] = await linesOf(
  script([
    { Start: "0:00:00.20", End: "0:00:09.60", Text: "a" },
    { Start: "0:00:10.00", End: "0:00:13.00", Text: "{\\k50}a{\\k100}b{\\k20}c" },
    { Start: "0:00:40.00", End: "0:00:41.00", Text: "a" },
  ]),
);
const pair = ({ startTime, endTime }) => [startTime, endTime];

test.each([
  ["syl", 10_490, 11_520],
  ["presyl", 10_490, 10_520],
  ["postsyl", 11_490, 11_520],
  ["line", 9990, 13_020],
  ["preline", 9990, 10_020],
  ["postline", 12_990, 13_020],
  ["start2syl", 9990, 10_520],
  ["syl2end", 11_490, 13_020],
  ["sylpct", 10_400, 10_700],
])("%s is as in Aegisub's templater", (name, startTime, endTime) => {
  const times = retime(line, line.syls[1], name, -10, 20);
  expect({ ...times }).toEqual({ startTime, endTime });
  expect(times.duration).toBe(endTime - startTime);
});

test("a lead takes half the gap at most, and starts no sooner than the video", () => {
  expect([retime(first, "leadout"), retime(line, "leadin")].map(pair)).toEqual([
    [9600, 9800],
    [9800, 10_000],
  ]);
  expect([retime(line, "leadout"), retime(last, "leadin", 900)].map(pair)).toEqual([
    [13_000, 13_500],
    [39_100, 40_000],
  ]);
  expect(pair(retime(first, "leadin"))).toEqual([0, 200]);
});

test("the end never comes before the start", () => {
  expect(pair(retime(line, line.syls[2], "syl", 300))).toEqual([11_800, 11_800]);
});

test.each([
  [() => retime(line.syls[0], "syl"), /line first/],
  [() => retime(line, "syl"), /needs a syllable/],
  [() => retime(line, "lead-in"), /leadin/],
  [() => retime(line, undefined, "syl"), /syllable's startTime/],
  [() => retime(line, "line", Number.NaN), /offset/],
])("mistake %# is named", (call, message) => expect(call).toThrow(message));
