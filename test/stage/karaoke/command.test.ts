import { expect, test } from "vitest";
import { project } from "../../support/command.ts";
import { at, file } from "./support.ts";

/** Runs an effect with these fields on two lines. The first shows from 1 s, which is also the time of a syllable in it. */
function run(fields) {
  const { kirafx } = project({
    "song.ass": file([at(5000, 7000), at(9000, 11_000)]),
    "mine.ts": `import { defineKaraoke, Shape } from "kirafx";\nexport default defineKaraoke({ ${fields} });`,
  });
  return kirafx("run", "mine.ts", "song.ass");
}

test("a line that shows early is not taken for a mistake in times", async () => {
  const { code, stderr } = await run('layout: "two-row", enter: "sweep"');
  expect([code, stderr]).toEqual([0, ""]);
});

test("a part that takes a syllable's times for the video's is warned of", async () => {
  const times = "{ startTime: piece.startTime, endTime: piece.endTime }";
  const { stderr } = await run(`sing: ({ draw, piece }) => draw(Shape.rectangle(9), ${times})`);
  expect(stderr).toContain("add line.startTime");
});

test("an error in a part names the script's row and the subtitle line", async () => {
  const { code, stderr } = await run("sing: ({ draw }) => draw(Shape.rectangle(9), { pose: { sclae: 2 } })");
  expect(code).toBe(1);
  expect(stderr).toMatch(/mine\.ts:2:.*"sclae".*while working on subtitle line 1 /s);
});

test("an error in the definition names the script's row and the field", async () => {
  expect((await run("leave: { sclae: 2 }")).stderr).toMatch(/mine\.ts:2:\d+: In leave: .*"sclae"/);
});
