import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { KirafxError } from "../../src/base/error.ts";
import { Timestamps } from "../../src/time/index.ts";
import { parseTimecodes } from "../../src/time/timecodes.ts";
import { scratchDir } from "../support/files.ts";

const times = (timestamps, count, kind) => Array.from({ length: count }, (_, i) => timestamps.frameToTime(i, kind));

function fromText(text, options) {
  const path = join(scratchDir(), "codes.txt");
  writeFileSync(path, text);
  return Timestamps.fromFile(path, options);
}

describe("a constant rate", () => {
  test.each(["24000/1001", 24000 / 1001, new Fraction(24000, 1001)])("%s", (fps) => {
    const film = Timestamps.fromFps(fps);
    expect(times(film, 4)).toEqual([0, 42, 83, 125]);
    expect(times(film, 4, "start")).toEqual([0, 21, 63, 104]);
    expect(times(film, 3, "end")).toEqual([21, 63, 104]);
    expect(film.timeToFrame(105)).toBe(2);
    // Exactly half a millisecond, where a float would tip either way.
    expect(film.frameToTime(24_000_012)).toBe(1_001_000_501);
  });

  test("a decimal is taken as written", () => {
    expect(Timestamps.fromFps(23.976).frameToTime(2_397_600)).toBe(1e8);
    expect(Timestamps.fromFps("23.976000").frameToTime(2_397_600)).toBe(1e8);
  });

  test("matches the formula in big integers, rounded or floored", () => {
    const whole = (max) => fc.bigInt({ min: 1n, max });
    fc.assert(
      fc.property(whole(10n ** 15n), whole(200n), whole(10n ** 8n), fc.boolean(), (d, fps, frame, floor) => {
        const n = d * fps + 1n;
        const timestamps = Timestamps.fromFps(`${n}/${d}`, { rounding: floor ? "floor" : "round" });
        expect(timestamps.frameToTime(Number(frame))).toBe(Number((2000n * frame * d + (floor ? 0n : n)) / (2n * n)));
      }),
    );
  });

  test("timeToFrame follows the rule that a line shows from its start up to its end", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1000, max: 240_000 }), fc.integer({ min: 1, max: 1e8 }), (rate, tenths) => {
        const [timestamps, ms] = [Timestamps.fromFps(`${rate}/1001`), tenths / 10];
        const [exact, start, end] = ["exact", "start", "end"].map((kind) => timestamps.timeToFrame(ms, kind));
        const at = (frame) => timestamps.frameToTime(frame);
        expect(at(exact) <= ms && ms < at(exact + 1)).toBe(true);
        expect(at(start - 1) < ms && ms <= at(start)).toBe(true);
        expect(at(end) < ms && ms <= at(end + 1)).toBe(true);
        expect(timestamps.timeToFrame(timestamps.snap(ms, "start"), "start")).toBe(start);
        expect(timestamps.timeToFrame(timestamps.snap(ms, "end"), "end")).toBe(end);
      }),
    );
  });

  test.each([0, -1, "1/0", "fast", "", Number.NaN, 1e-30, 1e30, null, {}])("%s is no rate", (fps) => {
    expect(() => Timestamps.fromFps(fps)).toThrow(/is not a frame rate/);
  });

  test("wrong arguments are named", () => {
    const pal = Timestamps.fromFps(25);
    expect(() => pal.frameToTime(1.5)).toThrow(/whole/);
    expect(() => pal.timeToFrame(1e300)).toThrow(/beyond any video/);
    expect(() => pal.timeToFrame(1, "START")).toThrow(/Did you mean "start"/);
    expect(() => Timestamps.fromFps(25, { rounding: "up" })).toThrow(/round, floor/);
  });
});

describe("timecode files", () => {
  test("v1 sums its ranges unrounded, in any order", () => {
    const codes = fromText("\ufeff# timecode format v1\r\nAssume 30\r\n# note\r\n5,5,10\r\n2, 3, 60\r\n");
    expect(times(codes, 8)).toEqual([0, 33, 67, 83, 100, 133, 233, 267]);
    expect(codes.timeToFrame(232)).toBe(5);
  });

  test("v2 is normalised before it is rounded, and goes on at its mean rate", () => {
    const text = "# timestamp format v2\n100.208\n141.708\n\n220.208\n";
    expect(times(fromText(text), 5)).toEqual([0, 42, 120, 180, 240]);
    expect(times(fromText(text, { normalize: false, rounding: "floor" }), 4)).toEqual([100, 141, 220, 280]);
    expect(fromText(Buffer.from(`\ufeff${text}`, "utf16le")).frameCount).toBe(3);
  });

  test("v4 may be out of order", () => {
    expect(times(fromText("# timecode format v4\n0\n120\n40\n80"), 4)).toEqual([0, 40, 80, 120]);
  });

  test.each([
    ["0\n40", /codes.txt:1: not a timecode file/],
    ["# timecode format v3\n", /v1, v2 or v4/],
    ["# timecode format v1\n0,1,25", /:2: .*Assume/],
    ["# timecode format v1\nAssume 0", /:2: "0" is not a frame rate/],
    ["# timecode format v1\nAssume 25\n0,5,30\n5,6,30", /:4: frame 5 is in two ranges/],
    ["# timecode format v1\nAssume 25\n5,0,30", /:3: .*ends before/],
    ["# timecode format v2\n0\n80\n40", /:4: .*v4/],
    ["# timecode format v2\n0\n4O", /:3: "4O" is not a time/],
    ["# timecode format v2\n7\n7", /two different times/],
    ["# timecode format v2\n0\n0.042\n0.083", /not seconds/],
    ["# timecode format v2", /two different times/],
  ])("%j is refused", (text, message) => expect(() => fromText(text)).toThrow(message));

  test.each([
    "v1\nAssume 0.001\n0,999999999,1000000",
    "v1\nAssume 999999999999999999/999999999999999998\n5,999999998,1/999",
    "v2\n-999999999\n999999999.99999999",
    "v4\n5.\n+5\n-0\n5",
  ])("the extremes of %j still map each time to its frame", (body) => {
    const path = join(scratchDir(), "extreme.txt");
    writeFileSync(path, `# timecode format ${body}`);
    const timestamps = Timestamps.fromFile(path);
    for (const ms of [-7, 0, 5, 35_999_990]) {
      const frame = timestamps.timeToFrame(ms);
      expect(timestamps.frameToTime(frame)).toBeLessThanOrEqual(ms);
      expect(timestamps.frameToTime(frame + 1)).toBeGreaterThan(ms);
    }
  });

  test("any text gives a clear error or times that never go back", () => {
    const number = fc.oneof(fc.nat(200), fc.double(), fc.constantFrom("0.000001", "999999999", "1/3", "-5", "", "1."));
    const row = fc.oneof(number, fc.tuple(fc.nat(50), fc.nat(900), number), fc.string());
    const head = fc.constantFrom("1\nAssume 23.976", "1\nassume 0.001", "1", "2", "4");
    fc.assert(
      fc.property(head, fc.array(row, { maxLength: 5 }), (version, rows) => {
        let clock: ReturnType<typeof parseTimecodes>;
        try {
          clock = parseTimecodes(Buffer.from([`# timecode format v${version}`, ...rows].join("\n")), "f", {});
        } catch (error) {
          return error instanceof KirafxError;
        }
        return [-9, -1, 0, 1, 2, 3, 4, 5, 49, 899, 1e6].every(
          (frame) => clock.timeOf(frame) <= clock.timeOf(frame + 1),
        );
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 2000) },
    );
  });
});
