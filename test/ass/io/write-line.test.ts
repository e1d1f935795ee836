import fc from "fast-check";
import { Ass, ass, KirafxError, nonEmpty, parseAss, setLimits } from "kirafx";
import { describe, expect, test } from "vitest";
import { SONG } from "../../support/files.ts";
import { drawInk } from "../../support/ink.ts";
import { script } from "../../support/script.ts";

const eventsOf = (io) => parseAss(io.toString()).events;
const brief = (io) => eventsOf(io).map(({ comment, effect, text }) => [comment, effect, text]);

function effect(io) {
  for (const line of io.sources) {
    for (const syl of nonEmpty(line.syls)) {
      const text = ass`{\an5\pos(${syl.center},${syl.middle})\fad(${line.leadin},0)}${syl.styledText}`;
      io.writeLine(line, { actor: line.effect === "chorus" ? "loud" : "", text });
    }
  }
  return io.toString();
}

describe("sources", () => {
  test("follow Aegisub's convention", async () => {
    const io = await Ass.parse(
      script([
        "plain",
        { Text: "own", Effect: "chorus" },
        { Text: "old", Effect: "fx" },
        { Text: "note", comment: true },
        { Text: "kept", Effect: "Karaoke", comment: true },
        { Text: "template", Effect: "template syl", comment: true },
      ]),
    );
    expect(io.lines).toHaveLength(6);
    expect(io.sources.map((line) => line.text)).toEqual(["plain", "own", "kept"]);
  });

  test("become comments only if they produced output, and keep their own Effect", async () => {
    const io = await Ass.parse(script(["a", { Text: "b", Effect: "chorus" }, "dialogue"]));
    for (const line of io.sources.slice(0, 2)) io.writeLine(line, { text: `${line.text}!` });
    expect(brief(io)).toEqual([
      [true, "karaoke", "a"],
      [true, "chorus; karaoke", "b"],
      [false, "", "dialogue"],
      [false, "fx", "a!"],
      [false, "fx", "b!"],
    ]);
  });

  test("are dropped with keepOriginal: false", async () => {
    const io = await Ass.parse(script(["a", "dialogue"]), { keepOriginal: false });
    io.writeLine(io.lines[0]);
    expect(brief(io)).toEqual([
      [false, "", "dialogue"],
      [false, "fx", "a"],
    ]);
  });
});

describe("a second run", () => {
  test("gives the same file", async () => {
    const first = effect(await Ass.load(SONG));
    expect(parseAss(first).events.filter((event) => event.effect === "fx").length).toBeGreaterThan(200);
    expect(effect(await Ass.parse(first))).toBe(first);
  });

  test("sees a source's own Effect as the first did", async () => {
    const first = effect(await Ass.parse(script([{ Text: "{\\k10}a", Effect: "chorus" }])));
    expect(first).toContain(",loud,");
    expect(effect(await Ass.parse(first))).toBe(first);
  });

  test("replaces lines that were given an Effect of their own", async () => {
    const run = async (text) => {
      const io = await Ass.parse(text);
      io.writeLine(io.sources[0], { effect: "spark" });
      return io.toString();
    };
    const first = await run(script(["a"]));
    expect(await run(first)).toBe(first);
  });

  test("keeps old lines with keepFx, or if it writes none", async () => {
    const text = script(["a", { Text: "old", Effect: "fx" }]);
    expect((await Ass.parse(text)).toString()).toBe(text);
    const io = await Ass.parse(text, { keepFx: true });
    io.writeLine(io.sources[0], { text: "new" });
    expect(eventsOf(io).map((event) => event.text)).toEqual(["a", "old", "new"]);
  });
});

