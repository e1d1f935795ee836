import { checkAss, defineKaraoke } from "kirafx";
import { describe, expect, test } from "vitest";
import { change, frame } from "../../builtins/gallery/run.ts";
import { at, distance, file, inkAt, onlyActor, runKaraoke, stayOf, WORDS } from "./support.ts";

const TWO_ROW = { layout: "two-row" };
const NAMES = ["a", "b", "c", "d"];
/** Four lines of 2 s, one every `step` ms from 6 s. */
const verses = (texts = [], more = {}, step = 2000) =>
  NAMES.map((Name, i) => at(6000 + i * step, 8000 + i * step, texts[i] ?? WORDS, { Name, ...more }));
const boxOf = (text, actor, time) => inkAt(onlyActor(text, actor), time).box;

/** The pixels that the lines of two of some actors both have ink on. */
function sharedInk(text, actors, time) {
  const planes = actors.map((actor) => inkAt(onlyActor(text, actor), time).plane);
  return planes[0].filter((_, i) => planes.filter((plane) => plane[i] > 0.1).length > 1).length;
}

describe("two rows", () => {
  test.each([
    ["bottom", 2, "b"],
    ["top", 8, "a"],
  ])("at the %s, lines alternate from the upper left, and one row is the source's", async (_, Alignment, unmoved) => {
    const source = file(verses(), [{ Alignment }]);
    const { text, result } = await runKaraoke({ ...TWO_ROW, countdown: false }, source);
    const [a, b, c, d] = NAMES.map((actor, i) => boxOf(text, actor, 7000 + i * 2000));
    expect(a[3]).toBeLessThan(b[1]);
    expect(a[0]).toBeLessThan(b[0] - 100);
    expect(Math.max(distance(a, c), distance(b, d))).toBeLessThanOrEqual(1);
    expect(Math.abs({ a, b }[unmoved][1] - inkAt(source, 7000).box[1])).toBeLessThanOrEqual(1);
    expect(checkAss(result)).toEqual([]);
  });

  test("a line shows as soon as the one before it in its row has left, despite a fade of its own", async () => {
    const source = file(verses([WORDS, WORDS, `{\\fad(200,0)}${WORDS}`]));
    const { text, fx } = await runKaraoke({}, source, { params: TWO_ROW });
    expect(stayOf(fx, "b")[0]).toBe(stayOf(fx, "a")[0]);
    expect(stayOf(fx, "c")[0]).toBe(stayOf(fx, "a")[1]);
    expect(inkAt(onlyActor(text, "c"), 9500).ink / inkAt(source, 7000).ink).toBeCloseTo(1, 1);
  });

  test("a row's last line is waited for, however long the line between is", async () => {
    const lines = [at(5000, 7000), at(7000, 30_000), at(30_000, 32_000)].map((line, i) => ({
      ...line,
      Name: NAMES[i],
    }));
    const { fx } = await runKaraoke(TWO_ROW, file(lines));
    expect(stayOf(fx, "c")[0]).toBe(stayOf(fx, "a")[1]);
  });

  const READINGS = "{\\k50}星|ほし{\\k50}の{\\k100}海|うみ";
  const WRAPPED = `${WORDS} ${"{\\k0}and the river ".repeat(5)}`;
  const other = (Text) => verses([Text, Text, Text, Text], { Style: "Other", Name: "other" });
  const CROWDS = {
    readings: verses([READINGS, READINGS, READINGS, READINGS]),
    "wrapped lines": verses([WRAPPED, WRAPPED]),
    "another timed style": [...verses(), ...other(READINGS)],
    "a translation": [...verses(), ...other("what it all means, in so many words")],
    "lines that libass stacks": verses([], {}, 1400),
    "three lines at once": NAMES.map((Name, i) =>
      at(6000 + i * 1000, 8900 + i * 1000, "{\\k50}pa{\\k50}per", { Name }),
    ),
  };
  test.each(Object.keys(CROWDS).flatMap((kind) => [2, 8].map((alignment) => [kind, alignment])))(
    "there is room for %s, with alignment %i",
    async (kind, Alignment) => {
      const source = file(CROWDS[kind], [{ Alignment }, { Alignment, Name: "Other" }]);
      // With no stagger to part them, the rows must do it.
      const leftAligned = file(CROWDS[kind], [
        { Alignment: Alignment - 1 },
        { Alignment: Alignment - 1, Name: "Other" },
      ]);
      for (const each of [source, leftAligned]) {
        const { text } = await runKaraoke(TWO_ROW, each);
        for (const time of [4000, 7000, 8500, 9700, 11_000]) {
          expect(sharedInk(text, [...NAMES, "other"], time), `${time}`).toBe(0);
          const [left, top, right, bottom] = inkAt(text, time).box;
          expect(Math.min(left, top, 640 - right, 360 - bottom)).toBeGreaterThan(0);
        }
      }
    },
  );

  test("lines that libass would stack keep to two rows", async () => {
    const { text } = await runKaraoke({ ...TWO_ROW, countdown: false }, file(verses([], {}, 1400)));
    const tops = NAMES.map((actor, i) => boxOf(text, actor, 7000 + i * 1400)[1]);
    expect(tops.slice(2)).toEqual(tops.slice(0, 2));
    expect(tops[1] - tops[0]).toBeLessThan(32 * 1.5);
  });

  test("a line that fills the width is not staggered out of its margins", async () => {
    const wide = "{\\fscx330\\k100}paper {\\k100}lantern";
    const source = file(verses([wide, wide]));
    const { text } = await runKaraoke({ ...TWO_ROW, countdown: false }, source);
    expect(boxOf(text, "a", 7000)[0]).toBeGreaterThanOrEqual(20);
    expect(boxOf(text, "b", 7000)[2]).toBeLessThanOrEqual(620);
  });

  test("a clipped line keeps its place, with a warning", async () => {
    const source = file(verses([`{\\clip(0,290,640,360)}${WORDS}`]));
    const { text, io } = await runKaraoke({ ...TWO_ROW, countdown: false }, source);
    expect(distance(boxOf(text, "a", 7000), inkAt(source, 7000).box)).toBeLessThanOrEqual(1);
    expect(io.warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/is clipped.*two rows/)]);
    for (const time of [5000, 7000, 9000]) expect(sharedInk(text, NAMES, time)).toBe(0);
  });

  test.each(NAMES)("the events of line %s do not depend on the selection", async (actor) => {
    const source = file(CROWDS["another timed style"], [{}, { Name: "Other" }]);
    const eventsOf = async (selection) => {
      const { fx } = await runKaraoke({ ...TWO_ROW, transition: "crossfade" }, source, { selection });
      return fx.filter((line) => line.actor === actor).map((line) => [line.startTime, line.endTime, line.rawText]);
    };
    expect(await eventsOf({ actor })).toEqual(await eventsOf(undefined));
  });
});

