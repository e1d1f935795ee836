import { draw, nonEmpty, Pixels, Shape } from "kirafx";
import { describe, expect, test } from "vitest";
import { differences, drawn, inkedPixels, lineOf, picture, pixelAt } from "./drawn.ts";

/** A block from 100 to 220 across and from 50 to 150 down. */
const BLOCK = Shape.rectangle(120, 100).move(100, 50);
const block = (options) => drawn(lineOf("a"), (io) => draw(io, BLOCK, options));
const syllables = (source, options) =>
  drawn(lineOf(source), (io, line) => {
    for (const syl of nonEmpty(line.syls)) draw(io, syl, options);
  });

/** A point of the block, from its centre, on screen once the block is turned by some degrees. */
function turned(x, y, degrees) {
  const radians = (degrees * Math.PI) / 180;
  const across = x * Math.cos(radians) + y * Math.sin(radians);
  const down = y * Math.cos(radians) - x * Math.sin(radians);
  return [Math.floor(160 + across), Math.floor(100 + down)];
}

const inside = (image, reach) => inkedPixels(image).filter(({ x, y }) => Math.hypot(x - 160, y - 100) < reach);

describe("a gradient", () => {
  const fill = ["#ff0000", "#0000ff"];

  test.each([0, 30, 90, 200])("turns with its shape, by %i degrees, in one event", async (rotate) => {
    const { text, events } = await block({ look: { fill }, pose: { rotate: [0, 2 * rotate] } });
    const image = picture(text, 2000);
    for (const y of [-40, -15, 0, 20, 44]) {
      const [red, , blue] = pixelAt(image, ...turned(10, y, rotate));
      expect(Math.abs(blue - (255 * (y + 50)) / 100)).toBeLessThan(10);
      expect(red + blue).toBeGreaterThan(250);
    }
    expect(events).toHaveLength(1);
  });

  test.each([0, 45, 90, 160])("runs at an angle of %i degrees", async (angle) => {
    const image = picture((await block({ look: { fill: { colors: fill, angle } } })).text, 2000);
    const radians = (angle * Math.PI) / 180;
    const length = 120 * Math.abs(Math.cos(radians)) + 100 * Math.abs(Math.sin(radians));
    for (const along of [-40, 0, 30]) {
      const [, , blue] = pixelAt(image, ...turned(along, 12, angle));
      expect(Math.abs(blue - 255 * (0.5 + along / length))).toBeLessThan(10);
    }
  });

  test.each([
    ["solid", {}, 0.04],
    ["solid and turned", { rotate: 17, x: 0.3 }, 0.04],
    ["half clear", { opacity: 0.5, y: 0.4 }, 0.01],
    ["half clear and turned", { opacity: 0.5, rotate: 17 }, 0.08],
    ["blurred", { blur: 3 }, 0.01],
    ["blurred and turned", { blur: 3, rotate: 17 }, 0.13],
  ])("shows no seams when it is %s", async (_, pose, most) => {
    const pixels = inside(picture((await block({ look: { fill }, pose })).text, 2000), 40);
    expect(pixels.length).toBeGreaterThan(4900);
    expect(Math.max(...pixels.map(({ cover }) => Math.abs(cover / 255 - (pose.opacity ?? 1))))).toBeLessThan(most);
  });

  test("runs once through the line, or through each piece", async () => {
    const bluesOf = async (across) => {
      const { text } = await syllables("{\\k0}HH{\\k1}HH{\\k1}HH", {
        look: { fill: { colors: fill, angle: 0, across }, borders: [] },
      });
      const pixels = inkedPixels(picture(text, 2000)).filter(({ cover }) => cover === 255);
      const left = Math.min(...pixels.map(({ x }) => x));
      const right = Math.max(...pixels.map(({ x }) => x));
      return Math.max(...pixels.map(({ x, b }) => Math.abs(b / 255 - (x - left) / (right - left))));
    };
    expect(await bluesOf("line")).toBeLessThan(0.05);
    expect(await bluesOf("piece")).toBeGreaterThan(0.5);
  });

  test("leaves the holes of its shape clear, at any angle", async () => {
    const ring = Shape.ring(70, 50).align(7, 5).move(160, 100);
    const { text } = await drawn(lineOf("a"), (io) => draw(io, ring, { look: { fill: { colors: fill, angle: 37 } } }));
    const image = picture(text, 2000);
    expect(inside(image, 48)).toEqual([]);
    expect(
      inkedPixels(image).reduce((sum, { cover }) => sum + cover / 255, 0) / (Math.PI * (70 ** 2 - 50 ** 2)),
    ).toBeCloseTo(1, 1);
  });

  test("has the outline of its text", async () => {
    const source = "{\\k0}Kira {\\k1}星の";
    const flat = await syllables(source, { look: { fill: "white" } });
    const banded = await syllables(source, { look: { fill: ["white", "#f0f0f0", "white", "#f0f0f0"] } });
    expect(differences(flat.text, banded.text, [2000])[0]).toBeLessThan(0.05);
  });
});

