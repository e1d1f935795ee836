import { Ass } from "kirafx";
import { expect, test } from "vitest";
import { selectLines } from "../../src/effect/selection.ts";
import { project, writes } from "../support/command.ts";
import { script } from "../support/script.ts";

const ACTORS = ["Aki", "Ben", "Aki Ben", "ガク".normalize("NFD"), "René"];
const SONG = script(Array.from({ length: 14 }, (_, i) => ({ Name: ACTORS[i] ?? "Rest", Text: `${i + 1}` })));
const { lines } = await Ass.parse(SONG);
const select = (selection) => selectLines(lines, selection, lines).map(({ i }) => i + 1);

test.each([
  ["1 3", [1, 3]],
  ["1, 3", [1, 3]],
  ["1-2 5", [1, 2, 5]],
  ["1 - 3", [1, 2, 3]],
  ["13- 2", [2, 13, 14]],
  ["-2 4", [1, 2, 4]],
])("the lines %j", (list, numbers) => {
  expect(select({ lines: list })).toEqual(numbers);
});

test.each([
  ["Aki Ben", [3]],
  ["Ben Aki", [1, 2]],
  ["Aki,Ben", [1, 2]],
  ["aki ben Ren*", [3, 5]],
  ["ガク", [4]],
  ["René".normalize("NFD"), [5]],
])("the actors %j", (actor, numbers) => {
  expect(select({ actor })).toEqual(numbers);
});

test("an empty list, and a list with an unknown name, are refused", () => {
  expect(() => select({ lines: " " })).toThrow(/not a line number/);
  expect(() => select({ actor: "Aki Bem" })).toThrow(/Unknown actor "Aki Bem"/);
});

test("--lines adds up when it is repeated, and --crop takes spaces", async () => {
  const p = project({ "song.ass": SONG, "fx.ts": writes("line.text") });
  await p.kirafx("run", "fx.ts", "song.ass", "--lines", "1 3", "--lines", "9");
  expect(p.fx()).toEqual(["1", "3", "9"]);
  expect((await p.kirafx("render", "song.ass", "--at", "1", "--crop", "0 0 200 100")).stdout).toContain("200x100");
});

test("a preset, a parameter and a step are found by their names in NFD", async () => {
  const fields = 'params: { é: param.text("a"), ü: param.text("a") }, presets: { ガラス: { é: "b" } },';
  const p = project({ "song.ass": SONG, "ñ.ts": writes("params.é + params.ü", fields) });
  const flags = ["--preset", "ガラス", "--set", "ñ.ü=c"].map((flag) => flag.normalize("NFD"));
  await p.kirafx("run", "ñ.ts", "song.ass", "--lines", "1", ...flags);
  expect(p.fx()).toEqual(["bc"]);
});
