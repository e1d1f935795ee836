import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { parseAss } from "../../src/format/parse.ts";
import { SONG } from "../support/files.ts";
import { script } from "../support/script.ts";

const song = readFileSync(SONG, "utf8").replace(/^\uFEFF/, "");
const texts = (document) => document.events.map((event) => event.text);

describe("the song", () => {
  const forms = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"].flatMap((encoding) =>
    [true, false].flatMap((addBOM) => ["\n", "\r\n", "\r"].map((newline) => ({ encoding, addBOM, newline }))),
  );

  test.each(forms)("in $encoding, BOM $addBOM", ({ encoding, addBOM, newline }) => {
    const bytes = iconv.encode(song.replace(/\r?\n/g, newline), encoding, { addBOM });
    const document = parseAss(bytes);
    expect(document.encoding).toBe(encoding);
    expect(document.events).toEqual(parseAss(song).events);
    expect(document.toBytes()).toEqual(bytes);
  });

  test.each(["shift_jis", "euc-jp", "gbk", "big5", "cp949"])(
    "in %s, whatever its styles' Encoding says",
    (encoding) => {
      const bytes = iconv.encode(song, encoding);
      const document = parseAss(bytes);
      expect(document.toString()).toBe(iconv.decode(bytes, encoding));
      expect(document.encodingGuessed).toBe(true);
      expect(document.warnings).toMatchObject([
        { code: "guessed-encoding", message: expect.stringContaining(encoding) },
      ]);
      expect(document.toBytes()).toEqual(bytes);
    },
  );
});

const SHORT = {
  "windows-1251": ["Привет!", "Да.", "Куда ты идёшь?", "Я не знаю, что сказать.", "ВЫХОД", "Він ще не прийшов", "Я"],
  "windows-1252": ["Déjà vu", "Ça va ?", "Où est l’école ?", "Größe", "¿Qué año es?", "à demain", "It’s…", "Não são"],
  cp949: ["안녕하세요", "사랑해", "어디 가는 거야?", "괜찮아", "똠방각하가 왔다", "학교 앞"],
  gbk: ["你好", "我们走吧", "这是什么？", "今天天气很好", "谢谢你", "第一集", "對不起，我來晚了"],
  big5: ["你好", "我們走吧", "這是什麼？", "今天天氣很好", "謝謝", "第一集"],
  shift_jis: ["こんにちは", "行くぞ！", "東京駅", "ソファの表", "第一話"],
  "euc-jp": ["こんにちは", "行くぞ！", "星空の下で", "君の名前"],
};

const cases = Object.entries(SHORT).flatMap(([encoding, all]) => all.map((text) => [encoding, text]));

test.each(cases)("one short line in %s: %s", (encoding, text) => {
  expect(texts(parseAss(iconv.encode(script([text]), encoding)))).toEqual([text]);
});

test("karaoke tags between the characters do not mislead the guess", () => {
  for (const [encoding, all] of Object.entries(SHORT)) {
    const lines = all.map((text) => text.replace(/../g, "{\\k20}$&"));
    expect(texts(parseAss(iconv.encode(script(lines), encoding)))).toEqual(lines);
  }
});

test("longer text is recognised in other alphabets too", () => {
  const lines = [
    "Το πρωί πήγαμε στη θάλασσα και καθίσαμε εκεί μέχρι το βράδυ.",
    "Δεν ξέρω τι θα γίνει αύριο, αλλά σήμερα είναι μια καλή μέρα για όλους.",
    "Η πόρτα του σπιτιού ήταν ανοιχτή και τα παιδιά έπαιζαν στον κήπο με την μπάλα.",
  ];
  expect(texts(parseAss(iconv.encode(script(lines), "windows-1253")))).toEqual(lines);
});

test("the encoding option overrides a guess, but not a BOM", () => {
  const document = parseAss(iconv.encode(script(["Żółć"]), "cp1250"), { encoding: "cp1250" });
  expect([texts(document), document.encodingGuessed, document.warnings]).toEqual([["Żółć"], false, []]);
  expect(texts(parseAss(Buffer.from(`\uFEFF${script(["é"])}`), { encoding: "gbk" }))).toEqual(["é"]);
  expect(() => parseAss(Buffer.from(song), { encoding: "klingon" })).toThrow(/Unknown encoding "klingon"/);
});

test("a bad byte in UTF-8 is reported, and survives an edit of another line", () => {
  const bytes = Buffer.from(script(["こんにちは、世界", "a#b"]));
  bytes[bytes.indexOf("#")] = 0xff;
  const document = parseAss(bytes);
  expect(document.warnings).toMatchObject([{ code: "invalid-bytes", line: 14 }]);
  document.changeEvent(document.events[0], { layer: 1 });
  expect(Buffer.from(document.toBytes()).includes(Buffer.from([0x61, 0xff, 0x62]))).toBe(true);
});

test.each([
  ["", /is empty/],
  ["\uFEFF \r\n", /is empty/],
  ["1\n00:00:01,000 --> 00:00:02,000\nHi\n", /an SRT file/],
  ["WEBVTT\n\n00:01.000 --> 00:02.000\nHi\n", /a WebVTT file/],
  ["[ti:Song]\n[00:01.00]Hi\n", /an LRC/],
  ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR", /binary/],
  [`\x1aE\xdf\xa3\x01\0\0${script(["Hi"])}`, /binary.*mkvextract/],
  ["Dear diary", /not an ASS file/],
])("says what a file is when it is not ASS (%#)", (text, message) => {
  const bytes = Buffer.from(text, text.startsWith("\uFEFF") ? "utf8" : "latin1");
  expect(() => parseAss(bytes, { path: "x.ass" })).toThrow(message);
  expect(() => parseAss(bytes, { path: "x.ass" })).toThrow(/^x\.ass: [^\n]+$/);
});