test("a texture lies over its shape, and turns with it", async () => {
  const colors = ["#ff0000", "#00ff00", "#0000ff", "#ffff00"];
  const quarter = (i) => ({
    x: i % 40,
    y: Math.floor(i / 40),
    color: colors[Number(i % 40 >= 20) + 2 * Number(i >= 800)],
  });
  const texture = Pixels.from(Array.from({ length: 1600 }, (_, i) => quarter(i)));
  const image = picture(
    (await block({ look: { fill: { texture, mode: "stretch" } }, pose: { rotate: 40 } })).text,
    2000,
  );
  const seen = [turned(-30, -25, 40), turned(30, -25, 40), turned(-30, 25, 40), turned(30, 25, 40)].map((at) =>
    pixelAt(image, ...at),
  );
  expect(seen.map((pixel) => pixel.map((value) => Math.round(value / 255)).join(""))).toEqual([
    "1001",
    "0101",
    "0011",
    "1101",
  ]);
  expect(Math.min(...inside(image, 45).map(({ cover }) => cover))).toBeGreaterThan(245);
});

describe("borders", () => {
  test("reach as far as they say from the letters, in any order", async () => {
    const borders = [
      { width: 12, color: "blue" },
      { width: "10%", color: "red" },
    ];
    const image = picture((await block({ look: { fill: "white", borders } })).text, 2000);
    const row = [101, 97, 93, 89, 86].map((x) => pixelAt(image, x, 100).join());
    expect(row).toEqual(["255,255,255,255", "255,0,0,255", "0,0,255,255", "0,0,255,255", "0,0,0,0"]);
  });

  test("lie under the fills of all pieces", async () => {
    const whites = async (borders) => {
      const { text } = await syllables("{\\k0}mm{\\k1}mm", { look: { fill: "white", borders } });
      return inkedPixels(picture(text, 2000)).filter(({ r, cover }) => r > 250 && cover > 250).length;
    };
    expect(
      (await whites([
        { width: 8, color: "black" },
        { width: 16, color: "navy" },
      ])) / (await whites([])),
    ).toBeGreaterThan(0.97);
  });

  test.each([
    ["at rest", {}],
    ["while they move", { y: [-20, 20], scale: [1, 1.3] }],
  ])("that are translucent do not darken each other %s", async (_, pose) => {
    const borders = [
      { width: 6, color: "#00000080" },
      { width: 14, color: "#00000080" },
    ];
    const { text } = await syllables("{\\k0}mo{\\k1}mo{\\k1}mo", { look: { fill: false, borders }, pose });
    const pixels = inkedPixels(picture(text, 2002));
    expect(pixels.filter(({ cover }) => Math.abs(cover - 128) < 4).length).toBeGreaterThan(3000);
    // Where two lay on each other, the cover would be 191.
    expect(pixels.filter(({ cover }) => cover > 175).length).toBeLessThan(10);
  });
});

