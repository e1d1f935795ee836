import { ass, colorGradient, defineEffect, ease, param } from "kirafx";
import { perText } from "./shared/drawing.ts";
import { halo } from "./shared/halo.ts";
import { stage, stageParams } from "./shared/stage.ts";
import { wipe } from "./shared/wipe.ts";

/** How many colours the soft edge is made of. */
const BANDS = 4;

export default defineEffect({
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
    ...stageParams(),
  },
  presets: {
    classic: { softness: 0, shine: false, slide: 0, stagger: 0, leadIn: 200, leadOut: 200 },
    silk: { softness: 70, slide: 90, leadIn: 600, leadOut: 600 },
  },

  setup({ io, params }) {
    const edgeOf = perText(({ unsung, accent, sung }) => {
      const edge = colorGradient(params.shine ? [sung, accent, unsung] : [sung, unsung], "oklab");
      return Array.from({ length: params.softness > 0 ? BANDS : 0 }, (_, i) => edge((i + 1) / (BANDS + 1)));
    });
    return { notesOf: stage(io, params), edgeOf };
  },

  eachLine({ line, params, shared: { notesOf, edgeOf } }) {
    for (const note of notesOf(line)) {
      const { size, forward, unsung } = note;
      const { enter, sing, leave } = note.phases;
      const ahead = (share: number) => {
        const distance = (share * size * params.slide) / 100;
        return { x: forward.x * distance, y: forward.y * distance };
      };
      const mist = params.slide > 0 ? 0.06 : 0;

      // Lead-in: glide back into place and come into focus.
      note.draw(enter, {
        offset: (t) => ahead(1 - ease(t, "outQuad")),
        haze: [mist, 0],
        tags: ass`\1c${unsung}\fad(${enter.duration * 0.8},0)`,
      });

      // Highlight: the edge passes from the sung colour, through the accent, to the unsung.
      wipe(note, { colors: edgeOf(note), width: (size * params.softness) / 100 });
      if (params.shine && sing.duration > 0) {
        const lit = note.from(sing.startTime, Math.min(sing.duration + 250, leave.startTime - sing.startTime));
        const fade = ass`\fad(${lit.duration * 0.3},${lit.duration * 0.55})`;
        note.paint("under", lit, { tags: ass`${halo(note, 0.12)}\alpha${90}${fade}` });
      }

      // Lead-out: glide on, out of focus.
      note.draw(leave, {
        offset: (t) => ahead(-ease(t, "inQuad")),
        haze: [0, mist],
        tags: ass`\fad(0,${leave.duration})`,
      });
      note.hold();
    }
  },
});
