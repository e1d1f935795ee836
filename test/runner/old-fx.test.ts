import { Ass, defineEffect, parseAss, runEffect } from "kirafx";
import { expect, test } from "vitest";
import { script } from "../support/script.ts";

const SONG = script(
  [
    { Text: "a", Style: "Romaji" },
    { Text: "b", Style: "Kanji" },
  ],
  { styles: [{ Name: "Romaji" }, { Name: "Kanji" }] },
);

/** Runs an effect that puts `mark` before each selected line's text. */
async function run(text, mark, selection) {
  const io = await Ass.parse(text);
  const effect = defineEffect({
    run({ lines }) {
      for (const line of lines) io.writeLine(line, { text: mark + line.text });
    },
  });
  await runEffect(effect, io, { selection });
  return io.toString();
}

const shown = (text) => parseAss(text).events.flatMap((event) => (event.comment ? [] : event.text));

test("each style can be given its own effect, and have it replaced, in turn", async () => {
  const both = await run(await run(SONG, "1", { style: "Romaji" }), "2", { style: "Kanji" });
  expect(shown(both)).toEqual(["1a", "2b"]);
  expect(await run(both, "2", { style: "Kanji" })).toBe(both);
  expect(shown(await run(both, "3", { style: "Romaji" }))).toEqual(["2b", "3a"]);
  expect(shown(await run(both, "4"))).toEqual(["4a", "4b"]);
});
