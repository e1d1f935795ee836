import { test } from "vitest";
import { Ass, nonEmpty } from "../../src/index.ts";
import { FONTS } from "../support/files.ts";
import { script } from "../support/script.ts";
import { expectHalo } from "./glyphs.ts";

test.each([
  ["a variable font, whose contours overlap", "{\\fnSourceSans3VF}ABHKQRXaefkx&@#%48ÇĐØßæ"],
  ["faux bold, whose contours cross themselves", "{\\fnDejaVu Serif\\b1\\u1}MWaegs&@ą"],
  ["kana and kanji", "あぬゑポ響鬱麗"],
])("offset and difference work on %s", async (_, text) => {
  const io = await Ass.parse(script([text]), {
    fonts: [FONTS.rounded, FONTS.sourceSansVariable, FONTS.dejavuSerif],
    strictFonts: true,
  });
  for (const char of nonEmpty(io.lines[0].chars)) for (const distance of [1, 4.5]) expectHalo(char, distance);
});
