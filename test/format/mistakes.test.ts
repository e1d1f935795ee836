import { readFileSync } from "node:fs";
import { AssDocument, formatTags, formatText, parseAss, parseText } from "kirafx";
import { describe, expect, onTestFinished, test } from "vitest";
import { listenToWarnings } from "../../src/base/warn.ts";
import { repoPath } from "../support/files.ts";
import { compareInk } from "../support/ink.ts";
import { script } from "../support/script.ts";

const codes = (text) => parseAss(text).warnings.map(({ code, line }) => `${code}@${line}`);
const CLEAN = script(["a"]);
const EVENT = "Dialogue: 0,0:00:00.00,0:00:05.00,Default,,0,0,0,,b";
const withRow = (line, row) =>
  CLEAN.split("\n")
    .toSpliced(line - 1, 0, row)
    .join("\n");

test("the end of a hard-wrapped event is named, with its row", () => {
  expect(parseAss(readFileSync(repoPath("test", "cases", "faults", "hard-wrapped.ass"))).warnings).toMatchObject([
    { code: "ignored-line", line: 22, message: expect.stringContaining('"the window"') },
  ]);
});

test.each([
  [1, "Sent from my phone"],
  [1, "PlayResX: 640"],
  [6, "of the Stars"],
  [6, "playresx: 640"],
  [6, "PlayResX : 640"],
  [6, "PlayResX=640"],
  [6, "PlayRseX: 640"],
  [6, "Kerning：yes"],
  [6, EVENT],
  [6, EVENT.replace("Dialogue", "Comment")],
  [6, "Format: Layer, Start, End, Text"],
  [10, "20,20,20,1"],
  [10, "style: Default,Arial,20"],
  [10, "[Event]"],
  [10, "[ Events ]"],
  [10, "Events]"],
  [6, "[V4+Styles]"],
  [10, `[Events]${EVENT}`],
  [14, "he said: go"],
  [14, "[door slams]"],
  [14, "WrapStyle: 2"],
  [14, "Style: Default,Arial,20"],
  [14, "Comment: 0,0:00:00.00,0:00:05.00,Default"],
  ...["dialogue:", "Dialogue :", "Dialog:", "Diálogo:", "Dialogue：", "Dialogue", "comment:", "Picture:", ""].map(
    (key) => [14, EVENT.replace("Dialogue:", key)],
  ),
  ...["\u00a0", "\u3000", "\u200b", " \uFEFF", "> "].map((lead) => [14, lead + EVENT]),
])("libass ignores row %i, %j, and a warning says so", (line, row) => {
  expect(compareInk(CLEAN, withRow(line, row))).toMatchObject({ overlap: 1, inkA: expect.toSatisfy((ink) => ink > 0) });
  expect(codes(withRow(line, row))).toEqual([`ignored-line@${line}`]);
});

test.each([" \t", "\uFEFF", "[Graphics]\n"])("an event after %j is read, as libass draws it", (lead) => {
  const text = `${CLEAN}${lead}${EVENT}\n`;
  expect(compareInk(script(["a", "b"]), text).overlap).toBe(1);
  expect(parseAss(text)).toMatchObject({ events: [{}, { text: "b" }], warnings: [] });
});

test.each([
  [`${CLEAN}\n[Fonts]\nfontname: a.ttf\n!!!!\n${EVENT}\n`, "ignored-line@18"],
  [`${CLEAN}\n[Aegisub Extradata]\nData: 1,k,eone\ntwo\n`, "ignored-line@17"],
  [`${CLEAN}\n[Aegisub Extradata]\n[Mine]\n${EVENT.toLowerCase()}\n`, "ignored-line@17"],
  [`${CLEAN}\n[Part two]\n${EVENT}\n`, "ignored-line@15"],
  [withRow(6, "WrapStyle: two"), "odd-number@6"],
  [withRow(6, "PlayResX: 1.920"), "odd-number@6"],
  [withRow(6, "Kerning: true"), "odd-number@6"],
  [withRow(14, EVENT.replace(",,b", ",Well, then")), "garbled-line@14"],
  [withRow(14, EVENT.replace(",,b", ",{\\pos(1,2)}b")), "garbled-line@14"],
  [withRow(14, EVENT.replace(",,0", ",,,0")), "garbled-line@14"],
  [withRow(14, EVENT + EVENT), "garbled-line@14"],
  [withRow(14, "wrapped").replaceAll("\n", "\r\r\n"), "ignored-line@14"],
])("other damage is named too: %#", (text, expected) => {
  expect(codes(text)).toEqual([expected]);
  expect(parseAss(text).toString()).toBe(text);
});

