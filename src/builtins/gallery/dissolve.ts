import { ass, Convert, defineEffect, type Point, param, type Random } from "kirafx";
import { type Drawing, perText } from "./shared/drawing.ts";
import type { Note } from "./shared/note.ts";
import { clamp, part, span } from "./shared/phases.ts";
import { HOME } from "./shared/pose.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** A note's pixels fly in this many flocks, each one drawing. A line for each pixel would stall the player. */
const FLOCKS = 12;

/** Some of a note's pixels, scattered all over it. */
interface Flock {
  readonly shape: Drawing;
  /** When its turn comes, from 0 to 1. */
  readonly turn: number;
}

export default defineEffect({
  description: "Syllables gather from pixels, shed their colour as dust when they are sung, and blow away.",
  params: {
    grain: param.number(4, { min: 2, max: 12, unit: "%", description: "A pixel's side, against the text's size" }),
    wind: param.number(40, { min: -180, max: 180, unit: "°", description: "Where dust blows: 0 is onwards, 90 is up" }),
    distance: param.number(100, {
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

  setup({ io, params, random }) {
    const grainOf = ({ detail }: Note): number => (detail * params.grain) / 100;
    const flocksOf = perText((note) => deal(note, grainOf(note), random.for(note.piece.text)));
    return { notesOf: stage(io, params), flocksOf, grainOf };
  },

  eachLine({ line, params, random, shared: { notesOf, flocksOf, grainOf } }) {
    for (const note of notesOf(line)) {
      const { size, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const flocks = flocksOf(note);
      const zoom = ass`\fscx${grainOf(note) * 100}\fscy${grainOf(note) * 100}`;
      /** Where a gust carries a flock: downwind, or upwind if its strength is negative. */
      const gust = (strength: number): Point => {
        const angle = ((params.wind + random.uniform(-30, 30)) * Math.PI) / 180;
        const reach = (strength * size * params.distance * random.uniform(0.4, 1)) / 100;
        return { x: Math.cos(angle) * (note.forward.x || 1) * reach, y: -Math.sin(angle) * reach };
      };

      // Lead-in: the flocks land one by one, and the true letters come up through them.
      for (const { shape, turn } of flocks) {
        const flight = part(enter, turn * 0.35, 0.45 + turn * 0.35);
        note.paint("over", span(flight.startTime, enter.endTime), {
          shape,
          offset: { from: gust(-1), to: HOME, during: flight },
          tags: ass`${zoom}\1c${accent}\t(\1c${unsung})\fad(${flight.duration * 0.5},${enter.duration * 0.2})`,
        });
      }
      note.draw(part(enter, 0.5, 1), { tags: ass`\1c${unsung}\fad(${enter.duration * 0.35},0)` });

      // Highlight: the old colour crumbles off, behind the letters so that they stay readable.
      note.draw(sing, { tags: ass`\1c${unsung}\t(0,${Math.min(160, sing.duration)},0.7,\1c${sung})` });
      for (const { shape, turn } of sing.duration > 0 ? flocks : []) {
        const life = note.from(sing.startTime + turn * sing.duration * 0.5, random.uniform(500, 850));
        const shimmer = accent.mix(sung, random.next());
        note.paint("under", life, {
          shape,
          offset: { from: HOME, to: gust(1) },
          tags: ass`${zoom}\1c${shimmer}\t(\1c${accent})\fad(${life.duration * 0.08},${life.duration * 0.55})`,
        });
      }

      // Lead-out: the letters turn to pixels, and the wind takes them.
      note.draw(part(leave, 0, 0.35), { tags: ass`\fad(0,${leave.duration * 0.28})` });
      for (const { shape, turn } of flocks) {
        const flight = part(leave, 0.08 + turn * 0.37, 0.65 + turn * 0.35);
        note.paint("over", span(leave.startTime, flight.endTime), {
          shape,
          offset: { from: HOME, to: gust(1), during: flight },
          tags: ass`${zoom}\t(\1c${accent})\fad(${leave.duration * 0.1},${flight.duration * 0.6})`,
        });
      }
      note.hold();
    }
  },
});

/** Deals a note's pixels out among the flocks: by chance, but those that are read first mostly go first. */
function deal(note: Note, grain: number, random: Random): Flock[] {
  const { forward } = note;
  const length = Math.max(1, (forward.y ? note.piece.height : note.piece.width) / grain);
  const hands: string[][] = Array.from({ length: FLOCKS }, () => []);
  for (const { x, y, alpha } of Convert.shapeToPixels(note.outline().scale(1 / grain))) {
    if (alpha > 160) continue;
    const along = clamp(0.5 + (x * forward.x + y * forward.y) / length, 0, 1);
    const turn = 0.3 * along + 0.7 * random.next();
    hands[Math.floor(turn * FLOCKS)].push(`m ${x} ${y} l ${x + 1} ${y} ${x + 1} ${y + 1} ${x} ${y + 1}`);
  }
  return hands
    .map((squares, i) => ({ shape: { commands: squares.join(" "), scale: 1 }, turn: i / (FLOCKS - 1) }))
    .filter(({ shape }) => shape.commands !== "");
}
