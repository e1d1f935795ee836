import type { Color, Look, StagedPiece } from "kirafx";

/** A look that makes a copy of a piece into a cloud of light, which reaches `reach` times its size past its border. */
export function halo({ size, borderWidth, accent }: StagedPiece, reach: number, color: Color = accent): Look {
  return { fill: false, borders: [{ width: borderWidth + size * reach * 0.4, color, blur: size * reach * 0.6 }] };
}
