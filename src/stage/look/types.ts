import type { ColorLike } from "../../color/color.ts";
import type { ColorStop } from "../../color/gradient.ts";
import type { ImageInput } from "../../convert/image/decode.ts";
import type { Pixels } from "../../convert/pixels/pixels.ts";

/** A length in a look: pixels, or a percentage of the font size such as `"5%"`, which suits any resolution. */
export type LookLength = number | `${number}%`;

/** A fill whose colour changes along one direction. */
export interface GradientFill {
  /** The colours, each alone or with its position from 0 to 1. */
  readonly colors: readonly ColorStop[];
  /** The way it runs, in degrees: 0 is right and 90 is up. The default is -90, from top to bottom. */
  readonly angle?: number;
  /** Whether it runs through each piece (the default), or once through the whole line. */
  readonly across?: "piece" | "line";
}

/** A fill that is cut from a picture. */
export interface TextureFill {
  /** An image's path or bytes, or pixels. */
  readonly texture: ImageInput | Pixels;
  /** Whether the picture lies over the whole line (the default), or over each piece. */
  readonly across?: "piece" | "line";
  /** `"repeat"` (the default) fits the picture to the text's height and tiles it. `"stretch"` fits it both ways. */
  readonly mode?: "repeat" | "stretch";
  /** The side of the cells that it is drawn in; `"4%"` by default. Smaller ones make a larger file. */
  readonly grain?: LookLength;
}

/** What the letters are filled with. A list of colours is a gradient from top to bottom, and `false` is no fill. */
export type Fill = ColorLike | readonly ColorStop[] | GradientFill | TextureFill | false;

/** One border of a look. */
export interface Border {
  /** How far it reaches from the letters' edge, not from the border inside it. */
  readonly width: LookLength;
  /** The style's border colour by default. A colour with an alpha is translucent. */
  readonly color?: ColorLike;
  /** Softens its outer edge. */
  readonly blur?: LookLength;
}

/** The shadow of the letters and their borders. It keeps its direction when they turn. */
export interface Shadow {
  /** How far to the right it falls; `"4%"` by default. */
  readonly x?: LookLength;
  /** How far down it falls; as `x` by default. */
  readonly y?: LookLength;
  /** Translucent black by default. */
  readonly color?: ColorLike;
  /** How soft it is; `"4%"` by default. */
  readonly blur?: LookLength;
}

/** A cloud of light behind the letters and their borders. */
export interface Glow {
  /** The fill's colour by default. */
  readonly color?: ColorLike;
  /** About how far past the borders it reaches; `"20%"` by default. */
  readonly size?: LookLength;
  /** From 0 to 1 (the default). */
  readonly opacity?: number;
}

/** A band of light that runs along the line, over the fill. */
export interface Shine {
  /** White by default. */
  readonly color?: ColorLike;
  /** From 0 to 1; 0.8 by default. */
  readonly opacity?: number;
  /** The band's width; `"70%"` by default. */
  readonly width?: LookLength;
  /** Degrees that it leans from upright; 20 by default. */
  readonly slant?: number;
  /** The milliseconds that it takes from one end of the line to the other; 1200 by default. */
  readonly duration?: number;
  /** The milliseconds from the line's start to the first pass; 300 by default. */
  readonly delay?: number;
  /** The milliseconds from one pass to the next; 3000 by default. With 0 only a pose's `shine` moves it. */
  readonly every?: number;
}

/** How text looks in one state. What is left out is the style's own. */
export interface LookState {
  /** What the letters are filled with. */
  readonly fill?: Fill;
  /** Up to eight, in any order. `[]` is none. */
  readonly borders?: readonly Border[];
  /** `true` is a soft shadow, and `false` is none. */
  readonly shadow?: Shadow | boolean;
  /** `true` is a glow in the fill's colour. */
  readonly glow?: Glow | boolean;
  /** `true` is a white shine every three seconds. */
  readonly shine?: Shine | boolean;
}

/**
 * How text looks, whatever its pose.
 * @example
 * const look: Look = { fill: ["#fff6d5", "#e0a020"], borders: [{ width: "5%", color: "#402000" }], unsung: { fill: "silver" } };
 */
export interface Look extends LookState {
  /** What differs before it is sung. */
  readonly unsung?: LookState;
  /** What differs once it is sung. */
  readonly sung?: LookState;
}
