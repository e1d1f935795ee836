import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { Ass, checkAss, Shape } from "kirafx";
import { describe, expect, it } from "vitest";
import { CODES } from "../../../src/edit/check/checks.ts";
import { FONTS, repoPath, SONG } from "../../support/files.ts";
import { script } from "../../support/script.ts";

const fonts = [FONTS.hebrew, FONTS.dejavuSans];
const load = (text, options = {}) => Ass.parse(text, { fonts, onWarning() {}, ...options });
const check = async (events, layout = {}) => checkAss(await load(script(events, layout)));
const SECOND_EVENT = 14;

it.each([
  ["unbalanced-braces", "{\\b1 Hello", "shown as text"],
  ["unbalanced-braces", "{\\b1}Hello}", "closes nothing"],
  ["unbalanced-braces", "{note{\\b1}Hello", "opens inside another"],
  ["unbalanced-parentheses", "{\\pos(1,2}a", 'lacks a ")"'],
  ["unbalanced-parentheses", "{\\pos(1,2))}a", "too many"],
  ["unbalanced-parentheses", "{\\t(\\clip(0,0,9,9)}a", 'lacks a ")"'],
  ["unbalanced-parentheses", "{\\fs40)}a", "too many"],
  ["tags-as-text", "\\an5\\pos(1,2)a", "\\an5 is outside braces"],
  ["tags-as-text", "{\\an5}\\1c&HFF&a", "\\1c&HFF&a is outside braces"],
  ["drawing-as-text", "{\\an7}m 0 0 l 9 0 9 9", "\\p1"],
  ["drawing-as-text", "{\\p1\\p0}m -1.5 0 b 1 1 2 2 3 0", "\\p1"],
  ["malformed-color", "{\\c&HGG0000&}a", "&H000000&"],
  ["malformed-color", "{\\3c#FF0000}a", "not a colour"],
  ["malformed-color", "{\\c&hFF0000&}a", "&H000000&"],
  ["malformed-color", "{\\c&H80FF0000&}a", "&HFFFFFF&"],
  ["malformed-color", "{\\t(\\alpha255)}a", "&H55&"],
  ["malformed-transform", "{\\t(0,500)}a", "libass skips"],
  ["malformed-transform", "{\\t(0,1,2,3,\\fs9)}a", "libass skips"],
  ["malformed-transform", "{\\t(0,500\\fs9)}a", "comma"],
  ["malformed-transform", "{\\t(0,x,\\fs9)}a", "not a number"],
  ["malformed-transform", "{\\t(500,100,\\fs9)}a", "until 500 ms"],
  ["malformed-transform", "{\\t(-1,\\fs9)}a", "negative"],
  ["malformed-transform", "{\\t(0,500,\\b1)}a", "cannot animate \\b1"],
  ["malformed-transform", "{\\t(\\clip(m 0 0 l 1 0 1 1))}a", "cannot animate \\clip"],
  ["malformed-transform", "{\\t(\\clip(0,0,9,9)\\fs9)}a", "\\fs9 is not animated"],
  ["malformed-drawing", "{\\p1}l 0 0 1 1", "must start with"],
  ["malformed-drawing", "{\\p1}m 0 0 b 1 1 2 2", "takes 6"],
  ["malformed-drawing", "{\\p1}m 0 0 l 9 0 9 9 Hello", "expected a command"],
  ["malformed-drawing", "{\\iclip(m 0 0 l 9)}a", "\\iclip"],
  ["malformed-tag", "{\\pos(1)}a", "takes (x,y)"],
  ["malformed-tag", "{\\clip(1,2,3)}a", "libass skips"],
  ["malformed-tag", "{\\bord1,5}a", "reads it as \\bord1"],
  ["malformed-tag", "{\\pos(NaN,2)}a", '"NaN"'],
  ["malformed-tag", "{\\an10}a", "1 to 9"],
  ["malformed-tag", "{\\b2}a", "weight"],
  ["malformed-tag", "{\\fade(255,0,255,900,100,2000,3000)}a", "not in order"],
  ["malformed-tag", "{\\fnSome (DejaVu Sans)}a", "cannot hold"],
  ["unknown-tag", "{\\wobble3}a", "libass skips it"],
  ["unknown-tag", "{\\blurr2}a", "reads it as \\blur0. Did you mean \\blur?"],
  ["unknown-tag", "{\\k50\\}a", "no tag after it"],
  ["unknown-tag", "a{\\N}b", "out of them"],
  ["vsfiltermod-tag", "{\\1vc(&HFF&,&HFF&,&H00&,&H00&)}a", "\\1vc is a tag of VSFilterMod"],
  ["vsfiltermod-tag", "{\\rnd10}a", "reads it as \\r"],
  ["vsfiltermod-tag", "{\\fsvp10}a", "reads it as \\fs0"],
  ["vsfiltermod-tag", "{\\moves3(1,2,3,4,5,6)}a", "\\moves3"],
  ["vsfiltermod-tag", "{\\fsc150}a", "\\fsc is"],
  ["vsfiltermod-tag", "{\\pos(1,2,3)}a", "\\pos(x,y,z)"],
  ["repeated-tag", "{\\pos(1,2)}a{\\move(0,0,9,9)}b", "\\move(0,0,9,9) has no effect"],
  ["repeated-tag", "{\\a6\\an2}a", "alignment"],
  ["repeated-tag", "{\\org(1,1)\\org(2,2)}a", "origin"],
  ["repeated-tag", "{\\fad(1,1)\\fade(0,0,0,1,2,3,4)}a", "fade"],
  ["repeated-tag", "{\\clip(m 0 0 l 9 0 9 9)\\iclip(m 0 0 l 5 0 5 5)}a", "drawn clip"],
  ["unknown-style", "{\\rDefalt}a", 'Did you mean "Default"?'],
  ["unknown-style", { Style: "Sign", Text: "a" }, '"Sign"'],
  ["karaoke-too-long", "{\\k300}a{\\kf201}b", "10 ms longer"],
  ["karaoke-too-long", { comment: true, Effect: "karaoke", Text: "{\\kt500\\k1}a" }, "5010 ms"],
  ["reversed-times", { Start: "0:00:06.00", Text: "{\\k10}a" }, "never shown"],
  ["missing-font", "{\\fnDejaVu Snas}a", 'Did you mean "DejaVu Sans"?'],
  ["missing-glyph", "{\\fnDejaVu Sans}あい", '"あ" (U+3042), "い" (U+3044); the substitute is "Rounded Mplus 1c"'],
  ["missing-glyph", "ก", "a box is drawn"],
  ["rtl-order", "{\\fnNoto Sans Hebrew\\k50}של{\\k50}ום", "Encoding to -1"],
  ["odd-time", { End: "0:00:05.500", Text: "a" }, "5500"],
  ["odd-number", { Layer: "x", Text: "a" }, '"x"'],
  ["past-limit", `{${"\\t(".repeat(40)}\\fs9}a`, "tagNesting"],
])("finds %s in %j", async (code, event, words) => {
  expect(await check(["fine", event])).toEqual([
    { code, line: SECOND_EVENT, message: expect.stringContaining(words), file: undefined },
  ]);
});

