import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Ass, alignSigns, type Bounds, type Line, type Point } from "../../src/index.ts";
import { run } from "../builtins/gallery/run.ts";
import { repoPath } from "../support/files.ts";
import { inkBoxesByColor } from "../support/ink.ts";
import { script } from "../support/script.ts";

const r = String.raw;
const pick = <T>(...values: T[]) => fc.constantFrom(...values);
const int = (min: number, max: number) => fc.integer({ min, max });
const mostly = <T>(usual: T, other: fc.Arbitrary<T>) => fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, other);
const at = (ms: number): string =>
  `0:${`${Math.floor(ms / 60_000)}`.padStart(2, "0")}:${((ms % 60_000) / 1000).toFixed(2).padStart(5, "0")}`;
const during = (start: number, end: number, Text: string, fields = {}) => ({
  Start: at(start),
  End: at(end),
  Text,
  ...fields,
});
const open = (text: string) => Ass.parse(text, { onWarning() {} });
const shifts = (lines: readonly Line[]): number[] => lines.map((line) => line.collisionShift);
/** A red channel that tells line `i` apart in libass's output. */
const colorOf = (i: number): string => r`\c&H${(i + 1).toString(16)}&`;

const STEP = 100;
const EVENT = fc.record({
  start: int(0, 3),
  length: pick(0, 1, 2, 3, 5, 5, 5),
  Layer: mostly(0, pick(1)),
  MarginL: mostly(0, pick(400)),
  MarginV: mostly(0, int(100, 260)),
  Effect: mostly("", pick("", "note", "Scroll up;0;0", "Scroll up;100;600;5")),
  comment: mostly(false, pick(false, true)),
  alignment: mostly(
    "",
    int(1, 9).map((an) => r`\an${an}`),
  ),
  look: pick("", "", r`\bord7`, r`\bord2.5`, r`\xbord30\ybord1`, r`\fs21`, r`\fs45\shad9`, r`\frz8`, r`\fad(0,0)\k10`),
  optOut: mostly("", pick("", r`\pos(320,500)`, r`\move(300,500,340,500)`, r`\org(1,1)`, r`\t(\3c&HFF&)`, r`\pos(1)`)),
  words: pick(
    "Hi",
    "a longer line",
    r`two\Nrows`,
    r`{\bord9}\Nlow`,
    r`up\N{\bord9}down`,
    "",
    " ",
    "long enough ".repeat(5),
    r`{\p1}m 0 0 l 60 0 60 25 0 25`,
  ),
});
const FILE = fc.record({
  events: fc.array(EVENT, { minLength: 5, maxLength: 9, size: "max" }),
  Alignment: pick(2, 2, 8, 5, 1),
  Outline: pick(0, 2, 3.5),
  ScaledBorderAndShadow: pick("yes", "no"),
  size: pick({ width: 640, height: 1200 }, { width: 960, height: 1800 }, { width: 800, height: 900 }),
});

