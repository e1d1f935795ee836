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

/** A fill with less chroma than this is a grey. */
const GREY = 0.05;

/** A fill as it looks before it is sung, when its look does not say: silver, or a darker grey if it has no hue to lose. */
export function fadedPaint({ color, pattern }: Paint): Paint {
  const isGrey = color.to("oklch")[1] < GREY;
  const fadedColor = (own: Color): Color => {
    const [lightness, chroma, hue] = own.to("oklch");
    const faded = isGrey ? lerp(lightness, 0.5, 0.5) : lerp(lightness, 0.85, 0.3);
    return Color.oklch(faded, chroma * 0.06, hue, own.alpha);
  };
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
