import { ass, defineEffect, ease, param, Ruby, Shape } from "kirafx";
import { halo } from "./shared/halo.ts";
import type { Note } from "./shared/note.ts";
import { stage, stageParams } from "./shared/stage.ts";
import { wipe } from "./shared/wipe.ts";

export default defineEffect({
  description: "Furigana karaoke: each kana of a reading lights in turn, while the kanji under it fills step by step.",
  load: { furigana: true },
  params: {
    swell: param.number(135, { min: 100, max: 200, unit: "%", description: "How large a sung reading gets" }),
    underline: param.boolean(true, { description: "Draws a brush line under the syllable that is being sung" }),
    ...stageParams({ leadIn: 450 }),
  },
  presets: {
    textbook: { swell: 100, underline: false, stagger: 0, leadIn: 250, leadOut: 250 },
    vermilion: { accent: "#ff5a3c", swell: 150 },
  },

  setup: ({ io, params }) => ({ notesOf: stage(io, params) }),

  eachLine({ line, params, shared: { notesOf } }) {
    for (const note of notesOf(line)) {
      const { size, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const isReading = note.piece instanceof Ruby;
      const apart = size * (isReading ? 0.6 : -0.25);

      // Lead-in: the text rises into place, and its readings settle on it from above.
      note.draw(enter, {
        offset: (t) => note.up(apart * (1 - ease(t, "outQuad"))),
        tags: ass`\1c${unsung}\fad(${enter.duration * 0.8},0)`,
      });

      // Highlight: a reading swells and shines. Its base fills by one step for each kana.
      if (isReading) {
        const attack = Math.min(90, sing.duration / 3);
        const swell = params.swell / 100;
        const pulse = ass`\t(0,${attack},0.6,${note.scale(swell)})\t(${attack},${sing.duration},2,${note.scale(1)})`;
        note.draw(sing, { tags: ass`\1c${unsung}\t(0,${attack},\1c${sung})${pulse}` });
        note.paint("under", sing, { tags: ass`${halo(note, 0.3)}${pulse}\fad(${attack},${sing.duration / 2})` });
      } else {
        wipe(note, { colors: [sung.mix(accent, 0.5), accent], width: size * 0.12 });
        if (params.underline) underline(note);
      }

      // Lead-out: they part again.
      note.draw(leave, {
        offset: (t) => note.up(apart * ease(t, "inQuad")),
        tags: ass`\fad(0,${leave.duration})`,
      });
      note.hold();
    }
  },
});

/** A line that is drawn along the syllable as it is sung, on the side away from the readings. */
function underline(note: Note): void {
  const { piece, size, forward } = note;
  const { sing, leave } = note.phases;
  if (sing.duration === 0) return;
  const isColumn = forward.y !== 0;
  const thick = size * 0.05;
  const length = isColumn ? piece.height : piece.width;
  const bar = isColumn ? Shape.rectangle(thick, length, thick / 2) : Shape.rectangle(length, thick, thick / 2);
  const start = isColumn
    ? { x: -size * 0.5, y: -length / 2 }
    : { x: (-forward.x * length) / 2, y: piece.height / 2 - piece.descent + size * 0.17 };
  const axis = isColumn ? "fscy" : "fscx";
  const life = note.from(sing.startTime, Math.min(sing.duration + 300, leave.endTime - sing.startTime));
  const steps = note.beats.map(({ startTime, endTime }, i, { length: count }) => {
    const from = Math.max(0, startTime - life.startTime);
    return ass`\t(${from},${Math.max(from + 1, endTime - life.startTime)},\\${axis}${(100 * (i + 1)) / count})`;
  });
  note.paint("under", life, {
    shape: bar.scale(forward.x || 1, 1),
    offset: start,
    tags: ass`\1c${note.accent}\\${axis}0${steps}\fad(0,${Math.min(300, life.duration / 2)})`,
  });
}
