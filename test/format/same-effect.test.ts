import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { Ass } from "../../src/ass/ass.ts";
import { nonEmpty } from "../../src/ass/non-empty.ts";
import { ass } from "../../src/fx/ass-template.ts";
import { SONG } from "../support/files.ts";

const song = readFileSync(SONG, "utf8").replace(/^\uFEFF/, "");

async function effectLines(input) {
  const io = await Ass.parse(input, { onWarning() {} });
  for (const line of io.sources) {
    for (const syl of nonEmpty(line.syls)) {
      io.writeLine(line, { text: ass`{\an5\pos(${syl.center},${syl.middle})\k${syl.duration}}${syl.styledText}` });
    }
  }
  return io.toString().match(/^Dialogue:.*,fx,.*/gm);
}

const UNICODE = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];
const LEGACY = ["shift_jis", "euc-jp", "gbk", "big5", "cp949", "cp1251", "cp1252"];

test.each([...UNICODE, ...LEGACY])(
  "the song gives the same effect lines in %s, with any line ends",
  async (encoding) => {
    // Characters that the encoding lacks become question marks, on both sides.
    const held = iconv.decode(iconv.encode(song, encoding), encoding);
    const expected = await effectLines(held);
    expect(expected.length).toBeGreaterThan(200);
    for (const [i, newline] of ["\n", "\r\n", "\r"].entries()) {
      const bytes = iconv.encode(held.replace(/\r?\n/g, newline), encoding, { addBOM: i > 0 });
      expect(await effectLines(bytes)).toEqual(expected);
    }
  },
);
