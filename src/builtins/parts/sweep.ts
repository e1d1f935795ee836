import { definePart, type Pose, param, type StagedPiece } from "kirafx";
import { halo } from "./kit/halo.ts";

/** Gliding pieces are out of focus by this fraction of their size. */
const MIST = 0.06;

/** The pose of a piece that has glided some way forward, or back if `way` is negative, and is out of sight. */
function away({ size, forward }: StagedPiece, slide: number, way: number): Pose {
  const distance = (way * size * slide) / 100;
  return { x: forward.x * distance, y: forward.y * distance, blur: slide > 0 ? size * MIST : 0 };
}

export default definePart({
  description: "The classic fill, with a soft, bright edge that runs the way the text is read.",
  params: {
    softness: param.number(30, {
      min: 0,
      max: 100,
      unit: "%",
      description: "The edge's width, against the text's size",
    }),
    shine: param.boolean(true, { description: "Lights the edge, and the air round the syllable" }),
    slide: param.number(40, { min: 0, max: 200, unit: "%", description: "How far syllables glide in and out" }),
  },
  timing: { leadIn: 400, leadOut: 400, stagger: 300 },

  enter: (cue) => [
    { from: away(cue, cue.params.slide, 1), easing: "outQuad" },
    {
      opacity: [
        [0, 0],
        [0.8, 1],
      ],
    },
  ],

  sing(cue) {
    const { piece, size, accent, params, startTime, duration, phases, lasting, sungAt, draw } = cue;
    if (params.shine) {
      draw(piece, {
        ...lasting(startTime, Math.min(duration + 250, phases.leave.startTime - startTime)),
        layer: "under",
        follow: true,
        look: halo(cue, 0.12),
        pose: {
          opacity: [
            [0, 0],
            [0.3, 0.65],
            [0.45, 0.65],
            [1, 0],
          ],
        },
      });
    }
    return {
      pose: (_, elapsed) => ({ wipe: sungAt(startTime + elapsed) }),
      wipeSoftness: (size * params.softness) / 100,
      wipeColor: params.shine ? accent : undefined,
    };
  },

  leave: (cue) => [{ to: away(cue, cue.params.slide, -1), easing: "inQuad" }, { to: { opacity: 0 } }],
});
