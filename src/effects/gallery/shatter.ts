import { ass, defineEffect, type Point, param, type Random, type Shape } from "kirafx";
import type { Note } from "./shared/note.ts";
import { part } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** A piece of a note, drawn about its own centre so that it spins on the spot. */
interface Shard {
  readonly shape: string;
  /** Where that centre belongs, from the note's. */
  readonly home: Point;
}

export default defineEffect({
  description: "Syllables fly together from shards, crack as they are sung, and burst like glass.",
  params: {
    shards: param.integer(7, { min: 2, max: 24, description: "How many pieces a syllable breaks into" }),
    force: param.number(80, { min: 0, max: 250, unit: "%", description: "How far they fly, against the text's size" }),
    gravity: param.number(60, { min: -200, max: 200, unit: "%", description: "How far they fall, against the same" }),
    ...stageParams({ leadIn: 400, leadOut: 550 }),
  },
  presets: {
    ice: { accent: "#bff4ff", shards: 12, force: 45, gravity: 110 },
    blast: { accent: "#ff8c42", force: 180, gravity: 0 },
  },

  run({ io, lines, params, random }) {
    for (const notes of stage(io, lines, params)) {
      for (const note of notes) {
        const { size, unsung, accent, sung } = note;
        const { enter, sing, leave } = note.phases;
        const shards = shardsOf(note, params.shards, random);
        const tumble = (): string =>
          ass`${note.turn(random.integer(-140, 140))}\frx${random.integer(-80, 80)}\fry${random.integer(-80, 80)}`;
        /** A flight away from the note's centre: where a shard is when it has gone `t` of the way. */
        const flight = ({ x, y }: Point, strength: number): ((t: number) => Point) => {
          const angle = Math.atan2(y, x) + random.uniform(-0.5, 0.5);
          const reach = (strength * size * params.force * random.uniform(0.5, 1)) / 100;
          return (t) => ({ x: x + Math.cos(angle) * reach * t, y: y + Math.sin(angle) * reach * t });
        };

        // Lead-in: the shards snap together, and the seams heal.
        const [gather, heal] = [part(enter, 0, 0.75), part(enter, 0.75, 1)];
        for (const { shape, home } of shards) {
          const away = flight(home, 1);
          note.draw(gather, {
            shape,
            offset: (t) => away(1 - t),
            tags: ass`\1c${accent}${tumble()}\fad(${gather.duration * 0.6},0)\t(${note.turn(0)}\frx0\fry0)`,
          });
        }
        note.draw(heal, { tags: ass`\1c${accent}\t(\1c${unsung})` });

        // Highlight: a blow opens the cracks, and they close again. Splinters fly.
        const [struck, whole] = [note.from(sing.startTime, Math.min(380, sing.duration)), sing.endTime];
        const [open, close] = [part(struck, 0, 0.2), part(struck, 0.2, 1)];
        for (const { shape, home } of sing.duration > 0 ? shards : []) {
          const [away, twist] = [flight(home, 0.12), note.turn(random.integer(-12, 12))];
          const glint = sung.mix(accent, random.uniform(0, 0.7));
          note.draw(open, { shape, offset: away, tags: ass`\1c${unsung}\t(\1c${glint}${twist})` });
          note.draw(close, {
            shape,
            offset: (t) => away(1 - t),
            tags: ass`\1c${glint}${twist}\t(\1c${sung}${note.turn(0)})`,
          });
          if (random.chance(0.5)) continue;
          const life = note.from(open.startTime, random.uniform(350, 600));
          note.paint("over", life, {
            shape,
            offset: flight(home, 1),
            tags: ass`\1c${accent}\fscx60\fscy60\t(${tumble()}\fscx25\fscy25)\fad(${life.duration * 0.1},${life.duration * 0.6})`,
          });
        }
        note.draw(note.from(struck.endTime, whole - struck.endTime));

        // Lead-out: burst, and fall.
        for (const { shape, home } of shards) {
          const away = flight(home, 0.8);
          note.draw(leave, {
            shape,
            offset: (t) => ({ x: away(t).x, y: away(t).y + (size * params.gravity * t * (t - 0.3)) / 70 }),
            tags: ass`\t(${tumble()}\1c${sung.mix(accent, random.next())})\fad(0,${leave.duration * 0.55})`,
          });
        }
        note.hold();
      }
    }
  },
});

function shardsOf(note: Note, count: number, random: Random): Shard[] {
  const { width, height } = note.piece;
  // A long word breaks into more pieces, not larger ones.
  const more = Math.min(4, Math.max(1, Math.max(width, height) / note.size / 1.6));
  return note
    .outline()
    .flatten(note.size / 400)
    .shatter({ count: Math.round(count * more), random })
    .map((shard: Shape) => {
      const home = shard.centroid();
      return { home, shape: shard.move(-home.x, -home.y).toString({ decimals: 1 }) };
    });
}
