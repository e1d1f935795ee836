import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ass, alignSigns, bakeFrames, signsToShapes, splitSigns } from "kirafx";
import { expect, test, vi } from "vitest";
import { compareMasks } from "../../scripts/fidelity/compare.mjs";
import { drawMasks } from "../../scripts/fidelity/system-libass.mjs";
import { lazy } from "../../src/base/lazy.ts";
import { repoPath, scratchDir } from "../support/files.ts";

const SOURCE = readFileSync(repoPath("test", "cases", "other-signs.ass"), "utf8");
const MOMENTS = [120, 480, 880];
const TIMES = Array.from({ length: 60 }, (_, second) => MOMENTS.map((ms) => second * 1000 + ms)).flat();

/** Debian installs each URW font twice, and libass may take the Type 1 twin, which kirafx does not read. */
const NO_TYPE_1 = `<fontconfig><include>/etc/fonts/fonts.conf</include><selectfont><rejectfont><pattern>
<patelt name="fontformat"><string>Type 1</string></patelt></pattern></rejectfont></selectfont></fontconfig>`;

function draw(text) {
  const config = join(scratchDir(), "fonts.conf");
  writeFileSync(config, NO_TYPE_1);
  vi.stubEnv("FONTCONFIG_FILE", config);
  try {
    return drawMasks(text, 1920, 1080, TIMES);
  } finally {
    vi.unstubAllEnvs();
  }
}

const expected = lazy(() => draw(SOURCE));

/** The seconds of the signs in faux italic, which libass 0.17.1 slants by another angle than later versions. */
const FAUX_ITALIC = [18, 54];
/** Under `\blur12`, where the faint ends of its ink lie 2 pixels closer together. */
const BLURRED = 59;

// For each way: the tool, its options, how many cases it has work in, and those that may miss.
test.each([
  ["to-shape", signsToShapes, {}, 54, FAUX_ITALIC],
  ["to-shape, baked", signsToShapes, { bake: true }, 59, FAUX_ITALIC],
  ["split by block", splitSigns, { by: "block" }, 34, []],
  ["split by row", splitSigns, { by: "row" }, 17, []],
  ["split by word", splitSigns, { by: "word" }, 53, []],
  ["split by syllable", splitSigns, { by: "syllable" }, 18, []],
  ["split by char", splitSigns, { by: "char" }, 55, [BLURRED]],
  ["align to 7", alignSigns, { an: 7 }, 55, []],
  ["align to 5", alignSigns, { an: 5 }, 39, []],
  ["align to 3", alignSigns, { an: 3 }, 56, [FAUX_ITALIC[0]]],
  ["bake-frames", bakeFrames, {}, 11, []],
])("%s keeps the look of the other signs", async (name, tool, options, changed, excused) => {
  const io = await Ass.parse(SOURCE, { onWarning() {} });
  expect(tool(io, io.lines, options)).toEqual({ changed, unchanged: 60 - changed, refused: 0 });
  const misses = draw(io.toString()).flatMap((frame, i) =>
    compareMasks(expected()[i], frame).matches ? [] : TIMES[i],
  );
  const scores = MOMENTS.map((ms) => 60 - misses.filter((time) => time % 1000 === ms).length);
  console.log(`${name}: ${scores.join(", ")} match`);
  expect(misses.filter((time) => !excused.includes(Math.floor(time / 1000)))).toEqual([]);
});
