import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkAss } from "../../../src/index.ts";
import { repoPath, SONG } from "../../support/files.ts";
import { AWKWARD, fileOf, LYRICS, SIGNS } from "./awkward.ts";
import { effectOf, NAMES, run } from "./run.ts";

const song = readFileSync(SONG, "utf8");
const line = (Name, Start, End) => ({ Name, Start, End, Text: "{\\k50}one {\\k50}two {\\k100}three" });
const PAIR = fileOf([line("a", "0:00:00.00", "0:00:02.00"), line("b", "0:00:02.00", "0:00:04.00")]);

describe.each(NAMES)("%s", (name) => {
  test("draws every line of the song, and check finds nothing", async () => {
    const { io, result } = await run(name, song);
    expect(io.warnings).toEqual([]);
    expect(result.lines.filter(({ comment }) => comment)).toHaveLength(36);
    expect(checkAss(result)).toEqual([]);
  });

  test("takes awkward lines, and leaves signs as they are", async () => {
    const { io, text, result, fx } = await run(name, AWKWARD);
    expect(result.lines.slice(0, Object.keys(LYRICS).length).every(({ comment }) => comment)).toBe(true);
    for (const { Text } of SIGNS) expect(text).toContain(`Dialogue: 0,0:00:14.00,0:00:15.00,Default,,0,0,0,,${Text}\n`);
    expect(io.warnings.filter(({ message }) => message.includes("taken for a sign"))).toHaveLength(SIGNS.length);
    expect(fx.filter(({ duration }) => duration <= 0)).toEqual([]);
    expect(checkAss(result)).toEqual([]);
  });

  test("lines that touch take turns, and still come and go gradually", async () => {
    const { fx } = await run(name, PAIR);
    const [a, b] = ["a", "b"].map((actor) => fx.filter((each) => each.actor === actor));
    expect(Math.max(...a.map(({ endTime }) => endTime))).toBe(2000);
    expect(Math.min(...b.map(({ startTime }) => startTime))).toBe(2000);
    const atTheCut = [
      ...a.filter(({ endTime }) => endTime === 2000),
      ...b.filter(({ startTime }) => startTime === 2000),
    ];
    expect(atTheCut.filter(({ rawText }) => !rawText.includes("\\fad")).map(({ rawText }) => rawText)).toEqual([]);
  });

  test("a line's result does not depend on which others are selected", async () => {
    const texts = async (selection) =>
      (await run(name, PAIR, { selection })).fx.filter(({ actor }) => actor === "b").map(({ rawText }) => rawText);
    expect(await texts({ actor: "b" })).toEqual(await texts(undefined));
  });

  test("each preset, and each parameter at its limits, changes the result and writes sound lines", async () => {
    const source = fileOf([{ Start: "0:00:03.00", End: "0:00:05.00", Text: "{\\k50}日|ひ{\\k90}の" }]);
    const { params, presets } = await effectOf(name);
    const limits = Object.entries(params).flatMap(([key, { min, max, kind, choices, default: usual }]) => {
      const values = { boolean: [!usual], choice: choices, color: ["red"] }[kind] ?? [min, max];
      return values.filter((value) => value !== usual).map((value) => ({ params: { [key]: value } }));
    });
    const usual = (await run(name, source)).text;
    for (const options of [...Object.keys(presets).map((preset) => ({ preset })), ...limits]) {
      const { text, result } = await run(name, source, options);
      expect(text === usual, JSON.stringify(options)).toBe(false);
      expect(checkAss(result), JSON.stringify(options)).toEqual([]);
    }
  });

  test("the docs name its parameters and presets", async () => {
    const { params, presets } = await effectOf(name);
    const page = readFileSync(repoPath("docs", "gallery.md"), "utf8").split(/^## /m);
    const section = page[0] + page.find((part) => part.startsWith(name));
    expect([...Object.keys(params), ...Object.keys(presets)].filter((key) => !section.includes(`\`${key}\``))).toEqual(
      [],
    );
  });
});

test("a sign that an earlier run turned into a comment is still shown", async () => {
  const { fx } = await run("glow", fileOf([{ ...SIGNS[1], comment: true, Effect: "karaoke" }]));
  expect(fx.map(({ rawText, comment }) => [rawText, comment])).toEqual([[SIGNS[1].Text, false]]);
});
