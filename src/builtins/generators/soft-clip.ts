import { defineEffect, softenClips } from "kirafx";
import { bands, edge } from "./shared/bands.ts";
import { CURVE, easingOf } from "./shared/curve.ts";

export default defineEffect({
  description: "Fades lines out across the edges of their clips.",
  lines: "visible",
  params: { ...edge(10), ...CURVE, ...bands(1) },
  run({ io, lines, params: { easing, base, ...params } }) {
    softenClips(io, lines, { ...params, easing: easingOf({ easing, base }) });
  },
});
