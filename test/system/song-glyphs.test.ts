import { expect, test } from "vitest";
import { Ass, nonEmpty } from "../../src/index.ts";
import { expectHalo } from "../shape/glyphs.ts";
import { repoPath } from "../support/files.ts";

test("offset and difference work on every glyph of the song", async () => {
  const io = await Ass.load(repoPath("test", "cases", "song.ass"), { strictFonts: true });
  const chars = new Map(io.lines.flatMap((line) => nonEmpty(line.chars).map((char) => [line.style + char.text, char])));
  expect(chars.size).toBeGreaterThan(100);
  for (const char of chars.values()) for (const distance of [1, 3.5, 6]) expectHalo(char, distance);
});
