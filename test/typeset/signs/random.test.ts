import { expect, test } from "vitest";
import { alignSigns, bakeFrames, signsToShapes, splitSigns } from "../../../src/index.ts";
import { randomSign } from "../random-sign.ts";
import { open } from "./open.ts";

// SIGN_SEEDS=500 runs the longer check that the docs report.
const SEEDS = Number(process.env.SIGN_SEEDS ?? 30);

const TOOLS = {
  "to-shape": (io) => signsToShapes(io, io.lines),
  "to-shape, baked": (io) => signsToShapes(io, io.lines, { bake: true }),
  split: (io, seed) => splitSigns(io, io.lines, { by: ["word", "char", "block", "row", "syllable"][seed % 5], an: 5 }),
  align: (io, seed) => alignSigns(io, io.lines, { an: 1 + (seed % 9) }),
  "bake-frames": (io) => bakeFrames(io, io.lines),
};

test.each(Object.entries(TOOLS))(
  "%s keeps the picture of random signs",
  { timeout: 2000 * SEEDS },
  async (name, tool) => {
    const failures = [];
    const counts = { changed: 0, refused: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { io, difference } = await open(randomSign(seed));
      const [{ rawText }] = io.lines;
      const { changed, refused } = tool(io, seed);
      counts.changed += changed;
      counts.refused += refused;
      const worst = changed ? Math.max(difference(200).difference, difference(600).difference) : 0;
      if (worst > 0.01) failures.push(`${seed}: ${worst.toFixed(3)} ${rawText}`);
    }
    if (process.env.SIGN_SEEDS) console.log(name, counts, failures.length);
    expect(failures).toEqual([]);
    expect(counts.changed).toBeGreaterThan(SEEDS / 2);
    expect(counts.refused).toBeLessThanOrEqual(SEEDS / 30);
  },
);
