// Goes through every entry of the table of tags, and holds what it says against what libass draws.
import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { TAGS } from "../../../src/format/tags/definitions.ts";
import { argumentsOf, definitionOf, isNumeric, isTimed, valueArgument } from "../../../src/format/tags/lookup.ts";
import { tagsBetween } from "../../../src/format/tags/state.ts";
import { dropsFraction, wholeValue } from "../../../src/format/tags/whole-numbers.ts";
import { Ass, addLead, evaluateTags, formatTags, parseTags, resample, tagContext } from "../../../src/index.ts";
import { FONTS } from "../../support/files.ts";
import { drawInk, drawRgba } from "../../support/ink.ts";
import { script } from "../../support/script.ts";
import { comparePictures } from "../../typeset/picture.ts";

const r = String.raw;

/** Two ways to go on after each tag's name, which draw differently. A clip with a drawing has a row of its own. */
const SAMPLES = {
  fn: ["DejaVu Serif", "DejaVu Sans"],
  fs: ["20", "44"],
  fscx: ["60", "140"],
  fscy: ["60", "140"],
  fsp: ["4", "12"],
  fe: ["1", "-1"],
  b: ["0", "1"],
  i: ["0", "1"],
  u: ["0", "1"],
  s: ["0", "1"],
  frx: ["20", "60"],
  fry: ["20", "60"],
  frz: ["10", "40"],
  fax: ["0.25", "1"],
  fay: ["0.125", "0.25"],
  xbord: ["1", "7"],
  ybord: ["1", "7"],
  bord: ["1", "7"],
  xshad: ["1", "9"],
  yshad: ["1", "9"],
  shad: ["1", "9"],
  blur: ["1", "5"],
  be: ["1", "5"],
  ...Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}c`, ["&H204060&", "&HE0C0A0&"]])),
  ...Object.fromEntries(["alpha", "1a", "2a", "3a", "4a"].map((name) => [name, ["&H20&", "&HC0&"]])),
  fsc: ["", ""],
  r: ["", "Other"],
  an: ["1", "9"],
  a: ["1", "7"],
  q: ["1", "2"],
  pos: ["(150,80)", "(170,100)"],
  move: ["(100,60,220,120,10,60)", "(220,60,100,120,20,90)"],
  org: ["(0,0)", "(300,170)"],
  fad: ["(20,20)", "(70,25)"],
  fade: ["(200,20,150,0,20,70,90)", "(250,60,220,5,30,60,95)"],
  clip: ["(120,70,180,100)", "(60,50,230,130)"],
  iclip: ["(120,70,180,100)", "(90,60,200,120)"],
  "clip drawing": ["(m 0 0 l 320 0 0 180)", "(2,m 0 0 l 640 0 640 360)"],
  "iclip drawing": ["(m 0 0 l 320 0 0 180)", "(2,m 0 0 l 640 0 640 360)"],
  p: ["1", "2"],
  pbo: ["4", "12"],
  k: ["1", "6"],
  kf: ["3", "8"],
  ko: ["1", "6"],
  kt: ["2", "6"],
  t: [r`(0,30,\fscx20)`, r`(10,90,2,\fscx160)`],
  "-": ["one", "other"],
};

/** A style in which no value that has a tag is the usual one. */
const STYLE = {
  Fontsize: 30,
  PrimaryColour: "&H10FFFFFF",
  SecondaryColour: "&H300000FF",
  OutlineColour: "&H50FF0000",
  BackColour: "&H7000FF00",
  Italic: -1,
  Underline: -1,
  ScaleX: 110,
  ScaleY: 90,
  Spacing: 1,
  Angle: 5,
  Outline: 3,
  Shadow: 4,
  Alignment: 5,
  MarginL: 90,
  MarginR: 90,
};
const VIEW = { fonts: [FONTS.dejavuSans, FONTS.dejavuSerif], width: 320, height: 180 };
const INFO = { PlayResX: 320, PlayResY: 180, LayoutResX: 320, LayoutResY: 180 };
const TIMES = [15, 50, 85];
const SQUARE = "m 0 0 l 40 0 40 40 0 40";

/** Text that shows every tag: it wraps, and its second half is never sung. */
const WORDS = r`Aby cd ef{\kt99\k1}gh ij`;
const TEXTS = {
  fe: r`של{\1c&HFF&}ום`,
  p: SQUARE,
  pbo: r`x{\p1}${SQUARE}`,
  kt: r`{\k1}ab{\k1}cd`,
  ...Object.fromEntries(["k", "kf", "ko"].map((name) => [name, r`ab{\ko1}cd`])),
};

function scriptOf(...texts: string[]): string {
  const events = texts.map((Text) => ({ Start: "0:00:01.00", End: "0:00:01.10", Text }));
  return script(events, { styles: [STYLE, { Name: "Other", Fontsize: 20, Alignment: 5 }], info: INFO });
}

const pictures = new Map<string, string>();

/** Stands for the pixels that libass draws for a text at some times. */
function picture(text: string, times = TIMES): string {
  const key = `${times}${text}`;
  if (!pictures.has(key)) {
    const hash = createHash("md5");
    for (const time of times) hash.update(drawRgba(scriptOf(text), { ...VIEW, time: 1000 + time }).data);
    pictures.set(key, hash.digest("hex"));
  }
  return pictures.get(key);
}

const open = (text: string) => Ass.parse(scriptOf(text), { onWarning() {} });

const ENTRIES = Object.entries(SAMPLES).map(([row, values]) => {
  const [name] = row.split(" ");
  const [first, second] = values.map((value) => `\\${name}${value}`);
  const definition = definitionOf(parseTags(first)[0]);
  return { row, name, first, second, definition, words: TEXTS[name] ?? WORDS };
});

test("every entry has samples", () => {
  const all = Object.values(TAGS).flatMap((definition) => [definition, definition.withDrawing ?? []].flat());
  expect(all.filter((definition) => !ENTRIES.some((entry) => entry.definition === definition))).toEqual([]);
});

describe.each(ENTRIES)("$row", ({ name, first, second, definition, words }) => {
  const { scope, slots, range, accepts } = definition;
  const argument = valueArgument(definition);
  const times = isTimed(definition) ? TIMES : [50];
  const drawn = (tags: string, at = times) => picture(`{${tags}}${words}`, at);
  const valued = (value: unknown) => drawn(`\\${name}${value}`);
  /** What the tag has to undo if it is to show at all. */
  const rival = name === "fsc" ? r`\fscx50\fscy50` : first;

  test("its samples draw differently, unless it acts on nothing", () => {
    expect(drawn(rival) === drawn(second)).toBe(name === "-");
  });

  for (const alias of definition.aliases ?? []) {
    test(`\\${alias} is the same`, () => expect(drawn(second.replace(name, alias))).toBe(drawn(second)));
  }

  if (definition.twin) {
    test("it takes its twin's arguments", () => {
      const [twins] = SAMPLES[definition.twin];
      expect(valued(twins)).toBe(drawn(`\\${definition.twin}${twins}`));
    });
  }

  if (definition.easing) {
    test("\\t eases it, to the value that the walker gives", async () => {
      const eased = r`${first}\t(0,100,${second})`;
      expect(new Set([first, eased, second].map((tags) => drawn(tags))).size).toBe(3);
      const io = await open("");
      const context = tagContext(io, io.lines[0]);
      const { line, finalState } = evaluateTags(`{${eased}}`, context, 50);
      const { left: x1, top: y1, right: x2, bottom: y2 } = line.rectangleClip ?? {};
      const plain = evaluateTags("", context).finalState;
      const tags = scope === "run" ? tagsBetween(plain, finalState) : [{ name, x1, y1, x2, y2 }];
      expect(drawn(formatTags(tags))).toBe(drawn(eased));
    });
  } else if (name !== "t") {
    test("in a \\t it acts at all times", () => {
      const before = scope === "run" ? rival : "";
      expect(drawn(r`${before}\t(90,95,${second})`)).toBe(drawn(before + second));
    });
  }

  if (scope === "run" || scope === "line") {
    test(definition.firstWins ? "the first wins" : "the last wins", () => {
      expect(drawn(rival + second)).toBe(drawn(definition.firstWins ? first : second));
    });

    test("it competes with the tags that have its slots", () => {
      for (const other of ENTRIES) {
        if (other.name === name || other.definition.scope !== scope) continue;
        if (!other.definition.slots.every((slot) => slots.includes(slot))) continue;
        const both = definition.firstWins ? second + other.first : other.second + second;
        expect(drawn(both), both).toBe(drawn(second));
      }
    });

    // libass takes a line's direction from its last \fe, and its margins from its last style.
    if (!slots.includes("fe")) {
      test("after the text, it acts only if it is the line's", () => {
        const acts = scope === "line" && !definition.skipsEarlierText;
        expect(picture(`${words}{${second}}`, times)).toBe(drawn(acts ? second : ""));
      });
    }
  }

  if (scope !== "none") {
    test("\\r undoes it only if it is a run's", () => {
      expect(drawn(r`${second}\r`)).toBe(drawn(scope === "run" ? "" : second));
    });
  }

  if (argument && slots.length > 1 && name !== "r") {
    test("it is the tags of its slots together", () => {
      expect(drawn(slots.map((slot) => second.replace(name, slot)).join(""))).toBe(drawn(second));
    });
  }

  if (definition.fromStyle) {
    test("bare, it gives the style's value at once, in a \\t too", async () => {
      const value = definition.fromStyle((await open("")).styles.Default);
      expect(drawn(r`${second}${formatTags([{ name, value }])}`)).toBe(drawn(""));
      for (const sample of [first, second]) {
        expect(drawn(`${sample}\\t(90,95,\\${name}${definition.bareText ?? ""})`)).toBe(drawn(""));
      }
    });
  }

  if (definition.whenBare !== undefined) {
    test("bare, it stands for a number", () => expect(valued("")).toBe(valued(definition.whenBare)));
  }

  if (definition.canBeRelative) {
    test("a sign makes it a change in tenths", () => expect(drawn(`${first}\\${name}+5`)).toBe(valued(30)));
  }

  // An alpha is written in hex, and cannot leave its range.
  if (range && argument.syntax !== "hex") {
    test("a value beyond its range draws as the range's end", () => {
      const [min, max] = range;
      expect(valued(min - 5)).toBe(valued(min));
      expect(valued(min + 5)).not.toBe(valued(min));
      if (max === Number.POSITIVE_INFINITY) return;
      expect(valued(max + 50)).toBe(valued(max));
      expect(valued(max / 2)).not.toBe(valued(max));
    });
  } else if (definition.easing && argument?.syntax === "real" && !accepts) {
    test("it may be negative", () => expect(valued(-3)).not.toBe(valued(0)));
  }

  if (accepts) {
    test("a value that it does not accept draws as a bare tag", () => {
      const values = [0, 1, 2, 3, 4, 9, 10, 11, 12, 99, 700];
      const bare = valued("");
      expect(values.filter((value) => !accepts.has(value) && valued(value) !== bare)).toEqual([]);
      // Some accepted values are the style's own, and wrap style 3 draws as 0.
      const idle = values.filter((value) => accepts.has(value) && valued(value) === bare);
      expect(idle.length).toBeLessThanOrEqual(name === "q" ? 3 : 1);
    });
  }

  const [parsed] = parseTags(second);
  for (const each of argumentsOf(definition).filter((each) => isNumeric(each) && each.syntax !== "hex")) {
    test(`libass ${dropsFraction(each) ? "drops" : "keeps"} the fraction of its ${each.key}`, () => {
      const value = parsed[each.key];
      const written = (number: number) => {
        const mark = formatTags([{ ...parsed, [each.key]: 12345 }]);
        // An origin shows only as far as the text is turned about it.
        return drawn(mark.replace("12345", `${number}`) + (name === "org" ? r`\frz-25` : ""));
      };
      const fractional = value + Math.sign(value) * 0.66;
      if (dropsFraction(each)) expect(written(fractional)).toBe(written(wholeValue(each, fractional)));
      else expect([written(value), written(value + 1)]).not.toContain(written(fractional));
    });
  }

  test(`it ${definition.stopsCollisions ? "keeps" : "does not keep"} its line out of collisions`, () => {
    const text = `{${second}}${words}`;
    const wall = r`{\alpha&HFE&\frz0\fscx100\fscy100\p1}m 0 0 l 300 0 300 170 0 170`;
    const alone = drawInk(scriptOf(text), { ...VIEW, time: 1050 });
    expect(alone.ink).toBeGreaterThan(10);
    expect(`${drawInk(scriptOf(wall, text), { ...VIEW, time: 1050 }).box}` === `${alone.box}`).toBe(
      definition.stopsCollisions === true,
    );
  });

  if (scope === "run" && name !== "r" && argument) {
    test(`a drawing ${definition.isTextOnly ? "ignores" : "shows"} it`, () => {
      const [one, other] = [first, second].map((tag) => picture(r`{${tag}\p1}${SQUARE}{\kt99\k1}${SQUARE}`, [50]));
      expect(one === other).toBe(definition.isTextOnly === true);
    });
  }

  // \fay moves glyphs only within its own style run.
  if (scope === "run" && definition.easing && name !== "fay") {
    test(`it ${definition.reflows ? "moves" : "does not move"} the text after its own`, () => {
      const [one, other] = [first, second].map((tag) => picture(r`{\an7${tag}\alpha&HFF&}ab{\r}cd`, [50]));
      expect(one !== other).toBe(definition.reflows === true);
    });
  }

  test("scaled and retimed by what its numbers mean, it draws as before", async () => {
    // Margins are whole pixels and a style has one border for both axes, so the tag is on a line that needs neither.
    const text = r`{\bord2\shad3${second}}${words}`;
    const io = await open(text);
    resample(io, io.lines, { width: 1280, height: 540 });
    const led = await open(text);
    addLead(led, led.lines, { leadIn: 200 });
    for (const time of times) {
      const view = { ...VIEW, time: 1000 + time, slack: true };
      expect(comparePictures(scriptOf(text), io.toString(), view).difference).toBeLessThan(0.01);
      // A \fad follows the line's ends.
      if (name !== "fad") expect(comparePictures(scriptOf(text), led.toString(), view).difference).toBe(0);
    }
  });
});
