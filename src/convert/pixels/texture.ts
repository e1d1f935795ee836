import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { choose } from "../../base/names.ts";
import { lerp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { spend } from "../../base/work.ts";
import { type Bitmap, gridOf, type PixelList } from "./bitmap.ts";
import { channel, opacityOf, WHITE } from "./packed.ts";
import { resize } from "./resize.ts";

/** How `Pixels.applyTexture` lays a picture over the pixels' box. */
export interface TextureOptions {
  /** `"stretch"` (the default) fits the box, `"repeat"` tiles; `"repeatX"` and `"repeatY"` tile one way and fit the other. */
  readonly mode?: "stretch" | "repeat" | "repeatX" | "repeatY";
  /** Whether the texture's colour takes the place of the pixel's (the default) or tints it. */
  readonly blend?: "replace" | "multiply";
  /** Slides the texture right, wrapping round. Change it every frame to make the texture scroll. */
  readonly offsetX?: number;
  /** Slides the texture down, wrapping round. */
  readonly offsetY?: number;
  /** False keeps hard pixel edges when the texture is scaled. Default true. */
  readonly smooth?: boolean;
}

/** The scale of the texture, given the scales that would fit it to the box across and down. */
const MODES = {
  stretch: (x: number, y: number): number[] => [x, y],
  repeat: (): number[] => [1, 1],
  repeatX: (_: number, y: number): number[] => [y, y],
  repeatY: (x: number): number[] => [x, x],
};

const BLENDS = {
  replace: (_: number, texture: number): number => texture,
  multiply: (base: number, texture: number): number => (base * texture) / 255,
};

const wrap = (value: number, size: number): number => ((Math.round(value) % size) + size) % size;

/** The pixels' colours under a texture. They keep their alpha, and their colour shows through where it is clear. */
export function textured(list: PixelList, texture: Bitmap, options: TextureOptions): Int32Array {
  checkOptions(options, "applyTexture", ["mode", "blend", "offsetX", "offsetY", "smooth"]);
  const scaleFor = choose(MODES, options.mode ?? "stretch", "texture mode");
  const mix = choose(BLENDS, options.blend ?? "replace", "blend");
  if (texture.colors.length === 0) throw new KirafxError("The texture has no pixels");
  const box = gridOf(list);
  const left = box.left + finite(options.offsetX ?? 0, "offsetX");
  const top = box.top + finite(options.offsetY ?? 0, "offsetY");
  const [scaleX, scaleY] = scaleFor(box.width / texture.width, box.height / texture.height);
  const width = Math.max(1, Math.round(texture.width * scaleX));
  const height = Math.max(1, Math.round(texture.height * scaleY));
  const { colors } = resize(texture, width, height, options.smooth);
  spend(20 * list.colors.length);
  return list.colors.map((base, i) => {
    const texel = colors[wrap(list.ys[i] - top, height) * width + wrap(list.xs[i] - left, width)];
    let color = base & ~WHITE;
    for (let c = 0; c < 3; c++) {
      const own = channel(base, c);
      color |= Math.round(lerp(own, mix(own, channel(texel, c)), opacityOf(texel))) << (8 * c);
    }
    return color;
  });
}
