import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as kirafx from "../../src/index.ts";
import { Ass, defineEffect, type Line, runEffect, type ToolSummary } from "../../src/index.ts";
import { script } from "../support/script.ts";

const { addGlow, alignSigns, joinLines, numberLayers, removeDuplicates, revert, shiftTimes, sortLines } = kirafx;
const { splitBorders, splitLines, splitSigns, stripTags, takeText, timeKanji } = kirafx;
const EXPORTS = { ...kirafx };
const r = String.raw;
const at = (ms: number): string => `0:00:0${(ms / 1000).toFixed(2)}`;
const during = (start: number, end: number, Text: string, more = {}) => ({
  Start: at(start),
  End: at(end),
  Text,
  ...more,
});
const STYLES = [{ Outline: 2 }, { Name: "Kanji", Outline: 2 }];
const fileOf = (events: unknown[]): string => script(events, { styles: STYLES });
const open = (text: string, options = {}) => Ass.parse(text, { timestamps: 10, onWarning() {}, ...options });
const shown = (io: Ass): string[] => io.lines.map((line) => `${line.layer} ${line.startTime} ${line.text}`);

const PIXEL = { width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) };
const OTHER = kirafx.parseAss(fileOf([during(1000, 1300, r`new\Nwords`)]));
const CORNERS = [
  { x: 100, y: 100 },
  { x: 300, y: 120 },
  { x: 300, y: 200 },
  { x: 100, y: 180 },
];

/** Every tool, with what comes after its lines. `first` is the list's first line, which may be out of date. */
const TOOLS: Record<string, (first: Line) => unknown[]> = {
  addLead: () => [{ leadIn: 100, leadOut: 100, avoidOverlap: true }],
  changeFrameRate: () => [{ from: 10, to: 12 }],
  convertColorMatrix: () => [{ from: "TV.601", to: "TV.709" }],
  joinLines: () => [{ count: 2 }],
  removeDuplicates: () => [{ merge: true, compare: "text" }],
  resample: () => [{ width: 640, height: 360 }],
  revert: () => [{ summary: true }],
  shiftTimes: () => [{ by: 200 }],
  snapToFrames: () => [],
  sortLines: () => [{ by: "text", descending: true }],
  splitLines: () => [],
  stripTags: () => [],
  takeText: () => [{ from: OTHER, mode: "append" }],
  chooseKaraokeTags: () => [{ threshold: 150 }],
  copyKaraoke: (first) => [{ from: first }],
  fitKaraoke: () => [],
  padKaraoke: () => [{ leadIn: 100 }],
  timeKanji: () => [],
  addGlow: () => [{ layers: 1 }],
  addNoteBoxes: () => [],
  alignSigns: () => [{ an: 5 }],
  animateZones: () => [{ tags: r`\frz%a%`, variables: { a: [0, 9] }, step: 2 }],
  applyGradient: () => [{ by: "char" }],
  bakeFrames: () => [{ step: 2 }],
  carryEdit: () => [{ isEdit: (line: Line) => line.actor === "edit" }],
  clipsToShapes: () => [],
  combineWithClips: () => [],
  fitToCorners: () => [{ corners: CORNERS }],
  interpolateKeys: () => [{ step: 2 }],
  moveClips: () => [{ mode: "shift", x: 5 }],
  numberLayers: () => [],
  placeImage: () => [PIXEL],
  setOnPath: () => [{ along: "circle", radius: 200 }],
  shapesToClips: () => [],
  signsToShapes: () => [],
  softenClips: () => [{ size: 2 }],
  splitBorders: () => [],
  splitSigns: () => [{ by: "word" }],
};

const EVENTS = [
  during(1000, 1300, r`{\k10}ka{\k10}\Nna`),
  during(1000, 1300, "かな", { Style: "Kanji" }),
  during(1300, 1500, "ne ko"),
  during(1400, 1700, "ne ko"),
  during(2000, 2200, r`{\pos(200,200)\c&H3040F0&}AB`),
  during(2000, 2200, r`{\pos(200,200)\c&HF04030&}AB`),
  during(2200, 2400, r`{\pos(240,200)\c&H3040F0&}AB`),
  during(2000, 2200, r`{\pos(200,200)\c&H3040F0&\bord5}AB`, { Name: "edit" }),
  during(3000, 3200, r`{\move(300,300,320,300)\clip(280,250,330,310)}I`),
  during(3000, 3200, r`{\pos(50,50)\p1}m 0 0 l 20 0 20 20`),
  during(0, 0, "note", { comment: true }),
];