test("a shadow keeps its direction when its shape turns, and has no hole", async () => {
  const shadow = { x: 20, y: 0, color: "#00ff00", blur: 0 };
  const look = { fill: false, borders: [{ width: 2, color: "red" }], shadow };
  const image = picture((await block({ look, pose: { rotate: 90 } })).text, 2000);
  const green = inkedPixels(image).filter(({ g, cover }) => g > 200 && cover > 200);
  expect([Math.min(...green.map(({ x }) => x)), Math.max(...green.map(({ x }) => x))]).toEqual([128, 231]);
  expect(pixelAt(image, 180, 100)[1]).toBeGreaterThan(250);
});

test("a glow fades away with the distance", async () => {
  const image = picture((await block({ look: { fill: "white", glow: { color: "cyan", size: 20 } } })).text, 2000);
  const covers = [99, 92, 84, 76, 55].map((x) => pixelAt(image, x, 100)[3]);
  expect(covers).toEqual(covers.toSorted((a, b) => b - a));
  // Its edge is 8 pixels out, where a blur leaves half.
  expect(Math.abs(covers[1] - 128)).toBeLessThan(12);
  expect(covers.at(-1)).toBe(0);
});

test("a shine runs across at an even pace, on a shape that turns, in one event", async () => {
  const look = { fill: "black", shine: { width: 40, slant: 0, delay: 0, duration: 1600, opacity: 1 } };
  const { text, events } = await block({ look, pose: { rotate: 90 } });
  const middleAt = (time) => {
    const pixels = inkedPixels(picture(text, time)).filter(({ x }) => x === 160);
    return pixels.reduce((sum, { y, r }) => sum + (y + 0.5) * r, 0) / pixels.reduce((sum, { r }) => sum + r, 0);
  };
  for (const time of [1500, 1800, 2100])
    expect(Math.abs(middleAt(time) - (180 - (time - 1000) / 10))).toBeLessThan(1.5);
  expect(events).toHaveLength(2);
});

describe("the sung and unsung states", () => {
  const look = {
    unsung: { fill: "blue", borders: [] },
    sung: { fill: ["red", "red"], borders: [{ width: 5, color: "lime" }] },
  };

  test("blend with no loss of opacity", async () => {
    const { text } = await block({ look, pose: { sung: [0, 1], opacity: 0.8 } });
    for (const [time, red] of [
      [1000, 0],
      [1500, 64],
      [2500, 191],
    ]) {
      const [r, , b, cover] = pixelAt(picture(text, time), 160, 100);
      expect(Math.abs(r - red) + Math.abs(b - 255 + red) + Math.abs(cover - 204)).toBeLessThan(16);
      expect(Math.abs(pixelAt(picture(text, time), 97, 100)[3] - 0.8 * red)).toBeLessThan(5);
    }
  });

  test.each([0, 35, 90])("meet at a wipe's front, which follows a turn of %i degrees", async (rotate) => {
    const { text } = await block({ look, pose: { wipe: [0, 1], rotate, x: [-30, 30] } });
    const image = picture(text, 2002);
    for (const y of [-40, 40]) {
      expect(pixelAt(image, ...turned(-3, y, rotate))).toEqual([255, 0, 0, 255]);
      expect(pixelAt(image, ...turned(3, y, rotate))).toEqual([0, 0, 255, 255]);
    }
    expect(Math.min(...inside(image, 45).map(({ cover }) => cover))).toBeGreaterThan(245);
  });
});

test("a reveal and a conceal follow the motion, and cut the border with the fill", async () => {
  const look = { fill: "white", borders: [{ width: 4, color: "red" }] };
  const { text, events } = await block({ look, pose: { reveal: [0.25, 0.75], x: [-40, 40] } });
  const pixels = inkedPixels(picture(text, 2000)).filter(({ cover }) => cover > 128);
  expect([Math.min(...pixels.map(({ x }) => x)), Math.max(...pixels.map(({ x }) => x))]).toEqual([96, 159]);
  expect(events).toHaveLength(1);
  const concealed = await block({ look, pose: { conceal: 0.5, revealAngle: -90 } });
  expect(Math.min(...inkedPixels(picture(concealed.text, 2000)).map(({ y }) => y))).toBe(100);
});
