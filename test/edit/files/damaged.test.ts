import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exportSubtitles, importSubtitles } from "../../../src/edit/files/index.ts";
import { parseAss } from "../../../src/format/parse.ts";
import { escapeText } from "../../../src/format/tags/text.ts";
import { repoPath, scratchDir } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { at } from "./open.ts";

const r = String.raw;
const folder = scratchDir();

/** A file's events as start, end and text, and the rows that its warnings name. */
function read(format, content) {
  const path = join(folder, `in.${format}`);
  writeFileSync(path, content);
  const warned = [];
  const { events } = importSubtitles(path, { onWarning: ({ line }) => warned.push(line) });
  return { events: events.map(({ startTime, endTime, text }) => [startTime, endTime, text]), warned };
}

const TIMES = "00:00:04,000 --> 00:00:06,000";
const SRT = `1\n00:00:01,000 --> 00:00:03,500\nOne\n\n2\n${TIMES}\nTwo\nrows\n\n3\n00:00:07,000 --> 00:00:08,000\nEnd\n`;
const VTT = `WEBVTT\n\n${SRT.replaceAll(",", ".")}`;
const CUES = [
  [1000, 3500, "One"],
  [4000, 6000, r`Two\Nrows`],
  [7000, 8000, "End"],
];

test.each(["spaced-times", "dash-arrow", "text-after-time", "double-spaced"])("%s.srt is read as meant", (name) => {
  expect(read("srt", readFileSync(repoPath("test", "cases", "faults", `${name}.srt`)))).toEqual({
    events: [
      [1000, 3500, "Hello there, friend"],
      [4000, 6000, r`Second {\i1}line{\i0}\Nand more`],
      [7000, 8000, "The end"],
    ],
    warned: [],
  });
});