describe("the countdown", () => {
  /** The number of separate blots left of some x. */
  function dotsLeftOf(x, { plane, width, height }) {
    const isInked = (column) =>
      Array.from({ length: height }, (_, y) => plane[y * width + column]).some((cover) => cover > 0.5);
    const columns = Array.from({ length: 70 }, (_, i) => isInked(x - 70 + i));
    return columns.filter((inked, i) => inked && !columns[i - 1]).length;
  }
  const LATE = `{\\k100}${WORDS}`;
  const source = file([at(5000, 8000, LATE), at(9000, 11_000), at(20_000, 22_000)]);
  const [left] = inkAt(source, 7000).box;

  test("loses a dot a second up to the first syllable, before the first line and after a long gap only", async () => {
    const { text, result } = await runKaraoke({ countdown: true }, source);
    const counts = (times) => times.map((time) => dotsLeftOf(left - 2, inkAt(text, time)));
    expect(counts([1500, 3500, 4500, 5500, 6000])).toEqual([0, 3, 2, 1, 0]);
    expect(counts([8900, 17_500, 18_500, 19_500, 20_000])).toEqual([0, 3, 2, 1, 0]);
    expect(checkAss(result)).toEqual([]);
  });

  test.each([
    [{}, {}, false],
    [{}, TWO_ROW, true],
    [TWO_ROW, {}, true],
    [TWO_ROW, { countdown: false }, false],
    [{ ...TWO_ROW, countdown: false }, {}, false],
    [{}, { countdown: "yes" }, true],
  ])("with the fields %j and the values %j, it is %s", async (fields, params, isThere) => {
    const { fx } = await runKaraoke(fields, source, { params });
    expect(fx.some(({ rawText }) => /\\p\d/.test(rawText))).toBe(isThere);
  });

  test("is in the line's look", async () => {
    const run = async (fill) =>
      (await runKaraoke({ countdown: true, look: { fill, unsung: { fill: "white" } } }, source)).text;
    const red = frame(await run("red"), 3500);
    const green = frame(await run("lime"), 3500);
    expect(change(red, green, red)).toBeGreaterThan(0.02);
  });

  test("goes over a line that has no room ahead of it", async () => {
    const flush = file([at(5000, 7000)], [{ Alignment: 1 }]);
    const { text } = await runKaraoke({ countdown: true }, flush);
    const [ownLeft, ownTop] = inkAt(flush, 6000).box;
    const [withLeft, withTop] = inkAt(text, 2500).box;
    expect(withLeft).toBeGreaterThan(ownLeft - 3);
    expect(withTop).toBeLessThan(ownTop - 8);
  });
});

test("the fields set the defaults of parameters that every karaoke effect has", () => {
  const defaults = ({ params }) => ["transition", "layout", "countdown"].map((key) => params[key].default);
  expect(defaults(defineKaraoke({}))).toEqual(["turns", "source", "auto"]);
  const chosen = defineKaraoke({ transition: "crossfade", layout: "two-row", countdown: false });
  expect(defaults(chosen)).toEqual(["crossfade", "two-row", "off"]);
});
