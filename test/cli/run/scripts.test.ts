import { describe, expect, test } from "vitest";
import { effect, project, writes } from "../../support/command.ts";
import { FOUR } from "./songs.ts";

const withSong = (files, env) => project({ "song.ass": FOUR, ...files }, env);

describe("effects", () => {
  test("one runs from a bare folder, sums up, and gives the same file on its own output", async () => {
    const body = `const mark = counted("mark", (line) => io.writeLine(line, { text: ass\`{\\blur\${1 / 3}}\${line.text}\` }));
      lines.forEach((line) => mark(line)); setInterval(() => {}, 1000);`;
    const p = withSong({ "fx.ts": effect(body) });
    const first = await p.kirafx("run", "fx.ts", "song.ass");
    expect(first).toMatchObject({ code: 0, stderr: "" });
    expect(first.stdout).toMatch(/^Wrote song.fx.ass: 4 lines, [\d.]+ kB, [\d.]+ m?s\n {2}mark {2}4 calls {2}4 lines/);
    expect(p.fx()).toEqual(["one", "two", "three", "four"].map((text) => `{\\blur0.333}${text}`));
    const again = await p.kirafx("run", "fx", "song.fx.ass", "-o", "again.ass");
    expect(again.stdout).toContain("4 lines in place of 4 old fx lines");
    expect(p.read("again.ass")).toBe(p.read("song.fx.ass"));
    expect(p.list()).toEqual(["again.ass", "fx.ts", "song.ass", "song.fx.ass"]);
  });

  test("imports work, and a change to any of them is seen through the cache", async () => {
    const p = withSong({
      "my fx #1/é.js": `import { word, here } from "./lib/word.js"; import data from "./data.json"; import pad from "pad";
        ${writes("pad(word + data.n) + here")}`,
      "my fx #1/lib/word.ts": "export const word: string = 'a'; export const here = import.meta.url;",
      "my fx #1/data.json": '{ "n": 1 }',
      "node_modules/pad/index.js": "module.exports = (text) => '<' + text + '>';",
    });
    const run = async () => {
      expect(await p.kirafx("run", "my fx #1/é.js", "song.ass")).toMatchObject({ code: 0, stderr: "" });
      return p.fx()[0];
    };
    expect(await run()).toMatch(/^<a1>file:.*my%20fx%20%231\/lib\/word\.ts$/);
    p.write("my fx #1/data.json", '{ "n": 2 }');
    expect(await run()).toMatch(/^<a2>/);
  });

  test("CommonJS works too", async () => {
    const source = `const { defineEffect } = require("kirafx");
      const text = require("path").basename(__dirname);
      module.exports = defineEffect({ run: ({ io, lines }) => io.writeLine(lines[0], { text }) });`;
    const p = withSong({ "old/fx.cjs": source });
    expect(await p.kirafx("run", "old/fx.cjs", "song.ass")).toMatchObject({ code: 0, stderr: "" });
    expect(p.fx()).toEqual(["old"]);
  });

  test("a second run loads no compiler, and no run loads what it does not use", async () => {
    const list = `const { cache } = (await import("node:module")).createRequire(import.meta.url);
      lines[0].width; console.log(Object.keys(cache).map((file) => file.split(/node_modules./).pop()).join());`;
    const p = withSong({ "fx.ts": effect(list) });
    expect((await p.kirafx("run", "fx.ts", "song.ass")).stdout).toContain("esbuild");
    const { stdout } = await p.kirafx("run", "fx.ts", "song.ass");
    expect(stdout).toContain("kirafx.cjs");
    expect(stdout).not.toMatch(/esbuild|canvas|clipper|mediabunny|iconv|chardet/);
  });
});

