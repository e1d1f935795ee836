import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkAss, exportSubtitles, importSubtitles, parseAss } from "kirafx";
import { describe, expect, test } from "vitest";
import { repoPath, scratchDir } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { at, open } from "./open.ts";

const r = String.raw;
const folder = scratchDir();
const fault = (name) => readFileSync(repoPath("test", "cases", "faults", name), "utf8");

describe.each(["srt", "vtt", "lrc"])("in %s", (format) => {
  async function spans(text) {
    const path = join(folder, `out.${format}`);
    await exportSubtitles(parseAss(text), path);
    return importSubtitles(path).events.map(({ startTime, endTime }) => `${startTime}-${endTime}`);
  }

  test("a tracked sign is one cue", async () => {
    expect(await spans(fault("tracked-sign.ass"))).toEqual(["1000-1200"]);
  });

  test("so are the layers of a sign, tracked or not, beside another sign", async () => {
    const frames = [0, 40, 80].flatMap((time) =>
      [0, 1].flatMap((Layer) => ["A", "B"].map((text) => at(time, time + 40, r`{\bord${Layer}}${text}`, { Layer }))),
    );
    const layers = [at(1000, 3000, r`{\blur3}C\ND`), at(1200, 3100, "C D", { Layer: 1 })];
    expect(await spans(script([...frames, ...layers]))).toEqual(["0-120", "0-120", "1000-3100"]);
  });

  test("words that are said, sung or shown again stay apart", async () => {
    const again = (text, gap) => script([at(0, 1000, text), at(1000 + gap, 2000, text)]);
    expect(await spans(again("No.", 0))).toEqual(["0-1000", "1000-2000"]);
    expect(await spans(again(r`{\pos(1,1)\k100}la`, 0))).toEqual(["0-1000", "1000-2000"]);
    expect(await spans(again(r`{\pos(1,1)}Exit`, 500))).toEqual(["0-1000", "1500-2000"]);
  });
});

describe("karaoke-too-long", () => {
  const linesWithIt = async (events) =>
    checkAss(await open(events)).flatMap(({ code, line }) => (code === "karaoke-too-long" ? line : []));

  test("is not found in the frames or parts of one line", async () => {
    expect(await linesWithIt(fault("tracked-karaoke.ass"))).toEqual([]);
    expect(await linesWithIt([at(0, 1000, r`{\k150}a{\k50}b`), at(1000, 2000, r`{\k50}a{\k50}b`)])).toEqual([]);
  });

  test("is found in a line that is sung twice, and in a lone short one", async () => {
    const events = [at(0, 1000, r`{\k150}a`), at(1000, 2000, r`{\k150}a`), at(2000, 2040, r`{\k150}b`)];
    expect(await linesWithIt(events)).toEqual([13, 14, 15]);
  });
});
