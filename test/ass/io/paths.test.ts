import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Ass, exportSubtitles, importSubtitles, Timestamps } from "kirafx";
import { describe, expect, test } from "vitest";
import { FONTS, scratchDir } from "../../support/files.ts";
import { script } from "../../support/script.ts";

describe("file URLs", () => {
  test("stand for paths, also with spaces, # and % in them", async () => {
    const folder = scratchDir();
    const url = (name) => pathToFileURL(join(folder, name));
    writeFileSync(url("歌 #1 100%.ass"), script(["a"]));
    writeFileSync(url("t c.txt"), "# timecode format v2\n0\n30\n70\n");
    const fonts = Object.values(FONTS).map((font) => pathToFileURL(font));
    const io = await Ass.load(url("歌 #1 100%.ass"), { fonts, timestamps: { timecodes: url("t c.txt") } });
    expect([io.path, io.timestamps.frameToTime(2)]).toEqual([join(folder, "歌 #1 100%.ass"), 70]);
    expect(Timestamps.fromFile(url("t c.txt").href).frameCount).toBe(3);
    expect((await io.save(url("é.ass"))).path).toBe(join(folder, "é.ass"));
    await exportSubtitles(importSubtitles(url("é.ass")), url("é.srt"));
    expect(readFileSync(url("é.srt"), "utf8")).toContain("00:00:05,000");
    await expect(io.save(url("歌 #1 100%.ass"))).rejects.toThrow("this is the input file");
  });

  test("other addresses are refused", async () => {
    await expect(Ass.load("data:text/plain,a")).rejects.toThrow("is not a file");
    await expect(Ass.load(new URL("about:blank"))).rejects.toThrow("names no file on this machine");
  });
});

describe("saving over another kind of file", () => {
  test.each([
    ["op.MKV", /not \.MKV.*kirafx render/],
    ["op.srt", /kirafx convert/],
    ["effect.ts", /not a subtitle file/],
    ["notes", /not a subtitle file/],
  ])("%s is kept", async (name, message) => {
    const folder = scratchDir();
    writeFileSync(join(folder, name), "// precious\n");
    await expect((await Ass.parse(script(["a"]))).save(join(folder, name))).rejects.toThrow(message);
    expect([readdirSync(folder), readFileSync(join(folder, name), "utf8")]).toEqual([[name], "// precious\n"]);
  });

  test("subtitles may have any other name, and be saved there again", async () => {
    const path = join(scratchDir(), "out.txt");
    for (const text of ["first", "second"]) await (await Ass.parse(script([text]))).save(path);
    expect(readFileSync(path, "utf8")).toContain(",second");
  });
});
