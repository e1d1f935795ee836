import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILT_INS } from "../../../src/builtins/built-ins.ts";
import { FILE_TOOLS } from "../../../src/builtins/files/index.ts";
import { runEffect } from "../../../src/effect/index.ts";
import { project } from "../../support/command.ts";
import { SONG } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { open } from "./open.ts";

const song = readFileSync(SONG, "utf8").replace(/^\uFEFF/, "");

const SETTINGS = {
  shift: { from: "1:00", to: "0:01:02.5" },
  resample: { width: 640, height: 360 },
  "color-matrix": { from: "TV.601", to: "TV.709" },
  strip: { karaoke: false },
  dedupe: { compare: "text" },
  sort: { by: "style, text" },
  "join-lines": { count: 2 },
  "split-lines": { syllables: true },
  "take-text": { from: SONG, find: "a(.)", replace: "$1" },
};

test.each(Object.keys(FILE_TOOLS).filter((name) => name !== "revert"))(
  "%s changes the song, and revert undoes it",
  async (name) => {
    const source = song + song.match(/^Dialogue:.*\r?\n/m)[0];
    const io = await open(source, { revertible: true });
    await runEffect((await BUILT_INS[name]()).default, io, { params: SETTINGS[name] });
    expect(`${io}`).toContain("kirafx.");
    const edited = await open(`${io}`);
    await runEffect((await BUILT_INS.revert()).default, edited);
    expect(`${edited}`).toBe(source);
  },
);

test("a chain run with --revertible is undone from the command line", async () => {
  const { kirafx, read } = project({ "in.ass": `\uFEFF${song}` });
  const ran = await kirafx("run", "lead", "in.ass", "--chain", "resample", "--revertible", "-o", "a.ass");
  expect([ran.code, read("a.ass")]).toEqual([0, expect.stringContaining("kirafx.lines.1")]);
  await kirafx("run", "revert", "a.ass", "-o", "b.ass");
  expect(read("b.ass")).toBe(read("in.ass"));
});

test("convert takes a user's format, and never overwrites its input", async () => {
  const format = `{ name: "rows", extensions: ["rows"], read: (text: string) => [{ endTime: 1000, text: escapeText(text) }] }`;
  const { kirafx, read } = project({
    "rows.ts": `import { escapeText } from "kirafx";\nexport default ${format};`,
    "in.rows": "a\r\nb",
  });
  expect(await kirafx("convert", "in.rows", "out.srt", "--formats", "rows.ts")).toMatchObject({ code: 0, stderr: "" });
  expect(read("out.srt")).toBe("\uFEFF1\n00:00:00,000 --> 00:00:01,000\na\nb\n\n");
  expect(await kirafx("convert", "out.srt", "out.srt")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is the input"),
  });
  expect(await kirafx("convert", "in.rows", "x.ass")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--from"),
  });
});

test("a file too large for the heap is refused in one line", async () => {
  const { kirafx } = project(
    { "in.ass": script(Array(250_000).fill("a")) },
    { NODE_OPTIONS: "--max-old-space-size=64" },
  );
  expect(await kirafx("run", "snap", "in.ass")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: in\.ass: its 250,000 lines need more memory.*max-old-space-size=750\n$/),
  });
});
