import { ass, defineEffect, param } from "kirafx";
import { halo } from "./shared/halo.ts";
import { part, span } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

export default defineEffect({
  description: "Syllables condense out of light, flare like neon as they are sung, and melt back into it.",
  params: {
    reach: param.number(30, { min: 5, max: 60, unit: "%", description: "The flare's reach, against the text's size" }),
    swell: param.number(112, { min: 100, max: 160, unit: "%", description: "How large a sung syllable gets" }),
    afterglow: param.number(50, { min: 0, max: 100, unit: "%", description: "How much light sung syllables keep" }),
    ...stageParams({ leadIn: 500, leadOut: 500 }),
  },
  presets: {
    neon: { accent: "#ff4fd8", reach: 40, afterglow: 100 },
    candle: { accent: "#ffb347", reach: 22, swell: 104, afterglow: 0 },
  },

  setup: ({ io, params }) => ({ notesOf: stage(io, params) }),

  eachLine({ line, params, shared: { notesOf } }) {
    const reach = params.reach / 100;
    const swell = params.swell / 100;
    const embers = 255 * (1 - params.afterglow / 100);

    for (const note of notesOf(line)) {
      const { unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const { color3: border } = note.piece.styleref;
      const wide = halo(note, reach);
      const tight = halo(note, reach * 0.4);
      const cloud = ass`\1c${accent}\blur${note.blur(reach * 0.6)}${note.scale(1.3, 1.5)}`;
      const hot = accent.mix("white", 0.75);

      // Lead-in: a cloud of light comes first, and the letters sharpen inside it.
      note.paint("under", enter, {
        tags: ass`${cloud}\fad(${enter.duration * 0.35},${enter.duration * 0.65})`,
      });
      note.paint("fill", enter, {
        haze: [0.1, 0],
        tags: ass`\1c${hot}\fad(${enter.duration * 0.4},0)\t(2,\1c${unsung})`,
      });
      note.drawBorder(part(enter, 0.6, 1), { tags: ass`\fad(${enter.duration * 0.39},0)` });

      // Highlight: a quick attack and a slow decay, as a struck note has.
      if (sing.duration > 0) {
        const attack = Math.min(110, sing.duration / 3);
        const pulse = ass`\t(0,${attack},0.6,${note.scale(swell)})\t(${attack},${sing.duration},1.6,${note.scale(1)})`;
        note.draw(sing, {
          tags: ass`\1c${unsung}${pulse}
              \t(0,${attack},\1c${sung.mix("white", 0.7)}\3c${accent.mix(border, 0.35)})
              \t(${attack},${sing.duration},2,\1c${sung}\3c${border})`,
        });
        const flare = note.from(sing.startTime, sing.duration + 300);
        note.paint("under", flare, { tags: ass`${wide}\fad(${attack},${(flare.duration - attack) * 0.75})` });
        if (params.afterglow > 0) {
          const kept = span(sing.startTime, leave.endTime);
          note.paint("under", kept, { tags: ass`${tight}\alpha${embers}\fad(${attack},${leave.duration})` });
        }
      }

      // Lead-out: the lead-in, backwards.
      note.paint("under", leave, {
        tags: ass`${cloud}\fad(${leave.duration * 0.45},${leave.duration * 0.55})`,
      });
      note.paint("fill", leave, { haze: [0, 0.1], tags: ass`\fad(0,${leave.duration * 0.6})\t(0.7,\1c${hot})` });
      note.drawBorder(part(leave, 0, 0.4), { tags: ass`\fad(0,${leave.duration * 0.39})` });
      note.hold();
    }
  },
});
