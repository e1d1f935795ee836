import { Ass, draw, runEffect, Shape } from "kirafx";
import { describe, expect, test } from "vitest";
import { fileOf, fonts } from "../../builtins/gallery/awkward.ts";
import { differences, drawn, inkedPixels, lineOf, picture } from "./drawn.ts";

const SOURCE = lineOf("{\\bord0}ki");
const DOT = Shape.rectangle(10).move(155, 95);
const text = (options) => drawn(SOURCE, (io, line) => draw(io, line.syls[0], options));
const dot = (options) => drawn(SOURCE, (io) => draw(io, DOT, { look: { fill: "white" }, ...options }));

function centerAt(result, time) {
  const pixels = inkedPixels(picture(result.text, time));
  const total = pixels.reduce((sum, { cover }) => sum + cover, 0);
  const mean = (axis) => pixels.reduce((sum, pixel) => sum + (pixel[axis] + 0.5) * pixel.cover, 0) / total;
  return { x: mean("x"), y: mean("y") };
}

describe("the number of events", () => {
  test("is one for a straight move, whatever else changes", async () => {
    const pose = {
      x: [-50, 50],
      scale: [1, 1.5, 0.8],
      rotateY: (t) => 50 * Math.sin(9 * t),
      opacity: [0, 1, 1, 0],
      color: ["red", "blue"],
    };
    expect((await text({ pose })).events).toHaveLength(1);
  });

  test("is one for a wait, a glide and a wait, and for a jump", async () => {
    expect(
      (
        await text({
          pose: {
            x: [
              [0.2, 0],
              [0.6, 40],
            ],
          },
        })
      ).events,
    ).toHaveLength(1);
    const jump = await dot({ pose: (_, elapsed) => ({ x: elapsed < 777 ? 0 : 40 }) });
    expect(jump.events).toHaveLength(1);
    expect([1776, 1777].map((time) => Math.round(centerAt(jump, time).x))).toEqual([160, 200]);
  });

  test("is a few for a curve, and falls with the tolerance", async () => {
    const pose = (t) => ({ x: 100 * t, y: -240 * t * (1 - t) });
    const fine = await dot({ pose });
    const coarse = await dot({ pose, tolerance: 4 });
    // A parabola of height h takes √(h / tolerance) chords.
    expect(fine.events.length).toBeLessThanOrEqual(Math.ceil(Math.sqrt(60 / 0.4)));
    expect(coarse.events.length).toBeLessThanOrEqual(Math.ceil(Math.sqrt(60 / 4)));
    for (let time = 1000; time < 3000; time += 70) {
      const { x, y } = centerAt(fine, time);
      const wanted = pose((time - 1000) / 2000);
      expect(Math.hypot(x - 160 - wanted.x, y - 100 - wanted.y)).toBeLessThan(0.5);
    }
  });

  test("is at most one a frame for a shake, which is right on every frame", async () => {
    const pose = (_, elapsed) => ({ x: 12 * Math.sin(elapsed / 17), y: 9 * Math.cos(elapsed / 23) });
    const shaken = await dot({ pose });
    const frames = (await Ass.parse(SOURCE, { fonts, onWarning() {} })).frames(1000, 3000);
    expect(shaken.events.length).toBeLessThanOrEqual(frames.length + 1);
    for (const { time } of frames) {
      const { x, y } = centerAt(shaken, time);
      const wanted = pose(0, time - 1000);
      expect(Math.hypot(x - 160 - wanted.x, y - 100 - wanted.y)).toBeLessThan(0.8);
    }
  });

  test("is none for what cannot be seen", async () => {
    for (const options of [
      { pose: { opacity: 0 } },
      { pose: { scale: 0 } },
      { pose: { reveal: 0 } },
      { startTime: 500, endTime: 502 },
      { endTime: 0 },
    ]) {
      expect((await text(options)).events).toEqual([]);
    }
  });
});

