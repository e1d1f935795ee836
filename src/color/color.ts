import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { lerp } from "../base/number.ts";
import { HEX, toByte } from "./alpha.ts";
import { parseCss } from "./css.ts";
import { type ColorChannels, type ColorSpace, spaceNamed, type UnitRgb } from "./spaces.ts";

/** A `Color`, or text that `Color.parse` reads. */
export type ColorLike = Color | string;

const parsed = new Map<string, Color>();
const PARSED_KEPT = 1024;

/**
 * A colour with an alpha, which never changes. Channels are rounded and kept from 0 to 255.
 * @example
 * ass`{\1c${Color.parse("#ffd166").mix("tomato", 0.5)}}`;
 */
export class Color {
  /** Red, from 0 to 255. */
  readonly r: number;
  /** Green, from 0 to 255. */
  readonly g: number;
  /** Blue, from 0 to 255. */
  readonly b: number;
  /** From 0 (opaque) to 255 (clear), as in ASS. */
  readonly alpha: number;
  #text: string | undefined;

  private constructor(r: number, g: number, b: number, alpha: number) {
    this.r = toByte(r, "A colour's red");
    this.g = toByte(g, "A colour's green");
    this.b = toByte(b, "A colour's blue");
    this.alpha = toByte(alpha, "A colour's alpha");
  }

  /** From red, green and blue, each 0 to 255. */
  static rgb(r: number, g: number, b: number, alpha = 0): Color {
    return new Color(r, g, b, alpha);
  }

  /**
   * From a hue in degrees, and saturation and value from 0 to 100.
   * @example
   * Color.hsv(syl.i * 30, 60, 100);
   */
  static hsv(h: number, s: number, v: number, alpha = 0): Color {
    return Color.inSpace("hsv", [h, s, v], alpha);
  }

  /** From a hue in degrees, and saturation and lightness from 0 to 100. */
  static hsl(h: number, s: number, l: number, alpha = 0): Color {
    return Color.inSpace("hsl", [h, s, l], alpha);
  }

  /** From RGB in proportion to light, each 0 to 1. */
  static linear(r: number, g: number, b: number, alpha = 0): Color {
    return Color.inSpace("linear", [r, g, b], alpha);
  }

  /** From CIE XYZ under D65, where white has a `y` of 100. */
  static xyz(x: number, y: number, z: number, alpha = 0): Color {
    return Color.inSpace("xyz", [x, y, z], alpha);
  }

  /** From CIELAB under D65, with lightness from 0 to 100. */
  static lab(l: number, a: number, b: number, alpha = 0): Color {
    return Color.inSpace("lab", [l, a, b], alpha);
  }

  /** From CIELAB's lightness (0 to 100), chroma (0 to about 134) and hue in degrees. */
  static lch(l: number, c: number, h: number, alpha = 0): Color {
    return Color.inSpace("lch", [l, c, h], alpha);
  }

  /** From OKLab, with lightness from 0 to 1. */
  static oklab(l: number, a: number, b: number, alpha = 0): Color {
    return Color.inSpace("oklab", [l, a, b], alpha);
  }

  /**
   * From OKLab's lightness (0 to 1), chroma (0 to about 0.32) and hue in degrees.
   * @example
   * Color.oklch(0.8, 0.12, syl.i * 30); // a rainbow of even brightness
   */
  static oklch(l: number, c: number, h: number, alpha = 0): Color {
    return Color.inSpace("oklch", [l, c, h], alpha);
  }

  private static inSpace(space: ColorSpace, channels: ColorChannels, alpha: number): Color {
    for (const channel of channels) finite(channel, `A channel of an ${space} colour`);
    return Color.fromUnit(spaceNamed(space).toRgb(...channels), alpha);
  }

  private static fromUnit({ r, g, b }: UnitRgb, alpha: number): Color {
    return new Color(r * 255, g * 255, b * 255, alpha);
  }

