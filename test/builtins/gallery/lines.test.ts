import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkAss } from "../../../src/index.ts";
import { repoPath, SONG } from "../../support/files.ts";
import { drawInk } from "../../support/ink.ts";
import { manualOf } from "../parts/run.ts";
import { AWKWARD, fileOf, LYRICS, SIGNS } from "./awkward.ts";
import { change, effectOf, frame, NAMES, run } from "./run.ts";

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

  test("a timed line is never a sign, and its own tags carry into the effect", async () => {
    const tags = [
      "\\move(300,300,700,400)",
      "\\pos(600,300)\\t(\\fscx200)",
      "\\pos(600,300)\\clip(0,0,600,720)",
      "\\pos(600,300)\\fry40",
    ];
    for (const tag of tags) {
      const source = fileOf([{ Start: "0:00:02.00", End: "0:00:06.00", Text: `{${tag}\\k40}one {\\k40}two` }]);
      const { io, result, text } = await run(name, source, { params: name === "glow" ? { afterglow: 0 } : {} });
      const wanted = frame(source, 5000, 4);
      expect([io.warnings, result.lines[0].comment], tag).toEqual([[], true]);
      expect(change(frame(text, 5000, 4), wanted, wanted), tag).toBeLessThan(0.12);
    }
  });

  test("lines that touch take turns, and still come and go gradually", async () => {
    const { text, fx } = await run(name, PAIR);
    const [a, b] = ["a", "b"].map((actor) => fx.filter((each) => each.actor === actor));
    expect(Math.max(...a.map(({ endTime }) => endTime))).toBe(2000);
    expect(Math.min(...b.map(({ startTime }) => startTime))).toBe(2000);
    const whole = drawInk(PAIR, { time: 1000 }).ink;
    const inks = [1500, 1999, 2000, 2500].map((time) => drawInk(text, { time }).ink / whole);
    expect(Math.max(inks[1], inks[2])).toBeLessThan(0.03);
    expect(Math.min(inks[0], inks[3])).toBeGreaterThan(0.3);
  });

  test("each preset, and each parameter at its limits, changes the result and writes sound lines", async () => {
    const source = fileOf([{ Start: "0:00:03.00", End: "0:00:05.00", Text: "{\\k50}日|ひ{\\k90}の" }]);
    const { params, presets } = await effectOf(name);
    // Those for lines that follow each other have tests of their own.
    const own = Object.entries(params).filter(([key]) => !["transition", "layout", "countdown"].includes(key));
    const limits = own.flatMap(([key, { min, max, kind, choices, default: usual }]) => {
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
    const gallery = readFileSync(repoPath("docs", "gallery.md"), "utf8");
    const row = gallery.split("\n").find((each) => each.startsWith(`| [${name}]`));
    const section = gallery.split(/^## /m)[0] + row + manualOf(name);
    expect([...Object.keys(params), ...Object.keys(presets)].filter((key) => !section.includes(`\`${key}\``))).toEqual(
      [],
    );
  });
});

test("a sign that an earlier run turned into a comment is still shown", async () => {
  const { fx } = await run("glow", fileOf([{ ...SIGNS[1], comment: true, Effect: "karaoke" }]));
  expect(fx.map(({ rawText, comment }) => [rawText, comment])).toEqual([[SIGNS[1].Text, false]]);
});
