import { expect, test } from "vitest";
import { SIGN_TOOLS } from "../../../src/builtins/signs/index.ts";
import { runEffect } from "../../../src/index.ts";
import { openEvents } from "./open.ts";

const r = String.raw;

async function run(name, params, text) {
  const { io, texts } = await openEvents([text, { Layer: 1, Text: r`{\fad(1,1)\fs020}not selected` }]);
  await runEffect((await SIGN_TOOLS[name]()).default, io, { params, selection: { lines: "1" } });
  expect(texts().at(-1)).toBe(r`{\fad(1,1)\fs020}not selected`);
  expect(io.lines.map((line) => line.effect)).not.toContain("fx");
  return texts().slice(0, -1);
}

test("tags removes, sets, changes, animates and tidies", async () => {
  const params = {
    remove: "be",
    set: r`\bord2`,
    change: "fs",
    multiply: 2,
    add: 1,
    animate: r`\blur3`,
    start: 200,
    trim: true,
    clean: true,
  };
  expect(await run("tags", params, r`{\be1\b0}a \Nb`)).toEqual([r`{\fs101\bord2\t(200,1000,\blur3)}a\Nb`]);
});

test.each([
  ["to-shape", {}, "a", [/\\p1.*m /]],
  ["to-shape", { mode: "to-clip" }, "a", [/\\clip\(m /]],
  ["to-shape", { mode: "from-clip" }, r`{\clip(1,2,5,6)}`, [/\}m 1 2 l 5 2 5 6 1 6$/]],
  ["to-shape", { mode: "xor" }, r`{\clip(1,2,5,6)}a`, [/^(?!.*clip).*\\p1/]],
  ["split", { an: 4 }, "a b", [/\\an4.*a$/, /\\an4.*b$/]],
  ["align", { an: 9 }, "a", [/\\an9\\pos/]],
  ["bake-frames", { step: 5 }, r`{\pos(9,9)\t(\fs150)}a`, [/\\fs70/, /\\fs120/]],
])("%s %j", async (name, params, text, patterns) => {
  expect(await run(name, params, text)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});