test.each([
  withRow(6, "Comment: made by Ann, with thanks\nOriginal Script: Ann\nPlayDepth: 0\n!: note\n;note"),
  withRow(14, EVENT.replaceAll(",", ", ").replace(", , b", ", mine, b")),
  `${CLEAN}\n[Aegisub Project Garbage]\nVideo File: a.mkv\n\n[Notes]\nfree text\n\n[Fonts]\nfontname: a.ttf\n[AB]\n;A!\n`,
])("a sound file gives no warning: %#", (text) => {
  expect(codes(text)).toEqual([]);
});

describe("a style's name in NFC and in NFD", () => {
  const NFC = "Caf\u00e9";
  const NFD = "Cafe\u0301";
  const text = script([{ Style: NFC }], { styles: [{}, { Name: NFD, Fontsize: 9 }] });

  test("differ in a file, as for libass, and the warning says how", () => {
    const document = parseAss(text);
    expect(document.findStyle(NFC).name).toBe("Default");
    expect(document.warnings[0].message).toMatch(/looks the same.*NFD.*NFC/);
  });

  test("are alike to setStyle", () => {
    const document = parseAss(text);
    document.setStyle(NFC, { bold: true });
    expect(document.styles).toMatchObject([{}, { name: NFD, fontsize: 9, bold: true }]);
  });
});

describe("unknown options", () => {
  function warningsOf(call) {
    const messages = [];
    onTestFinished(listenToWarnings(({ message }) => messages.push(message)));
    const document = parseAss(CLEAN);
    call(document, document.events[0]);
    return messages;
  }

  test.each([
    ["start", (document, event) => document.changeEvent(event, { start: 5 })],
    ["txt", (document, event) => document.changeEvent(event, { ...event, txt: "" })],
    ["end", (document, event) => document.replaceEvent(event, [{}, { end: 5 }])],
    ["name", (document) => document.insertEvents([{ name: "Ann" }])],
    ["at", (document, event) => document.insertEvents([{}], { at: event })],
    ["type", (document) => document.addAttachment({ kind: "font", name: "a", data: new Uint8Array(), type: "ttf" })],
    ["z", () => formatTags([{ name: "pos", x: 1, y: 2, z: 3 }])],
    ["startTime", () => formatText([{ type: "tags", tags: [{ name: "t", startTime: 5, tags: [] }] }])],
  ])("%s is named in a warning", (name, call) => {
    expect(warningsOf(call)).toEqual([expect.stringContaining(`"${name}"`)]);
  });

  test("an event, its copy and copies of parsed tags have none", () => {
    const tags = parseText(
      "{x\\fs+1\\fsc\\t(1,2,3,\\c&H1&)\\clip(2,m 0 0)\\clip(1,2,3,4)\\fad(1,2)\\move(1,2,3,4)\\y}",
    )[0].tags;
    const call = (document, event) => {
      document.insertEvents([event, { ...event }], { after: event });
      formatTags(tags.map((tag) => ({ ...tag })));
    };
    expect(warningsOf(call)).toEqual([]);
  });
});

test("AssDocument is a class that parseAss makes", () => {
  expect(parseAss(CLEAN)).toBeInstanceOf(AssDocument);
  expect(() => new AssDocument()).toThrow(/Use parseAss/);
});
