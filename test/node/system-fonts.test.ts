import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { systemFontFolders } from "../../src/node/font-search/system-folders.ts";
import { folderOf, madeFont, OS2, openFonts } from "../font/made-fonts.ts";
import { FONTS, scratchDir } from "../support/files.ts";

// The system is one scratch folder, and has no fontconfig.
vi.mock("../../src/node/font-search/system-folders.ts", () => ({ systemFontFolders: vi.fn() }));

let installed = "";
let cache = "";
const fileOf = async (family, weight) => (await openFonts()).font(family, weight).primary.file.name;
const later = (path) => utimesSync(path, new Date(), new Date(Date.now() + 1000 * ++later.seconds));
later.seconds = 0;

beforeEach(() => {
  installed = folderOf({ "one.ttf": madeFont({ family: "One" }), "junk.ttf": "junk" });
  cache = join(scratchDir(), "cache");
  vi.mocked(systemFontFolders).mockReturnValue([installed, join(installed, "not-there")]);
  vi.stubEnv("KIRAFX_SYSTEM_FONTS", "1");
  vi.stubEnv("KIRAFX_CACHE_DIR", cache);
  vi.stubEnv("PATH", "");
});
afterEach(() => vi.unstubAllEnvs());

it("is left alone when a provided font fits exactly, or when it is turned off", async () => {
  (await openFonts()).font("Rounded Mplus 1c").faceFor(65);
  vi.stubEnv("KIRAFX_SYSTEM_FONTS", "0");
  expect(await fileOf("One")).toMatch(/^MPLUS/);
  expect(existsSync(cache)).toBe(false);
});

it("is scanned once, and again when a font is added, overwritten or removed", async () => {
  expect(await fileOf("One")).toBe("one.ttf");
  const index = () => readFileSync(join(cache, readdirSync(cache)[0]), "utf8");
  const first = index();
  expect([await fileOf("One"), index()]).toEqual(["one.ttf", first]);
  mkdirSync(join(installed, "new"));
  folderOf({ "two.otf": madeFont({ family: "Two" }) }, join(installed, "new"));
  later(installed);
  expect(await fileOf("Two")).toBe("two.otf");
  writeFileSync(join(installed, "one.ttf"), madeFont({ family: "Three" }));
  expect([await fileOf("One"), await fileOf("Three")]).toEqual([expect.not.stringMatching(/one/), "one.ttf"]);
  rmSync(join(installed, "new"), { recursive: true });
  expect(await fileOf("Two")).toBe("one.ttf");
});

it("finds a font that was written over another file", async () => {
  await fileOf("One");
  writeFileSync(join(installed, "junk.ttf"), madeFont({ family: "Mended" }));
  expect(await fileOf("Mended")).toBe("junk.ttf");
});

it.each([() => "", () => "null", () => "[1]", (text) => text.slice(0, 99), (text) => text.replaceAll("One", "Uno")])(
  "is scanned again if its cache is damaged (%#)",
  async (damage) => {
    await fileOf("One");
    for (const name of readdirSync(cache)) {
      writeFileSync(join(cache, name), damage(readFileSync(join(cache, name), "utf8")));
    }
    expect((await openFonts()).font("One").answers[0].role).toBe("match");
  },
);

it("gives a better fit than a provided font, but loses ties", async () => {
  folderOf({ "bold.ttf": madeFont({ family: "One", os2: { [OS2.weight]: 700 } }) }, installed);
  const { font } = await openFonts({ attachments: [{ name: "mine", data: madeFont({ family: "One" }) }] });
  expect([400, 500, 700].map((weight) => font("One", weight).primary.file.name)).toEqual(["mine", "mine", "bold.ttf"]);
});

it("chooses among a variable font's instances by weight", async () => {
  folderOf({ "variable.ttf": readFileSync(FONTS.sourceSansVariable) }, installed);
  expect((await openFonts()).font("SourceSans3VF", 700).primary.info.variation).toEqual({ wght: 700 });
});

it("falls back on any installed font that has the character, before the bundled one", async () => {
  folderOf({ "thai.ttf": readFileSync(FONTS.thai) }, installed);
  const font = (await openFonts()).font("One");
  expect([0xe01, 0x3042].map((code) => font.faceFor(code).origin)).toEqual(["system", "bundled"]);
});

it("knows each platform's folders", async () => {
  const real = (await vi.importActual("../../src/node/font-search/system-folders.ts")).systemFontFolders;
  expect(real("win32", { WINDIR: "D:\\Win" }, "C:\\me")).toEqual([
    "C:\\me\\AppData\\Local\\Microsoft\\Windows\\Fonts",
    "D:\\Win\\Fonts",
  ]);
  expect(real("darwin", {}, "/me")).toEqual(expect.arrayContaining(["/me/Library/Fonts", "/System/Library/Fonts"]));
  expect(real("linux", { XDG_DATA_DIRS: "/opt:" }, "/me")).toEqual(
    ["/me/.", "/me/.local/share/", "/usr/local/share/", "/usr/share/", "/opt/"].map((start) => `${start}fonts`),
  );
});
