import { describe, expect, test } from "vitest";
import { DEFAULT_STYLE } from "../../../src/format/style.ts";
import { formatTags } from "../../../src/format/tags/index.ts";
import {
  addTransform,
  changeTagValues,
  cleanTags,
  collectTags,
  evaluateTags,
  findTags,
  removeTags,
  replaceTags,
  setTags,
  tagsAt,
  trimSpaces,
} from "../../../src/typeset/tags/index.ts";

const r = String.raw;
const style = { ...DEFAULT_STYLE, fontsize: 20 };
const styles = { Default: style, Big: { ...style, name: "Big", fontsize: 50 } };
const context = { style, styles, meta: { playResX: 640, playResY: 360, wrapStyle: 0 }, duration: 1000 };

describe("reading", () => {
  test("finds tags by any of their spellings, inside \\t too", () => {
    const text = r`{note\c&HFF&\fs20}a{\t(\1c&H00&)}b`;
    expect(formatTags(findTags(text, r`\c`))).toBe(r`\c&HFF&\1c&H00&`);
    expect(findTags(text).map((tag) => tag.name)).toEqual(["1c", "fs", "t", "1c"]);
  });

  test.each([
    [r`{\b1\fs40}a{\fs60}b{\an8}`, 1, r`\b1\fs60\an8`],
    [r`{\pos(1,2)\b1}a{\r\i1\pos(3,4)}b{\u1}c`, 1, r`\pos(1,2)\r\i1`],
    [r`{\bord2\t(\bord4\blur1)}a{\blur3\xbord1}b`, -1, r`\bord2\t(\bord4)\blur3\xbord1`],
    [r`{\fs20}a{\fs+2}b`, 1, r`\fs20\fs+2`],
  ])("tagsAt(%s, %i)", (text, run, tags) => expect(formatTags(tagsAt(text, run))).toBe(tags));

  test("evaluates runs at a time", () => {
    const { runs } = evaluateTags(r`{\t(\fs40)}a{\rBig}b`, context, 500);
    expect(runs.map((run) => run.state.fs)).toEqual([30, 50]);
  });

  test("collects uses", () => {
    expect(collectTags([r`{\fs1}a{\fs2\t(\fs3)}b`, r`{\fs4}c`, "d"])).toEqual([
      { name: "fs", lines: 2, start: 2, inline: 1, animated: 1 },
      { name: "t", lines: 1, start: 0, inline: 1, animated: 0 },
    ]);
  });
});

