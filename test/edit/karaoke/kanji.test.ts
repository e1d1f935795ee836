import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Ass, runEffect, timeKanji } from "kirafx";
import { describe, expect, it } from "vitest";
import builtIn from "../../../src/builtins/karaoke/time-kanji.ts";
import { repoPath } from "../../support/files.ts";
import { messages, open, tagged, untagged } from "./lines.ts";

/** Times `kanji` by syllables of 10 ms each, so that a tag's number is its count of them. */
async function time(romaji, kanji, options = {}) {
  const beats = romaji.split("/").map((text) => `{\\k1}${text}`);
  const io = await open([beats.join(""), { Style: "Kanji", Text: kanji }]);
  const [{ mismatches }] = timeKanji(io, io.lines, { from: "Default", ...options });
  return { io, mismatches, text: io.lines[1].rawText.replace(/\{\\k(\d+)\}/g, "$1") };
}

const plain = (expected) => expected.replace(/\d/g, "");

it("times the song's kanji as the file has them", async () => {
  const original = readFileSync(repoPath("test", "cases", "song.ass"), "utf8");
  const untimed = original.replace(/^Dialogue:.*,Kanji,.*/gm, (line) => line.replace(/\{.*?\}/g, ""));
  const io = await Ass.parse(untimed, { onWarning() {} });
  await runEffect(builtIn, io);
  expect([untimed === original, io.document.toString(), messages(io)]).toEqual([false, original, []]);
});

it.each([
  ["Hepburn", "shi/zu/ka /na /tsu/ki /no /fu/chi", "2静1か1な2月1の2淵"],
  ["Kunrei", "si/zu/ka /na /tu/ki /to /zya/n/pu /tyo/t/to", "2静1か1な2月1と1ジャ1ン1プ1ちょ1っ1と"],
  ["particles", "ki/mi /wa /so/ra /e /te /o/ /ha/ha /ha /wo", "2君1は2空1へ1手1を12母1は1を"],
  ["macrons", "tō/kyō /no /yū/ga/ta", "1東1京1の1夕2方"],
  ["long vowels", "a/ri/ga/to/o /o/ha/yo /ki/re/e /oh/ki/i", "1あ1り1が1と1う1お1は1よう1綺2麗1大1き1い"],
  ["sokuon first", "ma/tte /ko/tchi /a!", "1待1って1こ1っち1あっ！"],
  ["sokuon last", "kit/to /ga/k/ko/u", "1きっ1と2学2校"],
  ["ん", "shi/m/bu/n /ko/n'/ya /mi/n/na /ge/nn/ki", "2新2聞2今1夜1み1ん1な2元1気"],
  [
    "katakana",
    "me/ro/di/i /fa/n/ta/jī /ko/-/hi/- /vo/ka/ru",
    "1メ1ロ1ディ1ー1ファ1ン1タ1ジー1コ1ー1ヒ1ー1ヴォー1カ1ル",
  ],
  ["half width", "da/n/su /da", "1ﾀﾞ1ﾝ1ｽ1だ"],
  ["whispered vowels", "s/ki /des /sh/ta", "1好1き1です1し1た"],
  ["held vowels", "so/ra/a/a /e/e", "4空2へ"],
  ["Latin words", "for/e/ver /ki/mi /to /Let's /go", "1Ｆor1e1ver 2君1と 1Let's 1GO!"],
  ["punctuation", 'ne/e, /"su/ki" /tte...', "1ね1ぇ、1「好1き」1って…"],
  ["repeat marks", "hi/to/bi/to /no /hi/bi", "2人2々1の1日1々"],
  ["unlisted compounds", "ze/tsu/bo/u /to /ki/bo/u /no /kyo/u/ka/i/se/n", "2絶2望1と1希2望1の2境2界2線"],
  ["native compounds", "yo/zo/ra /ni /ha/na/bi /e/ga/o", "1夜2空1に2花1火1笑2顔"],
  ["a particle's sound in a word", "i/no/chi /no /mo/no /no /na/mi/da/na/ga/shi", "3命1の2物1の3涙2流1し"],
  ["whole words", "kyo/u /mo /o/to/na", "2今日1も3大人"],
  ["pauses", "/hi//ka/ri //a/me/", "14光12雨1"],
  ["Korean", "sa/rang/hae /oh /neo/reul", "1사1랑1해 1oh 1너1를"],
  ["Chinese", "wǒ /xiǎng /ni/zhi/dao", "1我1想1你1知1道"],
  ["kana", "ひ/か/り/の/せ/か/い", "3光1の1世2界"],
])("reads %s", async (_, romaji, expected) => {
  const { text, io } = await time(romaji, plain(expected));
  expect([text, messages(io)]).toEqual([expected, []]);
});

