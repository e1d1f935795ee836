import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Ass, runEffect } from "kirafx";
import { expect, test } from "vitest";
import starter from "../../../src/builtins/starter.ts";
import { SONG } from "../../support/files.ts";
import { AWKWARD, fonts } from "./awkward.ts";
import { effectOf, NAMES } from "./run.ts";

/** The song's first lines in each style: they repeat syllables in other places, and some of them touch. */
const OPENING = readFileSync(SONG, "utf8").replace(/^Dialogue: \d+,0:(?!00:[01]).*\r?\n/gm, "");

/** Each line's events when the effect runs on the lines at `indexes`, in that order. */
async function eventsByLine(effect, source, indexes) {
  const io = await Ass.parse(source, { fonts, onWarning() {}, ...effect.load });
  const events = new Map();
  const run = (context) => effect.run({ ...context, lines: indexes?.map((i) => io.sources[i]) ?? context.lines });
  io.onWritten = (fields, line) => events.set(line.i, `${events.get(line.i) ?? ""}${Object.values(fields)}\n`);
  await runEffect({ ...effect, setup: undefined, eachLine: undefined, run }, io);
  return { events, sources: io.sources };
}

test.each([...NAMES, "starter"])("%s gives a line the same events among any lines, in any order", async (name) => {
  const effect = name === "starter" ? starter : await effectOf(name);
  for (const source of [OPENING, AWKWARD]) {
    const whole = await eventsByLine(effect, source);
    expect(whole.events.size).toBeGreaterThan(5);
    const all = [...whole.sources.keys()];
    const property = fc.asyncProperty(fc.shuffledSubarray(all, { minLength: 2, maxLength: 8 }), async (indexes) => {
      const { events } = await eventsByLine(effect, source, indexes);
      for (const { i } of indexes.map((index) => whole.sources[index])) expect(events.get(i)).toBe(whole.events.get(i));
    });
    await fc.assert(property, { numRuns: 3, endOnFailure: true });
  }
});
