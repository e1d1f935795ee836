import { afterEach, beforeEach, expect, test } from "vitest";
import { listenToWarnings } from "../../../src/base/warn.ts";
import * as kirafx from "../../../src/index.ts";
import { openEvents } from "../signs/open.ts";

const { addTransform, removeTags, resample, setTags, shapesToClips } = kirafx;
const r = String.raw;

let warnings: string[];
let stop: () => void;
beforeEach(() => {
  warnings = [];
  stop = listenToWarnings(({ message }) => warnings.push(message));
});
afterEach(() => stop());

test.each([
  [{ startTime: 100, endTime: 300 }, r`{\t(100,300,\blur4)}a`],
  [{ startTime: 100, endTime: 300, duration: 200, accel: 2 }, r`{\t(100,300,2,\blur4)}a`],
  [{ t1: 100, t2: 300 }, r`{\t(100,300,\blur4)}a`],
  // libass takes an end of 0 for the end of the line.
  [{ startTime: 100 }, r`{\t(100,0,\blur4)}a`],
  [{ startTime: 0, endTime: 0 }, r`{\t(0,1,\blur4)}a`],
])("addTransform takes %j", (options, expected) => {
  expect([addTransform("a", r`\blur4`, options), warnings]).toEqual([expected, []]);
});

test("a syllable, a highlight and a line are spans, and their other fields are no options", async () => {
  const { io } = await openEvents([{ Start: "0:00:00.10", Text: r`{\k20}a{\k30}b` }]);
  const [line] = io.lines;
  const results = [line.syls[1], line.syls[1].highlights[0], line].map((span) => addTransform("a", r`\blur4`, span));
  expect(results).toEqual([r`{\t(200,500,\blur4)}a`, r`{\t(200,500,\blur4)}a`, r`{\t(\blur4)}a`]);
  expect(warnings).toEqual([]);
});

test("what the release ignored is named in a warning, and the call goes on", async () => {
  const { io } = await openEvents(["a"]);
  expect(setTags("a", r`\b1`, { rnu: 1 })).toBe(r`{\b1}a`);
  expect(setTags("a", r`\b1`, 1)).toBe(r`{\b1}a`);
  expect(addTransform("a", r`\blur4`, { startTime: 1, endTime: 2, acel: 2 })).toBe(r`{\t(1,2,\blur4)}a`);
  expect(addTransform("a", r`\blur4`, { t1: 1, t2: 2, endTime: 9 })).toBe(r`{\t(1,2,\blur4)}a`);
  expect(removeTags("a", "b", { run: 1 })).toBe("a");
  resample(io, io.lines, { width: 640, height: 360, from: { width: 320, height: 180, aspect: "fit" } });
  expect(shapesToClips(io, io.lines, { bake: true }).changed).toBe(1);
  const causes = [
    '"rnu"',
    "1 is ignored",
    'Did you mean "accel"',
    "t1 and t2 count",
    "a function",
    '"aspect"',
    '"bake"',
  ];
  expect(warnings).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  expect(() => removeTags(r`{\b1}a`, "b", { run: 1 })).toThrow("picks places with a function");
});

const TOOLS = `addGlow addLead addNoteBoxes alignSigns animateZones applyGradient bakeFrames carryEdit changeFrameRate
  chooseKaraokeTags clipsToShapes combineWithClips copyKaraoke fitKaraoke fitToCorners interpolateKeys joinLines moveClips
  numberLayers padKaraoke placeImage removeDuplicates resample setOnPath shiftTimes signsToShapes snapToFrames softenClips
  sortLines splitBorders splitLines splitSigns stripTags takeText timeKanji`.split(/\s+/);

test.each(TOOLS)("%s refuses an unknown option", async (name) => {
  const { io } = await openEvents(["a"]);
  const image = name === "placeImage" ? ["logo.png"] : [];
  const tool = { ...kirafx }[name];
  expect(() => tool(io, io.lines, ...image, { nonsense: 1 })).toThrow(`Unknown ${name} option "nonsense"`);
});
