import type { Point } from "../../base/geometry.ts";
import type { Color } from "../../color/color.ts";
import { MOST_BORDERS } from "../look/resolve.ts";
import type { Tint } from "../pose/full-pose.ts";
import type { Art, ArtRun } from "./art.ts";
import type { Slab, Stencil } from "./mask.ts";
import type { Moment } from "./moment.ts";

/** The layers of a line's text, from its own upwards. All borders of all pieces lie under all fills. */
export const LAYERS = {
  under: 0,
  shadow: 1,
  glow: 2,
  /** That of the innermost border. Each further one is one lower. */
  border: 2 + MOST_BORDERS,
  fill: 3 + MOST_BORDERS,
  sungFill: 4 + MOST_BORDERS,
  shine: 5 + MOST_BORDERS,
  over: 6 + MOST_BORDERS,
  top: 7 + MOST_BORDERS,
} as const;

/** A colour, whose own alpha is ignored, and its opacity from 0 to 1. */
export interface Ink {
  readonly color: Color;
  readonly opacity: number;
}

/** What one coat draws at one moment. Lengths are script pixels. */
export interface Dab {
  /** Undefined while the coat is not in use. */
  readonly art: Art | undefined;
  readonly fill?: Ink;
  /** What is mixed into the colours of the art's patches. `fill` has it already. */
  readonly tint?: Tint;
  /** A factor on the opacity of each run of the art. */
  readonly shade?: (run: ArtRun) => number;
  readonly border?: Ink & { readonly width: Point };
  readonly blur: number;
  /** Passes of `\be`. */
  readonly be?: number;
  readonly offset?: Point;
  /** It shows only inside all of these. */
  readonly slabs: readonly Slab[];
  readonly stencil?: Stencil;
}

/** One layer of a look, such as a border or the fill. Each is a row of events. */
export interface Coat {
  readonly layer: number;
  /** Whether its border has no hole where the letters are, as a shadow or a glow has none. */
  readonly isSolid?: boolean;
  /** Whether its dabs have an offset. */
  readonly isOffset?: boolean;
  /** Whether it is drawn at all at a moment. Most coats always are. */
  readonly isUsed?: (moment: Moment) => boolean;
  at(moment: Moment): Dab;
}

/** An opacity up to this is written as clear, and one from `OPAQUE` as solid. */
export const FAINT = 0.5 / 255;
export const OPAQUE = 254.5 / 255;

/** From 0 for a clear colour to 1 for a solid one. */
export const opacityOf = ({ alpha }: Color): number => 1 - alpha / 255;

export const tinted = (color: Color, tint: Tint | undefined): Color =>
  tint && tint.amount > 0 ? color.mix(tint.color, tint.amount) : color;
