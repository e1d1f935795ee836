import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Ass, Convert, importSubtitles, parseAss, Renderer, Timestamps } from "../../../src/index.ts";
import { FONTS, scratchDir } from "../../support/files.ts";
import { script } from "../../support/script.ts";

// What is given as bytes does what the same file does when it is given by its path.

const text = script(["{\\fnSource Sans 3}Affine"]);
const arrayBufferOf = (content) => new Uint8Array(Buffer.from(content)).buffer;
const font = readFileSync(FONTS.sourceSansCff);

test.each([
  ["a Buffer", font],
  ["an ArrayBuffer", arrayBufferOf(font)],
  [
    "part of a larger buffer, beside a path",
    [FONTS.hebrew, new Uint8Array(Buffer.concat([Buffer.of(9), font])).subarray(1)],
  ],
])("a font as %s is measured, drawn and embedded", async (_, fonts) => {
  const byPath = await Ass.parse(text, { fonts: FONTS.sourceSansCff, strictFonts: true });
  const io = await Ass.parse(arrayBufferOf(text), { fonts, strictFonts: true });
  expect(io.lines[0].width).toBe(byPath.lines[0].width);
  const drawn = (file) => Buffer.from(new Renderer(file, { width: 320 }).frame(io.lines[0].startTime).data);
  expect(drawn(io).equals(drawn(byPath))).toBe(true);
  const { path } = await io.save(join(scratchDir(), "out.ass"), { embedFonts: true });
  const [{ name, data }] = parseAss(readFileSync(path)).attachments;
  expect([name, font.equals(data)]).toEqual([expect.stringMatching(/^font-\d.*\.otf$/), true]);
});

test("bytes that are no font are warned of by their place in the list", async () => {
  const io = await Ass.parse(text, { fonts: [font, Buffer.from("<html>Not found</html>")], onWarning() {} });
  expect(io.lines[0].width).toBeGreaterThan(0);
  const message = expect.stringMatching(/font-2.*bytes in the fonts option/);
  expect(io.warnings).toContainEqual(expect.objectContaining({ code: "broken-font", message }));
  await expect(Ass.parse(text, { fonts: Promise.resolve(font) })).rejects.toThrow(/fonts' bytes, not a promise/);
});

test("subtitles in another format, and timecodes", () => {
  const srt = "1\n00:00:01,000 --> 00:00:02,000\nHello\n";
  const path = join(scratchDir(), "a.srt");
  writeFileSync(path, srt);
  expect(importSubtitles(arrayBufferOf(srt)).toBytes()).toEqual(importSubtitles(path).toBytes());
  expect(() => importSubtitles(Buffer.from("Hello"))).toThrow(/^cannot tell this file's format/);
  expect(Timestamps.fromFile(Buffer.from("# timecode format v2\n0\n40\n90\n")).frameToTime(2)).toBe(90);
});

test("a decoded picture is an image, and is left as it was", () => {
  const picture = { width: 2, height: 1, data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255) };
  expect([...Convert.imageToPixels(picture)].map(({ color }) => color.toCss())).toEqual(["#ff0000", "#0000ff"]);
  expect([...picture.data]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
  expect(() => Convert.imageToPixels({ ...picture, width: 3 })).toThrow("must be 12 bytes of RGBA");
  expect(() => Convert.imageToPixels({ width: 0, height: 0 })).toThrow("Wait until it has loaded");
  expect(() => Convert.imageToPixels({ width: 1, height: 1 })).toThrow("no picture that a canvas can draw");
});
