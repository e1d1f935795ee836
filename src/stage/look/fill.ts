import { KirafxError, show } from "../../base/error.ts";
import { lerp } from "../../base/number.ts";
import { oncePer } from "../../base/once-per.ts";
import { Color } from "../../color/color.ts";
import { gradientPaint } from "./gradient.ts";
import type { Paint } from "./paint.ts";
import { texturePaint } from "./texture.ts";
import type { Fill, GradientFill } from "./types.ts";

/** Reading a picture takes long, and a song draws its look thousands of times. */
const textureOf = /* @__PURE__ */ oncePer(texturePaint);

/** A look's fill, ready to draw; undefined for `false`. */
export function paintOf(fill: Fill): Paint | undefined {
  if (fill === false) return undefined;
  if (typeof fill === "string" || fill instanceof Color) return { color: Color.from(fill) };
  if (Array.isArray(fill)) return gradientPaint({ colors: fill });
  if (typeof fill === "object" && fill !== null && "texture" in fill) return textureOf(fill);
  if (typeof fill === "object" && fill !== null && "colors" in fill) return gradientPaint(fill as GradientFill);
  throw new KirafxError(
    `A fill must be a colour, a list of colours, { colors, angle } or { texture }, not ${show(fill)}`,
  );
}

/** A colour with nearly all its hue gone, and nearer to a middle grey. */
function fadedColor(color: Color): Color {
  const [lightness, chroma, hue] = color.to("oklch");
  return Color.oklch(lerp(lightness, 0.7, 0.4), chroma * 0.12, hue, color.alpha);
}

/** A fill as it looks before it is sung, when its look does not say. */
export function fadedPaint({ color, pattern }: Paint): Paint {
  const fade = <T extends { readonly color: Color }>(each: T): T => ({ ...each, color: fadedColor(each.color) });
  const stripes = pattern?.stripes;
  return {
    color: fadedColor(color),
    pattern: pattern && {
      patches: (canvas, overlap) => pattern.patches(canvas, overlap).map(fade),
      stripes: stripes && ((canvas) => stripes(canvas).map(fade)),
    },
  };
}
