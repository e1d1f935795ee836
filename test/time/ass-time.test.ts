import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTime, parseTime } from "../../src/time/ass-time.ts";

test.each([
  [-20, "0:00:00.00"],
  [44, "0:00:00.04"],
  [45, "0:00:00.05"],
  [59_996, "0:01:00.00"],
  [3_599_995, "1:00:00.00"],
  [36_000_000, "10:00:00.00"],
])("%d ms is written %s", (ms, text) => expect(formatTime(ms)).toBe(text));

test.each([
  ["1:02:03.04", 3_723_040],
  ["0:00:01.5", 1500],
  [" 0:00:01.500 ", 1500],
  ["0:00:01.9996", 2000],
  ["0:90:00", 5_400_000],
  ["1:02", undefined],
  ["soon", undefined],
])("%s is read as %s", (text, ms) => expect(parseTime(text)).toBe(ms));

test("centiseconds round-trip", () => {
  fc.assert(fc.property(fc.nat(1e8), (n) => parseTime(formatTime(n * 10)) === n * 10));
});