it("takes no escape, path or prose for tags or a drawing", async () => {
  expect(await check(["a\\Nb\\h1\\n2", "C:\\box\\files\\temp", "I am 1 2 l 3", "\\(^o^)/"])).toEqual([]);
});

const plain = script(["a"]);
const styleLine = /^Style:.*\n/m.exec(plain)[0];

it.each([
  ["missing-playres", plain.replace(/PlayRes.*\n/g, "")],
  ["unknown-column", plain.replace("Fontsize", "Size")],
  ["duplicate-style", plain.replace(styleLine, styleLine + styleLine)],
  ["long-style", plain.replace(",20,20,20,1\n", ",20,20,20,5,1\n")],
  ["short-style", plain.replace(",20,20,20,1\n", "\n")],
  ["padded-name", plain.replace("Style: Default,", "Style: Default ,")],
  ["late-style", `${plain.replace(styleLine, "")}[V4+ Styles]\n${styleLine}`],
  ["ignored-line", `${plain}dialogue: 0,0:00:00.00,0:00:05.00,Default,,0,0,0,,b\n`],
  ["nul-byte", plain.replace(/a\n$/, "a\0\n")],
  ["missing-script-type", plain.slice(plain.indexOf("[Events]"))],
  ["guessed-encoding", Buffer.from(script(["déjà été à côté"]), "latin1")],
  ["invalid-bytes", Buffer.concat([Buffer.from(`\ufeff${plain}; `), Buffer.of(0xff)])],
  ["broken-font", `${plain}[Fonts]\nfontname: a.ttf\nJUNK\n`],
])("passes on the reader's %s", async (code, text) => {
  expect(checkAss(await load(text)).map((finding) => finding.code)).toContain(code);
  expect(checkAss(await load(text), { ignore: [code] }).map((finding) => finding.code)).not.toContain(code);
});

