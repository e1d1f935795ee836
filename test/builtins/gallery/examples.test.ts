import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Ass, runEffect } from "../../../src/index.ts";
import { project } from "../../support/command.ts";
import { repoPath, SONG } from "../../support/files.ts";
import { drawInk } from "../../support/ink.ts";
import { fileOf, fonts, LYRICS, ODDITIES } from "./awkward.ts";
import { NAMES } from "./run.ts";

const [PRINTER, ...WRITERS] = readdirSync(repoPath("examples")).filter((name) => name.endsWith(".ts"));
const FILES = { "song.ass": readFileSync(SONG), "awkward.ass": fileOf([...Object.values(LYRICS), ...ODDITIES]) };
const FLAGS = fonts.flatMap((path) => ["--fonts", path]);

test("the first example prints a line's values", async () => {
  const { kirafx } = project(FILES);
  const { code, stdout } = await kirafx("run", repoPath("examples", PRINTER), "song.ass");
  expect([code, stdout]).toEqual([0, expect.stringContaining("a: 260 to 810 ms")]);
  expect((await kirafx("run", repoPath("examples", PRINTER), "awkward.ass", ...FLAGS)).code).toBe(0);
});

/** An example's result. The plain script needs the command; an effect is quicker to run here. */
async function resultOf(name, input) {
  const path = repoPath("examples", name);
  if (!readFileSync(path, "utf8").includes("export default")) {
    const { kirafx, read } = project(FILES);
    expect((await kirafx("run", path, input, "-o", "out.ass", ...FLAGS)).code).toBe(0);
    return read("out.ass");
  }
  const io = await Ass.parse(FILES[input], { fonts });
  await runEffect((await import(pathToFileURL(path).href)).default, io);
  return io.toString();
}

test.each(WRITERS)("%s draws the song and awkward lines", async (name) => {
  for (const [input, time] of Object.entries({ "song.ass": 6000, "awkward.ass": 2700 })) {
    const generated = (await resultOf(name, input)).replace(/^Dialogue:(?!(?:[^,]*,){8}fx,).*\n/gm, "");
    const ink = (script) => drawInk(script, { time, fonts, width: 640, height: 360 }).ink;
    expect(ink(generated) / ink(String(FILES[input]))).toBeGreaterThan(0.6);
  }
});

test("the examples' README lists every step", () => {
  const page = readFileSync(repoPath("examples", "README.md"), "utf8");
  expect([PRINTER, ...WRITERS].filter((name) => !page.includes(`(${name})`))).toEqual([]);
});

test("a copy made by init --from writes what the built-in does", async () => {
  const { kirafx, fx } = project(FILES);
  const name = NAMES.at(-1);
  expect((await kirafx("init", "--from", name)).code).toBe(0);
  await kirafx("run", "effect.ts", "song.ass", "--lines", "1", "-o", "copy.ass");
  await kirafx("run", name, "song.ass", "--lines", "1", "-o", "own.ass");
  expect(fx("own.ass").length).toBeGreaterThan(50);
  expect(fx("copy.ass")).toEqual(fx("own.ass"));
});
