import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { KirafxError } from "../../../src/base/error.ts";
import { exportSubtitles, importSubtitles } from "../../../src/edit/files/index.ts";
import { parseAss } from "../../../src/format/parse.ts";
import { SONG, scratchDir } from "../../support/files.ts";
import { script } from "../../support/script.ts";
import { at, open } from "./open.ts";

const r = String.raw;
const folder = scratchDir();

function read(name, content, options) {
  writeFileSync(join(folder, name), content);
  const { events } = importSubtitles(join(folder, name), { onWarning() {}, ...options });
  return events.map(({ startTime, endTime, text }) => [startTime, endTime, text]);
}

async function write(name, events, options) {
  await exportSubtitles(parseAss(script(events)), join(folder, name), options);
  return readFileSync(join(folder, name), "utf8").replace(/^\uFEFF/, "");
}

describe("SRT", () => {
  test("is read with its markup, whatever its mistakes", () => {
    const text = `1\r\n00:00:01,000 --> 00:00:02,504 X1:1\r\n{\\an8}<I>One</I> {two}\r\n\r\n1984\r\n\r\n2\r\n0:0:3.5-->0:0:4,0
<font color="#ff0000">a<font color=blue face='A B'>b</font>c</font> 1 < 2\n00:05,000 --> 00:06,000\n42\n`;
    expect(read("a.srt", text)).toEqual([
      [1000, 2500, r`{\an8}{\i1}One{\i0} \{two\}\N\N1984`],
      [3500, 4000, r`{\1c&H0000FF&}a{\1c&HFF0000&\fnA B}b{\1c&H0000FF&\fn}c{\1c} 1 < 2`],
      [5000, 6000, "42"],
    ]);
  });

  test("reports a guessed encoding and a broken cue", () => {
    const warnings = [];
    const bytes = iconv.encode(
      "1\n00:00:01,000 --> 00:00:02,000\nКуда ты идёшь?\n\n2\n00:00:03,000 --> soon\nx\n",
      "cp1251",
    );
    expect(read("a.txt", bytes, { onWarning: (warning) => warnings.push(warning) })).toEqual([
      [1000, 2000, "Куда ты идёшь?"],
    ]);
    expect(warnings).toMatchObject([{ code: "guessed-encoding" }, { code: "import", line: 6 }]);
  });

  test("is written in order of time, with nested markup and no drawings, comments or layers", async () => {
    const events = [
      at(3_600_000, 3_601_230, r`{\an8\i1}a {\b1}b{\i0} c\N\N{\r\c&HFF&}d`),
      ...[0, 1].map((Layer) => at(0, 500, r`{\k5}x\hy`, { Layer })),
      at(0, 500, r`{\p1}m 0 0 l 1 1`),
      at(0, 500, "note", { comment: true }),
    ];
    expect(await write("b.srt", events)).toBe(
      '1\n00:00:00,000 --> 00:00:00,500\nx\u00a0y\n\n2\n01:00:00,000 --> 01:00:01,230\n{\\an8}<i>a <b>b</b></i> <b>c</b>\n<font color="#ff0000">d</font>\n\n',
    );
  });
});

test("WebVTT is read and written", async () => {
  const text =
    "WEBVTT\n\nNOTE hi\n\nid\n00:01.000 --> 00:02.000 line:0\n<v Ann><c.x>a</c> &lt;b&gt; <00:01.500><i>c</i>\n\nNOTE bye\n";
  expect(read("a.vtt", text)).toEqual([[1000, 2000, r`{\an8}{\k50}a <b> {\k50}{\i1}c{\i0}`]]);
  expect(await write("b.vtt", [at(0, 500, r`{\an7}a<b`, { Name: "Ann" })])).toBe(
    "WEBVTT\n\n00:00:00.000 --> 00:00:00.500 line:0 align:left\n<v Ann>a&lt;b\n\n",
  );
});

describe("LRC", () => {
  test("lines last until the next, with an offset and repeats", () => {
    expect(
      read("a.lrc", "[ti:T]\n[offset:+500]\n[00:01.50][01:00]chorus\n[00:03.500]verse\n[00:03.5]vers\n[00:05.00]\n"),
    ).toEqual([
      [1000, 3000, "chorus"],
      [3000, 4500, "verse"],
      [3000, 4500, "vers"],
      [59_500, 64_500, "chorus"],
    ]);
  });

  test.each([
    ["[00:01.00] <00:01.20> a <00:01.50> b <00:02.00>", r`{\k20}{\k30}a {\k50}b`],
    ["[00:01.00]a[00:01.504]b[00:02.00]", r`{\k50}a{\k50}b`],
    ["[00:01.00]<00:01.00>a<00:01.10><00:01.50>b\n[00:02.00]", r`{\k10}a{\k40}{\k50}b`],
  ])("timed words become karaoke: %s", (text, karaoke) => {
    expect(read("a.lrc", text)).toEqual([[1000, 2000, karaoke]]);
  });

  test("is written with a stamp for each syllable", async () => {
    const events = [at(61_000, 63_000, r`{\k10}{\kf20\b1}a {\k30}b`), at(64_000, 65_000, r`c\Nd`)];
    expect(await write("b.lrc", events)).toBe(
      "[01:01.00]<01:01.00><01:01.10>a <01:01.30>b<01:01.60>\n[01:03.00]\n[01:04.00]c d\n[01:05.00]\n",
    );
  });

  test("the song's lines and syllables keep their times there and back", async () => {
    const timing = (io) =>
      io.sources
        .toSorted((a, b) => a.startTime - b.startTime)
        .map((line) => [
          line.startTime,
          line.endTime,
          line.isKaraoke && line.syls.filter((syl) => syl.text).map((syl) => [syl.text, syl.startTime, syl.endTime]),
        ]);
    const song = await open(readFileSync(SONG, "utf8"));
    await exportSubtitles(song.document, join(folder, "song.lrc"));
    expect(timing(await open(`${importSubtitles(join(folder, "song.lrc"))}`))).toEqual(timing(song));
  });
});

test("any text is read or refused with our own error", () => {
  const unit = fc.constantFrom(
    "\n",
    "00:01.00",
    "0:00:01,000",
    " --> ",
    "[",
    "]",
    "<",
    ">",
    "font color=",
    "/",
    "&#99999999;",
    "{\\",
    "}",
    "a",
  );
  fc.assert(
    fc.property(fc.string({ unit, size: "medium" }), fc.constantFrom("srt", "vtt", "lrc"), (text, format) => {
      try {
        read("any", text, { format });
      } catch (error) {
        expect(error).toBeInstanceOf(KirafxError);
      }
    }),
  );
});
