import { type BlendOptions, type ParamValues, param } from "kirafx";
import { CURVE, easingOf } from "./curve.ts";

const group = "Blending";

export const SPACE = param.choice("rgb", ["rgb", "linear", "oklab", "oklch", "lab", "lch", "hsv", "hsl"], {
  group,
  description: "The space that colours mix in.",
});

export const BLEND = {
  ...CURVE,
  turn: param.number(100, {
    group: "Curve",
    min: 1,
    max: 100,
    unit: "%",
    description: "Where the last value is reached; after that it turns back to the first.",
  }),
  space: SPACE,
  only: param.text("", { group, description: "The only tags to blend, such as 1c,3c." }),
  except: param.text("", { group, description: "Tags to leave alone, such as pos." }),
  shortestTurn: param.boolean(true, { group, description: "Joins angles from 0 to 360 the short way round." }),
};

/** The values of `BLEND` as a tool's options, with the effect's other values beside them. */
export function withBlend<T extends ParamValues<typeof BLEND>>(
  values: T,
): Omit<T, "easing" | "base" | "turn"> & BlendOptions {
  const { easing, base, turn, ...rest } = values;
  return { ...rest, easing: easingOf({ easing, base }), turn: turn / 100 };
}
