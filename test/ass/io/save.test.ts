import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Ass, parseAss } from "kirafx";
import { describe, expect, test, vi } from "vitest";
import { FONTS, scratchDir } from "../../support/files.ts";
import { script } from "../../support/script.ts";

function input(text) {
  const folder = scratchDir();
  writeFileSync(join(folder, "in.ass"), text);
  return { folder, path: join(folder, "in.ass"), out: join(folder, "out.ass") };
}

describe("save", () => {
  test("writes UTF-8 with a BOM and counts what it did", async () => {
    const { path, out } = input(script(["歌", "b", { Effect: "fx" }, { Effect: "fx", comment: true }]));
    const io = await Ass.load(path);
    io.writeLine(io.lines[0]);
    io.replaceLine(io.lines[1], [{ layer: 1 }, { layer: 2 }]);
    const summary = await io.save(out);
    const bytes = readFileSync(out);
    expect(bytes.toString()).toBe(`\uFEFF${io.toString()}`);
    expect(summary).toEqual({ path: out, bytes: bytes.length, written: 1, replaced: 2, edited: 1 });
  });

  test("refuses the input by any name, unless told", async () => {
    const text = script(["a"]);
    const { folder, path } = input(text);
    const io = await Ass.load(path);
    io.writeLine(io.lines[0]);
    await expect(io.save([folder, ".", "in.ass"].join("/"))).rejects.toThrow(/input file.*overwriteInput/);
    expect(readFileSync(path, "utf8")).toBe(text);
    await io.save(path, { overwriteInput: true });
    expect(readFileSync(path, "utf8")).toContain(",fx,a");
    expect(readdirSync(folder)).toEqual(["in.ass"]);
  });

  test("keeps media paths pointing at the same files", async () => {
    const headers = { "Video File": "raw\\op.mkv", "Audio File": "D:\\op.flac", "Timecodes File": "?script/tc.txt" };
    const { folder, path } = input(script(["a"], { info: headers }));
    mkdirSync(join(folder, "raw"));
    for (const file of [join("raw", "op.mkv"), "tc.txt"]) writeFileSync(join(folder, file), "");
    const io = await Ass.load(path);
    const outFolder = join(folder, "out", "v2");
    await io.save(join(outFolder, "out.ass"));
    const { meta } = parseAss(readFileSync(join(outFolder, "out.ass")));
    expect([meta.video, meta.timecodes].map((file) => existsSync(resolve(outFolder, file)))).toEqual([true, true]);
    expect(meta.audio).toBe("D:\\op.flac");
    expect(io.meta.video).toBe("raw\\op.mkv");
  });

  test("leaves a dummy video alone", async () => {
    const video = "?dummy:23.976:1000:1280:720:0:0:0:";
    const { folder, path } = input(script(["a"], { info: { "Video File": video } }));
    const { path: out } = await (await Ass.load(path)).save(join(folder, "out", "out.ass"));
    expect(parseAss(readFileSync(out)).meta.video).toBe(video);
  });

  test("embeds a font that only a generated line uses, once", async () => {
    const { path, out } = input(script(["a"]));
    const run = async (from, options) => {
      const io = await Ass.load(from, options);
      io.writeLine(io.sources[0], { text: "{\\fnDejaVu Serif}a" });
      await io.save(out, { embedFonts: true, overwriteInput: true });
      return readFileSync(out);
    };
    const first = await run(path, { fonts: FONTS.dejavuSerif });
    const { attachments } = parseAss(first);
    expect(attachments).toHaveLength(1);
    expect(readFileSync(FONTS.dejavuSerif).equals(attachments[0].data)).toBe(true);
    expect((await run(out, { strictFonts: true })).equals(first)).toBe(true);
  });

  test("warns of a missing style and of karaoke lines left unseen", async () => {
    const kept = { Effect: "karaoke", comment: true, Text: "a" };
    const { path, out } = input(script([kept, kept, { Effect: "fx" }]));
    const io = await Ass.load(path, { onWarning() {} });
    io.writeLine(io.lines[0], { style: "Nowhere" });
    await io.save(out);
    expect(io.warnings.map(({ code, file, line }) => [code, file, line])).toEqual([
      ["unknown-style", path, io.lines[0].lineNumber],
      ["hidden-source", path, io.lines[1].lineNumber],
    ]);
  });
});

describe("load", () => {
  test("names a misspelt or mistyped option", async () => {
    await expect(Ass.parse(script([]), { keep_original: false })).rejects.toThrow(/keep_original.*keepOriginal/);
    await expect(Ass.parse(script([]), { metrics: "gdi" })).rejects.toThrow(/"libass" or "aegisub", not "gdi"/);
    await expect(Ass.load()).rejects.toThrow(/needs a file's path/);
    const io = await Ass.parse(script([]));
    expect(() => io.frames(0, 100, { stepp: 2 })).toThrow(/stepp.*step/);
    expect(() => io.addStyle("p", "Name")).toThrow(/a name and then fields/);
  });

  test("prints each warning once unless it has a listener", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const io = await Ass.parse(script(["a"]), { path: "in.ass" });
    for (const _ of [1, 2]) io.warn("odd", io.lines[0]);
    expect(warn.mock.calls).toEqual([[`warning: in.ass:${io.lines[0].lineNumber}: odd`]]);
    warn.mockRestore();
  });

  test("lays out only the lines that are touched", async () => {
    const events = Array.from({ length: 5000 }, (_, i) => `{\\fnMissing ${i}}line`);
    const io = await Ass.parse(script(events), { onWarning() {} });
    for (const line of io.sources.slice(100, 110)) io.writeLine(line, { text: `${line.width}` });
    io.toString();
    expect(io.warnings.filter(({ code }) => code === "missing-font")).toHaveLength(10);
  });
});