/** The summary of a call, or the message of its error. */
function call(name: string, io: Ass, lines: Iterable<Line>, first: Line): ToolSummary | string {
  try {
    const { changed, unchanged, refused } = EXPORTS[name](io, lines, ...TOOLS[name](first));
    return { changed, unchanged, refused };
  } catch (error) {
    if (!(error instanceof kirafx.KirafxError)) throw error;
    return error.message;
  }
}

const FORMS: Record<string, (lines: Line[]) => Iterable<Line>> = {
  array: (lines) => lines,
  set: (lines) => new Set(lines),
  twice: (lines) => [...lines, ...lines],
  copies: (lines) => lines.map((line) => line.copy()),
  *generator(lines) {
    yield* lines;
  },
};

describe("tools on one list", () => {
  test("the table above has every tool", () => {
    const isTool = (value: unknown) => typeof value === "function" && /^function \w+\(io, lines\b/.test(`${value}`);
    expect(
      Object.keys(EXPORTS)
        .filter((name) => isTool(EXPORTS[name]))
        .sort(),
    ).toEqual(Object.keys(TOOLS).sort());
  });

  test("any sequence gives the file and the summaries that fresh lists give", async () => {
    // This one has stored originals, for revert: of a split, a join, a removal and a new order.
    const earlier = await open(fileOf(EVENTS), { revertible: true });
    splitLines(earlier, earlier.lines);
    joinLines(earlier, earlier.lines.slice(3, 5));
    stripTags(earlier, earlier.lines.slice(-2));
    sortLines(earlier, earlier.lines);
    const files = fc.oneof(
      { weight: 3, arbitrary: fc.shuffledSubarray(EVENTS, { minLength: 7 }).map(fileOf) },
      fc.constant(earlier.toString()),
    );
    const names = [...Object.keys(TOOLS), "replaceLine"];
    const step = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...Object.keys(FORMS)));
    const ran = new Set<string>();
    const property = fc.asyncProperty(
      files,
      fc.noBias(fc.array(step, { minLength: 3, maxLength: 4 })),
      async (text, steps) => {
        const [one, fresh] = [await open(text), await open(text)];
        const list = [...one.lines];
        for (const [name, form] of steps) {
          if (fresh.lines.length > 40) break;
          if (name === "replaceLine") {
            const isLeft = (line: Line): boolean => shiftTimes(one, [line], {}).unchanged > 0;
            for (const line of list.filter(isLeft)) one.replaceLine(line, { marginV: 77 });
            for (const line of [...fresh.lines]) fresh.replaceLine(line, { marginV: 77 });
          } else {
            const count = fresh.lines.length;
            const first = (io: Ass): Line => io.lines.find(({ isKaraoke }) => isKaraoke) ?? io.lines[0];
            const expected = call(name, fresh, fresh.lines, first(fresh));
            expect(call(name, one, FORMS[form](list), first(one))).toEqual(expected);
            if (typeof expected !== "string") {
              expect(expected.changed + expected.unchanged + expected.refused).toBe(count);
              if (expected.changed > 0) ran.add(name);
            }
          }
          expect(one.toString()).toBe(fresh.toString());
        }
      },
    );
    await fc.assert(property, { numRuns: 80 });
    expect(ran.size).toBeGreaterThan(28);
  });

  test("a shift survives splitBorders, and both layers take the next shift", async () => {
    const io = await open(fileOf([during(1000, 2000, "a"), during(3000, 4000, "b")]));
    const list = io.lines.slice(0, 1);
    expect(shiftTimes(io, list, { by: 500 })).toEqual({ changed: 1, unchanged: 0, refused: 0 });
    splitBorders(io, list);
    expect(shown(io)).toEqual(["0 1500 a", "1 1500 a", "0 3000 b"]);
    expect(shiftTimes(io, list, { by: 100 }).changed).toBe(2);
    // A line that is listed after the split stands for itself alone.
    shiftTimes(io, [io.lines[0]], { by: 10 });
    expect(shown(io)).toEqual(["0 1610 a", "1 1600 a", "0 3000 b"]);
  });

  test("a joined line stands for the whole, and a removed one for nothing", async () => {
    const io = await open(
      fileOf([during(0, 100, "a"), during(100, 200, "b"), during(900, 990, "c"), during(900, 990, "c")]),
    );
    const [a, b, c, twin] = io.lines;
    expect(joinLines(io, [a, b])).toEqual({ changed: 2, unchanged: 0, refused: 0 });
    expect(removeDuplicates(io, [c, twin])).toEqual({ changed: 1, unchanged: 1, refused: 0 });
    expect(shiftTimes(io, [b, twin], { by: 50 })).toEqual({ changed: 1, unchanged: 0, refused: 0 });
    expect(shown(io)).toEqual(["0 50 a b", "0 900 c"]);
    expect(() => io.replaceLine(twin, { layer: 1 })).toThrow(/was removed/);
  });

  test("replaceLine changes only what it is asked to, in all that a line has become", async () => {
    const io = await open(fileOf([during(1000, 2000, r`a\Nb`)]));
    const [line] = io.lines;
    splitLines(io, [line]);
    line.actor = "me";
    io.replaceLine(line, { layer: 3 });
    expect(shown(io)).toEqual(["3 1000 a", "3 1500 b"]);
    expect(io.lines.map(({ actor }) => actor)).toEqual(["me", "me"]);
  });

  test("a sign tool keeps a list's own order, and a line's own fields until the line is edited", async () => {
    const io = await open(fileOf([during(0, 100, "a"), during(100, 200, "b")]));
    numberLayers(io, io.lines.toReversed(), { lowest: 0 });
    expect(shown(io)).toEqual(["1 0 a", "0 100 b"]);
    const list = [io.lines[0].copy(), io.lines[1].with({ text: "c" })];
    list[0].layer = 5;
    list[0].text = "for writeLine";
    splitBorders(io, list);
    shiftTimes(io, list, { by: 10 });
    alignSigns(io, list);
    expect(shown(io)).toEqual(["5 10 a", "6 10 a", "0 110 c", "1 110 c"]);
  });

  test("revert and timeKanji return what they did in the release, and a summary too", async () => {
    const io = await open(fileOf(EVENTS.slice(0, 2)), { revertible: true });
    const timings = timeKanji(io, io.lines);
    expect(Object.keys(timings)).toEqual(["0"]);
    expect([timings[0].line.text, timings.changed, timings.unchanged]).toEqual(["かな", 1, 1]);
    const [a, b] = [await open(io.toString()), await open(io.toString())];
    expect(revert(a, a.lines)).toBe(1);
    expect(revert(b, b.lines, { summary: true })).toEqual({ changed: 1, unchanged: 1, refused: 0, steps: 1 });
  });
});

