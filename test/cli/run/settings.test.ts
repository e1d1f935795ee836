import { describe, expect, test } from "vitest";
import { effect, project, writes } from "../../support/command.ts";
import { FOUR } from "./songs.ts";

const withSong = (files) => project({ "song.ass": FOUR, ...files });

/** Runs fx.ts on the song, which must work, and gives the generated texts. */
async function run(p, ...flags) {
  expect(await p.kirafx("run", "fx.ts", "song.ass", ...flags)).toMatchObject({ code: 0, stderr: "" });
  return p.fx();
}

describe("parameters", () => {
  const ABCD = writes(
    "Object.values(params).join('')",
    `description: "Digits.", presets: { p: { b: 1, c: 1, d: 1 } }, params: {
      a: param.integer(0, { min: 0, max: 9, group: "First", description: "The first digit" }),
      b: param.integer(0), c: param.integer(0), d: param.integer(0) },`,
  );
  const presets = (content) => JSON.stringify({ version: 1, effects: { fx: content } });

  test("defaults, the named preset, the preset file and --set each override the one before", async () => {
    const p = withSong({ "fx.ts": ABCD, "my.json": presets({ default: { c: 2, d: 2 } }) });
    expect((await run(p, "--set", "d=3", "--preset-file", "my.json", "--preset", "p"))[0]).toBe("0123");
  });

  test("a saved preset comes back, beside the file's others", async () => {
    const p = withSong({ "fx.ts": ABCD, "kirafx.presets.json": presets({ old: { a: 4 } }) });
    await run(p, "--set", "b=7", "--save-preset", "new");
    expect((await run(p, "--preset", "new"))[0]).toBe("0700");
    expect(JSON.parse(p.read("kirafx.presets.json")).effects.fx.old).toEqual({ a: 4 });
  });

  test.each([
    ["{ broken", /not valid JSON/],
    ['{ "version": 2 }', /version 2/],
  ])("the preset file %s is refused and kept", async (content, message) => {
    const p = withSong({ "fx.ts": ABCD, "kirafx.presets.json": content });
    const result = await p.kirafx("run", "fx.ts", "song.ass", "--save-preset", "new");
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect([p.read("kirafx.presets.json"), p.list().length]).toEqual([content, 3]);
  });

  test.each([
    ["--set=e=1", /Unknown parameter "e".*a, b, c, d/],
    ["--set=a=10", /a must be a whole number from 0 to 9/],
    ["--preset=q", /Unknown preset "q".*Choose from: p/],
    ["--style=Romanji", /Did you mean "Romaji"/],
    ["--lines=5", /no line 5: the file has 4/],
  ])("%s is wrong usage", async (flag, message) => {
    const result = await withSong({ "fx.ts": ABCD }).kirafx("run", "fx.ts", "song.ass", flag);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test("--help lists them by group, with the presets", async () => {
    const { code, stdout } = await withSong({ "fx.ts": ABCD }).kirafx("run", "fx.ts", "--help");
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^fx: Digits.\n\nFirst:\n {2}a=0 +The first digit \(.*0 to 9\)[\s\S]*d=0[\s\S]*p +b=1 c=1 d=1/,
    );
  });
});

test("a line's random numbers depend on the seed, and not on which lines are selected", async () => {
  const p = withSong({ "fx.ts": writes("line.text + random.next()") });
  const all = await run(p);
  expect(new Set(all.map((text) => text.slice(-8))).size).toBe(4);
  expect(await run(p, "--style", "eng*", "--actor", "Ren")).toEqual([all[3]]);
  expect(p.read("song.fx.ass")).toContain(FOUR.split("\n").slice(-5, -2).join("\n"));
  expect(await run(p, "--effect", "chorus", "--lines", "1,3-")).toEqual([all[2]]);
  expect(await run(p, "--from", "2", "--to", "0:00:06.00")).toEqual([all[1], all[2]]);
  expect((await run(p, "--seed", "7")).filter((text) => all.includes(text))).toEqual([]);
});

describe("chains", () => {
  const tagged = writes("params.tag + line.text", 'params: { tag: param.text("a") },');

  test("effects stack, take their own values, and replace an earlier run's lines", async () => {
    const p = withSong({ "fx.ts": tagged, "next.ts": tagged });
    const flags = ["--chain", "next.ts", "--set", "next.tag=b", "--lines", "1-2"];
    expect(await run(p, ...flags)).toEqual(["aone", "atwo", "bone", "btwo"]);
    const { stdout } = await p.kirafx("run", "fx.ts", "song.fx.ass", "-o", "again.ass", ...flags);
    expect(stdout).toContain("4 lines in place of 4 old fx lines");
    expect(p.read("again.ass")).toBe(p.read("song.fx.ass"));
  });

  test("the selection follows lines that an earlier step splits and moves", async () => {
    const split = effect(
      "for (const line of lines) io.replaceLine(line, [{ text: 'x' }, { text: 'y', startTime: 60000 }]);",
    );
    const p = withSong({ "fx.ts": split, "next.ts": tagged });
    expect(await run(p, "--chain", "next.ts", "--lines", "2", "--to", "3")).toEqual(["ax", "ay"]);
  });

  test("--no-keep-original drops the sources only at the end", async () => {
    const p = withSong({ "fx.ts": tagged, "next.ts": effect("io.writeLine(lines[0], { text: 'last' });") });
    expect(await run(p, "--chain", "next.ts", "--no-keep-original")).toHaveLength(5);
    expect(p.read("song.fx.ass")).not.toContain("Comment:");
  });
});

test("--fps and --timecodes choose the frames", async () => {
  const frames = writes("io.frames(0, 110).map((frame) => frame.endTime).join(' ')");
  const p = withSong({ "fx.ts": frames, "times.txt": "# timecode format v1\nAssume 10\n" });
  expect((await run(p, "--fps", "20"))[0]).toBe("25 75 125");
  expect((await run(p, "--timecodes", "times.txt"))[0]).toBe("50 150");
  expect((await p.kirafx("run", "fx.ts", "song.ass")).stderr.match(/^warning: .*24000\/1001/gm)).toHaveLength(1);
});

test("--revertible stores what a tool changed", async () => {
  const p = withSong({ "fx.ts": effect("io.replaceLine(lines[3], { text: 'changed' });") });
  expect((await p.kirafx("run", "fx.ts", "song.ass", "--revertible")).stdout).toContain("1 line edited");
  expect(p.read("song.fx.ass")).toMatch(/,\{=\d+\}changed\n[\s\S]*\[Aegisub Extradata\]/);
});

test("--limit raises and lowers a limit", async () => {
  const p = withSong({ "fx.ts": writes("'x'.repeat(16_000_001)") });
  const refused = await p.kirafx("run", "fx.ts", "song.ass", "--lines", "1");
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("--limit lineLength=N") });
  expect((await p.kirafx("run", "fx.ts", "song.ass", "--lines", "1", "--limit", "lineLength=17_000_000")).code).toBe(0);
  expect((await p.kirafx("run", "fx.ts", "song.ass", "--limit", "fileSize=10")).stderr).toContain(
    "fileSize limit of 10",
  );
  expect((await p.kirafx("run", "fx.ts", "song.ass", "--limit", "size=10")).code).toBe(2);
});
