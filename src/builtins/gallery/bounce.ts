import { ass, defineEffect, keyframes, type Point, param, Ruby, Shape } from "kirafx";
import type { Note } from "./shared/note.ts";
import { span } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** A hop takes no longer than this, however long the syllable is held. */
const HOP = 520;

/** A curve is looked at every few milliseconds, so none lasts longer than this. For the rest, things stand still. */
const LONGEST_CURVE = 10_000;

/** The height of something thrown, from 0 up to 1 and back. */
const arc = (t: number): number => 4 * t * (1 - t);

export default defineEffect({
  description: "Syllables drop in, hop with a squash and a stretch as they are sung, and tumble away.",
  params: {
    height: param.number(28, {
      min: 0,
      max: 100,
      unit: "%",
      description: "How high a hop is, against the text's size",
    }),
    squash: param.number(20, { min: 0, max: 50, unit: "%", description: "How rubbery the letters are" }),
    ball: param.boolean(false, { description: "Adds a ball that leaps from each syllable to the next" }),
    ...stageParams({ leadIn: 500 }),
  },
  presets: {
    gentle: { height: 12, squash: 8 },
    singalong: { ball: true, height: 0, squash: 25 },
  },

  setup: ({ io, params }) => ({ notesOf: stage(io, params) }),

  eachLine({ line, params, random, shared: { notesOf } }) {
    const give = params.squash / 100;
    // The fraction of a hop that is spent in the air. With no height it is all squash, as if struck from above.
    const air = params.height > 0 ? 0.62 : 0.04;
    const stretch = params.height > 0 ? give : 0;

    const notes = notesOf(line);
    for (const note of notes) {
      const { size, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;

      // Lead-in: fall, flatten a little on landing, and bounce once.
      const landing = enter.duration * 0.45;
      note.draw(enter, {
        offset: (t) => ({
          x: 0,
          y: -size * (t < 0.45 ? 0.6 * (1 - (t / 0.45) ** 2) : 0.12 * arc((t - 0.45) / 0.55)),
        }),
        tags: ass`\1c${unsung}\fad(${landing * 0.8},0)${note.scale(1 - give, 1 + give)}
            \t(${landing * 0.7},${landing * 1.1},${note.scale(1 + give / 2, 1 - give / 2)})
            \t(${landing * 1.1},${landing * 1.8},${note.scale(1)})`,
      });

      // Highlight: stretch on the way up, squash on landing, and spring back. The feet stay on the ground.
      const hop = Math.min(HOP, sing.duration);
      const sink = size * give * 0.25;
      const crouch = keyframes([
        [air, 0],
        [air + 0.14, -sink],
        [1, 0],
      ]);
      const lift = (t: number): number => (t < air ? (size * params.height * arc(t / air)) / 100 : crouch(t));
      const [risen, landed, flat] = [air / 4, air, air + 0.14].map((share) => hop * share);
      const hopping = span(sing.startTime, Math.min(sing.endTime, sing.startTime + LONGEST_CURVE));
      note.draw(hopping, {
        offset: (t) => note.up(lift((t * hopping.duration) / hop)),
        tags: ass`\1c${unsung}\t(0,${hop * 0.15},\1c${accent.mix(sung, 0.75)})\t(${hop * 0.15},${hop},\1c${sung})
            \t(0,${risen},${note.scale(1 - stretch / 3, 1 + stretch)})
            \t(${risen},${landed},${note.scale(1 + stretch / 3)})
            \t(${landed},${flat},${note.scale(1 + give, 1 - give)})
            \t(${flat},${hop},0.7,${note.scale(1)})`,
      });
      note.draw(span(hopping.endTime, sing.endTime));

      // Lead-out: one last little jump, and over the edge.
      const side = random.uniform(-1, 1);
      note.draw(leave, {
        offset: (t) => ({ x: side * size * 0.2 * t, y: size * t * (1.5 * t - 0.9) }),
        tags: ass`\fad(0,${leave.duration * 0.6})\t(1.5,${note.turn(side * -35)}${note.scale(0.7)})`,
      });
      note.hold();
    }
    if (params.ball) throwBall(notes.filter((note) => note.beats.length > 0 && !(note.piece instanceof Ruby)));
  },
});

/** The ball lands on each syllable just as it is sung. */
function throwBall(notes: readonly Note[]): void {
  notes.forEach((note, i) => {
    const { piece, size, forward } = note;
    const { enter, sing, leave } = note.phases;
    const ball = Shape.ellipse(size * 0.2).align(7, 5);
    // It runs along the top of a row, and down the right of a column.
    const up = note.up(1);
    const perch = ({ piece: other }: Note, ahead = 0): Point => ({
      x: other.center - piece.center + (up.x * other.width) / 1.6 + forward.x * ahead,
      y: other.middle - piece.middle + (up.y * other.height) / 2.3 + forward.y * ahead,
    });
    const leap = (start: number, end: number, from: Point, to: Point, fade: string): void => {
      const height = size * Math.min(0.4, (end - start) / 1200);
      const takeOff = Math.max(start, end - LONGEST_CURVE);
      note.draw(span(start, takeOff), { shape: ball, offset: from, tags: ass`\1c${note.accent}` });
      note.draw(span(takeOff, end), {
        shape: ball,
        offset: (t) => ({
          x: from.x + (to.x - from.x) * t + up.x * height * arc(t),
          y: from.y + (to.y - from.y) * t + up.y * height * arc(t),
        }),
        tags: ass`\1c${note.accent}${fade}`,
      });
    };
    const next = notes[i + 1];
    const here = perch(note);
    if (i === 0)
      leap(Math.max(enter.startTime, sing.startTime - HOP), sing.startTime, perch(note, -size), here, ass`\fad(100,0)`);
    if (next) leap(sing.startTime, next.phases.sing.startTime, here, perch(next), "");
    else leap(sing.startTime, Math.min(leave.endTime, sing.startTime + HOP), here, perch(note, size), ass`\fad(0,200)`);
  });
}
