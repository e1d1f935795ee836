import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addLead, changeFrameRate, shiftTimes, snapToFrames } from "../../../src/edit/files/index.ts";
import { Timestamps } from "../../../src/time/timestamps.ts";
import { drawRgba } from "../../support/ink.ts";
import { script } from "../../support/script.ts";
import { after, at, messages, open } from "./open.ts";

const BUSY = String.raw`{\move(100,200,500,300)\t(\fscx150)\t(200,900,2,\bord4)\2c&HFF&}{\k30}ka{\kf45}ra{\kt100\k20}o`;

/** The largest difference between two frames in any channel. */
function difference(textA, timeA, textB, timeB) {
  const [a, b] = [
    [textA, timeA],
    [textB, timeB],
  ].map(([text, time]) => drawRgba(text, { time, width: 320, height: 180 }).data);
  expect(a.some(Boolean)).toBe(true);
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

describe("shift", () => {
  test.each([
    [{ by: 1500 }, [2500, 3500]],
    [{ from: 61_000, to: 60_500 }, [500, 1500]],
    [{ frames: 25 }, [2000, 3000]],
    [{ by: 250, edge: "start" }, [1250, 2000]],
    [{ by: 250, edge: "end" }, [1000, 2250]],
    [{ by: -5000 }, [0, 0]],
  ])("%j", async (options, times) => {
    expect(await after(shiftTimes, [at(1000, 2000, "a")], options, { timestamps: 25 })).toEqual([[...times, "a"]]);
  });

  test("a line cut at 0 goes on from where it was", async () => {
    const source = script([at(1000, 3000, BUSY)]);
    const io = await open(source);
    shiftTimes(io, io.lines, { by: -1400 });
    for (const time of [0, 150, 700, 1500]) expect(difference(source, time + 1400, `${io}`, time)).toBe(0);
  });

  test("a \\move that is over by 0 becomes its end", async () => {
    const events = [at(0, 3000, String.raw`{\move(0,0,10,20,0,500)\t(0,500,\fs9)}a`)];
    expect(await after(shiftTimes, events, { by: -500 })).toEqual([
      [0, 2500, String.raw`{\pos(10,20)\t(-500,-1,\fs9)}a`],
    ]);
  });

  test("by frames, every line shows on just the frames that many later", async () => {
    const timestamps = Timestamps.fromFps("24000/1001");
    const starts = Array.from({ length: 300 }, (_, i) => 1000 + 10 * i);
    const moved = await after(
      shiftTimes,
      starts.map((start) => at(start, 9000, "a")),
      { frames: -7 },
      { timestamps },
    );
    const firstFrame = (ms) => Math.ceil(((ms - 0.5) * 24) / 1001);
    expect(moved.map(([start]) => firstFrame(start))).toEqual(starts.map((start) => firstFrame(start) - 7));
  });

  test("warns and keeps a line whose start would pass its end", async () => {
    const io = await open([at(0, 100, "a")]);
    shiftTimes(io, io.lines, { by: 200, edge: "start" });
    expect([io.document.edited, messages(io)]).toEqual([false, expect.stringContaining("no time on screen")]);
  });

  test("refuses bad options", async () => {
    const io = await open(["a"]);
    expect(() => shiftTimes(io, io.lines, { from: 5 })).toThrow(/both from and to/);
    expect(() => shiftTimes(io, io.lines, { by: Number.NaN })).toThrow(/by must be a finite/);
    expect(() => shiftTimes(io, io.lines, { frame: 1 })).toThrow(/Did you mean "frames"/);
    expect(() => shiftTimes(io, io.lines[0], { by: 1 })).toThrow(/takes the open file/);
  });

  test("tools follow each other on one list of lines", async () => {
    const io = await open([at(1000, 2000, "a")]);
    const { lines } = io;
    shiftTimes(io, [...lines, ...lines], { by: 100 });
    addLead(io, lines, { leadOut: 50 });
    expect(io.lines[0]).toMatchObject({ startTime: 1100, endTime: 2150 });
  });
});

describe("lead", () => {
  test("libass draws the line as before at every old time", async () => {
    const source = script([at(1000, 3000, BUSY)]);
    const io = await open(source);
    addLead(io, io.lines, { leadIn: 350, leadOut: 500 });
    expect(io.lines[0]).toMatchObject({ startTime: 650, endTime: 3500 });
    for (const time of [1000, 1290, 1500, 2010, 2990]) expect(difference(source, time, `${io}`, time)).toBe(0);
  });

  test("adds one blank syllable, no longer than the time there is, and leaves \\fad at the ends", async () => {
    const events = [at(100, 900, String.raw`{=1}{\fad(50,60)\K20}a`), at(2000, 3000, "b")];
    expect(await after(addLead, events, { leadIn: 300, karaokeOnly: true })).toEqual([
      [0, 900, String.raw`{=1}{\fad(50,60)\k10\K20}a`],
      [2000, 3000, "b"],
    ]);
  });

  test("neighbours of a style share a short gap", async () => {
    const events = [at(1000, 2000, "a"), at(2200, 3000, "b"), at(3000, 4000, "c"), at(2200, 3000, "d", { Style: "B" })];
    expect(await after(addLead, events, { leadIn: 100, leadOut: 300, avoidOverlap: true })).toEqual([
      [900, 2150, "a"],
      [2150, 3000, "b"],
      [3000, 4300, "c"],
      [2100, 3300, "d"],
    ]);
  });
});

describe("frame rate", () => {
  test("scales times and tags", async () => {
    const events = [at(2000, 4000, String.raw`{\fad(200,100)\t(\fs9)\move(0,0,1,1,100,300)\k50}a`)];
    expect(await after(changeFrameRate, events, { from: 25, to: 50 })).toEqual([
      [1000, 2000, String.raw`{\fad(100,50)\t(\fs9)\move(0,0,1,1,50,150)\k25}a`],
    ]);
  });

  test("rounding does not add up over syllables", async () => {
    const [[, , text]] = await after(changeFrameRate, [at(0, 10_000, "{\\k10}a".repeat(100))], { from: 24, to: 25 });
    expect(text.match(/\d+/g).reduce((sum, k) => sum + Number(k), 0)).toBe(960);
  });

  test("lines keep their frames", async () => {
    const rate = fc.constantFrom(24000 / 1001, 25, 30000 / 1001, 60);
    await fc.assert(
      fc.asyncProperty(rate, rate, fc.nat(300_000), async (from, to, cs) => {
        const [[start]] = await after(changeFrameRate, [at(cs * 10, 4e6, "a")], { from, to });
        expect(Timestamps.fromFps(to).timeToFrame(start, "start")).toBe(
          Timestamps.fromFps(from).timeToFrame(cs * 10, "start"),
        );
      }),
    );
  });
});

test("snap moves times to midway between frames", async () => {
  expect(await after(snapToFrames, [at(1000, 2010, "a"), at(0, 30, "b")], {}, { timestamps: 25 })).toEqual([
    [980, 2020, "a"],
    [0, 20, "b"],
  ]);
});