describe.each([
  ["srt", SRT, TIMES, 0],
  ["vtt", VTT, TIMES.replaceAll(",", "."), 2],
])("%s", (format, clean, times, head) => {
  const ARROWS = [
    "->",
    "--->",
    "–>",
    "——>",
    "→",
    "=>",
    "- ->",
    "-- >",
    ">",
    "-->>",
    "--&gt;",
    "－－＞",
    "-",
    "–",
    "--",
    "to",
    "",
  ];
  test.each([
    ...ARROWS.map((arrow) => `00:00:04,000 ${arrow} 00:00:06,000`),
    "００：００：０４，０００　-->　００：００：０６，０００",
    "٠٠:٠٠:٠٤،٠٠٠ --> ٠٠:٠٠:٠٦،٠٠٠",
    "\u200f00:00:04,000\u00a0-->\u00a0\u200e00:00:06,000",
    "00 : 00 : 04 , 000 --> 00 : 00 : 06 , 000",
    "00.00.04.000 --> 00;00;06,000",
    "00:00:04:000 --> 00:00:06:000",
    "00:00:04 000 --> 00:00:06 000",
    "00:00:04000 --> 00:00:06000",
    "OO:OO:O4,OOO --> 00:00:O6,0O0",
    "00:00:04 --> 00:00:06",
    "0:04 -> 0:06",
    "00:04,000 --> 00:06.0",
    "4.000 --> 6.000",
    "0:00:04.000,0:00:06.000",
    "00:00:04,000 --> 00:00:06,000.",
    "00:00:04,000 -->\n00:00:06,000",
    "00:00:04,000\n--> 00:00:06,000",
    "00:00:04,000 --> 00:00:06,000  X1:10 X2:20 Y1:30 Y2:40",
  ])("the times %j are read as meant", (row) => {
    expect(read(format, clean.replace(times, row))).toEqual({ events: CUES, warned: [] });
  });

  test.each([
    ["no blank rows", (text) => text.replaceAll("\n\n", "\n")],
    ["no numbers", (text) => text.replace(/^\d\n/gm, "")],
    ["neither", (text) => text.replace(/^\d\n/gm, "").replaceAll("\n\n", "\n")],
    ["a blank row after each", (text) => text.replaceAll("\n", "\n\n")],
    ["a blank row after the times", (text) => text.replace("\nTwo", "\n\nTwo")],
    ["a blank row after the number", (text) => text.replace("\n2\n", "\n2\n\n")],
    ["spaces in blank rows", (text) => text.replaceAll("\n\n", "\n \t\n")],
    ["CR CR LF", (text) => text.replaceAll("\n", "\r\r\n")],
    ["numbers on the rows of times", (text) => text.replace(/^(\d)\n/gm, "$1 ")],
    ["other numbers", (text) => text.replace("\n2\n", "\n２．\n").replace("\n3\n", "\n#30\n")],
    ["text right after the times", (text) => text.replace("\nTwo", "Two")],
    ["a BOM in mid-file", (text) => text.replace("\n3\n", "\n\uFEFF1\n")],
    ["a second file in mid-row", (text) => text.replace("\n\n3\n", `\uFEFF${head ? "WEBVTT\n\n" : ""}1\n`)],
    ["a mail's quote marks", (text) => text.replace(/^/gm, "> ")],
    ["an end-of-file mark", (text) => `${text}\x1a`],
  ])("a file with %s is read as meant", (_, damage) => {
    expect(read(format, damage(clean))).toEqual({ events: CUES, warned: [] });
  });

  test.each([
    "00:00:04,000 --> soon",
    "00:00:04,000",
    "--> 00:00:06,000",
    "00:00:0?,000 --> 00:00:06,000",
    "00:00:04,000 --> 00:00:0X,000",
    "00:00:06,000 <-- 00:00:04,000",
    "00:00>04,000 --> 00:00:06,000",
    "The times are lost",
  ])("a cue with %j for times is skipped, and named", (row) => {
    expect(read(format, clean.replace(times, row))).toEqual({ events: [CUES[0], CUES[2]], warned: [6 + head] });
  });

  test.each([
    ["an end before the start", times, "00:00:04,000 --> 00:00:02,000", 6],
    ["frames for milliseconds", times, "00:00:04:12 --> 00:00:06:00", 6],
    ["a mistake inside the milliseconds", times, "00:00:04,000 --> 00:00:06,0#00", 6],
    ["a row wrapped inside the milliseconds", times, "00:00:04,000 --> 00:00:06\n,500", 6],
    ["a stray mark after the times", times, `${TIMES}]`, 6],
    ["a start below 0", times, `-${TIMES}`, 6],
    ["75 seconds", times, "00:00:04,000 --> 00:00:75,000", 6],
    ["text before the first cue", "1\n00", "Subtitles by Ann\n\n1\n00", 1],
    ["text with no times", "One\n", "One\n\nStray\n", 5],
    ["a number joined to the text", "One\n\n2", "One 2", 3],
    ["a cue joined to the text", "Two\nrows", `Two\nrows 9 ${TIMES} Nine`, 8],
    ["a file cut after a number", "End\n", "End\n\n4", 14],
    ["unknown markup", "Two", "<span>Two</span>", 6],
    ["an unknown colour", "Two", "<font color=bleu>Two</font>", 6],
  ])("a warning names the row of %s", (_, from, to, line) => {
    const { events, warned } = read(format, clean.replace(from, to));
    expect([events.length, new Set(warned)]).toEqual([3, new Set([line + head])]);
  });

  test.each([
    "10:30 -> 11:45",
    "10:30 - 11:45",
    "9:00 to 17:00",
    "12:00 -> lunch",
    "1:23.45 -> 1:22.10 is a record",
    "3.5 > 2.5",
    "A --> B",
    "1,000 - 2,000",
    "a < b > c, R&D;",
    "NOTE the time",
    "42",
  ])("the text %j stays text", (text) => {
    for (const rows of [[text], [text, "rows"], ["Two", text], ["7", text]]) {
      const { events, warned } = read(format, clean.replace("Two\nrows", rows.join("\n")));
      expect([events, warned]).toEqual([[CUES[0], [4000, 6000, rows.join("\\N")], CUES[2]], []]);
    }
  });

  test.each(["< i >a</ i >", "<i>a<\\i>", "<em>a</em>", "{i}a{/i}", "＜i＞a＜／i＞", "<i>&#97;</i>"])(
    "the markup %s is read as meant",
    (text) => {
      const { events, warned } = read(format, clean.replace("One", text));
      expect([events[0][2], warned]).toEqual([r`{\i1}a{\i0}`, []]);
    },
  );

  test("no word is lost in silence, whatever rows stand around it", () => {
    const row = fc.constantFrom("", " ", "2", "3", "0:04 -> 0:06", TIMES, `${TIMES} word`, "00:00:04,000 -->", "word");
    fc.assert(
      fc.property(fc.array(row, { maxLength: 8 }), (rows) => {
        const text = `${clean}\n${rows.join("\n")}`;
        const { events, warned } = read(format, text);
        const kept = `${events}`.split("word").length - 1;
        // A WebVTT cue may have a name.
        const words = (format === "vtt" ? text.replace(/\n ?\nword\n(?=0)/g, "") : text).split("word").length - 1;
        if (warned.length === 0) expect(kept).toBeGreaterThanOrEqual(words);
      }),
      { numRuns: 300 },
    );
  });
});

