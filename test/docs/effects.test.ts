import { expect, test } from "vitest";
import { parseAss } from "../../src/index.ts";
import { project } from "../support/command.ts";
import { SONG } from "../support/files.ts";
import { drawInk } from "../support/ink.ts";
import { codeBlocks, PAGES } from "../support/pages.ts";

const GUIDES = PAGES.filter((page) => /^README|tutorial|from-|\/(karaoke|draw)\.md/.test(page));
const effectsOf = (page) => codeBlocks(page, "ts").filter(({ code }) => code.includes("export default define"));
const EFFECTS = GUIDES.flatMap((page) =>
  effectsOf(page).map((block) => ({ ...block, place: `${page}:${block.line}` })),
);

// In the song's first line, while "ma" is sung.
const TIME = 5950;

test.each(GUIDES)("%s shows a complete effect", (page) => {
  expect(effectsOf(page)).not.toEqual([]);
});

test.each(EFFECTS)("the effect at $place runs on the song's opening, and libass draws it", async ({ code }) => {
  const { kirafx, read } = project({ "effect.ts": code });
  const run = await kirafx("run", "effect.ts", SONG, "-o", "out.ass", "--to", "0:12", "--quiet");
  expect(run).toMatchObject({ code: 0, stderr: "" });

  // A source that the effect passed over still shows, and must not count as its ink.
  const output = parseAss(read("out.ass"));
  for (const event of [...output.events].filter(({ effect }) => effect !== "fx")) output.replaceEvent(event, []);
  expect(drawInk(output.toString(), { time: TIME }).ink).toBeGreaterThan(500);
});