describe("writeLine", () => {
  test("takes PyonFX's copies, and leaves the source as it was", async () => {
    const io = await Ass.parse(script([{ Text: "{\\k10}a", Effect: "karaoke", comment: true }]));
    const copy = io.sources[0].copy();
    for (const layer of [1, 2]) io.writeLine(Object.assign(copy, { layer, text: `layer ${layer}` }));
    expect(eventsOf(io).map(({ comment, layer, text }) => [comment, layer, text])).toEqual([
      [true, 0, "{\\k10}a"],
      [false, 1, "layer 1"],
      [false, 2, "layer 2"],
    ]);
  });

  test("does not show a plain comment or make a source of it", async () => {
    const io = await Ass.parse(script([{ Text: "note", comment: true }]));
    io.writeLine(io.lines[0]);
    expect(brief(io)).toEqual([
      [true, "", "note"],
      [true, "fx", "note"],
    ]);
  });

  test("takes a line of another file without touching this one's", async () => {
    const [io, other] = await Promise.all([Ass.parse(script(["mine"])), Ass.parse(script(["theirs"]))]);
    io.writeLine(other.lines[0]);
    expect(brief(io)).toEqual([
      [false, "", "mine"],
      [false, "fx", "theirs"],
    ]);
  });

  test("rounds times with carry, and not below zero", async () => {
    const io = await Ass.parse(script(["a"]));
    io.writeLine(io.lines[0], { startTime: -300, endTime: 3_599_996 });
    expect(io.toString()).toContain("Dialogue: 0,0:00:00.00,1:00:00.00,");
  });

  test("keeps any text in its own field", async () => {
    const unit = fc.constantFrom(",", "\n", "\r\n", "a", " ", ":", "[Events]", "\0", "漢", "Dialogue: ");
    const field = fc.string({ unit, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(field, field, field, field, async (style, actor, effectField, text) => {
        const io = await Ass.parse(script(["a"]), { onWarning() {} });
        io.writeLine(io.lines[0], { style, actor, effect: effectField, text: `<${text}>`, marginV: 7 });
        const [, written, ...rest] = eventsOf(io);
        expect(rest).toEqual([]);
        expect(written.marginV).toBe(7);
        expect(written.text).toMatch(/^<.*>$/);
      }),
    );
  });

  test.each([
    ["{\fad(200,0)}a", /form feed.*ass`/],
    ["{\t(0,100,\\fscx120)}a", /a tab.*ass`/],
    ["{\blur2}a", /backspace.*ass`/],
    ["{\\i1\rAlt}a", /carriage return.*ass`/],
    ["{an5pos(10,20)}a", /without backslashes.*ass`/],
    [`{\\pos(${Number.NaN},1)}a`, /NaN in .*pos.*ass template/],
    [`{\\p1}m 0 0 l ${undefined} 1`, /undefined in its drawing/],
    [`{\\an5}${undefined}`, /undefined in the place of its words/],
  ])("points %j to the ass template", async (text, message) => {
    const io = await Ass.parse(script(["a"]), { path: "in.ass" });
    expect(() => io.writeLine(io.lines[0], { text })).toThrow(message);
    expect(() => io.writeLine(io.lines[0], { text })).toThrow(/^in\.ass:\d+: /);
    expect(io.written).toBe(0);
  });

  test("passes such words where they are the author's", async () => {
    const io = await Ass.parse(script(["{\\fnInfinity Sans}NaN\tis undefined", "NaN"]));
    for (const line of io.lines) io.writeLine(line, { text: `{\\i1}${line.rawText}` });
    io.writeLine(io.lines[1], { text: "{a note}To Infinity" });
    expect(io.written).toBe(3);
  });

  test("names a wrong argument", async () => {
    const io = await Ass.parse(script(["a"]));
    const [line] = io.lines;
    expect(() => io.writeLine(line, { start_time: 1 })).toThrow(/start_time.*startTime/);
    expect(() => io.writeLine(line, { startTime: Number.NaN })).toThrow(/startTime.*NaN/);
    expect(() => io.writeLine(line.syls[0])).toThrow(/takes a line first/);
    expect(() => io.writeLine(line, "text")).toThrow(KirafxError);
    expect(brief(io)).toEqual([[false, "", "a"]]);
  });

  test("stops at the outputLines limit", async () => {
    const io = await Ass.parse(script(["a"]));
    const before = setLimits({ outputLines: 2 });
    try {
      expect(() => {
        for (;;) io.writeLine(io.lines[0]);
      }).toThrow(/outputLines limit of 2/);
    } finally {
      setLimits(before);
    }
    expect(io.written).toBe(2);
  });

  test("keeps every line in order when they outgrow memory", async () => {
    const io = await Ass.parse(script(["a"]));
    const filler = "漢".repeat(20_000);
    for (let layer = 0; layer < 700; layer++) io.writeLine(io.lines[0], { layer, text: filler });
    const written = eventsOf(io).slice(1);
    expect(written.map((event) => event.layer)).toEqual([...Array(700).keys()]);
    expect(written.every((event) => event.text === filler)).toBe(true);
  });
});

describe("styles", () => {
  test("libass draws a pixel in the pixel style on exactly one pixel", async () => {
    const io = await Ass.parse(script(["a"], { styles: [{}, { Name: "p", Outline: 5 }] }));
    io.writeLine(io.lines[0], { style: io.pixelStyle, text: "{\\p1\\pos(10,20)}m 0 0 l 1 0 1 1 0 1" });
    const { ink, box } = drawInk(io.toString());
    expect(box).toEqual([10, 20, 11, 21]);
    expect(ink).toBeCloseTo(1, 1);
    expect(io.styles.p.outline).toBe(5);
    expect((await Ass.parse(io.toString())).pixelStyle).toBe(io.pixelStyle);
  });

  test("an added style measures lines that name it, and leaves the others as they are", async () => {
    const io = await Ass.parse(script(["word", { Text: "word", Style: "Big" }]), { onWarning() {} });
    const [line] = io.lines;
    io.addStyle("Unused", line.styleref);
    expect(io.lines[0]).toBe(line);
    io.addStyle("Big", { ...line.styleref, fontsize: 120 });
    expect(() => Object.assign(line.styleref, { fontsize: 3 })).toThrow(/read only/);
    expect(io.lines[1].height).toBeCloseTo(120);
    expect(Object.keys(io.styles)).toEqual(["Default", "Unused", "Big"]);
  });
});

describe("replaceLine", () => {
  test("keeps earlier edits of an older line, and with no changes takes them back", async () => {
    const io = await Ass.parse(script(["a"]));
    const [line] = io.lines;
    io.replaceLine(line, { text: "b" });
    io.replaceLine(line, { layer: 2 });
    expect(io.lines).toMatchObject([{ rawText: "b", layer: 2 }]);
    io.replaceLine(line);
    expect(io.lines).toMatchObject([{ rawText: "a", layer: 0 }]);
  });

  test("changes, multiplies and removes lines in place", async () => {
    const io = await Ass.parse(script(["a", "b", "c", "d"]));
    const [a, b, c] = io.lines;
    io.replaceLine(b, [{ text: "b1" }, { text: "b2", layer: 1 }]);
    io.replaceLine(c, []);
    io.replaceLine(a, { text: "A" });
    expect(io.lines.map((line) => [line.i, line.text, line.effect])).toEqual(
      ["A", "b1", "b2", "d"].map((text, i) => [i, text, ""]),
    );
    expect(b.text).toBe("b");
  });

  test("keeps a kept comment a source", async () => {
    const io = await Ass.parse(script([{ Text: "a", Effect: "chorus; karaoke", comment: true }]));
    io.replaceLine(io.lines[0], { text: "b" });
    expect(io.sources.map((line) => [line.text, line.effect])).toEqual([["b", "chorus"]]);
  });
});