it("documents every code, and knows every code of the reader's", () => {
  const page = readFileSync(repoPath("docs", "checking.md"), "utf8");
  expect(CODES.filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
  const sources = readdirSync(repoPath("src", "format"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(repoPath("src", "format", name), "utf8"));
  const used = [...sources.join("").matchAll(/(?:warnings\.add|note)\(\s*"([a-z-]+)"/g)].map((match) => match[1]);
  expect(CODES).toEqual(expect.arrayContaining(["odd-time", ...used]));
});

describe("is silent", () => {
  it("on the song", async () => expect(checkAss(await Ass.load(SONG))).toEqual([]));

  it.each([
    "{=1}{a note (really\\Nin two rows}a \\{b\\} (c",
    "{\\c&HFF&\\2cFFFFFF\\3c&H00FFFFFF\\4cH0\\1aFF\\alpha&H0&\\c\\alpha\\fs\\fn\\r\\rDefault\\fsc\\-glow}a",
    "{\\fs+2\\fs-2\\fs(40)\\b700\\frz-.5\\fr1e2\\bord 2 \\pos( 1 , 2 )\\K50\\ko\\kt0}a",
    "{\\t(\\fs9)\\t(2,\\c&HFF&)\\t(100,0,\\fs9)\\t(5,5,.8,\\blur1\\clip(0,0,9,9))}a",
    "{\\clip(0,0,9,9)\\clip(1,1,5,5)\\clip(2,m 0 0 l 9 0 9 9)}a",
    "{\\p1}m 0 0 l 9 0 9 9 c m 1 1 l 2 2 1 2 c {\\p0}text{\\p2}m 0 0 s 9 0 9 9 0 9 c",
    "{\\k250}a{\\k250}b{\\k50} ",
    "{\\fe-1\\fnNoto Sans Hebrew\\k50}של{\\k50}ום",
    "{\\fnNowhere}{\\fn}a\u200d\\N\\h\u2003b{\\fnNowhere\\p1}m 0 0 l 1 1 1 0",
    { comment: true, Effect: "template syl", Text: "{\\pos($x,$y)\\fnNowhere}!retime()!" },
    { Effect: "fx", Text: "{\\k900}a" },
  ])("on %j", async (event) => expect(await check([event])).toEqual([]));

  it("on a style whose name looks like VSFilterMod's tag", async () => {
    expect(await check(["{\\rnd1}a"], { styles: [{}, { Name: "nd1" }] })).toEqual([]);
  });
});

it("names a missing font once, at its first line, without warning or throwing by itself", async () => {
  const text = script(["a", "{\\fnNowhere\\b1}a", "{\\fnnowhere}b"]);
  const io = await load(text, { strictFonts: true, path: "in.ass" });
  expect(checkAss(io)).toMatchObject([{ code: "missing-font", file: "in.ass", line: SECOND_EVENT }]);
  expect(io.warnings).toEqual([]);
});

it("checks written lines, by their place in the output", async () => {
  const io = await load(script(["a"]));
  io.writeLine(io.sources[0], { text: "{\\an0}a" });
  const [{ line }] = checkAss(io);
  expect(io.toString().split("\n")[line - 1]).toContain("{\\an0}");
});

it("refuses wrong options", async () => {
  const io = await load(plain);
  expect(() => checkAss(io, { ignore: ["unknown-tags"] })).toThrow('Did you mean "unknown-tag"');
  expect(() => checkAss(io, { budget: 0 })).toThrow("above 0");
});

it("throws on no text", async () => {
  const pieces = "{ } \\ ( ) , t clip pos fade c 1a fn r p1 k an 1 - . m l &H של x".split(" ");
  const texts = fc
    .sample(fc.string({ unit: fc.constantFrom(...pieces, "{\\", " "), maxLength: 12 }), 3000)
    .map((text, i) => (i % 2 ? text : `{\\${text}}m`));
  const codes = new Set((await check(texts)).map(({ code }) => code));
  expect(CODES).toEqual(expect.arrayContaining([...codes]));
  expect(codes.size).toBeGreaterThan(8);
});

describe("cost", () => {
  const drawing = `{\\blur9\\t(\\frz90)\\pos(640,360)\\p1}${Shape.rectangle(300, 300)}`;
  const events = [
    { Start: "0:00:01.00", End: "0:00:01.20", Text: drawing },
    { Start: "0:00:09.00", End: "0:00:09.10", Text: drawing },
    { Start: "0:00:20.00", End: "0:00:21.00", Text: drawing, comment: true },
  ];

  it("names the runs of frames that are over the budget", async () => {
    const io = await load(script(events), { timestamps: { fps: 10 } });
    const progress = [];
    const found = checkAss(io, { cost: true, budget: 1e-6, onProgress: (part) => void progress.push(part) });
    expect(found.map(({ code, startTime, endTime }) => [code, startTime, endTime])).toEqual([
      ["slow-frames", 1000, 1200],
      ["slow-frames", 9000, 9100],
    ]);
    expect(found[0].message).toMatch(/^2 frames from 10 \(0:00:01.00\) to 11 .* 1 line/);
    expect(progress).toEqual([1 / 3, 2 / 3, 1]);
    expect(checkAss(io, { cost: true, budget: 1e6 })).toEqual([]);
  });
});
