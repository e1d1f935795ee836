import fc from "fast-check";
import { Color, escapeText, formatTags, formatText, KirafxError, parseTags, parseText } from "kirafx";
import { describe, expect, test } from "vitest";
import { unescapeText } from "../../../src/format/tags/text.ts";

const r = String.raw;

describe("parseTags", () => {
  test.each([
    [r`\fscx120.5`, { name: "fscx", value: 120.5 }],
    [r`\fscxabc`, { name: "fscx", value: 0 }],
    [r`\fsc`, { name: "fsc" }],
    [r`\fs`, { name: "fs", value: null }],
    [r`\fs+2`, { name: "fs", value: 2, relative: true }],
    [r`\ fs (20)`, { name: "fs", value: 20 }],
    [r`\fr-1e1`, { name: "frz", value: -10 }],
    [r`\K12.5`, { name: "kf", value: 12.5 }],
    [r`\b700`, { name: "b", value: 700 }],
    [r`\be1`, { name: "be", value: 1 }],
    [r`\fn Migu 1P `, { name: "fn", value: "Migu 1P" }],
    [r`\rSign`, { name: "r", value: "Sign" }],
    [r`\-flash`, { name: "-", value: "flash" }],
    [r`\c&H0000FF&`, { name: "1c", value: Color.rgb(255, 0, 0) }],
    [r`\3cFF0000`, { name: "3c", value: Color.rgb(0, 0, 255) }],
    [r`\c&hFF&`, { name: "1c", value: Color.rgb(0, 0, 0) }],
    [r`\c&H80000000&`, { name: "1c", value: Color.rgb(255, 255, 255) }],
    [r`\alpha&H80&`, { name: "alpha", value: 128 }],
    [r`\pos( 1.5 , -2`, { name: "pos", x: 1.5, y: -2 }],
    [r`\pos(1,2,3)`, { name: "unknown", text: r`\pos(1,2,3)` }],
    [r`\move(1,2,3,4,5.9,6)`, { name: "move", x1: 1, y1: 2, x2: 3, y2: 4, t1: 5, t2: 6 }],
    [r`\fade(100,200)`, { name: "fad", fadeIn: 100, fadeOut: 200 }],
    [r`\fad(1,2,3,4,5,6,7)`, { name: "fade", a1: 1, a2: 2, a3: 3, t1: 4, t2: 5, t3: 6, t4: 7 }],
    [r`\iclip(2,m 0 0 l 4 4)`, { name: "iclip", scale: 2, drawing: "m 0 0 l 4 4" }],
    [r`\t(0.5,\fs9)`, { name: "t", accel: 0.5, tags: [{ name: "fs", value: 9 }] }],
    [r`\t(1,2,\clip(1,2,3,4))`, { name: "t", t1: 1, t2: 2, tags: [{ name: "clip", x1: 1, y1: 2, x2: 3, y2: 4 }] }],
    [r`\jitter(1,2)`, { name: "unknown", text: r`\jitter(1,2)` }],
    ["=1=7", { name: "comment", text: "=1=7" }],
  ])("reads %s", (block, tag) => expect(parseTags(block)).toEqual([tag]));

  test("ends a transform at the first closing parenthesis", () => {
    expect(parseTags(r`\t(\clip(1,2,3,4)\fs20)`).map((tag) => tag.name)).toEqual(["t", "fs"]);
  });

  test("refuses endless nesting by name", () => {
    expect(() => parseTags(`${r`\t(`.repeat(100_000)}\\b1`)).toThrow(/tagNesting/);
  });
});

describe("formatTags", () => {
  test("writes a changed copy afresh and keeps the spelling of the rest", () => {
    const [size, color] = parseTags(r`\fs020\c&Hff&`);
    expect(formatTags([{ ...size, value: 40 }, color])).toBe(r`\fs40\c&Hff&`);
  });

  test("keeps added tags out of an open parenthesis and comments out of values", () => {
    expect(formatTags([...parseTags(r`\pos(1,2`), { name: "b", value: 1 }])).toBe(r`\pos(1,2)\b1`);
    expect(formatTags([{ name: "fn", value: "A" }, ...parseTags("note")])).toBe(r`note\fnA`);
  });

  test("puts a clip last in its transform", () => {
    expect(formatTags([{ name: "t", tags: parseTags(r`\clip(1,2,3,4)\fs9`) }])).toBe(r`\t(\fs9\clip(1,2,3,4))`);
  });

  test("names the tag that holds a bad value", () => {
    expect(() => formatTags([{ name: "pos", x: Number.NaN, y: 0 }])).toThrow(/\\pos needs a finite number/);
    expect(() => formatTags([{ name: "fn", value: "a}b" }])).toThrow(KirafxError);
  });

  const real = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1000);
  const time = fc.nat(99_999);
  const byte = fc.nat(255);
  const tagOf = (names, fields) => fc.record({ name: fc.constantFrom(...names), ...fields });
  const plain = fc.oneof(
    tagOf(["fscx", "fsp", "frz", "fax", "bord", "yshad", "blur", "k", "kt"], { value: fc.option(real) }),
    tagOf(["fs", "b", "i", "an", "a", "q", "p", "fe", "alpha", "3a"], { value: fc.option(byte) }),
    tagOf(["1c", "4c"], { value: fc.tuple(byte, byte, byte).map((rgb) => Color.rgb(...rgb)) }),
    tagOf(["fn", "r", "-"], { value: fc.constantFrom("Migu 1P", "明朝", null) }),
  );
  const clip = tagOf(["clip", "iclip"], { x1: real, y1: real, x2: real, y2: real });
  const inner = fc
    .tuple(fc.array(plain, { maxLength: 3 }), fc.oneof(plain, clip))
    .map(([tags, last]) => [...tags, last]);
  const anyTag = fc.oneof(
    plain,
    clip,
    tagOf(["pos", "org"], { x: real, y: real }),
    tagOf(["move"], { x1: real, y1: real, x2: real, y2: real, t1: time, t2: time }),
    tagOf(["fad"], { fadeIn: time, fadeOut: time }),
    tagOf(["clip"], { drawing: fc.constant("m 0 0 l 5 5 0 5"), scale: fc.nat(4) }),
    tagOf(["t"], { t1: time, t2: time, accel: real, tags: inner }),
  );

  test("any tags come back from their text", () => {
    fc.assert(fc.property(fc.array(anyTag), (tags) => void expect(parseTags(formatTags(tags))).toEqual(tags)));
  });
});