describe("editing", () => {
  test.each([
    [r`{\fs20}a{\r}b{\fs30}c`, r`\fs40`, r`{\fs40}a{\r\fs40}bc`],
    [r`{\c&HFF&\move(1,2,3,4)\b01}a`, r`\pos(5,6)`, r`{\c&HFF&\pos(5,6)\b01}a`],
    [r`{=1}a`, r`\an7`, r`{=1}{\an7}a`],
    [r`{\t(\blur4)}a`, r`\blur1`, r`{\blur1\t(\blur4)}a`],
    [r`{\blur2\r}a`, r`\blur1`, r`{\r\blur1}a`],
    [r`{\xbord1}a{\ybord2}b`, r`\bord3`, r`{\bord3}ab`],
    [r`a{\bord2}b`, r`\xbord3`, r`{\xbord3}a{\bord2\xbord3}b`],
    [r`{\b1}a{\r}b`, r`\rBig`, r`{\rBig\b1}a{\rBig}b`],
    [r`{\clip(m 0 0 l 9 9 0 9)}a{\iclip(1,2,3,4)}`, r`\clip(5,6,7,8)`, r`{\clip(m 0 0 l 9 9 0 9)\clip(5,6,7,8)}a`],
    [r`{\t(\b0\fs9}a`, r`\b1`, r`{\t(\fs9)\b1}a`],
    ["", r`\b1`, r`{\b1}`],
  ])("setTags(%s, %s)", (text, tags, result) => expect(setTags(text, tags)).toBe(result));

  test("sets tags at one run", () => {
    expect(setTags(r`a{\i1}b{\fs9}c`, r`\fs30\an8`, { run: 1 })).toBe(r`{\an8}a{\i1\fs30}b{\fs9}c`);
  });

  test("repeats a transform where it would be cut off", () => {
    expect(addTransform(r`a{\blur1}b{\r}c{\r}`, r`\blur4\fs9`, { t1: 0, t2: 300 })).toBe(
      r`{\t(0,300,\blur4\fs9)}a{\blur1\t(0,300,\blur4)}b{\r\t(0,300,\blur4\fs9)}c{\r}`,
    );
  });

  test("removes and replaces", () => {
    expect(removeTags(r`{\blur2\t(\blur0)}Hi{}`, "blur")).toBe("Hi{}");
    expect(removeTags(r`{=2}{note}{\p1}m 0 0{\c&H1&}m 1 1`, "c comment")).toBe(r`{=2}{\p1}m 0 0{}m 1 1`);
    expect(removeTags(r`{\b1}a{\b0}b`, "b", ({ run }) => run > 0)).toBe(r`{\b1}ab`);
    expect(replaceTags(r`{\fr01\k5}a`, (tag) => (tag.name === "k" ? r`\kf5` : undefined))).toBe(r`{\fr01\kf5}a`);
  });

  test.each([
    [r`a{\fs30\t(\fs10)}b{\rBig}c{\fs}d{\fs+1}e`, "fs", r`{\fs40}a{\fs60\t(\fs20)}b{\rBig\fs100}c{\fs100}d{\fs+1}e`],
    [r`{\fs5}a{\r\fs6}b`, "fs", r`{\fs10}a{\r\fs12}b`],
    [r`{=1}{\t(\fs5)}a`, "fs", r`{=1}{\fs40\t(\fs10)}a`],
    [r`{\xbord1}a`, "bord", r`{\ybord4\xbord2}a`],
    [r`{\bord1}a`, "xbord", r`{\xbord2\ybord1}a`],
    [r`{\fscx50}a{\fsc}b`, "fscx", r`{\fscx100}a{\fsc\fscx200}b`],
    [r`{\move(1,2,3,4,5,6)\frz00\k5}a`, "move frz k", r`{\move(2,4,6,8,5,6)\frz00\k10}a`],
  ])("doubles in %s", (text, names, result) => {
    expect(changeTagValues(text, names, (value) => value * 2, context)).toBe(result);
  });

  test("without a context only written values change", () => {
    expect(changeTagValues(r`a{\shad1\r}b`, "shad", (value) => value - 3)).toBe(r`a{\xshad-2\yshad-2\r}b`);
  });

  test.each([
    [r` one {\b1} \N {\i1} two `, r`one{\b1}\N{\i1}two`],
    [r`a\N \Nb\h \N`, r`a\N \Nb\h\N`],
    [r`a\ \Nb`, r`a\ \Nb`],
    [r`{\p1} m 0 0 {\p0} `, r`{\p1} m 0 0 {\p0}`],
  ])("trimSpaces(%s)", (text, result) => expect(trimSpaces(text)).toBe(result));

  test.each([
    [r`{\fs10\fs20\an2\an8}{\b01}a{\b1}b{\i1}`, r`{\b01}ab`],
    [r`{\pos(1,2)\t(\blur3)\blur0\move(1,2,3,4)}a`, r`{\pos(1,2)}a`],
    [r`{\t(\blur3)}a{\blur0}b`, r`{\t(\blur3)}a{\blur0}b`],
    [r`{=1}{\r\fad(0,0)\q0}{note}a{}b{\xyz}`, r`{=1}{note}ab{\xyz}`],
    [r`{\clip(1,2,3,4)\rBig\fs}a{\iclip(5,6,7,8)}`, r`{\rBig}a{\iclip(5,6,7,8)}`],
  ])("cleanTags(%s)", (text, result) => expect(cleanTags(text, context)).toBe(result));

  test.each([
    [() => removeTags("a", "blurr"), /Did you mean "blur"/],
    [() => setTags("a", "fs40"), /not a tag/],
    [() => setTags("a", r`\fnA}b`), /not a tag/],
    [() => setTags("a", r`\pos(1)`), /not a tag/],
    [() => setTags("a", r`\b1`, { run: 3 }), /no run 3.*1 run/],
    [() => addTransform("a", r`\b1`), /cannot animate \\b1/],
    [() => changeTagValues("a", "1c", (value) => value), /no number/],
    [() => changeTagValues(r`{\fs1}a`, "fs", () => Number.NaN), /finite/],
    [() => cleanTags("a"), /tagContext/],
    [() => findTags({}), /rawText/],
  ])("refuses bad input %#", (call, message) => expect(call).toThrow(message));
});
