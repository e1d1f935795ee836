import {
  convertHslToRgb,
  convertHsvToRgb,
  convertLab65ToRgb,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
  convertRgbToLab65,
  convertRgbToLrgb,
  convertRgbToOklab,
  convertRgbToXyz65,
  convertXyz65ToRgb,
} from "culori/fn";
import { choose } from "../base/names.ts";

/** A way to describe a colour by three numbers. `linear` is RGB in proportion to light. */
export type ColorSpace = "rgb" | "linear" | "hsv" | "hsl" | "xyz" | "lab" | "lch" | "oklab" | "oklch";

/** A colour's three numbers in some space, in the order of the space's name. */
export type ColorChannels = [number, number, number];

/** sRGB from 0 to 1, not yet kept in range. */
export interface UnitRgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

interface Space {
  fromRgb(rgb: UnitRgb): ColorChannels;
  toRgb(first: number, second: number, third: number): UnitRgb;
  /** Which channel is an angle, if one is. */
  readonly hue?: number;
}

const DEGREE = Math.PI / 180;
const turn = (hue: number): number => ((hue % 360) + 360) % 360;
const fractionOf = (percent: number): number => Math.min(1, Math.max(0, percent / 100));

function polar({ l, a, b }: { l: number; a: number; b: number }): ColorChannels {
  const chroma = Math.hypot(a, b);
  return [l, chroma, chroma === 0 ? 0 : turn(Math.atan2(b, a) / DEGREE)];
}

function cartesian(l: number, chroma: number, hue: number): { l: number; a: number; b: number } {
  return { l, a: chroma * Math.cos(hue * DEGREE), b: chroma * Math.sin(hue * DEGREE) };
}

const SPACES: Record<ColorSpace, Space> = {
  rgb: {
    fromRgb: ({ r, g, b }) => [r * 255, g * 255, b * 255],
    toRgb: (r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 }),
  },
  linear: {
    fromRgb(rgb) {
      const { r, g, b } = convertRgbToLrgb(rgb);
      return [r, g, b];
    },
    toRgb: (r, g, b) => convertLrgbToRgb({ r, g, b }),
  },
  hsv: {
    hue: 0,
    fromRgb(rgb) {
      const { h = 0, s, v } = convertRgbToHsv(rgb);
      return [h, s * 100, v * 100];
    },
    toRgb: (h, s, v) => convertHsvToRgb({ h, s: fractionOf(s), v: fractionOf(v) }),
  },
  hsl: {
    hue: 0,
    fromRgb(rgb) {
      const { h = 0, s, l } = convertRgbToHsl(rgb);
      return [h, s * 100, l * 100];
    },
    toRgb: (h, s, l) => convertHslToRgb({ h, s: fractionOf(s), l: fractionOf(l) }),
  },
  xyz: {
    fromRgb(rgb) {
      const { x, y, z } = convertRgbToXyz65(rgb);
      return [x * 100, y * 100, z * 100];
    },
    toRgb: (x, y, z) => convertXyz65ToRgb({ x: x / 100, y: y / 100, z: z / 100 }),
  },
  lab: {
    fromRgb(rgb) {
      const { l, a, b } = convertRgbToLab65(rgb);
      return [l, a, b];
    },
    toRgb: (l, a, b) => convertLab65ToRgb({ l, a, b }),
  },
  lch: {
    hue: 2,
    fromRgb: (rgb) => polar(convertRgbToLab65(rgb)),
    toRgb: (l, c, h) => convertLab65ToRgb(cartesian(l, c, h)),
  },
  oklab: {
    fromRgb(rgb) {
      const { l, a, b } = convertRgbToOklab(rgb);
      return [l, a, b];
    },
    toRgb: (l, a, b) => convertOklabToRgb({ l, a, b }),
  },
  oklch: {
    hue: 2,
    fromRgb: (rgb) => polar(convertRgbToOklab(rgb)),
    toRgb: (l, c, h) => convertOklabToRgb(cartesian(l, c, h)),
  },
};

export function spaceNamed(name: ColorSpace): Space {
  return choose(SPACES, name, "colour space");
}
