import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { KirafxError } from "../../src/base/error.ts";
import { Convert } from "../../src/convert/index.ts";
import { Shape } from "../../src/shape/index.ts";
import { expectNear, FLAG } from "../shape/helpers.ts";
import { repoPath } from "../support/files.ts";
import { coverageOf, hex } from "./helpers.ts";

/** 16 by 8 pixels, the left half red and the right half blue, written by ImageMagick. */
const image = (type = "png") => repoPath("test", "convert", "images", `two.${type}`);
const TYPES = ["png", "jpg", "webp", "gif", "bmp"];

describe("imageToPixels", () => {
  test.each(TYPES)("reads %s from a path, a URL or bytes", (type) => {
    for (const source of [image(type), pathToFileURL(image(type)), readFileSync(image(type))]) {
      const pixels = Convert.imageToPixels(source);
      expect(pixels.length).toBe(128);
      expectNear(
        [pixels.at(1, 1).color, pixels.at(14, 6).color],
        [
          { r: 255, g: 0, b: 0 },
          { r: 0, g: 0, b: 255 },
        ],
        3,
      );
    }
  });

  test.each(TYPES)("refuses a %s that is cut short", (type) => {
    const bytes = readFileSync(image(type));
    for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
      expect(() => Convert.imageToPixels(bytes.subarray(0, share * bytes.length)), `${share}`).toThrow(KirafxError);
    }
  });

  test("resizes by area, or with hard edges", () => {
    expect([...Convert.imageToPixels(image(), { width: 3, height: 1 })].map(hex)).toEqual([
      "ff0000",
      "800080",
      "0000ff",
    ]);
    expect(Convert.imageToPixels(image(), { height: 20 }).bounds()).toEqual({ left: 0, top: 0, right: 40, bottom: 20 });
    expect(new Set([...Convert.imageToPixels(image(), { width: 51, smooth: false })].map(hex)).size).toBe(2);
  });

  test("takes an alpha mask", () => {
    const mask = Convert.shapeToPixels(Shape.parse("m 0 0 l 16 0 0 8"));
    expectNear(coverageOf(Convert.imageToPixels(image(), { mask })), 64, 0.1);
    expect(Convert.imageToPixels(image(), { mask, skipTransparent: false }).length).toBe(128);
    // By Rec. 709, red is 0.2126 as light as white and blue 0.0722.
    expectNear(coverageOf(Convert.imageToPixels(image(), { mask: image() })), 64 * (0.2126 + 0.0722), 0.3);
  });

  test("refuses a huge image by its header, and says what else is wrong", () => {
    const huge = readFileSync(image());
    huge.writeUInt32BE(2e9, 16);
    expect(() => Convert.imageToPixels(huge)).toThrow(/rasterArea limit/);
    expect(() => Convert.imageToPixels(image(), { width: 1e6 })).toThrow(/rasterArea limit/);
    expect(() => Convert.imageToPixels(image("tiff"))).toThrow(/two\.tiff/);
    expect(() => Convert.imageToPixels(repoPath("package.json"))).toThrow(/package\.json: This is not a PNG/);
    expect(() => Convert.imageToPixels(image(), { width: NaN })).toThrow(/finite/);
  });
});

test("imageToDrawings merges colours and reports the cost", () => {
  const { drawings, report, bytes } = Convert.imageToDrawings(image("jpg"));
  expect(drawings.map(({ x, y, shape }) => `${x},${y} ${shape}`).sort()).toEqual([
    "0,0 m 0 0 l 8 0 8 8 0 8",
    "8,0 m 0 0 l 8 0 8 8 0 8",
  ]);
  expect(report).toBe("16 by 8 pixels as 2 lines, about 1 kB");
  expectNear(bytes, 2 * 125, 20);
});

describe("traceMask", () => {
  test.each([
    ["ring", Shape.ring(60, 30).move(-20.3, 7.6)],
    ["flag", Shape.parse(FLAG)],
  ])("finds the %s that was rasterised", (_, shape) => {
    const traced = Convert.traceMask(Convert.shapeToPixels(shape));
    expect(traced.contours()).toHaveLength(2);
    expect(traced.xor(shape).area() / shape.length()).toBeLessThan(0.2);
    expect(traced.points().length).toBeLessThan(60);
  });

  test("reads an image by its lightness", () => {
    expectNear(Convert.traceMask(image(), { threshold: 0.15 }).bounds(), { left: 0, top: 0, right: 8, bottom: 8 }, 0.5);
    expectNear(Convert.traceMask(image(), { inside: "dark" }).bounds(), { left: 0, top: 0, right: 16, bottom: 8 }, 0.5);
  });
});

describe("canvasToPixels", () => {
  test("fills our shapes with gradients, in their own coordinates", () => {
    const shape = Shape.ellipse(100).move(-50, -50);
    const pixels = Convert.canvasToPixels(shape.bounds(), (canvas, { path }) => {
      const gradient = canvas.createLinearGradient(-50, 0, 50, 0);
      gradient.addColorStop(0, "black");
      gradient.addColorStop(1, "red");
      canvas.fillStyle = gradient;
      canvas.fill(path(shape));
    });
    expectNear(coverageOf(pixels), Math.PI * 2500, 40);
    expectNear([pixels.at(-25, 0).color.r, pixels.at(25, 0).color.r], [65, 192.5], 2);
  });

  test("repeats an image, and serves as a texture", () => {
    const pattern = Convert.canvasToPixels({ width: 32, height: 1 }, (canvas, tools) => {
      canvas.fillStyle = canvas.createPattern(tools.image(image()), "repeat");
      canvas.fillRect(0, 0, 32, 1);
    });
    const bar = Convert.shapeToPixels(Shape.rectangle(4, 1)).applyTexture(pattern);
    expect([...bar].map(hex)).toEqual(["ff0000", "0000ff", "ff0000", "0000ff"]);
  });

  test("refuses a huge canvas and async drawing", () => {
    expect(() => Convert.canvasToPixels({ width: 1e6, height: 1e6 }, () => {})).toThrow(/rasterArea limit/);
    expect(() => Convert.canvasToPixels({ width: 1, height: 1 }, async () => {})).toThrow(/async/);
  });
});
