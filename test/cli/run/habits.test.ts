import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { CLI, effect, project, writes } from "../../support/command.ts";
import { script } from "../../support/script.ts";
import { FOUR } from "./songs.ts";

const RUN = ["run", "fx.ts", "song.ass", "--lines", "1"];
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

test("scripts and presets in UTF-16 run, and show their source in errors", async () => {
  const presets = { version: 1, effects: { fx: { big: { word: "歌" } } } };
  const p = project({
    "song.ass": FOUR,
    "fx.ts": utf16(writes('"é" + params.word', 'params: { word: param.text("") },')),
    "kirafx.presets.json": utf16(JSON.stringify(presets)).swap16(),
  });
  await p.kirafx(...RUN, "--preset", "big");
  expect(p.fx()).toEqual(["é歌"]);
  p.write("fx.ts", utf16(effect("lines[9].café;")));
  expect((await p.kirafx(...RUN)).stderr).toContain("> 3 | lines[9].café;");
});

test("a script in a legacy encoding is refused at its first such letter", async () => {
  const p = project({ "song.ass": FOUR, "fx.ts": Buffer.from(effect('io.warn("café");'), "latin1") });
  expect(await p.kirafx(...RUN)).toMatchObject({ code: 1, stderr: expect.stringMatching(/fx.ts:3:13: .*as UTF-8/) });
});

test("a load without await is pointed out", async () => {
  const source = 'import { Ass } from "kirafx";\nconst io = Ass.load("song.ass");\nfor (const line of io.sources);';
  const { stderr } = await project({ "song.ass": FOUR, "fx.ts": source }).kirafx("run", "fx.ts");
  expect(stderr).toContain("Is await missing on line 2?");
});

test.each(["op.mkv", "-"])("-o %s is wrong usage, and nothing is written", async (output) => {
  const p = project({ "song.ass": FOUR, "fx.ts": writes('"a"'), "op.mkv": "video" });
  expect((await p.kirafx(...RUN, "-o", output)).code).toBe(2);
  expect([p.list(), p.read("op.mkv")]).toEqual([["fx.ts", "op.mkv", "song.ass"], "video"]);
});

test("a run whose warnings are no longer read still saves", async () => {
  const body =
    'io.warn("a"); await new Promise((done) => setTimeout(done, 20)); io.writeLine(lines[0], { text: "b" });';
  const p = project({ "song.ass": FOUR, "fx.ts": effect(body) });
  const child = spawn(process.execPath, [CLI, ...RUN], { cwd: p.dir, stdio: ["ignore", "ignore", "pipe"] });
  child.stderr.destroy();
  expect([(await once(child, "exit"))[0], p.fx()]).toEqual([0, ["b"]]);
});

test("check expands wildcards itself", async () => {
  const faulty = script(["{\\nope}a"]);
  const p = project({ "ep/[G] 01.ass": faulty, "ep/[G] 02.ASS": faulty, "ep/G 03.ass": faulty });
  const { findings } = JSON.parse((await p.kirafx("check", "ep/[G] 0?.a*", "--json")).stdout);
  expect(findings.map(({ file }) => file.slice(3))).toEqual(["[G] 01.ass", "[G] 02.ASS"]);
});
