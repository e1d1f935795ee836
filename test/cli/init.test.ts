import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILT_INS, GROUPS } from "../../src/builtins/built-ins.ts";
import { copyOfBuiltIn } from "../../src/cli/templates.ts";
import { project } from "../support/command.ts";
import { SONG } from "../support/files.ts";
import { drawInk } from "../support/ink.ts";

test("init makes a folder that runs at once, and never overwrites", async () => {
  const p = project();
  expect((await p.kirafx("init", "my song")).stdout).toContain('cd "my song"');
  expect(await p.kirafx("run", "my song/effect.ts", "my song/song.ass")).toMatchObject({ code: 0, stderr: "" });
  const time = 20_000;
  const plain = drawInk(readFileSync(SONG, "utf8"), { time });
  expect(drawInk(p.read("my song/song.fx.ass"), { time }).ink).toBeGreaterThan(0.9 * plain.ink);
  expect(plain.ink).toBeGreaterThan(1000);

  p.write("my song/effect.ts", "mine");
  expect((await p.kirafx("init", "my song")).stdout).not.toContain("made");
  expect(p.read("my song/effect.ts")).toBe("mine");
});

test("init gives the editor types, from the build that the tests have just left", async () => {
  const p = project();
  expect(await p.kirafx("init")).toMatchObject({ code: 0, stderr: "" });
  expect(p.read(".kirafx/kirafx.d.ts")).toContain("declare function defineEffect");
});

test("the commands that init prints can be pasted into cmd.exe, which has no # comments", async () => {
  const { stdout } = await project().kirafx("init");
  expect(stdout.match(/^ +kirafx .*/gm)).toEqual([
    "  kirafx preview effect.ts song.ass",
    "  kirafx run effect.ts song.ass",
  ]);
});

test("init --from makes a copy that writes what the built-in does", async () => {
  const p = project();
  await p.kirafx("init", "--from", "bounce");
  await p.kirafx("run", "bounce", "song.ass", "-o", "built-in.ass");
  expect(await p.kirafx("run", "effect.ts", "song.ass")).toMatchObject({ code: 0, stderr: "" });
  expect(p.fx().length).toBeGreaterThan(500);
  expect(p.fx()).toEqual(p.fx("built-in.ass"));
});

test("the copy of every built-in loads, with the same parameters", async () => {
  const p = project();
  const names = Object.keys(BUILT_INS);
  for (const name of names) {
    const { source, helpers } = copyOfBuiltIn(name);
    p.write(`${name}.ts`, source);
    for (const helper of helpers) p.write(helper.name, helper.text);
  }
  const help = ([first, ...rest]) => p.kirafx("run", first, ...rest.map((name) => `--chain=${name}`), "--help");
  const original = await help(names);
  expect(original).toMatchObject({ code: 0, stderr: "" });
  expect(await help(names.map((name) => `${name}.ts`))).toEqual(original);
});

test("init --from refuses an unknown name before it makes anything", async () => {
  const p = project();
  expect((await p.kirafx("init", "--from", "no-such-effect")).code).toBe(2);
  expect(p.list()).toEqual([]);
});

test("list shows every built-in with a description", async () => {
  const { stdout } = await project().kirafx("list");
  const names = GROUPS.flatMap(({ members }) => Object.keys(members));
  expect([...stdout.matchAll(/^ {2}(\S+) +\S/gm)].map((match) => match[1])).toEqual(names);
});
