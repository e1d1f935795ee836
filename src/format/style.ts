import { Color } from "../color/color.ts";

/** A style's fields. Colours are opaque; each has its alpha beside it, from 0 (opaque) to 255 (clear). */
export interface Style {
  /** What events and `\r` call it. */
  readonly name: string;
  /** The font's family, full or PostScript name. */
  readonly fontname: string;
  /** The height of the font's cell in script pixels. */
  readonly fontsize: number;
  /** The fill. */
  readonly color1: Color;
  /** The fill of a syllable not yet sung. */
  readonly color2: Color;
  /** The border's colour. */
  readonly color3: Color;
  /** The shadow's colour. */
  readonly color4: Color;
  /** The alpha of `color1`. */
  readonly alpha1: number;
  /** The alpha of `color2`. */
  readonly alpha2: number;
  /** The alpha of `color3`. */
  readonly alpha3: number;
  /** The alpha of `color4`. */
  readonly alpha4: number;
  /** Whether the weight is 700 rather than 400. */
  readonly bold: boolean;
  /** Whether the text slants. */
  readonly italic: boolean;
  /** Whether a line runs under the text. */
  readonly underline: boolean;
  /** Whether a line runs through the text. */
  readonly strikeout: boolean;
  /** Width in percent. */
  readonly scaleX: number;
  /** Height in percent. */
  readonly scaleY: number;
  /** Pixels added after each character. */
  readonly spacing: number;
  /** Rotation in degrees, anticlockwise. */
  readonly angle: number;
  /** 1 for a border and shadow, 3 for an opaque box. */
  readonly borderStyle: number;
  /** The border's width. */
  readonly outline: number;
  /** The shadow's distance. */
  readonly shadow: number;
  /** 1 to 9, laid out as on a numeric keypad. */
  readonly alignment: number;
  /** Pixels kept free at the left. */
  readonly marginL: number;
  /** Pixels kept free at the right. */
  readonly marginR: number;
  /** Pixels kept free at the top or bottom. */
  readonly marginV: number;
  /** The font's character set; -1 lets libass detect the text's direction. */
  readonly encoding: number;
}

/** The style libass uses when a file has neither the one asked for nor a Default. */
export const DEFAULT_STYLE: Style = Object.freeze({
  name: "Default",
  fontname: "Arial",
  fontsize: 18,
  color1: Color.rgb(255, 255, 255),
  color2: Color.rgb(0, 255, 255),
  color3: Color.rgb(0, 0, 0),
  color4: Color.rgb(0, 0, 0),
  alpha1: 0,
  alpha2: 0,
  alpha3: 0,
  alpha4: 128,
  bold: false,
  italic: false,
  underline: false,
  strikeout: false,
  scaleX: 100,
  scaleY: 100,
  spacing: 0,
  angle: 0,
  borderStyle: 1,
  outline: 2,
  shadow: 3,
  alignment: 2,
  marginL: 20,
  marginR: 20,
  marginV: 20,
  encoding: 0,
});
