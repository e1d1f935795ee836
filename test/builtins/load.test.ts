import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Ass, builtInNames, loadBuiltIn, runEffect } from "../../src/index.ts";
import { project } from "../support/command.ts";
import { repoPath } from "../support/files.ts";

const song = readFileSync(repoPath("examples", "furigana.ass"));

test("a built-in, opened with its own load options, writes what the command writes", async () => {
  const effect = await loadBuiltIn("ruby");
  const io = await Ass.parse(song, effect.load);
  await runEffect(effect, io);
  const { kirafx, path } = project({ "song.ass": song });
  await kirafx("run", "ruby", "song.ass", "-o", "out.ass");
  expect(`\uFEFF${io}`).toBe(readFileSync(path("out.ass"), "utf8"));
});

test("the names are those of kirafx list, in its order", async () => {
  const { stdout } = await project({}).kirafx("list");
  expect(builtInNames()).toEqual([...stdout.matchAll(/^ {2}([a-z-]+) {2}/gm)].map(([, name]) => name));
});

test.each(["sparkle", "constructor", undefined])("the name %s is refused", async (name) => {
  await expect(loadBuiltIn(name)).rejects.toMatchObject({
    name: "KirafxError",
    message: expect.stringContaining("sparkles"),
  });
});
