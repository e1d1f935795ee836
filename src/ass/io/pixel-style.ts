import { DEFAULT_STYLE, type Style } from "../../format/style.ts";

/** A drawing in this style lands at its `\pos` as it is, with no border or shadow. */
export const PIXEL_STYLE: Style = { ...DEFAULT_STYLE, outline: 0, shadow: 0, alignment: 7, alpha4: 0, encoding: 1 };

/** Its font makes no difference to a drawing, and embedding fonts changes it. */
const fieldsOf = (style: Style): string =>
  Object.keys(PIXEL_STYLE)
    .map((key) => (key === "name" || key === "fontname" ? "" : `${style[key as keyof Style]}`))
    .join();

/** Whether a style is one that `io.pixelStyle` made. */
export function isPixelStyle(style: Style): boolean {
  return /^p\d*$/.test(style.name) && fieldsOf(style) === fieldsOf(PIXEL_STYLE);
}

/** The name for the pixel style among `styles`: short, as every pixel's line repeats it, and no other style's. */
export function pixelStyleName(styles: Readonly<Record<string, Style>>): string {
  for (let n = 1; ; n++) {
    const name = n === 1 ? "p" : `p${n}`;
    if (!(name in styles) || isPixelStyle(styles[name])) return name;
  }
}
