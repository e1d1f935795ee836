import { describe, expect, test } from "vitest";
import {
  joinLines,
  removeDuplicates,
  sortLines,
  splitLines,
  stripTags,
  takeText,
} from "../../../src/edit/files/index.ts";
import { parseAss } from "../../../src/format/parse.ts";
import { script } from "../../support/script.ts";
import { after, at, messages, open } from "./open.ts";

const r = String.raw;
const texts = async (...args) => (await after(...args)).map(([, , text]) => text);

describe("strip", () => {
  const events = [r`{=1}{\an8\i1}{note}{\K20\t(\fs9)\-x}a\Nb{}`, r`{\p1}m 0 0 l 1 1 1 0`, r`{\p1}m 0 0{\p0}c`];

  test("leaves words, karaoke and the extradata mark", async () => {
    expect(await texts(stripTags, events)).toEqual([r`{=1}{\K20\-x}a\Nb`, "c"]);
    expect(await texts(stripTags, events, { karaoke: false, keep: "i,p" })).toEqual([
      r`{=1}{\i1}a\Nb`,
      events[1],
      events[2],
    ]);
  });

  test("leaves the templater's code alone", async () => {
    const code = { comment: true, Effect: "code once", Text: "t = {1, 2}" };
    expect(await texts(stripTags, [code])).toEqual([code.Text]);
  });
});

describe("dedupe", () => {
  const events = [
    at(0, 100, "a"),
    at(0, 100, "a", { Layer: 1 }),
    at(0, 100, "{=2}a"),
    at(100, 300, "a"),
    at(400, 500, "a"),
  ];

  test.each([
    [{}, [100, 100, 300, 500]],
    [{ compare: "text" }, [100, 300, 500]],
    [{ compare: "text", merge: true }, [300, 500]],
  ])("%j", async (options, ends) => {
    expect((await after(removeDuplicates, events, options)).map(([, end]) => end)).toEqual(ends);
  });

  test("does not merge lines that fade", async () => {
    const fading = [at(0, 100, r`{\fad(9,9)}a`), at(100, 200, r`{\fad(9,9)}a`)];
    expect(await after(removeDuplicates, fading, { merge: true })).toHaveLength(2);
  });
});

describe("sort", () => {
  const events = [
    at(300, 900, "a", { Style: "S10" }),
    at(200, 900, "b", { Style: "s2" }),
    at(100, 900, "c", { Style: "S10" }),
  ];

  test.each([
    [{}, "cba"],
    [{ by: "style" }, "bac"],
    [{ by: ["style", "start"] }, "bca"],
    [{ by: "end", descending: true }, "abc"],
    [{ by: "text", descending: true }, "cba"],
  ])("%j", async (options, order) => {
    expect((await texts(sortLines, events, options)).join("")).toBe(order);
  });

  test("moves only the chosen lines, and names a wrong key", async () => {
    const io = await open(events);
    sortLines(io, io.lines.slice(1));
    expect(io.lines.map((line) => line.text)).toEqual(["a", "c", "b"]);
    expect(() => sortLines(io, io.lines, { by: "strat" })).toThrow(/Did you mean "start"/);
  });
});

describe("join", () => {
  test("keeps karaoke and transforms in step, and looks apart", async () => {
    const events = [at(1000, 2000, r`{\an8\i1\k40}a`), at(2500, 3000, r`{\an2\t(\fs9)\k30}b`)];
    expect(await after(joinLines, events)).toEqual([[1000, 3000, r`{\an8\i1\k40}a {\r\t(1500,2000,\fs9)\k110\k30}b`]]);
  });

  test.each([
    [{ text: "karaoke", separator: "" }, [r`{\k10}a{\k20}b{\k70\k10}c`]],
    [{ text: "first" }, ["a"]],
    [{ maxGap: 100 }, ["a b", "c"]],
    [{ count: 2, separator: r`\N` }, [r`a\Nb`, "c"]],
  ])("%j", async (options, expected) => {
    expect(await texts(joinLines, [at(0, 100, "a"), at(100, 300, "b"), at(1000, 1100, "c")], options)).toEqual(
      expected,
    );
  });

  test("joins each style apart, and not across a line that was left out", async () => {
    const io = await open(["a", { Text: "x", Style: "B" }, "b", { Text: "y", Style: "B" }, "skipped", "c"]);
    joinLines(io, io.lines.toSpliced(4, 1));
    expect(io.lines.map((line) => line.text)).toEqual(["a b", "x y", "skipped", "c"]);
  });

  test("warns of drawings and leaves them", async () => {
    const io = await open(["a", r`{\p1}m 0 0 l 1 1`]);
    joinLines(io, io.lines);
    expect([io.document.edited, messages(io)]).toEqual([false, expect.stringContaining("drawings")]);
  });
});

describe("split", () => {
  test("shares time by length, and hands tags on", async () => {
    expect(await after(splitLines, [at(1000, 5000, r`{\fad(100,200)\t(\fs9)}a \N{\i1}bcd{\an8}`)])).toEqual([
      [1000, 2000, r`{\fad(100,0)\an8\t(0,4000,\fs9)}a`],
      [2000, 5000, r`{\fad(0,200)\an8\t(-1000,3000,\fs9)\i1}bcd`],
    ]);
  });

  test("shares time by karaoke", async () => {
    const events = [at(0, 1000, r`{\k10}a{\k20}b|{\k30}c`)];
    expect(await after(splitLines, events, { at: "|" })).toEqual([
      [0, 300, r`{\k10}a{\k20}b`],
      [300, 1000, r`{\k30}c`],
    ]);
    expect(await texts(splitLines, events, { at: "|", times: "keep" })).toEqual([r`{\k10}a{\k20}b`, r`{\k30\k30}c`]);
    expect((await after(splitLines, events, { syllables: true })).map(([start]) => start)).toEqual([0, 100, 300]);
  });

  test("makes no blank lines", async () => {
    expect(await texts(splitLines, [r`\Na\N \Nb\N`, r`c\N`, ""])).toEqual(["a", "b", r`c\N`, ""]);
  });
});

describe("take text", () => {
  const from = parseAss(
    script([at(0, 900, "one"), at(1000, 1900, "two"), at(2100, 6000, "colour"), at(9000, 9500, "late")]),
  );
  const events = [
    at(0, 2000, r`{=3}{\an8\k5}ichi{\i1}ni`),
    at(2000, 4500, "san"),
    at(4500, 6000, "yon"),
    at(7000, 8000, "go"),
  ];

  test("matches by time, keeps opening tags, and says what found no partner", async () => {
    const io = await open(events);
    takeText(io, io.lines, { from, filter: (text) => text.replace("colour", "color") });
    expect(io.lines.map((line) => line.rawText)).toEqual([r`{=3}{\an8}one two`, "color", "color", "go"]);
    expect(messages(io)).toMatch(/no line for this one.*The first is "late"/s);
  });

  test("matches in order, appends, and lets the filter pass a line over", async () => {
    const filter = (text, line) => (line.i === 0 ? undefined : text);
    const options = { from, match: "order", mode: "append", separator: "/", filter };
    expect(await texts(takeText, events, options)).toEqual([events[0].Text, "san/two", "yon/colour", "go/late"]);
  });

  test("a filter that fails changes nothing", async () => {
    const io = await open(events);
    expect(() => takeText(io, io.lines, { from, filter: (text, line) => (line.i ? 5 : text) })).toThrow(
      /must return a string/,
    );
    expect(io.document.edited).toBe(false);
  });
});
