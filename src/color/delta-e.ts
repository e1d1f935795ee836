import { differenceCiede2000, modeLab65, useMode } from "culori/fn";
import { KirafxError, show } from "../base/error.ts";
import { lazy } from "../base/lazy.ts";
import { choose } from "../base/names.ts";
import { Color, type ColorLike } from "./color.ts";
import type { ColorChannels } from "./spaces.ts";

type Lab = Readonly<ColorChannels>;

const ciede2000 = lazy(() => {
  useMode(modeLab65);
  return differenceCiede2000();
});

const forCulori = ([l, a, b]: Lab) => ({ mode: "lab65", l, a, b }) as const;

const FORMULAS = {
  76: (a: Lab, b: Lab): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]),
  2000: (a: Lab, b: Lab): number => ciede2000()(forCulori(a), forCulori(b)),
};

function labOf(color: ColorLike | Lab): Lab {
  if (!Array.isArray(color)) return Color.from(color as ColorLike).to("lab");
  if (color.length === 3 && color.every(Number.isFinite)) return color as Lab;
  throw new KirafxError(
    `deltaE takes colours or [L, a, b] numbers, not [${(color as unknown[]).slice(0, 5).map(show).join(", ")}]`,
  );
}

/**
 * How different two colours, or two CIELAB triples, look: about 1 can just be seen. Alphas are ignored.
 * @example
 * deltaE("#ffd166", "#ffd060") < 2; // true
 */
export function deltaE(
  a: ColorLike | Readonly<ColorChannels>,
  b: ColorLike | Readonly<ColorChannels>,
  formula: 76 | 2000 = 2000,
): number {
  const distance = choose(FORMULAS, formula, "formula");
  return distance(labOf(a), labOf(b));
}
