import { modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeRgb, parse, useMode } from "culori/fn";
import { lazy } from "../base/lazy.ts";
import { splitList } from "../base/lists.ts";
import type { UnitRgb } from "./spaces.ts";

const LONGEST = 200;

const converter = lazy(() => {
  const toRgb = useMode(modeRgb);
  for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) useMode(mode as typeof modeHsl);
  return toRgb;
});

/** `rgba(1 2 3 0.5)` as `rgba(1,2,3,0.5)`. CSS wants commas or a slash there, but PowerShell makes spaces of commas. */
function withCommas(text: string): string {
  return text.replace(/(?<=\().*(?=\))/, (values) => splitList(values).join());
}

/** A CSS colour as sRGB and opacity, each from 0 to 1, or undefined if `text` is not one. */
export function parseCss(text: string): (UnitRgb & { opacity: number }) | undefined {
  if (text.length > LONGEST) return undefined;
  const toRgb = converter();
  try {
    const rgb = toRgb(parse(text.toLowerCase()) ?? parse(withCommas(text.toLowerCase())));
    if (!rgb) return undefined;
    const { r = 0, g = 0, b = 0, alpha = 1 } = rgb as Partial<typeof rgb>;
    return Number.isFinite(r + g + b + alpha) ? { r, g, b, opacity: alpha } : undefined;
  } catch {
    // culori trips over some unfinished functions, such as "rgb(1 2 3 /".
    return undefined;
  }
}