  /**
   * Reads `&HBBGGRR&`, a style's `&HAABBGGRR`, or a CSS colour.
   * @example
   * Color.parse("&H66D1FF&").equals(Color.parse("#ffd166")); // true
   */
  static parse(text: string): Color {
    let color = parsed.get(text);
    if (color) return color;
    color = typeof text === "string" ? Color.read(text.trim()) : undefined;
    if (!color) throw new KirafxError(`${show(text)} is not a colour. Write it as "#ffd166", "&H66D1FF&" or "gold"`);
    if (parsed.size >= PARSED_KEPT) parsed.clear();
    parsed.set(text, color);
    return color;
  }

  private static read(text: string): Color | undefined {
    const digits = /^&?H([\da-f]{1,8})&?$/i.exec(text)?.[1];
    if (digits !== undefined) {
      const n = Number.parseInt(digits, 16);
      return new Color(n & 255, (n >>> 8) & 255, (n >>> 16) & 255, n >>> 24);
    }
    const css = parseCss(text);
    return css && Color.fromUnit(css, (1 - css.opacity) * 255);
  }

  /** A `Color` as it is, or text parsed. */
  static from(color: ColorLike): Color {
    return color instanceof Color ? color : Color.parse(color);
  }

  /**
   * The three channels in a space, on the scale that the function of that name takes. A grey has hue 0.
   * @example
   * const [h, s, v] = Color.parse("gold").to("hsv");
   */
  to(space: ColorSpace): ColorChannels {
    const { r, g, b } = this;
    return space === "rgb" ? [r, g, b] : spaceNamed(space).fromRgb({ r: r / 255, g: g / 255, b: b / 255 });
  }

  /** Whether the channels and the alpha are all the same. */
  equals(other: ColorLike): boolean {
    const { r, g, b, alpha } = Color.from(other);
    return this.r === r && this.g === g && this.b === b && this.alpha === alpha;
  }

  /** The same colour with another alpha. */
  withAlpha(alpha: number): Color {
    return alpha === this.alpha ? this : new Color(this.r, this.g, this.b, alpha);
  }

  /**
   * The colour `t` of the way to `other`. RGB is how `\t` mixes; hues go the short way round.
   * @example
   * Color.parse("blue").mix("yellow", 0.5, "oklab");
   */
  mix(other: ColorLike, t: number, space: ColorSpace = "rgb"): Color {
    const end = Color.from(other);
    const alpha = lerp(this.alpha, end.alpha, finite(t, "The amount to mix"));
    if (space === "rgb")
      return new Color(lerp(this.r, end.r, t), lerp(this.g, end.g, t), lerp(this.b, end.b, t), alpha);
    const { hue, toRgb } = spaceNamed(space);
    const a = this.to(space);
    const b = end.to(space);
    if (hue !== undefined) {
      // A grey has no hue of its own, so it takes the other colour's and does not sweep through the rainbow.
      if (this.r === this.g && this.g === this.b) a[hue] = b[hue];
      else if (end.r === end.g && end.g === end.b) b[hue] = a[hue];
      else if (Math.abs(b[hue] - a[hue]) > 180) b[hue] += b[hue] > a[hue] ? -360 : 360;
    }
    return Color.fromUnit(toRgb(lerp(a[0], b[0], t), lerp(a[1], b[1], t), lerp(a[2], b[2], t)), alpha);
  }

  /** `&HBBGGRR&`, as override tags take it. */
  toString(): string {
    this.#text ??= `&H${HEX[this.b]}${HEX[this.g]}${HEX[this.r]}&`;
    return this.#text;
  }

  /** `&HAABBGGRR`, as a style has it. */
  toStyle(): string {
    return `&H${HEX[this.alpha]}${HEX[this.b]}${HEX[this.g]}${HEX[this.r]}`;
  }

  /** `#rrggbb`, or `#rrggbbaa` with CSS's opacity if the colour is not opaque. */
  toCss(): string {
    return `#${HEX[this.r]}${HEX[this.g]}${HEX[this.b]}${this.alpha ? HEX[255 - this.alpha] : ""}`.toLowerCase();
  }

  /** In JSON a colour is its CSS form, which `Color.parse` reads back. */
  toJSON(): string {
    return this.toCss();
  }
}
