// What the kit writes must pass `check`, and draw as the plain form does.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as kirafx from "../../../src/index.ts";
import { script } from "../../support/script.ts";
import { pixelAt, timedScript } from "./probe.ts";

const { Ass, animate, ass, ColorTimeline, checkAss, easingNames, emitParticles, moveAlong, Random, retime } = kirafx;

/** The findings for the lines that `write` gives for a source line. */
async function findingsOf(write, source = "{\\k30}la {\\k20}li") {
  const io = await Ass.parse(script([{ Start: "0:00:01.00", End: "0:00:02.00", Text: source }]));
  const [line] = io.lines;
  for (const changes of write(line)) io.writeLine(line, changes);
  return checkAss(io).map(({ code, message }) => `${code}: ${message}`);
}

const time = fc.integer({ min: 0, max: 700 });
const span = fc.tuple(time, time).map((times) => times.toSorted((a, b) => a - b));
const easing = fc.constantFrom(...easingNames);
const fad = fc.tuple(time, time).map((times) => `\\fad(${times})`);
const fade = fc.tuple(span, span).map((times) => `\\fade(200,20,255,${times.flat().toSorted((a, b) => a - b)})`);
const transform = fc
  .tuple(fc.oneof(span, fc.tuple(time, fc.constant(0))), fc.constantFrom("\\frz9", "\\1c&HFF&", "\\clip(0,0,99,99)"))
  .map(([times, tag]) => `\\t(${times},${tag})`);
const text = fc
  .tuple(fc.oneof(fad, fade), fc.array(transform, { maxLength: 3 }), fc.constantFrom("", "{\\kf20}", "{\\pos(1,2)}"))
  .map(([first, transforms, later]) => `{${first}${transforms.join("")}}a${later}b`);
const PATH = [
  { x: 100, y: 100 },
  { x: 300, y: 200 },
];

test("a fade-in that is longer than its line is no fault", async () => {
  const options = { startTime: 1000, endTime: 1110, easing: "outCubic", text: "{\\fad(150,0)}la" } as const;
  expect(await findingsOf(() => moveAlong(PATH, options))).toEqual([]);
});

test("moveAlong and particles write no fault", async () => {
  const property = fc.asyncProperty(text, time, time, easing, async (text, start, length, easing) => {
    const startTime = start - 200;
    const sparks = emitParticles(new Random(start), { from: PATH, startTime, count: 2, life: length, gravity: 900 });
    const legs = [
      ...moveAlong(PATH, { startTime, endTime: startTime + length, text, easing }),
      ...sparks.flatMap((spark) => moveAlong(spark.path, { ...spark, text })),
    ];
    expect(await findingsOf(() => legs)).toEqual([]);
  });
  await fc.assert(property, { numRuns: 150 });
});

test("animate, retime, tagEach and ColorTimeline write no fault", async () => {
  const box = (edge) => ({ left: 0.5, top: 0, right: edge, bottom: edge });
  const property = fc.asyncProperty(text, time, time, easing, fc.boolean(), async (source, a, b, easing, flag) => {
    const values = { scale: [0, 100], clip: [box(1), box(99.5)], "3c": ["red", "blue"], fs: [0, 40] } as const;
    const write = (line) => {
      const times = retime(line, line.syls[0], "sylpct", a / 7, b / 7);
      const tagsFor = (char) => ass`\kf${char.duration / 30}${animate(a, b, { frz: [0, 9] }, easing)}`;
      return [
        { ...times, text: ass`{${animate(a - 300, b - 300, values, { easing, hold: flag })}}a` },
        { ...times, text: ass`{${new ColorTimeline([line], { offset: a - b }).tags(times)}}a` },
        { text: kirafx.tagEach(line, "chars", tagsFor, { reset: flag, keepKaraoke: a > b }) },
      ];
    };
    expect(await findingsOf(write, source)).toEqual([]);
  });
  await fc.assert(property, { numRuns: 60 });
});

test("libass fades the lines of moveAlong as it fades one line", () => {
  const length = fc.integer({ min: 5, max: 60 }).map((centiseconds) => 10 * centiseconds);
  const fadeTime = fc.oneof(fc.constant(0), fc.integer({ min: 100, max: 700 }));
  const property = fc.property(fadeTime, fadeTime, length, (fadeIn, fadeOut, endTime) => {
    const line = { startTime: 0, endTime, text: `{\\an7\\fad(${fadeIn},${fadeOut})\\p1}m 0 0 l 99 0 99 99 0 99` };
    const legs = timedScript(moveAlong((_, t) => ({ x: 30 * t * t, y: 0 }), line));
    const whole = timedScript([{ ...line, text: `{\\pos(0,0)}${line.text}` }]);
    for (const at of [0, 25, fadeIn - 12, fadeIn - 3, fadeIn - 1, fadeIn, fadeIn + 2, fadeIn + 12, endTime - 1]) {
      if (at < 0 || at >= endTime) continue;
      // In the one centisecond where the fades meet, up to 2 ms of a fade of 100 ms or more are lost.
      const allowed = Math.floor(at / 10) === Math.floor(fadeIn / 10) ? 7 : 0;
      expect(Math.abs(pixelAt(legs, at, 50, 50)[3] - pixelAt(whole, at, 50, 50)[3])).toBeLessThanOrEqual(allowed);
    }
  });
  fc.assert(property, { numRuns: 40 });
});
