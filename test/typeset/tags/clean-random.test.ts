import { expect, test } from "vitest";
import { cleanTags, findTags, tagContext, trimSpaces } from "../../../src/index.ts";
import { randomSign } from "../random-sign.ts";
import { open } from "../signs/open.ts";

const SEEDS = Number(process.env.SIGN_SEEDS ?? 100);

test("cleaning and trimming change no pixel of random signs", { timeout: 1000 * SEEDS }, async () => {
  const failures = [];
  let dropped = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { io, difference } = await open(randomSign(seed, { messy: true }));
    const [line] = io.lines;
    const text = trimSpaces(cleanTags(line.rawText, tagContext(io, line)));
    dropped += findTags(line.rawText).length - findTags(text).length;
    io.replaceLine(line, { text });
    if ([200, 600].some((time) => difference(time, { slack: false }).difference > 0))
      failures.push([line.rawText, text]);
  }
  expect(failures).toEqual([]);
  expect(dropped).toBeGreaterThan(2 * SEEDS);
});
