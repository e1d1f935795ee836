import { readFileSync } from "node:fs";
import { checkAss } from "kirafx";
import { expect, test } from "vitest";
import { PART_NAMES, runKaraoke } from "../builtins/parts/run.ts";
import { SONG } from "../support/files.ts";

const song = readFileSync(SONG, "utf8");

test.each(PART_NAMES)("%s plays the song's opening beside other parts, and check finds nothing", async (name) => {
  const definition = { enter: [name, "flip"], sing: ["sweep", name], leave: [name, "fade"] };
  const { io, result } = await runKaraoke(definition, song, { selection: { endTime: 17_000 } });
  expect(io.warnings).toEqual([]);
  expect(result.lines.filter(({ comment }) => comment)).toHaveLength(6);
  expect(checkAss(result)).toEqual([]);
});
