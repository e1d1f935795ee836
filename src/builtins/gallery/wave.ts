import { ass, defineEffect, param, Shape } from "kirafx";
import { drawingOf, perText } from "./shared/drawing.ts";
import type { Note } from "./shared/note.ts";
import { part } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** No tag can bend letters, so a ripple is up to this many drawings, shown in turn, each for at least a frame. */
const STEPS = 16;
const FRAME = 42;

export default defineEffect({
  description: "Syllables ride in on a swell, ripple and fill with liquid as they are sung, and sink.",
  params: {
    swell: param.number(35, {
      min: 0,
      max: 100,
      unit: "%",
      description: "How far letters bob, against the text's size",
    }),
    ripple: param.number(5, { min: 0, max: 15, unit: "%", description: "How far sung letters bend" }),
    bubbles: param.integer(3, { min: 0, max: 12, description: "How many bubbles a syllable gives off" }),
    ...stageParams({ leadIn: 700, leadOut: 550, stagger: 450 }),
  },
  presets: {
    calm: { swell: 15, ripple: 3, bubbles: 0 },
    soda: { accent: "#7dffd4", ripple: 8, bubbles: 9 },
  },

  setup({ io, params }) {
    const rippleOf = perText((note) => ripple(note, (note.size * params.ripple) / 100));
    const bubble = drawingOf(Shape.ring(50, 34).align(7, 5), 140);
    return { notesOf: stage(io, params), rippleOf, bubble };
  },

  eachLine({ line, params, random, shared: { notesOf, rippleOf, bubble } }) {
    for (const note of notesOf(line)) {
      const { size, piece, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const swell = (size * params.swell) / 100;
      const lean = params.swell / 4;

      // Lead-in: surface, and bob to rest. Each syllable is a little behind the last, so a wave runs down the line.
      const beat = enter.duration / 3;
      note.draw(enter, {
        offset: (t) => ({ x: 0, y: swell * (1 - t) * Math.cos(t * 1.5 * Math.PI) }),
        haze: [0.05, 0],
        tags: ass`\1c${accent}\fad(${beat},0)${note.scale(1.15, 0.6)}${note.turn(-lean)}
            \t(0,${beat * 1.5},${note.scale(0.94, 1.12)}${note.turn(lean * 0.6)})
            \t(${beat * 1.5},${beat * 3},\1c${unsung}${note.scale(1)}${note.turn(0)})`,
      });

      // Highlight: the letters waver as if under water, and the sung colour rises in them behind a clip.
      const count = Math.min(STEPS, Math.ceil(sing.duration / FRAME));
      for (let i = 0; i < count; i++) {
        const times = part(sing, i / count, (i + 1) / count);
        const level = i / Math.max(1, count - 1);
        const { shape, water } = rippleOf(note)(level);
        note.draw(times, { shape, tags: ass`\1c${level < 1 ? unsung.mix(accent, Math.min(1, level * 3)) : sung}` });
        if (level > 0 && level < 1) {
          const clip = drawingOf(Shape.fromPoints(water.map(note.toScreen)), size);
          note.paint("over", times, { shape, tags: ass`\clip(${clip.scale},${clip.commands})` });
        }
      }
      for (let i = 0; count > 0 && i < params.bubbles; i++) {
        const life = note.from(sing.startTime + sing.duration * random.uniform(0.2, 0.9), random.uniform(500, 850));
        const from = { x: piece.width * random.uniform(-0.4, 0.4), y: -size * 0.1 };
        const to = { x: from.x + size * random.uniform(-0.15, 0.15), y: -size * random.uniform(0.45, 0.75) };
        const scale = size * random.uniform(0.08, 0.17);
        note.paint("over", life, {
          shape: bubble,
          offset: { from, to },
          tags: ass`\1c${accent.mix("white", 0.55)}\fscx${scale / 3}\fscy${scale / 3}\t(0.6,\fscx${scale}\fscy${scale})
              \fad(${life.duration * 0.15},${life.duration * 0.4})`,
        });
      }

      // Lead-out: one last swell lifts it, and pulls it under.
      note.draw(leave, {
        offset: (t) => ({ x: 0, y: swell * t * (3 * t - 1.8) }),
        haze: [0, 0.07],
        tags: ass`\fad(0,${leave.duration * 0.65})
            \t(0,${leave.duration * 0.4},${note.scale(0.96, 1.08)}${note.turn(lean * 0.6)})
            \t(${leave.duration * 0.4},${leave.duration},\1c${accent}${note.scale(1.15, 0.5)}${note.turn(-lean)})`,
      });
      note.hold();
    }
  },
});

/** Gives the bent letters, and the outline of the water, at each level from 0 to 1. */
function ripple(note: Note, height: number) {
  const { size, detail } = note;
  // Straight stems bend only if they have points along them.
  const letters = note.outline().split(detail / 7, detail / 140);
  const { left, top, right, bottom } = letters.bounds();
  const crests = Math.ceil((right - left + 4 * height) / (detail / 8));
  const pitch = (2 * Math.PI) / (size * 0.6);

  return (level: number) => {
    const phase = level * 2 * Math.PI;
    const bend = height * Math.sin(Math.PI * level ** 0.8);
    const bent = letters.map((x, y) => [
      x + 0.7 * bend * Math.sin(y * pitch + phase),
      y + bend * Math.sin(x * pitch * 0.7 - phase),
    ]);
    const surface = Array.from({ length: crests + 1 }, (_, k) => {
      const x = left - 2 * height + (k * detail) / 8;
      return { x, y: bottom - (bottom - top) * Math.min(1.2, level * 1.2) + bend * Math.sin(x * pitch + phase) };
    });
    const water = [...surface, { x: right + size, y: bottom + size }, { x: left - size, y: bottom + size }];
    return { shape: drawingOf(bent, size), water };
  };
}