describe("a failure exits with 1 and leaves the earlier output", () => {
  const onSecond = (code) => effect(`for (const line of lines) {\nif (line.i === 1) ${code};\nio.writeLine(line); }`);
  const cases = {
    "a throw": [
      onSecond("line.syls[9].text"),
      /fx\.ts:4:\d+: TypeError[\s\S]*> 4 \| if[\s\S]*subtitle line 2 \(0:00:02.00, Romaji\): two/,
    ],
    "a bad value": [
      onSecond(`ass\`{\\pos(\${0 / 0},1)}\``),
      /fx\.ts:4:\d+: .*(NaN.*\\pos|\\pos.*NaN)[\s\S]*subtitle line 2/,
    ],
    "a throw in an import": [
      `import { boom } from "./boom.ts";${onSecond("boom()")}`,
      /boom\.ts:2:\d+: no[\s\S]*called from fx\.ts:4/,
    ],
    "a throw in a timer": [
      effect('await new Promise(() => setTimeout(() => { throw new Error("late"); }));'),
      /fx\.ts:3:\d+: late/,
    ],
    "a missing await": [effect('lines.forEach(async () => { throw new Error("lost"); });'), /fx\.ts:3:\d+: lost/],
    "an endless await": [effect("await new Promise(() => {});"), /nothing will ever settle/],
    "an exit": [effect("process.exit(0);"), /process\.exit\(0\) before it was done/],
    "bad syntax": [effect("const = 1;"), /fx\.ts:3:7: Expected identifier/],
    "a misspelt import": [
      'import { nonEmty } from "kirafx";\nnonEmty([]);',
      /fx\.ts:1:10: kirafx has no export "nonEmty". Did you mean "nonEmpty"/,
    ],
    "no export": [writes("line.text").replace("export default", ""), /its effect is not exported/],
    "no effect": ["export default 5;", /default export is 5, not an effect/],
  };
  test.each(Object.entries(cases))("%s", async (_, [source, message]) => {
    const p = withSong({
      "fx.ts": source,
      "boom.ts": 'export function boom() {\nthrow new Error("no"); }',
      "song.fx.ass": "old",
    });
    const { code, stderr } = await p.kirafx("run", "fx.ts", "song.ass");
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/dist[\\/]|base64|node:internal/);
    expect([code, p.read("song.fx.ass")]).toEqual([1, "old"]);
  });
});

describe("plain scripts", () => {
  const plain = (work = "io.writeLine(line, { text: line.text + '!' });") => `import { Ass } from "kirafx";
    const io = await Ass.load("song.ass");
    for (const line of io.sources) ${work}
    await io.save("own.ass");`;

  test("one names its own files, unless the command line does", async () => {
    const p = withSong({ "plain.ts": plain(), "other.ass": FOUR.replace("one", "uno") });
    expect((await p.kirafx("run", "plain.ts")).stdout).toMatch(/^Wrote own.ass: 4 lines/);
    await p.kirafx("run", "plain.ts", "other.ass", "--no-keep-original");
    await p.kirafx("run", "plain.ts", "-o", "out/named.ass");
    expect(["own.ass", "other.fx.ass", "out/named.ass"].map((name) => p.fx(name)[0])).toEqual(["one!", "uno!", "one!"]);
    expect(p.read("other.fx.ass")).not.toContain("Comment:");
  });

  test("an error names the subtitle line", async () => {
    const p = withSong({ "plain.js": plain("if (line.i === 2) missing();") });
    const { code, stderr } = await p.kirafx("run", "plain.js");
    expect(code).toBe(1);
    expect(stderr).toMatch(/plain\.js:3:\d+: ReferenceError[\s\S]*subtitle line 3 .*three/);
  });

  test("--help and an effect's flags do not run it", async () => {
    const p = withSong({ "plain.ts": plain() });
    expect(await p.kirafx("run", "plain.ts", "--help")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("plain script"),
    });
    expect(await p.kirafx("run", "plain.ts", "--set", "a=1")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--set needs an effect"),
    });
    expect(p.list()).toEqual(["plain.ts", "song.ass"]);
  });
});

test.each([
  [2, [], /name an effect/],
  [2, ["fx.ts"], /Name the subtitles too/],
  [2, ["song.ass", "fx.ts"], /Name the effect first/],
  [2, ["no-such-effect", "song.ass"], /Unknown effect "no-such-effect"/],
  [2, ["fx.ts", "song.ass", "--sett"], /unknown option/],
  [2, ["fx.ts", "song.ass", "-o", "./song.ass"], /--overwrite-input/],
  [2, ["fx.ts", "song.ass", "-o", "fx.ts"], /part of the script/],
  [2, ["fx.ts", "song.ass", "-o", "."], /it is a folder/],
  [2, ["fx.ts", "song.ass", "--fps", "fast"], /fast/],
  [1, ["gone.ts", "song.ass"], /gone\.ts: cannot read the script/],
  [1, ["fx.ts", "gone.ass"], /gone\.ass: cannot read the subtitle file/],
  [1, ["fx.ts", "song.ass", "--video", "gone.mkv"], /gone\.mkv/],
])("exit code %i for run %j", async (code, args, message) => {
  const p = withSong({ "fx.ts": writes("line.text") });
  expect(await p.kirafx("run", ...args)).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(message) });
  expect([p.list(), p.read("song.ass")]).toEqual([["fx.ts", "song.ass"], FOUR]);
});
