import { KirafxError, show } from "../base/error.ts";
import { formatAlpha, parseAlpha } from "./alpha.ts";
import { Color, type ColorLike } from "./color.ts";
import type { ColorChannels } from "./spaces.ts";

type Triple = Readonly<ColorChannels>;

/** How an HSV result is given. */
export interface HsvOptions {
  /** Whether to round to whole numbers. True by default. */
  readonly round?: boolean;
}

/** Unlike `Color`, which keeps channels in range, a conversion takes a number out of range for a mistake. */
function checked(channels: Triple, space: string, largest: Triple): Triple {
  const fits = (value: number, i: number): boolean => typeof value === "number" && value >= 0 && value <= largest[i];
  if (Array.isArray(channels) && channels.length === 3 && channels.every(fits)) return channels;
  const given = Array.isArray(channels) ? `[${channels.slice(0, 5).map(show).join(", ")}]` : show(channels);
  throw new KirafxError(`${given} is not an ${space} colour: three numbers from 0 up to [${largest.join(", ")}]`);
}

const fromHsv = (hsv: Triple): Color => Color.hsv(...checked(hsv, "HSV", [360, 100, 100]));

function fromRgb(rgb: Triple | ColorLike): Color {
  if (typeof rgb === "string" || rgb instanceof Color) return Color.from(rgb);
  return Color.rgb(...checked(rgb, "RGB", [255, 255, 255]));
}

function toHsv(color: Color, { round = true }: HsvOptions = {}): ColorChannels {
  const [h, s, v] = color.to("hsv");
  return round ? [Math.round(h) % 360, Math.round(s), Math.round(v)] : [h, s, v];
}

/** `"&HFF&"` gives 255. */
export function alphaAssToDec(alpha: string): number {
  return parseAlpha(alpha);
}

/** 255 gives `"&HFF&"`. */
export function alphaDecToAss(alpha: number): string {
  if (alpha < 0 || alpha > 255) throw new KirafxError(`An alpha runs from 0 to 255, not ${alpha}`);
  return formatAlpha(alpha);
}

/** `"&HABCDEF&"` gives `[239, 205, 171]`. */
export function colorAssToRgb(color: ColorLike): ColorChannels {
  return Color.from(color).to("rgb");
}

/** `"&HABCDEF&"` gives `[30, 28, 94]`. */
export function colorAssToHsv(color: ColorLike, options?: HsvOptions): ColorChannels {
  return toHsv(Color.from(color), options);
}

/** `"#ABCDEF"` or `[171, 205, 239]` gives `"&HEFCDAB&"`. */
export function colorRgbToAss(rgb: Readonly<ColorChannels> | ColorLike): string {
  return fromRgb(rgb).toString();
}

/** `"#ABCDEF"` or `[171, 205, 239]` gives `[210, 28, 94]`. */
export function colorRgbToHsv(rgb: Readonly<ColorChannels> | ColorLike, options?: HsvOptions): ColorChannels {
  return toHsv(fromRgb(rgb), options);
}

/** `[100, 100, 100]` gives `"&H00FF55&"`. */
export function colorHsvToAss(hsv: Readonly<ColorChannels>): string {
  return fromHsv(hsv).toString();
}

/** `[100, 100, 100]` gives `[85, 255, 0]`. */
export function colorHsvToRgb(hsv: Readonly<ColorChannels>): ColorChannels {
  return fromHsv(hsv).to("rgb");
}