test("a list, a track, a function and an easing say the same", async () => {
  const { text: wanted } = await text({ pose: (t) => ({ x: 60 * t * t, color: "red", tint: t * t }) });
  const ways = [
    {
      pose: {
        x: [
          [0, 0],
          [2000, 60, "inQuad"],
        ],
        color: "red",
        tint: (t) => t * t,
      },
    },
    { pose: { x: [0, 60], color: "red", tint: [0, 1] }, easing: "inQuad" },
    {
      pose: {
        x: [
          [0, 0],
          [1, 60, "inQuad"],
        ],
        color: "red",
        tint: (t) => t * t,
      },
    },
  ];
  for (const options of ways)
    expect(Math.max(...differences((await text(options)).text, wanted, [1300, 2000, 2900]))).toBeLessThan(0.01);
});

test("an easing overshoots, and what has a range stays in it", async () => {
  const result = await dot({ pose: { x: [0, 100], opacity: [0.5, 1], scale: [1, 1] }, easing: "outBack" });
  // outBack peaks at 1.1, 58% of the way.
  expect(Math.abs(centerAt(result, 2160).x - 270)).toBeLessThan(0.6);
  expect(Math.max(...inkedPixels(picture(result.text, 2160)).map(({ cover }) => cover))).toBe(255);
});

test("the part before the video's start is cut off, not squeezed in", async () => {
  const result = await dot({ startTime: -1000, endTime: 1000, pose: { x: [-100, 100] } });
  expect([0, 500].map((time) => Math.round(centerAt(result, time).x))).toEqual([160, 210]);
});

describe("a shape", () => {
  const bar = Shape.rectangle(40, 4).move(0, -2);
  const onTurnedLine = (options) =>
    drawn(lineOf("{\\frz90}ki"), (io, line) =>
      draw(io, bar, { on: line.syls[0], look: { fill: "white" }, ...options }),
    );
  const boxOf = (result) => {
    const pixels = inkedPixels(picture(result.text, 2000)).filter(({ cover }) => cover > 128);
    return ["x", "y"].flatMap((axis) => [
      Math.min(...pixels.map((at) => at[axis])),
      Math.max(...pixels.map((at) => at[axis])) + 1,
    ]);
  };

  test("on a piece turns with its line", async () =>
    expect(boxOf(await onTurnedLine({}))).toEqual([158, 162, 60, 100]));

  test("at a point of a piece stays upright", async () => {
    expect(boxOf(await onTurnedLine({ at: { x: 30, y: 0 } }))).toEqual([140, 180, 68, 72]);
  });

  test("grows about its origin", async () => {
    expect(boxOf(await onTurnedLine({ origin: { x: 0, y: 0 }, pose: { scaleX: 2 } }))).toEqual([158, 162, 20, 100]);
  });

  test("with no line given is made from the line that an effect is at", async () => {
    const io = await Ass.parse(
      fileOf([
        { Text: "a", Name: "first" },
        { Text: "b", Name: "second" },
      ]),
      { fonts },
    );
    await runEffect({ eachLine: () => draw(io, DOT, { look: { fill: "red" } }) }, io);
    expect([...io.toString().matchAll(/,(\w+),0,0,0,fx,/g)].map(([, actor]) => actor)).toEqual(["first", "second"]);
  });
});

test.each([
  [{ pose: { opcity: 1 } }, /opcity.*opacity/s],
  [{ pose: () => ({ x: Number.NaN }) }, /pose's x must be a finite number, not NaN/],
  [{ pose: () => undefined }, /A pose must be an object/],
  [{ pose: { x: [] } }, /pose's x is an empty list/],
  [{ pose: { color: "reed" } }, /"reed" is not a colour/],
  [{ look: "golden" }, /golden.*gold/s],
  [{ look: { border: [] } }, /border.*borders/s],
  [{ look: { borders: { width: 2 } } }, /borders must be a list/],
  [{ look: { borders: [{ width: -1 }] } }, /border's width must be 0 or more/],
  [{ look: { borders: [{ width: "3px" }] } }, /percentage such as "5%", not "3px"/],
  [{ look: { fill: 7 } }, /A fill must be/],
  [{ look: { fill: { texture: "no-such.png" } } }, /no-such\.png/],
  [{ duration: 400 }, /duration/],
  [{ at: { x: 0, y: 0 } }, /at option of draw is for shapes/],
  [{ layer: "above" }, /above/],
  [{ tolerance: 0 }, /tolerance must be a number above 0/],
  [{ endTime: Infinity }, /endTime of draw/],
])("%o is refused", async (options, message) => {
  await expect(text(options)).rejects.toThrow(message);
});
