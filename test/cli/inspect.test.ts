import { Ass } from "kirafx";
import { expect, it } from "vitest";
import { project } from "../support/command.ts";
import { script } from "../support/script.ts";

const text = script(["{\\an7\\pos(100,50)\\k20}ho{\\k30}shi {\\k40}no", { comment: true, Text: "note" }, "b"]);
const { kirafx } = project({ "in.ass": text });

it("prints the chosen lines and pieces as a table", async () => {
  const { stdout } = await kirafx("inspect", "in.ass", "--lines", "1", "--show", "words,syls");
  const rows = stdout
    .trim()
    .split("\n")
    .slice(2)
    .map((row) => row.split(/\s{2,}/));
  expect(rows.map((row) => [row[0], row[2], row[3], row[7], row.at(-1)].join())).toEqual([
    "line,0:00:00.00,0:00:05.00,50.00,hoshi no",
    "word,0,500,50.00,hoshi",
    "word,500,900,50.00,no",
    "syl,0,200,50.00,ho",
    "syl,200,500,50.00,shi",
    "syl,500,900,50.00,no",
  ]);
  expect((await kirafx("inspect", "in.ass", "--show", "letters")).code).toBe(2);
});

it("gives as JSON what a script gets", async () => {
  const { meta, lines } = JSON.parse((await kirafx("inspect", "in.ass", "--json")).stdout);
  const [line] = (await Ass.parse(text)).lines;
  expect([meta.playResX, lines.map(({ i }) => i)]).toEqual([1280, [0, 2]]);
  expect(lines[0]).toMatchObject({ text: "hoshi no", left: 100, width: line.width, lineNumber: 13 });
  expect(lines[0].chars.map(({ text, center }) => [text, center])).toEqual(line.chars.map((c) => [c.text, c.center]));
});
