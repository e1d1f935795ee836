import { afterEach, describe, expect, test } from "vitest";
import { GALLERY } from "../../src/builtins/gallery/index.ts";
import { setLimits } from "../../src/index.ts";
import { runBuiltIn } from "./run.ts";

const r = String.raw;
const forHours = (Text) => ({ End: "9:59:59.00", Text });
const HOURS = 35_999_000;
const VECTOR = r`\clip(m 0 0 l 400 0 400 300)`;

const defaults = setLimits({});
afterEach(() => setLimits(defaults));

describe("a line of ten hours", () => {
  test("is baked where it fades, and is one line between", async () => {
    const { shown } = await runBuiltIn("bake-frames", {}, [forHours(r`{\pos(9,9)\fad(200,200)}a`)]);
    // Frames are 40 ms apart, and a line starts half way between two. The frame at 200 ms from the end is still solid.
    const starts = [0, 20, 60, 100, 140, 180, ...[180, 140, 100, 60].map((ms) => HOURS - ms)];
    expect(shown.map((event) => event.startTime)).toEqual(starts);
    expect(shown.map((event) => event.endTime)).toEqual([...starts.slice(1), HOURS]);
    expect(shown[5].text).toBe(r`{\pos(9,9)}a`);
  });

  test.each([
    ["bake-frames", {}, r`{\move(9,9,9,9)\t(0,200,\fs40)}a`],
    ["to-shape", {}, r`{\pos(99,99)\t(0,200,\fsp40)}ab`],
    ["move-clip", {}, r`{\move(9,9,99,99,0,200)${VECTOR}\t(\blur9)}a`],
    ["move-clip", { mode: "move", x: 50, end: 200 }, r`{\pos(9,9)${VECTOR}}a`],
    ["zones", { variables: "x=0,9,9", times: "0,200,100%" }, r`{\blur%x%}a`],
    ["to-shape", { mode: "from-clip" }, r`{\clip(0,0,9,9)\t(0,200,\clip(0,0,99,99))}a`],
  ])("is done by %s %j on the six frames that differ", async (name, params, text) => {
    const { shown, warnings } = await runBuiltIn(name, params, [forHours(text)]);
    expect([shown.length, shown.at(-1).endTime, warnings]).toEqual([6, HOURS, []]);
  });

  test.each([
    ["bake-frames", {}, [r`{\move(0,0,600,300)}a`]],
    ["bake-frames", {}, [r`{\kf3599900}a`]],
    ["to-shape", {}, [r`{\t(\fsp40)}ab`]],
    ["split", {}, [r`{\move(0,0,600,300)\fry30}a b`]],
    ["text-on-path", {}, [r`{\t(\fs90)}ab`]],
    ["soft-clip", {}, [r`{\clip(0,0,9,9)\t(\clip(0,0,600,300))}a`]],
    ["move-clip", {}, [r`{\move(0,0,600,300)${VECTOR}}a`]],
    ["zones", { variables: "x=0,9" }, [r`{\blur%x%}a`]],
    ["interpolate", {}, [r`{\pos(0,0)}a`, r`{\pos(600,300)}a`]],
  ])("is refused by %s %j if it changes on every frame", async (name, params, events) => {
    const { texts, warnings } = await runBuiltIn(name, params, events.map(forHours));
    expect(texts).toEqual(events);
    const message = expect.stringMatching(/changes on 899,975 frames.*work limit/);
    expect(warnings).toEqual([expect.objectContaining({ message, line: expect.any(Number) })]);
  });

  test("is baked with a long enough step", async () => {
    const { shown } = await runBuiltIn("bake-frames", { step: 90_000 }, [forHours(r`{\move(0,0,600,300)}a`)]);
    expect(shown).toHaveLength(10);
  });

  test.each(Object.keys(GALLERY))("with one long syllable is drawn by %s", async (name) => {
    const { shown } = await runBuiltIn(name, name === "bounce" ? { ball: true } : {}, [
      forHours(r`{\k3599800}a{\k100}b`),
    ]);
    expect(shown.length).toBeLessThan(500);
    expect(shown.some(({ startTime, endTime }) => startTime < HOURS / 2 && endTime > HOURS / 3)).toBe(true);
  });
});

test("few frames are refused too if each is much work", async () => {
  const text = r`{\move(320,180,600,300)\fry30}${"abcde".repeat(8)}`;
  const { texts, warnings } = await runBuiltIn("split", { by: "char" }, [{ End: "0:00:40.00", Text: text }]);
  expect([texts, warnings[0].message]).toEqual([[text], expect.stringContaining("changes on 1,000 frames")]);
});

test("the limit is for each line, not for the file", async () => {
  setLimits({ work: 100_000 });
  const signs = Array.from({ length: 40 }, () => r`{\move(0,0,600,300)}a`);
  const { shown, warnings } = await runBuiltIn("bake-frames", {}, [...signs, { End: "0:00:30.00", Text: signs[0] }]);
  expect([shown.length, warnings.length]).toEqual([40 * 25 + 1, 1]);
});

test("a gradient of more lines than a player could draw is refused", async () => {
  const params = { colors: "red,blue,green", angle: 45, step: 1, maxLines: 1e9 };
  const { warnings } = await runBuiltIn("gradient", params, [r`{\an7\pos(0,0)\p1}m 0 0 l 640 0 640 360 0 360`]);
  expect(warnings[0].message).toContain("Lower maxLines or raise step");
});

test.each(Object.keys(GALLERY))("%s writes little for letters that are stretched out of all measure", async (name) => {
  for (const tags of [r`\fscx100000`, r`\fscy0.1`, r`\fsp100000`, r`\fs100000`]) {
    const { texts } = await runBuiltIn(name, {}, [r`{\pos(320,180)${tags}\k100}Hi`]);
    expect(texts.length).toBeGreaterThan(0);
    expect(texts.join("").length, tags).toBeLessThan(400_000);
  }
});
