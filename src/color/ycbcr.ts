// The `YCbCr Matrix` header. Old renderers turned a subtitle's colours into YCbCr by one matrix, and the video was then
// shown by another, so typesetters picked colours that look right only after that shift. The header names the first
// matrix, and a player that draws in RGB repeats the shift.

import { toByte } from "./alpha.ts";

/** How much red and blue count towards luma, in each standard. */
const WEIGHTS = {
  "601": { red: 0.299, blue: 0.114 },
  "709": { red: 0.2126, blue: 0.0722 },
  "240M": { red: 0.212, blue: 0.087 },
  FCC: { red: 0.3, blue: 0.11 },
  "2020": { red: 0.2627, blue: 0.0593 },
};

/** The luma of black, and the steps that luma and chroma span, in eight bits. */
const RANGES = { TV: { black: 16, luma: 219, chroma: 224 }, PC: { black: 0, luma: 255, chroma: 255 } };

export type Standard = keyof typeof WEIGHTS;

/** A way to store RGB as YCbCr, by its range and its standard, such as `TV.709`. `None` leaves RGB as it is. */
export type ColorMatrix = "None" | `${"TV" | "PC"}.${"601" | "709" | "240M" | "FCC" | "2020"}`;

/** The standard that goes by each name in ffprobe and in WebCodecs. */
export const STANDARDS: Readonly<Record<string, Standard | "RGB" | undefined>> = {
  bt709: "709",
  bt470bg: "601",
  smpte170m: "601",
  smpte240m: "240M",
  fcc: "FCC",
  bt2020nc: "2020",
  "bt2020-ncl": "2020",
  gbr: "RGB",
  rgb: "RGB",
};

export const MATRIX_HEADER = "YCbCr Matrix";

/** The values that the header can have. */
export const HEADER_MATRICES: readonly ColorMatrix[] = [
  "None",
  "TV.601",
  "TV.709",
  "TV.240M",
  "TV.FCC",
  "PC.601",
  "PC.709",
  "PC.240M",
  "PC.FCC",
];

/** A header's matrix, as libass reads it. A file without one counts as `TV.601`, and an unknown value as `None`. */
export function headerMatrix(header: string | undefined): ColorMatrix {
  if (!header) return "TV.601";
  return HEADER_MATRICES.find((name) => name.toLowerCase() === header.toLowerCase()) ?? "None";
}

/** The standard that players take for a video that does not name one. */
export function guessStandard({ width, height }: { readonly width: number; readonly height: number }): Standard {
  return width >= 1280 || height > 576 ? "709" : "601";
}

/** A matrix's two halves, or undefined for `None`. */
export function partsOf(matrix: ColorMatrix): { range: "TV" | "PC"; standard: Standard } | undefined {
  if (matrix === "None") return undefined;
  const [range, standard] = matrix.split(".");
  return { range: range as "TV" | "PC", standard: standard as Standard };
}

type Triple = readonly [number, number, number];
type Parts = NonNullable<ReturnType<typeof partsOf>>;

function encode([r, g, b]: Triple, { range, standard }: Parts): Triple {
  const { red, blue } = WEIGHTS[standard];
  const { black, luma, chroma } = RANGES[range];
  const y = red * r + (1 - red - blue) * g + blue * b;
  const cb = (b - y) / (2 * (1 - blue));
  const cr = (r - y) / (2 * (1 - red));
  return [black + (y * luma) / 255, 128 + (cb * chroma) / 255, 128 + (cr * chroma) / 255];
}

function decode([storedY, storedCb, storedCr]: Triple, { range, standard }: Parts): Triple {
  const { red, blue } = WEIGHTS[standard];
  const { black, luma, chroma } = RANGES[range];
  const y = ((storedY - black) * 255) / luma;
  const r = y + (2 * (1 - red) * (storedCr - 128) * 255) / chroma;
  const b = y + (2 * (1 - blue) * (storedCb - 128) * 255) / chroma;
  const g = (y - red * r - blue * b) / (1 - red - blue);
  return [r, g, b];
}

/** Stores colours by one matrix and reads them by another. */
export interface ColorShift {
  readonly from: ColorMatrix;
  readonly to: ColorMatrix;
}

/** What a colour, as 0xRRGGBB, becomes by a shift. A player's YCbCr has whole numbers; an `isExact` shift's has not. */
export function shiftColor(rgb: number, { from, to }: ColorShift, isExact = false): number {
  const source = partsOf(from);
  const target = partsOf(to);
  if (!source || !target || from === to) return rgb;
  const [y, cb, cr] = encode([rgb >> 16, (rgb >> 8) & 255, rgb & 255], source);
  const stored: Triple = isExact ? [y, cb, cr] : [toByte(y, "Y"), toByte(cb, "Cb"), toByte(cr, "Cr")];
  const [r, g, b] = decode(stored, target).map((value) => toByte(value, "A colour's channel"));
  return (r << 16) | (g << 8) | b;
}

/** A shift as three rows, for red, green and blue: a factor for each channel, then an offset. Undefined if it does nothing. */
export function shiftAsAffine({ from, to }: ColorShift): number[][] | undefined {
  const source = partsOf(from);
  const target = partsOf(to);
  if (!source || !target || from === to) return undefined;
  const apply = (...color: Triple): Triple => decode(encode(color, source), target);
  const units = [apply(1, 0, 0), apply(0, 1, 0), apply(0, 0, 1)];
  return apply(0, 0, 0).map((offset, channel) => [...units.map((unit) => unit[channel] - offset), offset]);
}

/**
 * The shift that mpv gives a script's colours on a video, if any. By default it repeats only the common one, from
 * `TV.601` to `TV.709`. VSFilter, and mpv with `--sub-ass-vsfilter-color-compat=full`, shift any two that differ.
 */
export function shiftInMpv(header: ColorMatrix, video: ColorMatrix | undefined): ColorShift | undefined {
  return header === "TV.601" && video === "TV.709" ? { from: header, to: video } : undefined;
}
