import { chmodSync, statSync, utimesSync } from "node:fs";
import { Ass } from "kirafx";
import { expect, test } from "vitest";
import { effect, project } from "../../support/command.ts";
import { script } from "../../support/script.ts";

const SONG = script(["one"]);
const THEIRS = script(["two"]);
const OVER = { overwriteInput: true };

async function opened() {
  const p = project({ "song.ass": SONG });
  const io = await Ass.load(p.path("song.ass"));
  io.writeLine(io.lines[0], { text: "ours" });
  return { p, io, save: () => io.save(p.path("song.ass"), OVER) };
}

test("an input that changed, even with the same size and time, stays, and the result is kept beside it", async () => {
  const { p, save } = await opened();
  const { atime, mtime } = statSync(p.path("song.ass"));
  p.write("song.ass", THEIRS);
  utimesSync(p.path("song.ass"), atime, mtime);
  await expect(save()).rejects.toThrow(/song\.ass: it has changed since it was read.*song\.unsaved\.ass$/);
  await expect(save()).rejects.toThrow(/song\.unsaved-2\.ass$/);
  expect(p.list()).toEqual(["song.ass", "song.unsaved-2.ass", "song.unsaved.ass"]);
  expect([p.read("song.ass"), p.fx("song.unsaved.ass")]).toEqual([THEIRS, ["ours"]]);
});

test("a save that changed nothing, and our own, are no obstacle", async () => {
  const { p, io, save } = await opened();
  p.write("song.ass", SONG);
  await save();
  io.writeLine(io.lines[0], { text: "more" });
  await save();
  expect([p.list(), p.fx("song.ass")]).toEqual([["song.ass"], ["ours", "more"]]);
});

test("a file that was parsed with a path is guarded too", async () => {
  const p = project({ "song.ass": SONG });
  const io = await Ass.parse(SONG, { path: p.path("song.ass") });
  p.write("song.ass", script(["a longer one"]));
  await expect(io.save(p.path("song.ass"), OVER)).rejects.toThrow(/has changed/);
});

test.each([[[]], [["--chain", "sort"]]])("run %j does not undo a save made while it ran", async (chain) => {
  const saveMeanwhile = `(await import("node:fs")).writeFileSync("song.ass", ${JSON.stringify(THEIRS)});`;
  const p = project({ "song.ass": SONG, "fx.ts": effect(`${saveMeanwhile} io.writeLine(lines[0]);`) });
  const { code, stdout, stderr } = await p.kirafx("run", "fx.ts", "song.ass", "--overwrite-input", ...chain);
  expect([code, stdout, stderr]).toEqual([1, "", expect.stringContaining("The result is in song.unsaved.ass")]);
  expect([p.read("song.ass"), p.fx("song.unsaved.ass")]).toEqual([THEIRS, ["one"]]);
});

test.each([
  ["run sweep song.ass -o", "out.ass"],
  ["fonts song.ass --embed -o", "out.ass"],
  ["convert song.ass", "out.srt"],
  ["render song.ass --at 1 -o", "out.png"],
  ["render song.ass -o", "out.gif"],
])("%s refuses a write-protected %s", async (command, name) => {
  const p = project({ "song.ass": SONG, [name]: THEIRS });
  chmodSync(p.path(name), 0o444);
  const { code, stderr } = await p.kirafx(...command.split(" "), name);
  expect([code, stderr]).toEqual([1, expect.stringContaining(`${name}: it is write-protected`)]);
  expect(p.read(name)).toBe(THEIRS);
});
