import { Color, formatTags, parseText } from "kirafx";
import { expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../../src/format/style.ts";
import { evaluate } from "../../../src/format/tags/evaluate.ts";
import { stateOfStyle, tagsBetween } from "../../../src/format/tags/state.ts";
import { fadedAlpha } from "../../../src/format/tags/timing.ts";

const r = String.raw;
const style = { ...DEFAULT_STYLE, fontsize: 40, outline: 2, alignment: 2, color1: Color.rgb(255, 255, 255) };
const styles = { Big: { ...style, name: "Big", fontsize: 90 } };
const meta = { playResX: 640, playResY: 480, wrapStyle: 0 };
const at = (text, time = 0) => evaluate(parseText(text), { style, styles, meta, duration: 1000 }, time);

test.each([
  [r`\fs20\fs`, 0, { fs: 40 }],
  [r`\fs0`, 0, { fs: 40 }],
  [r`\fs+5\fs-5`, 0, { fs: 30 }],
  [r`\b1\b5`, 0, { b: 0 }],
  [r`\bord-1\shad-1\xshad-3`, 0, { xbord: 0, xshad: -3, yshad: 0 }],
  [r`\blur200\be1.5`, 0, { blur: 100, be: 2 }],
  [r`\fscx50\fscy50\fsc`, 0, { fscx: 100, fscy: 100 }],
  [r`\fnA\fn0`, 0, { fn: style.fontname }],
  [r`\frx9\rBig\fs10\fs`, 0, { fs: 90, frx: 0 }],
  [r`\rBig\rtoString`, 0, { fs: 40 }],
  [r`\t(\fs80)`, 250, { fs: 50 }],
  [r`\t(0,500,2,\bord10)`, 250, { xbord: 4, ybord: 4 }],
  [r`\t(500,600,\b1\fs80)`, 0, { b: 1, fs: 40 }],
  [r`\t(900,1000,\t(0,100,\fs80))`, 50, { fs: 60 }],
  [r`\t(\c&H000000&\1a&HFF&)`, 500, { "1c": Color.rgb(127, 127, 127), "1a": 127 }],
])("{%s} at %i ms", (tags, time, state) => expect(at(`{${tags}}x`, time).runs[0].state).toMatchObject(state));

test.each([
  [r`{\pos(1)}a{\pos(1,2)\move(5,5,6,6)\an7\an9}`, 0, { position: { x: 1, y: 2 }, alignment: 7 }],
  [r`{\an12\an7}a`, 0, { alignment: 2 }],
  [r`{\a10}a`, 0, { alignment: 5 }],
  [r`{\a8}a`, 0, { alignment: 7 }],
  [r`{\move(0,0,100,40,600,200)}a`, 300, { position: { x: 25, y: 10 } }],
  [r`{\q1\q2}a`, 0, { wrapStyle: 2 }],
  [r`{\fad(200,400)}a`, 50, { fade: 191 }],
  [r`{\fad(200,400)}a`, 800, { fade: 127 }],
  [r`{\t(\clip(100.9,0,440,480))}a`, 500, { rectangleClip: { left: 50, top: 0, right: 540, bottom: 480 } }],
  [r`{\iclip(m 1 1)\clip(m 2 2)}a`, 0, { drawingClip: { drawing: "m 1 1", scale: 1, inverse: true } }],
])("the line %s at %i ms", (text, time, line) => expect(at(text, time).line).toMatchObject(line));

test("a soft break is a break only in wrap style 2", () => {
  expect(at(r`a\nb\h{\q2}c\nd`).runs.map((run) => run.text)).toEqual(["a b\u00a0", "c\nd"]);
});

test("style runs break at changed values and timed karaoke, not at comments or repeats", () => {
  const { runs } = at(r`{\k10}a{note}b{\fs40}c{\k0}d{\kf0}e{\kf5}f{\blur1}g`);
  expect(runs.map((run) => run.startsStyleRun)).toEqual([true, false, false, false, true, true, true]);
});

test("karaoke times each style run", () => {
  const { runs } = at(r`a{\k10\kf20.05}b{\b1}c{\k}d{\kt5\ko1}e`);
  const timing = runs.map(({ karaoke: k }) => k && `${k.type} ${k.startTime}-${k.endTime}`);
  expect(timing).toEqual([undefined, "kf 100-300", "kf 300-300", "k 300-1300", "ko 50-60"]);
});

test("a fade multiplies opacity", () => expect(fadedAlpha(128, 128)).toBe(192));

test("the tags between two states use shorthands and lead to the second", () => {
  const { state } = at(r`{\xbord5\ybord5\xshad-1\yshad-1\1a&H10&\2a&H10&\3a&H10&\4a&H10&\c&HFF&\fs20}x`).runs[0];
  const tags = formatTags(tagsBetween(stateOfStyle(style), state));
  expect(tags).toBe(r`\bord5\alpha&H10&\fs20\xshad-1\yshad-1\1c&H0000FF&`);
  expect(at(`{${tags}}x`).runs[0].state).toEqual(state);
});
