import { type AddGlowOptions, addGlow, defineEffect, param } from "kirafx";
import { CURVE, easingOf } from "./shared/curve.ts";
import { itemsOf } from "./shared/lists.ts";

export default defineEffect({
  description: "Puts translucent layers under lines: a glow, a blur or a streak.",
  lines: "visible",
  params: {
    kind: param.choice("glow", ["glow", "blur", "streak"], {
      description: "Wider borders, copies all round, or copies in a row.",
    }),
    size: param.number(8, { min: 0.1, unit: "px", description: "How far the last layer reaches." }),
    layers: param.integer(3, { min: 1, max: 100, description: "How many there are." }),
    color: param.color("auto", { description: "By default, the line's own." }),
    startAlpha: param.alpha(128, { description: "The transparency of the nearest layer." }),
    endAlpha: param.alpha(208, { description: "That of the furthest." }),
    softness: param.number(75, { min: 0, unit: "%", description: "Each layer's \\blur, as a share of its reach." }),
    angle: param.number(180, {
      unit: "°",
      showIf: { kind: "streak" },
      description: "Which way it trails: 0 is right, 90 up.",
    }),
    parts: param.text("fill,border", {
      showIf: { kind: ["blur", "streak"] },
      description: "Which of fill, border and shadow are copied.",
    }),
    raise: param.boolean(true, { description: "Puts the line on the next layer." }),
    ...CURVE,
  },
  presets: {
    neon: { color: "#ff3ea5", size: 12, startAlpha: 40, endAlpha: 170, softness: 110 },
    speed: { kind: "streak", size: 40, layers: 8, startAlpha: 170, endAlpha: 245, softness: 8 },
  },
  run({ io, lines, params: { easing, base, softness, parts, ...params } }) {
    const blur = (params.size * softness) / 100;
    addGlow(io, lines, {
      ...params,
      blur,
      easing: easingOf({ easing, base }),
      parts: itemsOf(parts) as AddGlowOptions["parts"],
    });
  },
});
