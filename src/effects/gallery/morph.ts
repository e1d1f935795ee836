import { ass, defineEffect, ease, type Point, param, Shape, type Times } from "kirafx";
import { perLetter } from "./shared/letters.ts";
import { part } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** Each is about one pixel across, and is scaled to the text. */
const SHAPES = {
  star: Shape.star(5, 27, 58).roundCorners(5),
  heart: Shape.heart(95),
  circle: Shape.ellipse(80),
  diamond: Shape.glance(4, 22, 62),
};

/** No tag can morph, so a morph is this many drawings, shown in turn. */
const STEPS = 7;

export default defineEffect({
  description: "Little shapes melt into letters, peel off them as they are sung, and take their place at the end.",
  params: {
    shape: param.choice("star", ["star", "heart", "circle", "diamond"], { description: "What the letters turn into" }),
    size: param.number(36, { min: 10, max: 100, unit: "%", description: "The shape's size, against the text's" }),
    rise: param.number(55, { min: -150, max: 150, unit: "%", description: "How far a sung shape floats up" }),
    ...stageParams({ leadIn: 520, leadOut: 520 }),
  },
  presets: {
    hearts: { shape: "heart", accent: "#ff7eb6" },
    drops: { shape: "circle", size: 24, rise: -70 },
  },

  run({ io, lines, params, random }) {
    // Step 0 is the shape. The letter itself would be the step after the last.
    const lettersOf = perLetter((letter, size) => {
      const shape = SHAPES[params.shape].align(7, 5).scale((size * params.size) / 10_000);
      return Array.from({ length: STEPS }, (_, i) =>
        shape
          .morph(letter, ease(i / STEPS, "inOutSine"))
          .simplify(size / 250)
          .toString({ decimals: 1 }),
      );
    });

    for (const notes of stage(io, lines, params)) {
      for (const note of notes) {
        const { size, unsung, accent, sung } = note;
        const { enter, sing, leave } = note.phases;
        /** Cuts a span into the steps, from the shape to the letter or back. */
        const steps = (times: Times, isBack = false) =>
          Array.from({ length: STEPS }, (_, i) => ({
            step: isBack ? STEPS - 1 - i : i,
            times: part(times, i / STEPS, (i + 1) / STEPS),
            at: (t: number) => (i + t) / STEPS,
          }));
        const [pop, melt] = [part(enter, 0, 0.35), part(enter, 0.35, 0.9)];
        const [set, shrink] = [part(leave, 0, 0.55), part(leave, 0.55, 1)];
        const float = note.from(sing.startTime, sing.duration > 0 ? 750 : 0);

        for (const letter of lettersOf(note)) {
          const spin = random.sign() * 90;

          // Lead-in: a shape spins up out of nothing, and melts into the letter.
          const grow = ass`\fscx0\fscy0${note.turn(spin)}\t(0.6,\fscx100\fscy100${note.turn(0)})`;
          note.draw(pop, {
            shape: letter.made[0],
            offset: letter,
            tags: ass`\1c${accent}\fad(${pop.duration / 2},0)${grow}`,
          });
          for (const { step, times, at } of steps(melt)) {
            note.draw(times, { shape: letter.made[step], offset: letter, tags: ass`\1c${accent.mix(unsung, at(1))}` });
          }

          // Highlight: the letter's old colour lifts off, and becomes the shape as it floats away.
          const [drift, rise] = [
            random.uniform(-0.2, 0.2) * size,
            (random.uniform(0.8, 1.1) * size * params.rise) / 100,
          ];
          const away = (t: number): Point => ({ x: letter.x + drift * t, y: letter.y - rise * t });
          for (const { step, times, at } of steps(part(float, 0, 0.38), true)) {
            const tags = ass`\1c${unsung.mix(accent, at(1))}`;
            note.paint("over", times, { shape: letter.made[step], offset: away(at(0.5) * 0.7), tags });
          }
          const gone = part(float, 0.38, 1);
          note.paint("over", gone, {
            shape: letter.made[0],
            offset: (t) => away(0.7 + 0.4 * t),
            tags: ass`\1c${accent}\t(1.5,\fscx30\fscy30${note.turn(spin)})\fad(0,${gone.duration * 0.6})`,
          });

          // Lead-out: the lead-in, backwards.
          for (const { step, times, at } of steps(set, true)) {
            note.draw(times, { shape: letter.made[step], offset: letter, tags: ass`\1c${sung.mix(accent, at(0))}` });
          }
          const vanish = ass`\t(1.6,\fscx0\fscy0${note.turn(-spin)})\fad(0,${shrink.duration / 2})`;
          note.draw(shrink, { shape: letter.made[0], offset: letter, tags: ass`\1c${accent}${vanish}` });
        }

        note.draw(part(enter, 0.9, 1), { tags: ass`\1c${unsung}` });
        note.draw(sing, { tags: ass`\1c${unsung}\t(0,${Math.min(80, sing.duration)},\1c${sung})` });
        note.hold();
      }
    }
  },
});
