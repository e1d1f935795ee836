import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { KirafxError } from "../../src/base/error.ts";
import { formatAlpha, parseAlpha } from "../../src/color/alpha.ts";
import * as convert from "../../src/color/conversions.ts";
import { Color, colorGradient } from "../../src/color/index.ts";

const SPACES = ["rgb", "linear", "hsv", "hsl", "xyz", "lab", "lch", "oklab", "oklch"];
const byte = fc.integer({ min: 0, max: 255 });
const anyColor = fc.tuple(byte, byte, byte, byte).map((channels) => Color.rgb(...channels));

describe("reading and writing", () => {
  test.each([
    ["&HABCDEF&", [239, 205, 171, 0]],
    ["&H80ABCDEF", [239, 205, 171, 128]],
    ["&hff&", [255, 0, 0, 0]],
    [" #FFD166 ", [255, 209, 102, 0]],
    ["#f008", [255, 0, 0, 119]],
    ["RebeccaPurple", [102, 51, 153, 0]],
    ["transparent", [0, 0, 0, 255]],
    ["rgba(1, 2, 3, 0.2)", [1, 2, 3, 204]],
    ["rgb(100% none 300)", [255, 0, 255, 0]],
    ["hsl(120deg 100% 25%)", [0, 128, 0, 0]],
    ["hwb(240 0% 0%)", [0, 0, 255, 0]],
    ["lab(54.29 80.8 69.89)", [255, 0, 0, 0]],
    ["oklch(0.62796 0.25768 29.23)", [255, 0, 0, 0]],
  ])("%s", (text, channels) => {
    const { r, g, b, alpha } = Color.parse(text);
    expect([r, g, b, alpha]).toEqual(channels);
  });

  test.each(["", "&H&", "#12", "blurple", "rgb(1 2 3 /", "constructor", "__proto__", "1".repeat(1e6), 5, null])(
    "refuses what is not a colour (%#)",
    (text) => expect(() => Color.parse(text)).toThrow(/is not a colour/),
  );

  test("every form reads back", () => {
    fc.assert(
      fc.property(anyColor, (color) => {
        expect(Color.parse(color.toStyle())).toEqual(color);
        expect(Color.parse(color.toCss())).toEqual(color);
        expect(Color.parse(`${color}`)).toEqual(color.withAlpha(0));
        expect(parseAlpha(formatAlpha(color.alpha))).toBe(color.alpha);
      }),
    );
  });

  test("channels are rounded and kept in range, and must be numbers", () => {
    expect(Color.rgb(-5, 127.5, 300, 999).toStyle()).toBe("&HFFFF8000");
    expect(() => Color.rgb(1, Number.NaN, 3)).toThrow(/green/);
    expect(() => Color.hsv("1", 2, 3)).toThrow(KirafxError);
  });
});

describe("spaces", () => {
  test.each(SPACES)("%s round-trips", (space) => {
    const same = (color) => Color[space](...color.to(space), color.alpha).equals(color);
    fc.assert(fc.property(anyColor, same), { numRuns: 2000 });
  });

  test.each([
    ["hsl", [0, 100, 50], 6],
    ["xyz", [41.24, 21.26, 1.93], 1],
    ["lab", [53.24, 80.09, 67.2], 1],
    ["lch", [53.24, 104.55, 40], 1],
    ["oklab", [0.628, 0.2249, 0.1258], 3],
  ])("sRGB red has its published %s values", (space, channels, digits) => {
    expect(Color.parse("red").to(space)).toEqual(channels.map((value) => expect.closeTo(value, digits)));
  });

  test("an unknown space names the nearest", () => {
    expect(() => Color.parse("red").to("okLab")).toThrow(/Did you mean "oklab"/);
  });
});

describe("mixing", () => {
  test.each(SPACES)("in %s gives the ends at 0 and 1", (space) => {
    fc.assert(fc.property(anyColor, anyColor, (a, b) => a.mix(b, 0, space).equals(a) && a.mix(b, 1, space).equals(b)));
  });

  test("follows the space", () => {
    expect(`${Color.parse("black").mix("white", 0.9)}`).toBe("&HE6E6E6&");
    expect(Color.parse("black").mix("white", 0.5, "linear").toCss()).toBe("#bcbcbc");
  });

  test("hues go the short way, and a grey borrows the other's", () => {
    expect(
      Color.hsv(340, 100, 100)
        .mix(Color.hsv(20, 100, 100), 0.5, "hsv")
        .toCss(),
    ).toBe("#ff0000");
    expect(Color.parse("white").mix("blue", 0.5, "hsv").toCss()).toBe("#8080ff");
  });

  test("gradients spread stops that have no position, and allow hard edges", () => {
    const gradient = colorGradient(["#000", "#f00", ["#0f0", 0.5], ["#00f", 0.5], "#fff"]);
    const colors = [-1, 0.125, 0.25, 0.4999, 0.5, 0.75, 2].map((t) => gradient(t).toCss());
    expect(colors).toEqual(["#000000", "#800000", "#ff0000", "#00ff00", "#0000ff", "#8080ff", "#ffffff"]);
    expect(colorGradient(["red"])(0.3).toCss()).toBe("#ff0000");
    expect(() =>
      colorGradient([
        ["red", 1],
        ["blue", 0],
      ]),
    ).toThrow(/in order/);
  });
});

test("PyonFX's conversions give its documented values", () => {
  expect(convert.colorAssToRgb("&HABCDEF&")).toEqual([239, 205, 171]);
  expect(convert.colorAssToHsv("&HABCDEF&")).toEqual([30, 28, 94]);
  expect(convert.colorAssToHsv("&HABCDEF&", { round: false })[1]).toBeCloseTo(28.4518828, 6);
  expect(convert.colorRgbToAss("#ABCDEF")).toBe("&HEFCDAB&");
  expect(convert.colorRgbToHsv([171, 205, 239])).toEqual([210, 28, 94]);
  expect(convert.colorHsvToAss([100, 100, 100])).toBe("&H00FF55&");
  expect(convert.colorHsvToRgb([100, 100, 100])).toEqual([85, 255, 0]);
  expect(convert.alphaAssToDec("&HFF&")).toBe(255);
  expect(convert.alphaDecToAss(255)).toBe("&HFF&");
  expect(() => convert.colorRgbToAss([256, 0, 0])).toThrow(/not an RGB colour/);
  expect(() => convert.alphaDecToAss(256)).toThrow(/0 to 255/);
});
