import { ass, defineEffect, ease, type Point, param, Shape, type Times } from "kirafx";
import { drawingOf, perText } from "./shared/drawing.ts";
import { perLetter } from "./shared/letters.ts";
import { part } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** Each is about 100 pixels across, and is scaled to the text. */
const SHAPES = {
  star: Shape.star(5, 27, 58),
  heart: Shape.heart(95),
  circle: Shape.ellipse(80),
  diamond: Shape.glance(4, 22, 62),
};

/** No tag can morph, so this many drawings are shown in turn between the shapes and the letters. */
const STEPS = 5;

export default defineEffect({
  description: "Little shapes melt into letters, peel off them as they are sung, and take their place at the end.",
  params: {
    shape: param.choice("star", ["star", "heart", "circle", "diamond"], { description: "What the letters turn into" }),
    size: param.number(34, { min: 10, max: 100, unit: "%", description: "The shape's size, against the text's" }),
    rise: param.number(55, { min: -150, max: 150, unit: "%", description: "How far a sung shape floats up" }),
    ...stageParams({ leadIn: 480, leadOut: 480 }),
  },
  presets: {
    hearts: { shape: "heart", accent: "#ff7eb6" },
    drops: { shape: "circle", size: 24, rise: -70 },
  },

  setup({ io, params }) {
    const seedOf = (size: number): Shape => SHAPES[params.shape].align(7, 5).scale((size * params.size) / 10_000);
    const lettersOf = perLetter((letter, size, detail) => {
      const seed = seedOf(size);
      const target = letter.flatten(detail / 150);
      return Array.from({ length: STEPS }, (_, i) => seed.morph(target, ease((i + 1) / (STEPS + 1), "outSine")));
    });
    const morphOf = perText((note) => {
      const letters = lettersOf(note);
      const stepOf = (i: number): Shape => Shape.concat(letters.map(({ made, x, y }) => made[i].move(x, y)));
      const steps = Array.from({ length: STEPS }, (_, i) => drawingOf(stepOf(i), note.size));
      return { letters, seed: drawingOf(seedOf(note.size), note.size), steps };
    });
    return { notesOf: stage(io, params), morphOf };
  },

  eachLine({ line, params, random, shared: { notesOf, morphOf } }) {
    for (const note of notesOf(line)) {
      const { size, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const { letters, seed, steps } = morphOf(note);
      const pop = part(enter, 0, 0.45);
      const melt = part(enter, 0.45, 0.9);
      const set = part(leave, 0, 0.45);
      const shrink = part(leave, 0.45, 1);
      const float = note.from(sing.startTime, sing.duration > 0 ? 750 : 0);
      const peel = part(float, 0, 0.28);
      const gone = part(float, 0.28, 1);
      const above = (share: number, { x, y }: Point = { x: 0, y: 0 }): Point => ({
        x,
        y: y - (share * size * params.rise) / 100,
      });

      // The morphs: into the letters as they come, and out of them when they are sung and as they go.
      steps.forEach((shape, i) => {
        const forth = (times: Times): Times => part(times, i / STEPS, (i + 1) / STEPS);
        const back = (times: Times): Times => part(times, 1 - (i + 1) / STEPS, 1 - i / STEPS);
        const done = (i + 1) / STEPS;
        note.draw(forth(melt), { shape, tags: ass`\1c${accent.mix(unsung, done)}` });
        note.draw(back(set), { shape, tags: ass`\1c${accent.mix(sung, done)}` });
        note.paint("under", back(peel), {
          shape,
          offset: { from: above(0.6 * (1 - done)), to: above(0.6 * (1 - i / STEPS)) },
          tags: ass`\1c${accent.mix(unsung, done)}`,
        });
      });

      // The shapes themselves: each spins up out of nothing, floats off, and spins away.
      for (const letter of letters) {
        const spin = note.turn(random.sign() * 90);
        const tint = ass`\1c${accent}`;
        note.draw(pop, {
          shape: seed,
          offset: letter,
          tags: ass`${tint}\fscx0\fscy0${spin}\t(0.6,\fscx100\fscy100${note.turn(0)})\fad(${pop.duration / 2},0)`,
        });
        const drifted = { x: letter.x + size * random.uniform(-0.2, 0.2), y: letter.y };
        note.paint("under", gone, {
          shape: seed,
          offset: { from: above(0.6, letter), to: above(random.uniform(0.9, 1.2), drifted) },
          tags: ass`${tint}\t(1.5,\fscx30\fscy30${spin})\fad(0,${gone.duration * 0.6})`,
        });
        note.draw(shrink, {
          shape: seed,
          offset: letter,
          tags: ass`${tint}\t(1.6,\fscx0\fscy0${spin})\fad(0,${shrink.duration / 2})`,
        });
      }

      note.draw(part(enter, 0.9, 1), { tags: ass`\1c${unsung}` });
      note.draw(sing, { tags: ass`\1c${unsung}\t(0,${Math.min(80, sing.duration)},\1c${sung})` });
      note.hold();
    }
  },
});
