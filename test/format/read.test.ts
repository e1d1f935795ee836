import fc from "fast-check";
import { expect, test } from "vitest";
import { KirafxError } from "../../src/base/error.ts";
import { setLimits } from "../../src/base/limits.ts";
import { parseAss } from "../../src/format/parse.ts";
import { script } from "../support/script.ts";
import { messyFile, SSA } from "./samples.ts";

const codes = (document) => document.warnings.map(({ code, line }) => `${code}@${line}`);

test("lists sections, entries and comments with their line numbers", () => {
  const { sections } = parseAss("junk\n[Script Info]\n; note\nTitle: a: b\n\n[Mine]\nfree text\n");
  expect(sections).toEqual([
    { name: "", entries: [{ kind: "data", key: "", value: "junk", lineNumber: 1 }] },
    {
      name: "Script Info",
      lineNumber: 2,
      entries: [
        { kind: "comment", key: "", value: "note", lineNumber: 3 },
        { kind: "entry", key: "Title", value: "a: b", lineNumber: 4 },
        { kind: "blank", key: "", value: "", lineNumber: 5 },
      ],
    },
    { name: "Mine", lineNumber: 6, entries: [{ kind: "data", key: "", value: "free text", lineNumber: 7 }] },
  ]);
});

test("reads any Format order, padding, hex and stars, and keeps commas in the text", () => {
  const { events } = parseAss(
    "[events]\nFormat: END, Actor, start , Style, MarginL, Text\n; between\n  Dialogue: 0:00:02.00 , Ann ,0:00:01.00,*A,&H10, a, b \n",
  );
  expect(events).toMatchObject([
    { startTime: 1000, endTime: 2000, actor: "Ann", style: "A", marginL: 16, text: " a, b" },
  ]);
  expect(events[0].lineNumber).toBe(4);
});

test("an unknown section does not end the events, as in libass", () => {
  expect(parseAss(`${script(["a"])}[Other]\nDialogue: 0,0:00:00.00,0:00:01.00,Default,,0,0,0,,b`).events).toHaveLength(
    2,
  );
});

test("warns of each guess with its line", () => {
  const events = [
    { Start: "0:00:01.500" },
    { End: "soon" },
    { MarginL: "12.5" },
    { Style: "Defualt" },
    { Style: "Defualt" },
  ];
  const document = parseAss(`${script(events)}Dialogue: 0,0:00:00.00\n`);
  expect(document.events).toMatchObject([{ startTime: 1500 }, { endTime: 0 }, { marginL: 12 }, {}, {}]);
  expect(codes(document)).toEqual([
    "odd-time@13",
    "odd-time@14",
    "odd-number@15",
    "unknown-style@16",
    "ignored-line@18",
  ]);
  expect(document.warnings[3].message).toContain('Did you mean "Default"');
});

test("a fault on every line gives a bounded list", () => {
  const { warnings } = parseAss(script(Array(500).fill({ Start: "?" })));
  expect(warnings).toHaveLength(51);
  expect(warnings.at(-1).message).toBe("450 more odd-time warnings");
});

test("reads style values as libass does", () => {
  const fields = { PrimaryColour: "255", SecondaryColour: "-2147483648", OutlineColour: "&H1FF00FF00", Bold: 700 };
  const [style] = parseAss(
    script([], { styles: [{ ...fields, Spacing: -2, Fontsize: "20px", Alignment: 11 }] }),
  ).styles;
  expect(style).toMatchObject({ color1: { r: 255, g: 0, b: 0 }, alpha2: 128, color3: { g: 255 }, alpha3: 255 });
  expect(style).toMatchObject({ bold: true, spacing: 0, fontsize: 20, alignment: 8 });
});

test("finds styles by libass's rule", () => {
  const styles = [
    { Name: "A", Fontsize: 1 },
    { Name: "*A", Fontsize: 2 },
    { Fontsize: 3 },
    { Name: "default", Fontsize: 4 },
  ];
  const document = parseAss(script([], { styles }));
  expect(["A", "**A", "a", "default"].map((name) => document.findStyle(name).fontsize)).toEqual([2, 2, 3, 3]);
  expect(parseAss(script([], { styles: [{ Name: "A" }] })).findStyle("B")).toMatchObject({
    fontname: "Arial",
    fontsize: 18,
  });
});

test.each([
  [0, 0, 384, 288],
  [640, 0, 640, 480],
  [1280, 0, 1280, 1024],
  [0, 1024, 1280, 1024],
  ["", 720, 960, 720],
])("PlayRes %s by %s is %i by %i", (PlayResX, PlayResY, playResX, playResY) => {
  const document = parseAss(script([], { info: { PlayResX, PlayResY } }));
  expect(document.meta).toMatchObject({ playResX, playResY });
  expect(document.warnings).toMatchObject([{ code: "missing-playres" }]);
});

test("borders scale by default only with a Format of the file's own", () => {
  const standard = script([]).replace("ScaledBorderAndShadow: yes\n", "");
  expect(parseAss(standard).meta.scaledBorderAndShadow).toBe(false);
  expect(parseAss(standard.replace("Style, Name", "Style, Actor")).meta.scaledBorderAndShadow).toBe(false);
  expect(parseAss(standard.replace("Start, End", "End, Start")).meta.scaledBorderAndShadow).toBe(true);
});

test("reads SSA's alignments, colours and alphas", () => {
  const { styles } = parseAss(SSA);
  expect(styles.map((style) => style.alignment)).toEqual([8, 4]);
  expect(styles[0]).toMatchObject({ color3: { b: 255 }, color4: { b: 255 }, alpha1: 64, alpha3: 64, alpha4: 128 });
});

test("refuses a line past the limit, naming it", () => {
  const before = setLimits({ lineLength: 1000 });
  try {
    expect(() => parseAss(script(["x".repeat(1000)]))).toThrow(/line 13: .*lineLength/);
  } finally {
    setLimits(before);
  }
});

test("any file comes back exactly, from text or from bytes", () => {
  fc.assert(
    fc.property(messyFile, fc.uint8Array({ maxLength: 8 }), (text, tail) => {
      const bytes = Buffer.concat([Buffer.from(text), tail]);
      expect(parseAss(text).toString()).toBe(text);
      expect(parseAss(bytes).toBytes()).toEqual(bytes);
    }),
  );
});

test("arbitrary input throws nothing but our own error", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.uint8Array(), fc.anything()), (input) => {
      try {
        parseAss(input);
      } catch (error) {
        expect(error).toBeInstanceOf(KirafxError);
      }
    }),
  );
});

test("names a column that libass does not know, with any odd space in it made visible", () => {
  const { warnings } = parseAss(script([]).replace(" Fontsize", "\u00a0Fontsize"));
  expect(warnings).toMatchObject([
    { code: "unknown-column", line: 8, message: expect.stringContaining("\\u00a0fontsize") },
  ]);
});

test("a NUL is reported, and dropped from a line that is written anew", () => {
  const document = parseAss(SSA.replace("One", "O\0ne"));
  expect(codes(document)).toEqual(["nul-byte@13"]);
  document.setHeader("Title", "x");
  expect(parseAss(document.toBytes()).events[0].text).toBe("One");
});