it("scores as the docs say on other lyrics, with and without spaces in the romaji", async () => {
  const rows = readFileSync(repoPath("test", "edit", "karaoke", "lyrics.txt"), "utf8").match(/^[^#\n].*/gm);
  /** Each part as its place in the line and the syllable that it starts on. */
  const starts = (text) => {
    let [place, beat] = [0, 0];
    return [...text.matchAll(/(\d)(\D*)/g)].map(([, count, part]) => {
      const start = `${place}:${beat}`;
      [place, beat] = [place + part.length, beat + Number(count)];
      return start;
    });
  };
  const page = readFileSync(repoPath("docs", "karaoke-timing.md"), "utf8");
  for (const space of [" ", ""]) {
    let [lines, right, all] = [0, 0, 0];
    for (const [romaji, expected] of rows.map((row) => row.split("\t"))) {
      const { text } = await time(romaji.replaceAll(" ", space), plain(expected));
      lines += Number(text === expected);
      right += starts(expected).filter((start) => starts(text).includes(start)).length;
      all += starts(expected).length;
    }
    expect(page).toContain(`| ${lines} of ${rows.length} | ${right} of ${all} |`);
  }
});

it("times a number as one", async () => {
  const { io } = await time("hya/ku/ne/n /go", "100年後");
  expect([untagged(io.lines[1].rawText), messages(io)]).toEqual(["2:100¦2:年¦1:後", []]);
});

it("keeps the line's own tags and the romaji's kinds of tag, and drops old timing", async () => {
  const kanji = "{=1}{\\an7\\k9}空{\\k9\\i1}\\Nを{note}";
  const io = await open(["{\\b1\\kf10}so{\\kf20}ra {\\kt20\\ko5.5}o", { Style: "Kanji", Text: kanji }]);
  timeKanji(io, io.lines);
  expect(io.lines[1].rawText).toBe("{=1}{\\an7}{\\kf30}空{\\i1}\\N{\\kt20\\ko5.5}を{note}");
});

describe("what does not match", () => {
  it.each([
    ["ki/mi /ga /su/ki /da /yo", "2君1を1好1き1だ1よ", [{ text: "を", romaji: "ga" }]],
    ["so/re /de /i/i /yeah", "1そ1れ1で1い1い1", [{ text: "", romaji: "yeah" }]],
    ["so/re /de /i/i", "1そ1れ1で1い1いのさ", [{ text: "のさ", romaji: "" }]],
    ["ko/no /ra/bu /o", "1こ1の2LOVE1を", [{ text: "LOVE", romaji: "rabu" }]],
    ["ko/no /dream /o", "1こ1の1ドリーム1を", [{ text: "ドリーム", romaji: "dream" }]],
  ])("is reported in %s, and the rest is timed", async (romaji, expected, reported) => {
    const { text, mismatches, io } = await time(romaji, plain(expected));
    expect([text, mismatches]).toEqual([expected, reported]);
    expect(io.warnings).toMatchObject([
      { line: io.lines[1].lineNumber, message: expect.stringContaining("Could not") },
    ]);
  });

  it("leaves a line with other words alone", async () => {
    const { text, io } = await time("yo/a/ke /no /ma/do /ni", "眠る街をそっと起こす");
    expect([text, messages(io)]).toEqual(["眠る街をそっと起こす", [expect.stringContaining("does not read as")]]);
  });
});

describe("groups", () => {
  it.each([
    [{ 強敵: "tomo" }],
    [{ 強敵: ["らいばる", "トモ"] }],
    [{ 強敵: 2 }],
    ["強敵 = 2"],
    ["強敵＝ほか,とも; よ=yo"],
  ])("override the match as %j", async (groups) => {
    expect((await time("to/mo /yo", "強敵よ")).text).toBe("1強1敵1よ");
    const { text, io } = await time("to/mo /yo", "強敵よ", { groups });
    expect([text, messages(io)]).toEqual(["2強敵1よ", []]);
  });

  it("can part a whole word, and settle a mismatch", async () => {
    const { text, io } = await time("a/su /no /ra/bu", "明日のLOVE", { groups: "明=a 日=su love=rabu" });
    expect([text, messages(io)]).toEqual(["1明1日1の2LOVE", []]);
  });

  it("are refused if malformed, and warned of if unused", async () => {
    for (const groups of ["空", "空=0", "=a", ["空"]])
      await expect(time("so/ra", "空", { groups })).rejects.toThrow("group");
    expect(messages((await time("so/ra", "空", { groups: "空=kuu" })).io)).toEqual([
      expect.stringContaining("nowhere"),
    ]);
  });
});

it("writes furigana that read back, and rewrites them only when asked", async () => {
  const { io, text } = await time("ga/k/ko/u /no /so/ra", "学校の 空", { furigana: true });
  expect(text).toBe("1学|が1#|っ1校|こ1#|う1の 1空|そ1#|ら");
  const [, line] = (await Ass.parse(io.toString(), { furigana: true })).lines;
  expect([line.text, line.rubies.map((ruby) => ruby.text).join("")]).toEqual(["学校の 空", "がっこうそら"]);
  const first = io.toString();
  timeKanji(io, io.lines, { furigana: true });
  timeKanji(io, io.lines);
  expect([io.toString(), messages(io)]).toEqual([first, [expect.stringContaining("furigana would be lost")]]);
});

describe("pairing", () => {
  const at = (start, end) => ({ Start: `0:00:0${start}.00`, End: `0:00:0${end}.00` });
  const romaji = [
    { ...at(1, 3), Text: tagged("1:so¦2:ra ¦3:e") },
    { ...at(3, 6), Text: tagged("4:u¦5:mi ¦6:ni") },
  ];
  const kanji = (times, Text) => ({ ...times, Style: "Kanji", Text });
  const timed = (io) => io.lines.slice(2).map((line) => `${line.startTime} ${untagged(line.rawText)}`);

  it("goes by time, whatever the order, and leaves other styles", async () => {
    const english = { ...at(1, 3), Style: "English", Text: "To the sky" };
    const io = await open([
      ...romaji,
      kanji(at(3, 7), "海に"),
      kanji(at(1, 3), "空へ"),
      kanji(at(8, 9), "山"),
      english,
    ]);
    timeKanji(io, io.lines);
    expect(timed(io)).toEqual(["3000 9:海¦6:に", "1000 3:空¦3:へ", "8000 山", "1000 To the sky"]);
    expect(messages(io)).toEqual([expect.stringContaining("No romaji line")]);
  });

  it.each([at(0, 0), at(0, 5)])("goes by order if the lines have no times of their own", async (times) => {
    const io = await open([...romaji, kanji(times, "空へ"), kanji(times, "海に")]);
    timeKanji(io, [io.lines[3]]);
    expect(timed(io)).toEqual(["0 空へ", "3000 9:海¦6:に"]);
  });

  it("leaves a Chinese translation, and finds romaji in the kanji's own style", async () => {
    const chinese = { ...at(1, 3), Style: "English", Text: "向天空" };
    const io = await open([romaji[0], { ...romaji[1], Style: "Kanji" }, kanji(at(3, 6), "海に"), chinese]);
    timeKanji(io, io.lines);
    expect([...timed(io), ...messages(io)]).toEqual(["3000 9:海¦6:に", "1000 向天空"]);
  });

  it("tells two singers apart by their words", async () => {
    const duet = romaji.map((line) => ({ ...line, ...at(1, 3) }));
    const io = await open([...duet, kanji(at(1, 3), "海に"), kanji(at(1, 3), "空へ")]);
    timeKanji(io, io.lines);
    expect(timed(io)).toEqual(["1000 9:海¦6:に", "1000 3:空¦3:へ"]);
  });

  it("refuses what it cannot pair", async () => {
    const io = await open([...romaji, kanji(at(0, 0), "空へ")]);
    expect([timeKanji(io, io.lines), timeKanji(io, io.lines, { from: "Kanji" })]).toEqual([[], []]);
    expect(messages(io)).toEqual(
      ["1 to time and the romaji 2", "no romaji lines"].map((words) => expect.stringContaining(words)),
    );
    expect(() => timeKanji(io, io.lines, { from: "Defalt" })).toThrow('Did you mean "Default"');
  });
});

it("never changes the words or the total time, whatever the two lines", async () => {
  const beat = fc.constantFrom("", " ", "ka", "n", "tto ", "ō", "-", "shi", "x", "𠮷", "3", "a ", "!");
  const char = fc.constantFrom(..."かんっとー空海𠮷しゃ「」 a3、", "\\N", "{\\b1}");
  const property = fc.asyncProperty(fc.array(beat, { minLength: 1 }), fc.array(char), async (beats, chars) => {
    const kanji = `${chars.join("")}空`;
    const { io } = await time(beats.join("/"), kanji);
    const { text, rawText, isKaraoke } = io.lines[1];
    const total = [...rawText.matchAll(/\\k(\d+)/g)].reduce((sum, match) => sum + Number(match[1]), 0);
    expect([text, total]).toEqual([kanji.replaceAll("{\\b1}", ""), isKaraoke ? beats.length : 0]);
  });
  await fc.assert(property, { numRuns: 120 });
});
