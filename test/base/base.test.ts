import fc from "fast-check";
import { setLimits } from "kirafx";
import { expect, test } from "vitest";
import { checkLimit } from "../../src/base/limits.ts";
import { nearNames } from "../../src/base/names.ts";
import { formatNumber } from "../../src/base/number.ts";

test.each([
  [1.0004, "1"],
  [-0.0004, "0"],
  [-0, "0"],
  [-2.05, "-2.05"],
  [0.9996, "1"],
  [1e-7, "0"],
  [1e21, "1000000000000000000000"],
])("%d is written %s", (value, text) => expect(formatNumber(value)).toBe(text));

test("a written number is plain and within half a unit of its last place", () => {
  fc.assert(
    fc.property(fc.double({ min: -1e9, max: 1e9, noNaN: true }), (value) => {
      expect(formatNumber(value)).toMatch(/^-?\d+(\.\d{0,2}[1-9])?$/);
      expect(Math.abs(Number(formatNumber(value)) - value)).toBeLessThan(0.000501);
    }),
  );
});

test("near names are mistakes and parts, not strangers", () => {
  expect(nearNames("Migu1p", ["Arial", "Migu 1M", "Migu 1P"])).toEqual(["Migu 1P", "Migu 1M"]);
});

test("a limit names itself and can be moved", () => {
  const before = setLimits({ samples: 10 });
  expect(() => checkLimit("samples", 11, "Shards")).toThrow(/Shards: 11 is past the samples limit of 10/);
  setLimits(before);
  expect(() => checkLimit("samples", 11, "Shards")).not.toThrow();
  expect(() => setLimits({ sample: 1 })).toThrow(/Did you mean "samples"/);
  expect(() => setLimits({ samples: Number.NaN })).toThrow(/positive number/);
});
