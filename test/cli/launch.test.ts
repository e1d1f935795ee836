import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project, writes } from "../support/command.ts";
import { script } from "../support/script.ts";

test("a damaged code cache is passed over and made again", async () => {
  const files = { "fx.ts": writes("String(line.width)"), "song.ass": script(["word"]) };
  const { kirafx, path, fx } = project(files, { KIRAFX_CACHE_DIR: "cache" });
  const run = async () => [(await kirafx("run", "fx.ts", "song.ass")).code, ...fx()];
  const first = await run();
  expect(first).toEqual([0, expect.stringMatching(/^\d/)]);
  const cache = path("cache/code-run.cache");
  const made = readFileSync(cache);
  expect(await run()).toEqual(first);
  expect(readFileSync(cache).equals(made)).toBe(true);

  const damaged = Buffer.from(made).fill(0xff, 1000, 100_000);
  writeFileSync(cache, damaged);
  expect(await run()).toEqual(first);
  expect(readFileSync(cache).equals(damaged)).toBe(false);
});