describe("collisions", () => {
  test("each line is pushed as far as libass pushes it, whichever is asked first", async () => {
    let pushed = 0;
    const property = fc.asyncProperty(FILE, fc.boolean(), async (file, isBackwards) => {
      const { size, ScaledBorderAndShadow, Alignment, Outline } = file;
      const events = file.events.map(({ start, length, alignment, look, optOut, words, ...fields }, i) =>
        during(start * STEP, (start + length) * STEP, `{${colorOf(i)}${alignment}${look}${optOut}}${words}`, fields),
      );
      const setting = {
        styles: [{ Fontsize: 30, Alignment, Outline, MarginV: 150 }],
        info: { PlayResX: 640, PlayResY: 1200, LayoutResX: size.width, LayoutResY: size.height, ScaledBorderAndShadow },
      };
      const together = script(events, setting);
      // On a layer each, no line pushes another.
      const apart = script(
        events.map((event, i) => ({ ...event, Layer: i })),
        setting,
      );
      const play = (text: string) => [0, 1, 2, 3].map((k) => inkBoxesByColor(text, { ...size, time: k * STEP }));
      const drawn = play(together);
      const alone = play(apart);
      const { lines } = await open(together);
      for (const line of isBackwards ? lines.toReversed() : lines) {
        const [box, home] = [drawn, alone].map((frames) => frames[line.startTime / STEP].get(line.i + 1));
        if (!box || !home || box.bottom - box.top !== home.bottom - home.top) continue;
        const shift = (line.collisionShift * size.height) / 1200;
        // libass has heights in 64ths of a pixel, so one that is nearly whole can round the other way.
        expect(Math.abs(shift - (box.top - home.top)), together).toBeLessThanOrEqual(
          size.height === 1200 ? 0.01 : 1.01,
        );
        pushed += Number(shift !== 0);
      }
    });
    await fc.assert(property, { numRuns: 150 });
    expect(pushed).toBeGreaterThan(40);
  });

  test("a later line fills the gap that an earlier one has left, if it fits", async () => {
    const events = [during(0, 100, "a"), during(0, 900, "b"), during(200, 900, r`c\Nc`), during(300, 900, "d")];
    expect(shifts((await open(script(events))).lines)).toEqual([0, -60, -120, 0]);
  });

  test("an effect and a sign tool agree with libass, on a first run and on a second", async () => {
    const source = readFileSync(repoPath("test", "cases", "faults", "collide.ass"), "utf8");
    // The lower line is 48 high, and each has a border of 12: 720 - 10 - 48 - 24 - 48 / 2.
    const io = await open(source);
    alignSigns(io, io.lines, { an: 5 });
    expect(io.lines[1].rawText).toContain(r`\pos(640,614)`);
    const first = await run("glow", source);
    const second = await run("glow", first.text);
    for (const { fx } of [first, second]) {
      const upper = fx.filter(({ rawText }) => rawText.endsWith("World"));
      expect(new Set(upper.map(({ rawText }) => /\\pos\((.*?)\)/.exec(rawText)?.[1]))).toEqual(new Set(["640,614"]));
    }
  });

  test("karaoke comments push source lines, and fx lines and plain comments do not", async () => {
    const io = await open(
      script([
        { Text: "old", Effect: "fx" },
        { Text: "note", comment: true },
        { Text: "kept", Effect: "karaoke", comment: true },
        { Text: "new" },
        { Text: "old", Effect: "fx" },
      ]),
    );
    expect(shifts(io.lines)).toEqual([0, 0, 0, -60, -120]);
  });

  test("a listed line keeps its place through edits, and a new list has the new places", async () => {
    const io = await open(script(["a", "b", "c"]));
    const listed = [...io.lines];
    io.lines.reverse();
    listed[1].startTime = 9000;
    io.writeLine(listed[0]);
    io.replaceLine(listed[0], { text: r`{\pos(5,5)}a` });
    expect(shifts(listed)).toEqual([0, -60, -120]);
    expect(shifts(io.lines)).toEqual([0, 0, -60]);
  });

  test("a copy is where its line is, and a changed line stands in its place", async () => {
    const [, line] = (await open(script(["a", "b"]))).lines;
    const others = [
      line.copy(),
      line.with({ text: r`{\bord5}c` }),
      line.with({ layer: 1 }),
      line.with({ text: r`{\org(0,0)}c` }),
    ];
    expect(shifts(others)).toEqual([-60, -65, 0, 0]);
    expect(line.y).toBe(700);
    expect(line.syls[0].screenBox()).toMatchObject({ top: 580, bottom: 640, left: line.left });
  });

  test("only the lines that may be in the way are laid out", async () => {
    const logo = during(0, 600_000, r`{\an9}logo`);
    const others = Array.from({ length: 200 }, (_, i) => during(i * 1000, i * 1000 + 900, r`{\fnMissing ${i}}line`));
    const io = await open(script([logo, ...others, during(50_500, 51_000, "asked")]));
    expect(io.lines[201].collisionShift).toBeLessThan(0);
    expect(io.warnings.map(({ message }) => /Missing \d+/.exec(message)?.[0])).toEqual(["Missing 50"]);
  });

  test("a chain of thousands of overlaps is followed to its start", async () => {
    const { lines } = await open(script(Array.from({ length: 8000 }, (_, i) => during(i * 100, i * 100 + 150, "a"))));
    expect(shifts(lines.slice(-2).reverse())).toEqual([-60, 0]);
  });
});

