import { DEFAULT_STYLE, type Style } from "../../format/style.ts";

/** A drawing in this style lands at its `\pos` as it is, with no border or shadow. */
export const PIXEL_STYLE: Style = { ...DEFAULT_STYLE, outline: 0, shadow: 0, alignment: 7, alpha4: 0, encoding: 1 };

const fieldsOf = (style: Style): string =>
  Object.keys(PIXEL_STYLE)
    .map((key) => (key === "name" ? "" : `${style[key as keyof Style]}`))
    .join();

/** The name for the pixel style among `styles`: short, as every pixel's line repeats it, and no other style's. */
export function pixelStyleName(styles: Readonly<Record<string, Style>>): string {
  for (let n = 1; ; n++) {
    const name = n === 1 ? "p" : `p${n}`;
    if (!(name in styles) || fieldsOf(styles[name]) === fieldsOf(PIXEL_STYLE)) return name;
  }
}