describe.each([shiftTimes, splitSigns, addGlow, numberLayers, sortLines])("%o", (tool) => {
  const text = fileOf([0, 1, 2, 3].map((i) => during(i * 100, i * 100 + 100, "a b")));
  const effect = defineEffect({ run: ({ io, lines }) => tool(io, lines, {}) });

  test("says what is wrong with its arguments", async () => {
    const [io, other] = [await open(text), await open(text)];
    expect(() => tool(io, other.lines, {})).toThrow(`${tool.name} was given a line of another file`);
    expect(() => tool(io, io.lines[0] as never, {})).toThrow(/not one line/);
    expect(() => tool(io, [3] as never, {})).toThrow(/a list with 3 in it/);
    expect(() => tool(io.lines as never, [], {})).toThrow(/takes the open file/);
  });

  test("reports each line once, in order", async () => {
    const seen: unknown[] = [];
    await runEffect(effect, await open(text), { onProgress: ({ fraction, line }) => seen.push([line?.i, fraction]) });
    expect(seen).toEqual([
      [0, 0],
      [1, 0.25],
      [2, 0.5],
      [3, 0.75],
    ]);
  });

  test("stops at the next line when it is cancelled", async () => {
    const controller = new AbortController();
    const seen: unknown[] = [];
    const onProgress = ({ line }): void => {
      seen.push(line.i);
      if (line.i === 1) controller.abort(new Error("enough"));
    };
    await expect(runEffect(effect, await open(text), { onProgress, signal: controller.signal })).rejects.toThrow(
      "enough",
    );
    expect(seen).toEqual([0, 1]);
  });
});

test("a script's callback gets the very line that it listed", async () => {
  const io = await open(fileOf([during(1000, 1300, "a"), during(2000, 2300, "b")]));
  const [a, b] = io.lines;
  shiftTimes(io, [b], { by: 10 });
  takeText(io, [a], { from: OTHER, filter: (_, line) => `${line === a}` });
  expect(io.lines[0].text).toBe("true");
});

test("keys that come back as they were are not left in the file twice", async () => {
  const io = await open(fileOf([0, 1, 2].map((i) => during(1000 + i * 100, 1100 + i * 100, r`{\pos(${i},50)}a`))));
  kirafx.interpolateKeys(io, io.lines);
  expect(shown(io)).toEqual(["0 1000 a", "0 1100 a", "0 1200 a"]);
});
