import type { Size } from "../../../base/geometry.ts";
/** How a script's coordinates and sizes change. */
export interface Scaling {
  /** The factors for positions. */
  readonly x: number;
  readonly y: number;
  /** What is added to positions: the bars around the old picture, or less than 0 where it is cropped. */
  readonly left: number;
  readonly top: number;
  /** The factor for `\fscx`, which widens glyphs, spacing and drawings alike. */
  readonly stretch: number;
  /** Whether borders and shadows are in script pixels. Otherwise they are in the video's, and stay as they are. */
  readonly borders: boolean;
}

type Factors = Pick<Scaling, "x" | "y" | "stretch">;

const uniform = (factor: number): Factors => ({ x: factor, y: factor, stretch: 1 });

/** What each way of changing the aspect ratio does, given the ratios of the widths and the heights. */
export const ASPECTS = {
  keep: (x, y) => ({ x, y, stretch: 1 }),
  stretch: (x, y) => ({ x, y, stretch: x / y }),
  fit: (x, y) => uniform(Math.min(x, y)),
  fill: (x, y) => uniform(Math.max(x, y)),
} satisfies Record<string, (x: number, y: number) => Factors>;

export function scalingBetween(from: Size, to: Size, aspect: keyof typeof ASPECTS, borders: boolean): Scaling {
  const factors = ASPECTS[aspect](to.width / from.width, to.height / from.height);
  const left = (to.width - from.width * factors.x) / 2;
  const top = (to.height - from.height * factors.y) / 2;
  return { ...factors, left, top, borders };
}

/** Margins, which are whole pixels. */
export function scaleMargins(
  { marginL, marginR, marginV }: Record<"marginL" | "marginR" | "marginV", number>,
  { x, y, left, top }: Scaling,
): Record<"marginL" | "marginR" | "marginV", number> {
  const across = (margin: number): number => Math.round(margin * x + left);
  return { marginL: across(marginL), marginR: across(marginR), marginV: Math.round(marginV * y + top) };
}