test("WebVTT's own blocks give no warning, with its first row or without", () => {
  const body = "STYLE\n::cue { color: red }\n\nNOTE from\n10:30 -> 11:45\n\nintro\n00:01.000 --> 00:02.000\n \na\n";
  for (const text of [body, `WEBVTT - A title\nKind: captions\n\n${body}`]) {
    expect(read("vtt", text)).toEqual({ events: [[1000, 2000, "a"]], warned: [] });
  }
});

test("WebVTT keeps a word in angle brackets, and says that players hide it", () => {
  const { events, warned } = read("vtt", VTT.replace("One", "<sighs> One"));
  expect([events[0][2], warned]).toEqual(["<sighs> One", [4]]);
});

describe("LRC", () => {
  const lrc = (row) => read("lrc", `[00:01.00]One\n${row}\n[00:07.00]\n`);

  test.each([
    ...["[0:4.5]", "[00:04:50]", "[00:04,500]", "[00.04.50]", "[ 00 : 04 . 50 ]", "[0:00:04.50]", "[00:00:04,500]"],
    ...["［００：０４．５０］", "【00:04.50】", "(00:04.50)", "[00:04.50", "00:04.50]", "00:04.50 ", "[[00:04.50]"],
    ...["[OO:O4.5O]", "[00:04.50-1]", "\uFEFF[00:04.50]", "[ar:Ann][00:04.50]"],
  ])("the stamp %j is read as meant", (stamp) => {
    const events = [
      [1000, 4500, "One"],
      [4500, 7000, "Two"],
    ];
    expect(lrc(`${stamp}Two`)).toEqual({ events, warned: [] });
  });

  test.each([
    ["500", 500, []],
    ["+ 500 ms", 500, []],
    ["−500", 1500, []],
    ["0.5s", 500, []],
    ["500.0", 500, []],
    ["0.5", 500, [2]],
    ["-0,5", 1500, [2]],
    ["soon", 1000, [2]],
  ])("the offset %s starts the first line at %i", (offset, start, rows) => {
    const { events, warned } = lrc(` [Offset : ${offset}]`);
    expect([events[0][0], warned]).toEqual([start, rows]);
  });

  test.each([
    "No time",
    "[Chorus: Ann]",
    "[ofset:500]",
    "[4500,2500]Two",
    "[00:0?.50]Two",
    "[00:04.50]T<00:0?.00>wo",
    "[00:04.50]T<00:02.00>wo",
    "[00:04.50][00:0x.00]Two",
    "[00:75.00]Two",
    "[-00:04.50]Two",
    "[00:04.5.0]Two",
    "[00:04].50]Two",
    "[00:04.50?]Two",
    "#00:04.50]Two",
    "[ti:T]Two",
    "[offset:1][offset:2]",
  ])("a warning names the row %j", (row) => {
    expect(lrc(row).warned).toEqual([2]);
  });

  test.each(["Meet at [10:30]", "[Ann] 3:16 <3", "（笑）【1.5】"])("the words %j stay words", (words) => {
    expect(lrc(`[00:04.50]${words}`)).toMatchObject({ events: [{}, [4500, 7000, words]], warned: [] });
  });
});

test.each(["srt", "vtt", "lrc"])("any words come back from %s", async (format) => {
  const unit = fc.constantFrom(
    ...["00:00:04,000", "0:04", "００：０４", "2", " ", " --> ", "-", "→", "[", "]", "【", "】", "<", ">", "＜", "＞"],
    ...["{", "}", "/", "i", "&amp;", "NOTE", "WEBVTT", "a", format === "lrc" ? "b" : "\n"],
  );
  const rows = (text) => text.split("\n").map((row) => row.replace(/\s+/g, " ").trim());
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, minLength: 1 }), async (text) => {
      const words = escapeText(rows(text).filter(Boolean).join("\n"));
      fc.pre(words !== "");
      const path = join(folder, `out.${format}`);
      await exportSubtitles(parseAss(script([at(1000, 2000, words), at(3000, 4000, "z")])), path);
      const { events } = read(format, readFileSync(path));
      expect(events.map((event) => event[2].replaceAll("\u2060", ""))).toEqual([words, "z"]);
    }),
    { examples: [["】"], ["WEBVTT"], ...(format === "lrc" ? [] : [["a\nWEBVTT"]])] },
  );
});
