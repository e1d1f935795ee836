// A karaoke effect to make your own. See it change as you save:  kirafx preview effect.ts song.ass
import { defineKaraoke, param, parts } from "kirafx";

export default defineKaraoke({
  description: "Syllables flip up, swell with a glow as they are sung, and drift away.",
  // Each parameter is a control in the preview, and a key for --set.
  params: {
    glow: param.color("#ffb347", { description: "The colour of the glow" }),
    grow: param.number(130, { min: 100, max: 200, unit: "%", description: "How large a sung syllable gets" }),
  },
  presets: { calm: { glow: "#9be7ff", grow: 110 } },

  // What a look leaves out is the style's own. Try adding  fill: ["white", "pink"],  or a ready look:  look: "gold"
  look: ({ params }) => ({ sung: { glow: { color: params.glow, opacity: 0.8 } } }),

  // Each phase takes a movement, a ready part such as "petals", "fire" or "shatter", or a list of these.
  enter: ({ size }) => ({ from: { y: size / 2, rotateX: 90, opacity: 0 }, easing: "outBack" }),
  sing: ({ params }) => [parts.sweep.with({ shine: false }), { scale: [1, params.grow / 100, 1], easing: "outQuad" }],
  leave: ({ size }) => ({ to: { y: -size / 2, blur: size / 10, opacity: 0 }, easing: "inQuad" }),
});
