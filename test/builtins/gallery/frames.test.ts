import { describe, expect, test } from "vitest";
import { drawInk, drawRgba } from "../../support/ink.ts";
import { fileOf, fonts, LYRICS } from "./awkward.ts";
import { change, frame, NAMES, run, sum } from "./run.ts";

const SMALL = { PlayResX: 240, PlayResY: 160 };
const line = (Text, Start = "0:00:02.00", End = "0:00:04.50") => ({ Text: `{\\an5\\pos(120,80)}${Text}`, Start, End });

// One syllable alone, so that a fault in it is not lost among others: it waits until 2.5 s and is sung until 3.1 s.
const ALONE = fileOf([line("{\\k50}{\\k60\\fs72}ka")], SMALL);

/** Effects that show drawings in turn. Each step is meant to be seen, but is a small part of the way. */
const STEPPED = ["morph", "wave"];

describe.each(NAMES)("%s, as libass draws it", (name) => {
  test("nothing jumps where one line hands over to another", async () => {
    const { text, fx } = await run(name, ALONE);
    const whole = frame(ALONE, 4000, 4);
    const cuts = new Set(fx.flatMap(({ startTime, endTime }) => [startTime, endTime]));
    const jumps = [...cuts].map((time) => change(frame(text, time - 1, 4), frame(text, time, 4), whole));
    expect(cuts.size).toBeGreaterThan(5);
    expect(Math.max(...jumps)).toBeLessThan(STEPPED.includes(name) ? 0.4 : 0.1);
  });

  test("it has three phases, and between them looks as the source does", async () => {
    const { text } = await run(name, ALONE);
    const [unsung, sung] = [frame(ALONE, 2400), frame(ALONE, 4400)];
    const bare = name === "glow" ? (await run(name, ALONE, { params: { afterglow: 0 } })).text : text;
    expect(change(frame(text, 2400), unsung, sung)).toBeLessThan(0.04);
    expect(change(frame(bare, 4400), sung, sung)).toBeLessThan(0.04);
    const isBusy = (times) =>
      times.some((time) => {
        const now = frame(text, time);
        return sum(now) > 0.1 * sum(sung) && [unsung, sung].every((still) => change(now, still, sung) > 0.08);
      });
    expect(isBusy([800, 1100, 1200, 1400, 1500])).toBe(true);
    expect(isBusy([2600, 2750])).toBe(true);
    expect(isBusy([4700, 4800])).toBe(true);
  });

  test("the text is there on every frame of its line, and never flickers as it comes or goes", async () => {
    const { text } = await run(name, ALONE);
    const whole = drawInk(ALONE, { time: 4000 }).ink;
    const times = Array.from({ length: 150 }, (_, i) => i * 40);
    // What comes on top of the whole text, such as the glint of a shard, may flash.
    const inks = times.map((time) => Math.min(1, drawInk(text, { time }).ink / whole));
    expect(Math.min(...inks.filter((_, i) => times[i] >= 2000 && times[i] < 4500))).toBeGreaterThan(0.8);
    const dips = inks.slice(1, -1).map((ink, i) => Math.min(inks[i], inks[i + 2]) - ink);
    expect(Math.max(...dips)).toBeLessThan(0.15);
    expect([inks[0], inks.at(-1)]).toEqual([0, 0]);
  });

  test("awkward lines stand where libass puts them, in their own looks", async () => {
    const source = fileOf(Object.values(LYRICS).map((event) => ({ ...event, End: "0:00:07.00" })));
    const { text } = await run(name, source, { params: name === "glow" ? { afterglow: 0 } : {} });
    const wanted = frame(source, 6500, 4);
    expect(change(frame(text, 6500, 4), wanted, wanted)).toBeLessThan(0.05);
  });

  test("a thick border does not cover the syllable beside it", async () => {
    const source = fileOf([line("{\\bord14\\3c&H000000&\\k20}mm{\\k20}mm")], SMALL);
    const white = (text) => {
      const { data } = drawRgba(text, { time: 4000 });
      return data.filter((value, i) => i % 4 === 0 && value > 200).length;
    };
    const plain = white(fileOf([line("{\\bord14\\3c&H000000&}mmmm")], SMALL));
    expect(white((await run(name, source)).text) / plain).toBeGreaterThan(0.97);
  });
});

describe("sweep", () => {
  /** The centre of the sung colour less the centre of all the fill, halfway through the only syllable. */
  async function lean(event, load = {}) {
    const params = { shine: false };
    const { text } = await run("sweep", fileOf([event], SMALL), { params, load });
    const { data, width } = drawRgba(text, { time: 2500, fonts });
    const center = (isCounted) => {
      const places = [...Array(data.length / 4).keys()].filter((i) => data[4 * i + 3] > 200 && isCounted(4 * i));
      const mean = (of) => sum(places.map(of)) / places.length;
      return [mean((i) => i % width), mean((i) => Math.floor(i / width))];
    };
    const [sung, all] = [center((at) => data[at] > 230), center((at) => data[at + 2] > 200)];
    return sung.map((value, axis) => (Math.abs(value - all[axis]) < 8 ? 0 : Math.sign(value - all[axis])));
  }

  test("runs the way the text is read", async () => {
    expect(await lean(line("{\\k100}mmmm"))).toEqual([-1, 0]);
    expect(await lean({ ...line("{\\k100}שלום"), Style: "Hebrew" })).toEqual([1, 0]);
    expect(await lean(line("{\\k100}国国国"), { verticalKanji: true })).toEqual([0, -1]);
    expect(await lean(line("{\\fn@Rounded Mplus 1c\\frz270\\k100}国国国"))).toEqual([0, -1]);
  });

  test("keeps words hidden until they are sung, if the secondary colour is clear", async () => {
    const { text } = await run("sweep", fileOf([line("{\\bord0\\2a&HFF&\\k50}{\\k50}ka")], SMALL));
    expect(drawInk(text, { time: 2400 }).ink).toBe(0);
    expect(drawInk(text, { time: 4000 }).ink).toBeGreaterThan(100);
  });
});

test("ruby lights a reading kana by kana, above its base", async () => {
  const { text } = await run("ruby", fileOf([line("{\\k100}星|ほ{\\k100}#|し")], SMALL));
  const { data, width } = drawRgba(text, { time: 2990 });
  const count = (isSide, isColor) =>
    [...Array(width * 54).keys()].filter((i) => isSide(i % width) && data[4 * i + 3] > 200 && isColor(4 * i)).length;
  const [white, blue] = [(at) => data[at] > 170, (at) => data[at] < 140 && data[at + 2] > 170];
  expect(count((x) => x < 120, white)).toBeGreaterThan(5);
  expect(count((x) => x > 120, white)).toBe(0);
  expect(count((x) => x > 120, blue)).toBeGreaterThan(5);
});