describe("toScreen", () => {
  const distance = (a: Bounds, b: Bounds): number =>
    Math.max(...(["left", "top", "right", "bottom"] as const).map((side) => Math.abs(a[side] - b[side])));
  const around = (points: Point[]): Bounds => ({
    left: Math.min(...points.map(({ x }) => x)),
    top: Math.min(...points.map(({ y }) => y)),
    right: Math.max(...points.map(({ x }) => x)),
    bottom: Math.max(...points.map(({ y }) => y)),
  });
  const TAG = fc.oneof(
    int(-180, 180).map((angle) => r`\frz${angle}`),
    int(-35, 35).map((angle) => r`\frx${angle}`),
    int(-25, 25).map((angle) => r`\fry${angle}`),
    pick(
      r`\fax0.4`,
      r`\fay-0.2`,
      r`\fscx130`,
      r`\shad6`,
      r`\t(\frz30)`,
      r`\t(\fscx140\fscy70)`,
      r`\t(0,500,\fs70\fsp6)`,
    ),
  );
  const CASE = fc.record({
    place: pick(
      "",
      r`\pos(600,400)`,
      r`\move(500,300,700,400)`,
      r`\move(500,300,700,400,200,600)\org(620,350)`,
      r`\org(600,300)`,
    ),
    alignment: int(4, 6),
    tags: fc.array(TAG, { maxLength: 4 }),
    inline: mostly("", TAG),
    Effect: mostly("", pick("Banner;1", "Banner;2;1", "Scroll up;0;720;2", "Scroll down;720;0;2")),
    time: pick(0, 400, 900),
    size: pick({ width: 1280, height: 720 }, { width: 960, height: 720 }),
  });

  test("takes a syllable's outline to where libass draws it", async () => {
    let compared = 0;
    const property = fc.asyncProperty(CASE, async ({ place, alignment, tags, inline, Effect, time, size }) => {
      const Text = r`{\an${alignment}${place}${tags.join("")}${colorOf(0)}\2c&H1&\k0}AT\N{\k0}K{\k0${inline}${colorOf(1)}}HE`;
      const info = { LayoutResX: size.width, LayoutResY: size.height };
      const styles = [{ MarginL: 400, MarginR: 400 }];
      const text = script([r`{\an${alignment}\c&H9&}first`, during(0, 1000, Text, { Effect })], { info, styles });
      const drawn = inkBoxesByColor(text, { ...size, time }).get(2);
      if (!drawn || drawn.left < 2 || drawn.top < 2 || drawn.right > size.width - 2 || drawn.bottom > 718) return;
      const syl = (await open(text)).lines[1].syls[2];
      const points: Point[] = [];
      for (const char of syl.line.chars.slice(-2)) {
        char.glyphs[0].shape.flatten().map((x, y) => {
          const point = char.toScreen({ x, y }, time);
          points.push({ x: (point.x * size.width) / 1280, y: point.y });
          return point;
        });
      }
      expect(distance(around(points), drawn), text).toBeLessThan(2);
      const box = syl.screenBox(time);
      const middle = { x: ((drawn.left + drawn.right) * 640) / size.width, y: (drawn.top + drawn.bottom) / 2 };
      expect(distance(around([middle, { x: box.left, y: box.top }, { x: box.right, y: box.bottom }]), box)).toBe(0);
      compared++;
    });
    await fc.assert(property, { numRuns: 150 });
    expect(compared).toBeGreaterThan(90);
  });

  test("a quarter turn swaps the sides of the box", async () => {
    const [line] = (await open(script([r`{\an7\pos(100,400)\frz90}Hello`]))).lines;
    expect(distance(line.screenBox(), { left: 100, top: 400 - line.width, right: 160, bottom: 400 })).toBeLessThan(
      1e-6,
    );
  });

  test("readings and empty pieces move with their line", async () => {
    const io = await Ass.parse(script([r`{\move(100,400,200,400)\k10}{\k10}日|ひかりの{\k10}本|ほんとうに`]), {
      furigana: true,
    });
    const [line] = io.lines;
    for (const piece of [line, ...line.rubies, ...line.syls]) {
      expect(piece.toScreen({ x: piece.left, y: 7 }, 2500).x).toBeCloseTo(piece.left + 50);
    }
  });

  test("says what it takes", async () => {
    const [line] = (await open(script(["a"]))).lines;
    expect(() => line.toScreen(5 as never)).toThrow(/toScreen takes a point/);
    expect(() => line.screenBox(Number.NaN)).toThrow(/time for screenBox/);
  });
});
