import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTime, parseTime } from "../../src/time/ass-time.ts";
import { frames } from "../../src/time/frames.ts";
import { Timestamps } from "../../src/time/index.ts";

const spans = (list) => list.map(({ startTime, endTime }) => [startTime, endTime]);
const written = (ms) => parseTime(formatTime(ms));
const twenty = Timestamps.fromFps(20);

test("frames are cut midway between the video's", () => {
  const list = frames(twenty, 0, 110);
  expect(spans(list)).toEqual([
    [0, 25],
    [25, 75],
    [75, 125],
  ]);
  expect(list[1]).toMatchObject({ i: 1, count: 3, progress: 0.5, number: 1, time: 50 });
  const film = frames(Timestamps.fromFps("24000/1001"), 424_242, 424_451);
  expect([film.length, film[0].startTime, film[4].endTime]).toEqual([5, 424_236, 424_445]);
});

test("a frame spreads as its two times, which is all that a line's changes may hold, and prints whole", () => {
  const frame = frames(twenty, 0, 110)[1];
  expect({ ...frame }).toEqual({ startTime: 25, endTime: 75 });
  const whole = { startTime: 25, endTime: 75, i: 1, count: 3, number: 1, time: 50, elapsed: 50, progress: 0.5 };
  expect(JSON.parse(JSON.stringify(frame))).toEqual(whole);
  expect(inspect(frame)).toBe(inspect(whole));
});

test("a step joins frames, and the last is cut short", () => {
  const list = frames(twenty, 0, 210, { step: 3 });
  expect(spans(list)).toEqual([
    [0, 125],
    [125, 225],
  ]);
  expect(list.map(({ time }) => time)).toEqual([50, 150]);
});

test("an interval that holds no frame gives none, and time before 0 is left out", () => {
  for (const [start, end] of [
    [50, 50],
    [51, 100],
    [500, 0],
    [-90, 0],
  ])
    expect(frames(twenty, start, end)).toEqual([]);
  expect(spans(frames(twenty, -200, 10))).toEqual([[0, 25]]);
});

test("ramp gives the values that PyonFX documents for add", () => {
  const scales = frames(twenty, 25, 225).map((frame) => 100 + frame.ramp(0, 100, 50) + frame.ramp(100, 200, -50));
  expect(scales).toEqual([112.5, 137.5, 137.5, 112.5]);
  expect(frames(twenty, 25, 225).map((frame) => frame.ramp(75, 75))).toEqual([0, 1, 1, 1]);
  expect(frames(twenty, 25, 225)[0].ramp(0, 100, 16, 2)).toBe(1);
});

test("as written, frames tile, and each shows on its own frames in players that round and that floor", () => {
  const rate = fc.integer({ min: 1001, max: 60_060 }).map((n) => `${n}/1001`);
  fc.assert(
    fc.property(rate, fc.nat(3e7), fc.nat(3000), fc.integer({ min: 1, max: 4 }), (fps, start, length, step) => {
      const players = ["round", "floor"].map((rounding) => Timestamps.fromFps(fps, { rounding }));
      const list = frames(players[0], start, start + length, { step, warn: () => expect.unreachable() });
      const shownIn = (player, from, to) => {
        const near = Array.from({ length: 200 }, (_, i) => Math.floor((from * player.fps) / 1000) - 2 + i);
        return near.filter((frame) => player.frameToTime(frame) >= from && player.frameToTime(frame) < to);
      };
      const wanted = shownIn(players[0], start, start + length);
      expect(list).toHaveLength(Math.ceil(wanted.length / step));
      list.forEach((frame, i) => {
        if (i > 0) expect(frame.startTime).toBe(list[i - 1].endTime);
        for (const player of players) {
          const shown = shownIn(player, written(frame.startTime), written(frame.endTime));
          expect(shown).toEqual(wanted.slice(i * step, (i + 1) * step));
        }
      });
    }),
  );
});

test("above 100 fps a warning explains the centisecond limit, unless the step makes up for it", () => {
  const warningsAt = (fps, step) => {
    const warnings = [];
    frames(Timestamps.fromFps(fps), 0, 1000, { step, warn: ({ message }) => warnings.push(message) });
    return warnings;
  };
  expect(warningsAt(120, 1)).toEqual([expect.stringMatching(/centiseconds/)]);
  expect([...warningsAt(100, 1), ...warningsAt(120, 2)]).toEqual([]);
});

test("bad arguments are refused before memory is taken", () => {
  expect(() => frames(twenty, 0, 1e11)).toThrow(/samples limit/);
  expect(() => frames(twenty, 0, 100, { step: 0 })).toThrow(/step/);
  expect(() => frames(twenty, undefined, 100)).toThrow(/start of frames/);
});