describe("parseText", () => {
  test("tells blocks, text and drawings apart", () => {
    const kinds = (text) => parseText(text).map((part) => part.text ?? "{}");
    expect(kinds(r`a\{b}{\p1}m 0 0{\p0}c{d`)).toEqual([r`a\{b}`, "{}", "m 0 0", "{}", "c{d"]);
    expect(parseText(r`{\p1}m 0 0{\p0}c`).map((part) => part.type)).toEqual(["tags", "drawing", "tags", "text"]);
  });

  const fragment = fc.constantFrom(..."{}\\(), \t-.1&H", ...r`\t( \t \clip( \pos( \fs \p1 \p0 \fn \k \N \c`.split(" "));
  const soup = fc.array(fc.oneof(fragment, fragment, fc.string({ unit: "binary", maxLength: 2 })), {
    maxLength: 40,
    size: "max",
  });

  test("gives any text back exactly", () => {
    const holds = (pieces) => formatText(parseText(pieces.join(""))) === pieces.join("");
    fc.assert(fc.property(soup, holds), { numRuns: 5000 });
  });

  test("escaped text stays text, also before a block", () => {
    fc.assert(
      fc.property(soup, (pieces) => {
        const text = pieces.join("").replace(/[\t\r\u2060]/g, "");
        const parts = parseText(`${escapeText(text)}{\\b1}`);
        expect(parts.at(-1)).toEqual({ type: "tags", tags: [{ name: "b", value: 1 }] });
        const shown = parts.slice(0, -1).map((part) => unescapeText(part.text, 0));
        expect(shown.join("").replaceAll("\u2060", "")).toBe(text);
      }),
      { numRuns: 1000 },
    );
  });
});
