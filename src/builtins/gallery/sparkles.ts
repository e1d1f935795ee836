import { ass, defineEffect, param, type Random, Shape, type Times } from "kirafx";
import { type Drawing, drawingOf } from "./shared/drawing.ts";
import { halo } from "./shared/halo.ts";
import type { Note } from "./shared/note.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** Each is about 100 pixels across, and is scaled to the text. */
const SHAPES = {
  glint: Shape.glance(4, 7, 55),
  star: Shape.star(5, 19, 42).roundCorners(4),
  heart: Shape.heart(64),
  dot: Shape.ellipse(36),
};

export default defineEffect({
  description: "Syllables twinkle into being, throw off sparks as they are sung, and go out in glitter.",
  params: {
    shape: param.choice("glint", ["glint", "star", "heart", "dot"], { description: "What a spark looks like" }),
    count: param.integer(6, { min: 0, max: 30, description: "The sparks of a short syllable; a held one throws more" }),
    spread: param.number(75, { min: 0, max: 200, unit: "%", description: "How far they fly, against the text's size" }),
    ...stageParams({ stagger: 400 }),
  },
  presets: {
    gold: { accent: "#ffd166", shape: "star" },
    love: { accent: "#ff7eb6", shape: "heart", count: 4 },
  },

  setup({ io, params }) {
    const shape = drawingOf(SHAPES[params.shape].align(7, 5), 140);
    return { notesOf: stage(io, params), shape };
  },

  eachLine({ line, params, random, shared: { notesOf, shape } }) {
    const spread = params.spread / 100;

    for (const note of notesOf(line)) {
      const { unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      /** Throws sparks that are born all through a span. */
      const scatter = (count: number, { startTime, duration }: Times, share: number, reach: number): void => {
        for (let i = 0; duration > 0 && i < count; i++) {
          const life = note.from(startTime + (duration * share * i) / count, random.uniform(450, 800));
          spark(note, life, shape, reach, random);
        }
      };
      // A word of a translation has more room to fill than a syllable.
      const few = Math.ceil((params.count / 2.5) * Math.max(1, note.piece.width / note.detail / 1.5));

      // Lead-in: grow out of a twinkle.
      scatter(few - 1, enter, 0.3, spread * 0.3);
      note.draw(enter, {
        haze: [0.05, 0],
        tags: ass`\1c${accent}${note.scale(0.3)}\fad(${enter.duration * 0.5},0)
            \t(0,${enter.duration * 0.7},0.6,${note.scale(1.08)})
            \t(${enter.duration * 0.7},${enter.duration},\1c${unsung}${note.scale(1)})`,
      });

      // Highlight: a pop, a burst, and a trickle for as long as the note is held.
      const attack = Math.min(100, sing.duration / 3);
      const pop = ass`\t(0,${attack},0.6,${note.scale(1.2)})\t(${attack},${sing.duration},0.8,${note.scale(1)})`;
      note.draw(sing, { tags: ass`\1c${unsung}\t(0,${attack},\1c${sung})${pop}` });
      note.paint("under", sing, { tags: ass`${halo(note, 0.2)}\fad(${attack},${sing.duration - attack})` });
      scatter(params.count, sing, 0.15, spread);
      scatter(Math.floor((params.count * Math.min(sing.duration, 4000)) / 900), sing, 0.85, spread * 0.7);

      // Lead-out: shrink to a point, and leave glitter behind.
      scatter(few, leave, 0.2, spread * 0.6);
      note.draw(leave, {
        haze: [0, 0.05],
        tags: ass`\fad(0,${leave.duration * 0.7})\t(1.6,\1c${accent}${note.scale(0.2)})`,
      });
      note.hold();
    }
  },
});

/** One spark, in one line: it opens, drifts outwards as it turns, and closes. Its border is its glow. */
function spark(note: Note, life: Times, shape: Drawing, reach: number, random: Random): void {
  const { size, accent, piece } = note;
  const angle = random.uniform(0, 2 * Math.PI);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const start = random.uniform(0.3, 0.55);
  const flight = random.uniform(0.35, 1) * size * reach;
  const from = { x: cos * piece.width * start, y: sin * piece.height * start * 0.8 };
  // Most are small, so that the few large ones catch the eye.
  const scale = size * (0.16 + 0.42 * random.next() ** 2.5);
  const open = life.duration * 0.25;
  note.paint("over", life, {
    shape,
    offset: { from, to: { x: from.x + cos * flight, y: from.y + sin * flight * 0.7 } },
    tags: ass`\1c${accent.mix("white", random.uniform(0.6, 1))}\3c${accent}\3a${90}\bord${size / 50}\blur${note.blur(0.03)}
      \fscx0\fscy0\frz${random.integer(-20, 20)}\fad(${open / 2},${open})
      \t(\frz${random.integer(-70, 70)})
      \t(0,${open},0.6,\fscx${scale}\fscy${scale})
      \t(${open},${life.duration},1.6,\fscx0\fscy0)`,
  });
}
