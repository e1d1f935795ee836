import { expect, it } from "vitest";
import { project } from "../support/command.ts";
import { script } from "../support/script.ts";

const names = ["OP Romaji", "Cafe\u0301", "Other"];
const text = script(
  names.map((Style, i) => ({ Style, Text: `line${i}` })),
  { styles: names.map((Name) => ({ Name })) },
);

it.each(["OP Romaji Caf\u00e9", "OP Romaji, Caf\u00e9"])("takes the styles %s", async (styles) => {
  const { kirafx, read } = project({ "in.ass": text });
  await kirafx("convert", "in.ass", "out.srt", "--style", styles);
  expect(read("out.srt").match(/line\d/g)).toEqual(["line0", "line1"]);
});

it("check and inspect take their lists with spaces too", async () => {
  const { kirafx } = project({ "in.ass": script(["{\\an0\\x}a"]) });
  expect((await kirafx("check", "in.ass", "--ignore", "unknown-tag malformed-tag")).code).toBe(0);
  expect((await kirafx("inspect", "in.ass", "--show", "words syls")).stdout).toMatch(/^word.*\nsyl/m);
});

it("a new file says that its colours need no conversion, and which video it was laid out on", async () => {
  const { kirafx, read } = project({
    "in.lrc": "[00:01.00]a",
    "in.txt": "a",
    "my a.ts": `export default { name: "txt", extensions: ["txt"], BOM: true,
      read(text, { document }) { document.setHeader("PlayResY", 800); return [{ text, end: 5 }]; } };`,
    "b.ts": "export default [];",
  });
  await kirafx("convert", "in.lrc", "a.ass");
  expect(read("a.ass")).toContain("YCbCr Matrix: None\nLayoutResX: 1920\nLayoutResY: 1080\n");
  const { stderr } = await kirafx("convert", "in.txt", "b.ass", "--formats", "my a.ts b.ts");
  expect(read("b.ass")).toContain("LayoutResY: 800\n");
  expect(stderr).toMatch(/"BOM".*\n.*"end"/);
});

it.each([["check"], ["inspect"], ["fonts"], ["convert", "out.srt"], ["run"]])(
  "%s names a row that libass ignores",
  async (command, ...rest) => {
    const { kirafx } = project({ "in.ass": `${script(["{\\k10}a"])}the window\n` });
    const { stdout, stderr } = await kirafx(command, ...(command === "run" ? ["sweep"] : []), "in.ass", ...rest);
    expect(stdout + stderr).toContain('in.ass:14: libass ignores "the window"');
  },
);
