import { ass, defineEffect, param, Shape } from "kirafx";
import type { Note } from "./shared/note.ts";
import { stage, stageParams } from "./shared/stage.ts";

export default defineEffect({
  description: "Syllables ride in on a swell, fill with rippling liquid as they are sung, and sink.",
  params: {
    swell: param.number(35, {
      min: 0,
      max: 100,
      unit: "%",
      description: "How far letters bob, against the text's size",
    }),
    ripple: param.number(7, { min: 0, max: 20, unit: "%", description: "How high the liquid's waves are" }),
    bubbles: param.integer(3, { min: 0, max: 12, description: "How many bubbles a syllable gives off" }),
    ...stageParams({ leadIn: 700, leadOut: 550, stagger: 450 }),
  },
  presets: {
    calm: { swell: 15, ripple: 3, bubbles: 0 },
    soda: { accent: "#7dffd4", ripple: 10, bubbles: 9 },
  },

  run({ io, lines, params, random }) {
    for (const notes of stage(io, lines, params)) {
      for (const note of notes) {
        const { size, piece, unsung, accent, sung } = note;
        const { enter, sing, leave } = note.phases;
        const swell = (size * params.swell) / 100;
        const lean = params.swell / 4;

        // Lead-in: surface, and bob to rest. Each syllable is a little behind the last, so a wave runs down the line.
        const beat = enter.duration / 4;
        note.draw(enter, {
          offset: (t) => ({ x: 0, y: swell * (1 - t) ** 1.4 * Math.cos(t * 2.5 * Math.PI) }),
          haze: [0.05, 0],
          tags: ass`\1c${accent}\t(\1c${unsung})\fad(${beat * 1.5},0)${note.scale(1.15, 0.6)}${note.turn(-lean)}
            \t(0,${beat * 1.3},${note.scale(0.94, 1.12)}${note.turn(lean * 0.7)})
            \t(${beat * 1.3},${beat * 2.8},${note.scale(1.03, 0.95)}${note.turn(-lean * 0.3)})
            \t(${beat * 2.8},${beat * 4},${note.scale(1)}${note.turn(0)})`,
        });

        // Highlight: two sheets of water slide up behind a clip in the shape of the letters.
        if (sing.duration > 0) {
          const brim = [sing.duration * 0.85, sing.duration];
          note.draw(sing, { tags: ass`\1c${unsung}\t(${brim},\1c${sung})` });
          pour(note, (size * params.ripple) / 100);
        }
        for (let i = 0; sing.duration > 0 && i < params.bubbles; i++) {
          const life = note.from(sing.startTime + sing.duration * random.uniform(0.2, 0.9), random.uniform(500, 850));
          const [x, radius] = [piece.width * random.uniform(-0.4, 0.4), size * random.uniform(0.03, 0.07)];
          const [rise, drift] = [size * random.uniform(0.35, 0.65), size * random.uniform(-0.15, 0.15)];
          note.paint("over", life, {
            shape: Shape.ring(radius, radius * 0.68)
              .align(7, 5)
              .toString({ decimals: 1 }),
            offset: (t) => ({ x: x + drift * t, y: -size * 0.1 - rise * t }),
            tags: ass`\1c${accent.mix("white", 0.55)}\fscx40\fscy40\t(0.6,\fscx110\fscy110)\fad(${life.duration * 0.15},${life.duration * 0.4})`,
          });
        }

        // Lead-out: one last swell lifts it, and pulls it under.
        note.draw(leave, {
          offset: (t) => ({ x: 0, y: -swell * t ** 0.7 * Math.sin(t * 1.5 * Math.PI) }),
          haze: [0, 0.07],
          tags: ass`\fad(0,${leave.duration * 0.65})
            \t(0,${leave.duration * 0.4},${note.scale(0.96, 1.08)}${note.turn(lean * 0.6)})
            \t(${leave.duration * 0.4},${leave.duration},\1c${accent}${note.scale(1.15, 0.5)}${note.turn(-lean)})`,
        });
        note.hold();
      }
    }
  },
});

/** Fills a note from the bottom while it is sung. Nothing is redrawn: each sheet is one drawing with one `\move`. */
function pour(note: Note, ripple: number): void {
  const { size, accent, sung } = note;
  const { sing } = note.phases;
  const letters = note.outline();
  const { left, top, right, bottom } = letters.bounds();
  const { x, y } = note.toScreen({ x: 0, y: 0 });
  const glass = letters.rotate(note.seat.angle).move(x, y).toString({ decimals: 1 });
  const length = size * 0.75;
  const run = length * Math.min(4, 0.4 + sing.duration / 600);

  // A sheet's surface is at y = 0, and it is long enough to slide either way.
  const [from, depth] = [left - run, bottom - top + 4 * ripple];
  const halves = Math.ceil((right - left + 2 * run) / (length / 2));
  const crests = Array.from({ length: halves }, (_, i) => {
    const [at, high] = [from + (i * length) / 2, (i % 2 ? ripple : -ripple) * 1.33];
    return ass`b ${at + length * 0.18} ${high} ${at + length * 0.32} ${high} ${at + length / 2} 0 `;
  });
  const sheet = Shape.parse(ass`m ${from} 0 ${crests}l ${from + (halves * length) / 2} ${depth} ${from} ${depth}`);

  const sheets = [
    { color: accent.mix(sung, 0.45), way: -1, lead: ripple },
    { color: sung, way: 1, lead: 0 },
  ];
  for (const { color, way, lead } of sheets) {
    note.paint("over", sing, {
      shape: sheet.toString({ decimals: 1 }),
      offset: (t) => ({ x: way * run * t, y: bottom + ripple - (bottom - top + 2 * ripple + lead) * t }),
      tags: ass`\1c${color}\fad(0,${sing.duration * 0.06})\clip(${glass})`,
    });
  }
}
