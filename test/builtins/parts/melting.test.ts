import { parts, Shape } from "kirafx";
import { describe, expect, test } from "vitest";
import { fieldOf } from "../../../src/builtins/parts/kit/distance-field.ts";
import { formOf, melt } from "../../../src/builtins/parts/kit/melt.ts";
import { fileOf } from "../gallery/awkward.ts";
import { change, frame, sum } from "../gallery/run.ts";
import { runKaraoke } from "./run.ts";

const disc = (radius) => Shape.ellipse(2 * radius).align(7, 5);
const SCREEN = { PlayResX: 320, PlayResY: 200 };
const timeOf = (ms) => `0:00:0${(ms / 1000).toFixed(2)}`;
const line = (from, to, Text, tags = "") => ({
  Text: `{\\an5\\pos(160,100)${tags}}${Text}`,
  Start: timeOf(from),
  End: timeOf(to),
});

describe("melting", () => {
  test("a ring's field is the distance to the nearer of its circles", () => {
    const field = fieldOf(Shape.ring(30, 16).align(7, 5), 10, 1);
    for (let radius = 2; radius < 38; radius += 2.7) {
      const expected = Math.abs(radius - 23) - 7;
      expect(Math.abs(field(radius * Math.cos(radius), radius * Math.sin(radius)) - expected)).toBeLessThan(0.35);
    }
  });

  test("a disc melts into a larger one through discs", () => {
    const middle = melt(formOf(disc(10), 72), formOf(disc(30), 72), 0.5, 72);
    for (const { x, y } of middle.points()) expect(Math.abs(Math.hypot(x, y) - 20)).toBeLessThan(0.6);
  });

  test("a hole opens once and then only widens, and a thin ring never breaks", () => {
    const from = formOf(disc(12), 72);
    const to = formOf(Shape.ring(30, 27).align(7, 5), 72);
    const steps = Array.from({ length: 17 }, (_, i) => melt(from, to, i / 16, 72));
    const holes = steps.map((shape) => sum(shape.contours().map((contour) => contour.area())) - shape.area());
    expect(steps.map((shape) => shape.islands().length)).toEqual(steps.map(() => 1));
    expect(holes.map(Math.round)).toEqual(holes.map(Math.round).toSorted((a, b) => a - b));
    expect(holes[13]).toBeGreaterThan(100);
  });

  test("morph changes a little from each frame to the next", async () => {
    const source = fileOf([line(2000, 4000, "{\\k50\\fs72}a星")], SCREEN);
    const { text } = await runKaraoke({ enter: parts.morph.with({ stagger: 0 }) }, source);
    const frames = Array.from({ length: 13 }, (_, i) => frame(text, 1530 + 40 * i, 4));
    const changes = frames.slice(1).map((each, i) => change(each, frames[i], frames[12]));
    expect(Math.max(...changes)).toBeLessThan(0.35);
    expect(changes.filter((each) => each > 0.02).length).toBeGreaterThan(8);
  });
});

describe("lineMorph", () => {
  const BOTH = { enter: "lineMorph", leave: "lineMorph" };
  const FIRST = "{\\k60}one {\\k60}more";
  const SECOND = "{\\k60}そ{\\k60}して";

  test.each([
    ["lines that touch", 0, ""],
    ["lines that overlap a little", -100, ""],
    ["a short gap", 600, ""],
    ["the longest gap", 1500, ""],
    ["turned lines", 600, "\\frz25"],
  ])("hands over with no gap or jump between %s", async (_, gap, tags) => {
    const source = fileOf(
      [
        { ...line(1000, 3000, FIRST, tags), Name: "a" },
        { ...line(3000 + gap, 6500, SECOND, tags), Name: "b" },
      ],
      SCREEN,
    );
    const { text } = await runKaraoke(BOTH, source);
    const middle = 3000 + gap / 2;
    const least = Math.min(sum(frame(text, 2300, 4)), sum(frame(text, 5900, 4)));
    for (let time = middle - 500; time <= middle + 500; time += 50) {
      expect(sum(frame(text, time, 4)), `at ${time}`).toBeGreaterThan(0.6 * least);
    }
    // Each line alone draws the same picture at the moment that they meet.
    const only = (actor) => frame(text.replace(new RegExp(`^Dialogue:.*,(?!${actor})[ab],.*$`, "gm"), ""), middle, 4);
    expect(change(only("a"), only("b"), only("a"))).toBeLessThan(0.05);
  });

  test.each([
    ["long after", line(4600, 6500, SECOND)],
    ["elsewhere", { ...line(3600, 6500, ""), Text: `{\\an8\\pos(160,0)}${SECOND}` }],
    ["as a moving sign", line(3600, 6500, "sign", "\\t(\\fscx200)")],
  ])("a line whose next comes %s leaves by itself", async (_, second) => {
    const textsOf = async (lines) => {
      const { fx } = await runKaraoke(BOTH, fileOf([{ ...line(1000, 3000, FIRST), Name: "a" }, ...lines], SCREEN));
      return fx.filter(({ actor }) => actor === "a").map(({ rawText }) => rawText);
    };
    expect(await textsOf([second])).toEqual(await textsOf([]));
  });
});

describe("ink", () => {
  const source = fileOf([line(2000, 4000, "{\\k50}ka")], SCREEN);
  const ink = parts.ink.with({ color: "red", droplets: 0, duration: 1000, stagger: 0 });
  /** The rows of the pixels that can be seen, and the share of them that is red. */
  function seen(text, time) {
    const pixels = frame(text, time, 1);
    const places = [...pixels.keys()].filter((at) => at % 4 === 0 && pixels[at + 3] > 0.5);
    const rows = places.map((at) => Math.floor(at / 4 / 320));
    const red = places.filter((at) => pixels[at] > 0.4 && pixels[at + 1] < 0.1).length / places.length;
    return { top: Math.min(...rows), bottom: Math.max(...rows), red };
  }

  test("a drop falls from above, and its blot becomes the text", async () => {
    const { text } = await runKaraoke({ enter: ink }, source);
    const home = seen(text, 2000);
    expect(seen(text, 1070).bottom).toBeLessThan(home.top + 5);
    expect(seen(text, 1400).red).toBe(1);
    expect(seen(text, 1400).bottom).toBeGreaterThan(home.bottom);
    expect(home.red).toBe(0);
  });

  test("drips run below the text as it leaves, and nothing is left", async () => {
    const { text } = await runKaraoke({ leave: ink.with({ drip: 150, spread: 20 }) }, source);
    expect(seen(text, 4850).bottom).toBeGreaterThan(seen(text, 3900).bottom + 15);
    expect(sum(frame(text, 4999))).toBeLessThan(2);
  });
});
