import { Ass } from "kirafx";
import { expect, test } from "vitest";
import { project, writes } from "../support/command.ts";
import { repoPath } from "../support/files.ts";
import { script } from "../support/script.ts";

const SUNG = "{\\k30}星|ほ{\\k30}#|し";

async function read(events, options = {}) {
  const io = await Ass.parse(script(events), { detectFurigana: true, onWarning() {}, ...options });
  return io.lines.map((line) => [line.text, ...line.rubies.map(({ text }) => text)].join("/"));
}

test.each([
  [SUNG, "星/ほ/し"],
  ["{\\k30}星｜＜ほ{\\k30}＃｜し", "星/ほ/し"],
  ["{\\k30}星{\\i1}|ほし\\N{\\k30}の", "星\\Nの/ほし"],
  ["{\\k30}時{\\k30}#", "時"],
  ["{\\k30}love|ラブ", "love/ラブ"],
  ["{\\k30}星|xīng", "星/xīng"],
  ["{\\k30}星|ほし {\\k30}#1 {\\k30}a | b", "星 #1 a | b/ほし"],
])("%s has furigana", async (text, expected) => {
  expect(await read([text])).toEqual([expected]);
});

test.each([
  "{\\k30}we're {\\k30}#1",
  "{\\k30}C{\\k30}#",
  "{\\k30}this|that",
  "{\\k30}la {\\k30}| {\\k30}la",
  "{\\k30}星空|Starry sky",
  "{\\k30}星 | ほし",
  "歌手|さくら",
  "{\\k30}星{漢|かん}",
])("%s has none", async (text) => {
  expect(await read([text])).toEqual([text.replace(/\{.*?\}/g, "")]);
});

test("a file's furigana vouches for its other sung lines, but not for its dialogue", async () => {
  const lines = await read([SUNG, "{\\k30}ho{\\k30}#{\\k30}shi", "海|うみ", "# Tokyo | 9:00", "either|or"]);
  expect(lines).toEqual(["星/ほ/し", "hoshi", "海/うみ", "# Tokyo | 9:00", "either|or"]);
});

test("the furigana option wins either way, and nothing is detected unasked", async () => {
  expect(await read([SUNG], { furigana: false })).toEqual(["星|ほ#|し"]);
  expect(await read(["{\\k30}this|that"], { furigana: true })).toEqual(["this/that"]);
  expect(await read([SUNG], { detectFurigana: undefined })).toEqual(["星|ほ#|し"]);
});

test("each step of a chain loads as its effect asks, unless a flag says otherwise", async () => {
  const { kirafx, fx } = project({
    "plain.ts": writes("line.text"),
    "detect.ts": writes("line.text", "load: { detectFurigana: true },"),
  });
  const input = repoPath("test", "cases", "faults", "furigana-marks.ass");
  const run = async (...flags) => {
    await kirafx("run", "plain.ts", input, "--chain", "detect.ts", "-o", "song.fx.ass", ...flags);
    return fx();
  };
  const written = "星|ほ#|しの海|う#|み";
  expect(await run()).toEqual([written, "星の海"]);
  expect(await run("--no-furigana")).toEqual([written, written]);
});
