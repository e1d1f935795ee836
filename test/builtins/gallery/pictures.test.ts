import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Renderer } from "../../../src/index.ts";
import { repoPath, scratchDir } from "../../support/files.ts";
import { fileOf, LYRICS } from "./awkward.ts";
import { NAMES, run } from "./run.ts";

test("every effect has its picture", () => {
  expect(NAMES.filter((name) => !existsSync(repoPath("docs", "images", "gallery", `${name}.gif`)))).toEqual([]);
});

test("a GIF can be held to a few colours, as the pictures are", async () => {
  const { io } = await run("glow", fileOf([LYRICS.twoRows]));
  const path = join(scratchDir(), "glow.gif");
  const save = (colors) =>
    new Renderer(io, { width: 320 }).saveGif(path, { startTime: 2100, endTime: 2200 }, { colors });
  await save(16);
  // The table of 256 colours follows a header of 13 bytes. Entries that are not used are black.
  const table = new Set(
    readFileSync(path)
      .toString("hex", 13, 13 + 768)
      .match(/.{6}/g),
  );
  table.delete("000000");
  expect(table.size).toBeGreaterThan(8);
  expect(table.size).toBeLessThanOrEqual(16);
  await expect(save(1)).rejects.toThrow("from 4 to 255");
});
