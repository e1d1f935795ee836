import { parts } from "kirafx";
import { describe, expect, test } from "vitest";
import { fileOf } from "../gallery/awkward.ts";
import { change, frame, sum } from "../gallery/run.ts";
import { runKaraoke } from "./run.ts";

const lineOf = (tags, text) =>
  fileOf([{ Text: `{\\an5\\pos(160,100)\\fs72${tags}\\k50}${text}`, Start: "0:00:02.00", End: "0:00:04.00" }], {
    PlayResX: 320,
    PlayResY: 240,
  });

/** A line that leaves from 4 to 5 s. Its shards part at 4.2 s. */
const leaving = (source, values = {}, look = {}) =>
  runKaraoke({ look, leave: parts.shatter.with({ ...values, duration: 1000, stagger: 0 }) }, source);

const coverOf = (pixels) => pixels.filter((_, i) => i % 4 === 3);

describe("shatter", () => {
  test.each([
    ["a syllable", "", "ka", 8],
    ["two shards", "", "星", 2],
    ["many shards", "", "星", 24],
    ["a long word", "", "minimum", 3],
    ["a turned line", "\\frz35", "ka", 8],
  ])("the shards of %s leave no seam or dark line in the letters before they part", async (_, tags, word, shards) => {
    const { text } = await leaving(lineOf(tags, word), { shards, color: "white" }, { fill: "white" });
    const whole = frame(text, 3900, 1);
    const broken = frame(text, 4200, 1);
    const isWhite = (at) => whole[at] > 0.99 && whole[at + 1] > 0.99;
    const inner = [...whole.keys()].filter(
      (at) => at % 4 === 0 && [0, 4, -4, 1280, -1280].every((to) => isWhite(at + to)),
    );
    expect(inner.length).toBeGreaterThan(50);
    expect(inner.filter((at) => broken[at] < 0.9)).toEqual([]);
  });

  test("shards carry a gradient and the innermost border, with no jump", async () => {
    const borders = [
      { width: 7, color: "white", blur: 4 },
      { width: 3, color: "#00ff00" },
    ];
    const { text } = await leaving(lineOf("", "ka"), {}, { fill: ["#ff0000", "#0000ff"], borders });
    expect(change(frame(text, 4199), frame(text, 4200), frame(text, 3900))).toBeLessThan(0.04);
    const flying = frame(text, 4300, 1);
    const isMostly = (at, channel) =>
      [0, 1, 2].every((k) => k === channel || flying[at + channel] > flying[at + k] + 0.4);
    const countOf = (channel) => [...flying.keys()].filter((at) => at % 4 === 0 && isMostly(at, channel)).length;
    for (const channel of [0, 1, 2]) expect(countOf(channel)).toBeGreaterThan(20);
  });

  test("a border's colour from a tag stays on the shards", async () => {
    const { text } = await leaving(lineOf("\\3c&H0000FF&\\bord4", "ka"));
    const flying = frame(text, 4300, 1);
    expect(flying.filter((red, at) => at % 4 === 0 && red > 0.8 && flying[at + 1] < 0.3).length).toBeGreaterThan(100);
  });

  test("thin strokes with no border break into glass that covers far more than they do", async () => {
    const { text } = await leaving(lineOf("\\bord0", "ka"));
    const seen = (time) => coverOf(frame(text, time, 1)).filter((cover) => cover > 0.1).length;
    expect(seen(4300)).toBeGreaterThan(2 * seen(3900));
    expect(sum(frame(text, 4999))).toBeLessThan(1);
  });

  test("with no force, shards drop by what fall says", async () => {
    const heightAt = async (fall) => {
      const cover = coverOf(frame((await leaving(lineOf("", "ka"), { force: 0, fall })).text, 4440, 1));
      return sum(cover.map((value, at) => value * Math.floor(at / 320))) / sum(cover);
    };
    // At 0.3 of their flight, they have dropped between 0.1 and 0.3 of the text's 72 pixels.
    const drop = (await heightAt(100)) - (await heightAt(0));
    expect(drop).toBeGreaterThan(7);
    expect(drop).toBeLessThan(23);
  });
});
