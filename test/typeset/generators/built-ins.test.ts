import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILT_INS } from "../../../src/builtins/built-ins.ts";
import { GENERATORS } from "../../../src/builtins/generators/index.ts";
import { Ass, runEffect } from "../../../src/index.ts";
import { repoPath, SONG } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { openEvents } from "../signs/open.ts";
import { onFrame, tags } from "./look.ts";

const open = (text, options) => Ass.parse(text, { onWarning() {}, ...options });
const run = async (name, io, options) => runEffect((await BUILT_INS[name]()).default, io, options);

const file = repoPath("test", "convert", "images", "two.png");
const OTHER = { Name: "other", Text: tags`{\pos( 1, 2 )\c&HFF}not  selected ` };
const sign = (x, more = "") =>
  tags`{\move(${x},200,400,200)\bord2\clip(m 150 100 l 330 120 330 230 150 210)${more}}Sign`;
const SOURCE = script(
  [
    OTHER,
    ...[onFrame(0, sign(300)), onFrame(5, sign(340)), onFrame(0, sign(300, tags`\blur2`))].map((line) => ({
      ...line,
      Name: "sign",
    })),
    OTHER,
  ],
  { info: { PlayResX: 640, PlayResY: 360 } },
);

const SETTINGS = {
  gradient: { colors: "rgb(1, 2, 3),gold", stops: tags`\blur0|\blur2`, easing: "log", turn: 70 },
  zones: { variables: "x=0,5@exp2", tags: tags`\blur%x%` },
  image: { file },
};

test.each(Object.keys(GENERATORS))("%s changes only the selection, and revert undoes it", async (name) => {
  const io = await open(SOURCE, { revertible: true });
  await run(name, io, { params: SETTINGS[name], selection: { actor: "sign" } });
  const others = (text) => text.match(/^Dialogue.*,other,.*$/gm);
  expect(`${io}`).toContain("kirafx.");
  expect(others(`${io}`)).toEqual(others(SOURCE));
  const edited = await open(`${io}`);
  await run("revert", edited);
  expect(`${edited}`).toBe(SOURCE);
});

test.each(Object.keys(GENERATORS))("%s runs on a karaoke song with its defaults and presets", async (name) => {
  const { presets = {} } = (await GENERATORS[name]()).default;
  for (const preset of [undefined, ...Object.keys(presets)]) {
    const io = await open(readFileSync(SONG));
    const summary = await run(name, io, {
      preset,
      params: name === "image" ? { file } : {},
      selection: { lines: "1-3" },
    });
    expect([summary.selected > 0, summary.written]).toEqual([true, 0]);
    if (preset) expect(io.document.edited).toBe(true);
  }
});

test("zones reads values, easings and times from text", async () => {
  const { io, texts } = await openEvents([tags`{\c%c%\alpha%a%}%n% %w%`]);
  const variables = 'n=0,100@2,0@linear; c=#000,&HC8C8C8&,#000; a=&H00&,&H80&,&H00&; w="a, b",7,"7"';
  await run("zones", io, { params: { variables, times: "0,400,100%" } });
  expect(texts()[2]).toBe(tags`{\c&H646464&\alpha&H40&}25 a, b`);
  await expect(run("zones", io, { params: { variables: "n" } })).rejects.toThrow("a name and its values");
  await expect(run("perspective", io, { params: { corners: "1,2 3" } })).rejects.toThrow("8 numbers");
});
