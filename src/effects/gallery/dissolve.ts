import { ass, Convert, defineEffect, Pixels, type Point, param, type Random } from "kirafx";
import type { Note } from "./shared/note.ts";
import { part, span } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** A note's pixels fly in this many flocks, each one drawing. A line for each pixel would stall the player. */
const FLOCKS = 14;

/** Some of a note's pixels, scattered all over it. */
interface Flock {
  readonly shape: string;
  /** When its turn comes, from 0 to 1. */
  readonly turn: number;
}

export default defineEffect({
  description: "Syllables gather from pixels, shed their colour as dust when they are sung, and blow away.",
  params: {
    grain: param.number(4, { min: 2, max: 12, unit: "%", description: "A pixel's side, against the text's size" }),
    wind: param.number(35, { min: -180, max: 180, unit: "°", description: "Where dust blows: 0 is onwards, 90 is up" }),
    distance: param.number(90, {
      min: 0,
      max: 300,
      unit: "%",
      description: "How far it flies, against the text's size",
    }),
    ...stageParams({ leadIn: 600, leadOut: 600 }),
  },
  presets: {
    embers: { accent: "#ff9a3c", grain: 3, wind: 85, distance: 110 },
    arcade: { accent: "#5cffb1", grain: 8, wind: -90, distance: 60 },
  },

  run({ io, lines, params, random }) {
    for (const notes of stage(io, lines, params)) {
      for (const note of notes) {
        const { size, unsung, accent, sung } = note;
        const { enter, sing, leave } = note.phases;
        const grain = (size * params.grain) / 100;
        const flocks = flocksOf(note, grain, random);
        const zoom = (by: number): string => ass`\fscx${grain * 100 * by}\fscy${grain * 100 * by}`;
        /** A gust: where a flock is when it has flown `t` of the way, downwind or for -1 upwind. */
        const gust = (strength: number): ((t: number) => Point) => {
          const angle = ((params.wind + random.uniform(-28, 28)) * Math.PI) / 180;
          const reach = (strength * size * params.distance * random.uniform(0.4, 1)) / 100;
          return (t) => ({ x: Math.cos(angle) * (note.forward.x || 1) * reach * t, y: -Math.sin(angle) * reach * t });
        };

        // Lead-in: the flocks land one by one, and the true letters come up through them.
        for (const { shape, turn } of flocks) {
          const [blown, flight] = [gust(-1), part(enter, turn * 0.35, 0.45 + turn * 0.35)];
          const stay = span(flight.startTime, enter.endTime);
          note.paint("over", stay, {
            shape,
            offset: (t) => blown(Math.max(0, 1 - (t * stay.duration) / (flight.duration || 1))),
            tags: ass`${zoom(1)}\1c${accent}\t(\1c${unsung})\fad(${flight.duration * 0.5},${enter.duration * 0.2})`,
          });
        }
        note.draw(part(enter, 0.5, 1), { tags: ass`\1c${unsung}\fad(${enter.duration * 0.35},0)` });

        // Highlight: the old colour crumbles off.
        note.draw(sing, { tags: ass`\1c${unsung}\t(0,${Math.min(220, sing.duration)},0.7,\1c${sung})` });
        for (const { shape, turn } of flocks.filter((_, i) => sing.duration > 0 && i % 2 === 0)) {
          const life = note.from(sing.startTime + turn * sing.duration * 0.6, random.uniform(450, 750));
          note.paint("over", life, {
            shape,
            offset: gust(0.9),
            tags: ass`${zoom(1)}\1c${accent}\t(\1c${accent.mix(sung, 0.6)})\fad(${life.duration * 0.08},${life.duration * 0.7})`,
          });
        }

        // Lead-out: the letters turn to pixels, and the wind takes them.
        note.draw(part(leave, 0, 0.35), { tags: ass`\fad(0,${leave.duration * 0.28})` });
        for (const { shape, turn } of flocks) {
          const [blown, flight] = [gust(1), part(leave, 0.08 + turn * 0.37, 0.65 + turn * 0.35)];
          const stay = span(leave.startTime, flight.endTime);
          const delay = stay.duration - flight.duration;
          note.paint("over", stay, {
            shape,
            offset: (t) => blown(Math.max(0, t * stay.duration - delay) / (flight.duration || 1)),
            tags: ass`${zoom(1)}\t(\1c${accent})\fad(${leave.duration * 0.1},${flight.duration * 0.6})`,
          });
        }
        note.hold();
      }
    }
  },
});

/** Deals a note's pixels out among the flocks: by chance, but those that are read first mostly go first. */
function flocksOf(note: Note, grain: number, random: Random): Flock[] {
  const { forward, piece } = note;
  const hands: Point[][] = Array.from({ length: FLOCKS }, () => []);
  for (const { x, y, alpha } of Convert.shapeToPixels(note.outline().scale(1 / grain))) {
    if (alpha > 150) continue;
    const along = 0.5 + ((x * forward.x) / piece.width + (y * forward.y) / piece.height) * grain || 0;
    const turn = 0.35 * Math.max(0, Math.min(1, along)) + 0.65 * random.next();
    hands[Math.floor(turn * FLOCKS)].push({ x, y });
  }
  return hands.flatMap((hand, i) =>
    Pixels.from(hand)
      .merge()
      .map(({ x, y, shape }) => ({ shape: String(shape.move(x, y)), turn: i / (FLOCKS - 1) })),
  );
}
