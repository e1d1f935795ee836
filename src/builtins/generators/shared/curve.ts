import { type Easing, easingNames, exponentialEasing, logarithmicEasing, param } from "kirafx";

const CURVES: Readonly<Record<string, (base: number) => Easing>> = {
  log: logarithmicEasing,
  exp: exponentialEasing,
  power: (base) => base,
};

const group = "Curve";

export const CURVE = {
  easing: param.choice<string>("linear", ["linear", ...Object.keys(CURVES), ...easingNames.slice(1)], {
    group,
    description: "How the change is spread: log starts fast, exp slowly, and power is the acceleration of \\t.",
  }),
  base: param.number(4, {
    group,
    min: 0,
    showIf: { easing: Object.keys(CURVES) },
    description: "How strongly log, exp and power bend.",
  }),
};

export function easingOf({ easing, base }: { easing: string; base: number }): Easing {
  return Object.hasOwn(CURVES, easing) ? CURVES[easing](base) : (easing as Easing);
}
