import { Color } from "../../color/color.ts";

// A colour and its alpha in one 32-bit integer, as a style has them: 0xAABBGGRR, with alpha 0 opaque.

export const CLEAR = 0xff000000 | 0;
export const WHITE = 0xffffff;

export function pack(r: number, g: number, b: number, alpha: number): number {
  return r | (g << 8) | (b << 16) | (alpha << 24);
}

/** Red, green, blue or alpha for an `index` of 0, 1, 2 or 3. */
export function channel(packed: number, index: number): number {
  return (packed >>> (8 * index)) & 255;
}

/** From 0 for clear to 1 for opaque. */
export function opacityOf(packed: number): number {
  return 1 - (packed >>> 24) / 255;
}

export function withOpacity(packed: number, opacity: number): number {
  return (packed & WHITE) | ((255 - Math.round(opacity * 255)) << 24);
}

/** The opaque colour. */
export function colorOf(packed: number): Color {
  return Color.rgb(channel(packed, 0), channel(packed, 1), channel(packed, 2));
}

/** `top` painted over `bottom`. */
export function over(top: number, bottom: number): number {
  if (top >>> 24 === 0 || bottom >>> 24 === 255) return top;
  const above = opacityOf(top);
  const below = opacityOf(bottom) * (1 - above);
  let color = 0;
  for (let i = 0; i < 3; i++) {
    color |= Math.round((channel(top, i) * above + channel(bottom, i) * below) / (above + below)) << (8 * i);
  }
  return withOpacity(color, above + below);
}
