import { ass, defineEffect, type Point, param, type Random } from "kirafx";
import { type Drawing, drawingOf, perText } from "./shared/drawing.ts";
import { halo } from "./shared/halo.ts";
import type { Note } from "./shared/note.ts";
import { clamp, part, span } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** A piece of a note, drawn about its own centre so that it spins on the spot. */
interface Shard {
  readonly shape: Drawing;
  /** Where that centre belongs, from the note's. */
  readonly home: Point;
}

export default defineEffect({
  description: "Syllables fly together from shards, crack as they are sung, and burst like glass.",
  params: {
    shards: param.integer(8, { min: 2, max: 24, description: "How many pieces a syllable breaks into" }),
    force: param.number(90, { min: 0, max: 250, unit: "%", description: "How far they fly, against the text's size" }),
    fall: param.number(50, { min: -200, max: 200, unit: "%", description: "How far they drop on the way" }),
    ...stageParams({ leadIn: 450, leadOut: 550 }),
  },
  presets: {
    ice: { accent: "#bff4ff", shards: 12, force: 45, fall: 110 },
    blast: { accent: "#ff8c42", force: 180, fall: 0 },
  },

  setup({ io, params, random }) {
    const shardsOf = perText((note) => smash(note, params.shards, random.for(note.piece.text)));
    return { notesOf: stage(io, params), shardsOf };
  },

  eachLine({ line, params, random, shared: { notesOf, shardsOf } }) {
    for (const note of notesOf(line)) {
      const { size, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const shards = shardsOf(note);
      const tumble = (): string =>
        ass`${note.turn(random.integer(-140, 140))}\frx${random.integer(-80, 80)}\fry${random.integer(-80, 80)}`;
      /** Where a shard ends up if it is flung away from the note's centre. */
      const flung = ({ x, y }: Point, fall: number): Point => {
        const angle = Math.atan2(y, x) + random.uniform(-0.5, 0.5);
        const reach = (size * params.force * random.uniform(0.5, 1)) / 100;
        return { x: x + Math.cos(angle) * reach, y: y + Math.sin(angle) * reach + (size * fall) / 100 };
      };

      // Lead-in: the shards snap together, the border closes round them, and the seams heal.
      const gather = part(enter, 0, 0.75);
      const heal = part(enter, 0.75, 1);
      for (const { shape, home } of shards) {
        const flight = part(gather, 0, random.uniform(0.7, 1));
        note.paint("fill", gather, {
          shape,
          offset: { from: flung(home, 0), to: home, during: flight },
          tags: ass`\1c${accent}${tumble()}\fad(${gather.duration * 0.5},0)
              \t(0,${flight.duration},${note.turn(0)}\frx0\fry0)`,
        });
      }
      note.drawBorder(part(enter, 0.6, 1), { tags: ass`\fad(${enter.duration * 0.3},0)` });
      note.paint("fill", heal, { tags: ass`\1c${accent}\t(\1c${unsung})` });

      // Highlight: a blow jars every shard, so that cracks open and close again. Splinters fly.
      const struck = note.from(sing.startTime, Math.min(400, sing.duration));
      note.paint("under", struck, {
        tags: ass`${halo(note, 0.22)}\fad(${struck.duration * 0.1},${struck.duration * 0.8})`,
      });
      note.drawBorder(sing);
      for (const { shape, home } of struck.duration > 0 ? shards : []) {
        const open = struck.duration * 0.15;
        const glint = sung.mix(accent, random.uniform(0, 0.6));
        note.paint("fill", struck, {
          shape,
          offset: home,
          tags: ass`\1c${unsung}\t(0,${open},\1c${glint}\fscx90\fscy90${note.turn(random.integer(-11, 11))})
              \t(${open},${struck.duration},\1c${sung}\fscx100\fscy100${note.turn(0)})`,
        });
        const life = note.from(struck.startTime, random.uniform(350, 650));
        note.paint("under", life, {
          shape,
          offset: { from: home, to: flung(home, params.fall / 4) },
          tags: ass`\1c${glint}\fscx70\fscy70\t(\1c${accent}${tumble()}\fscx35\fscy35)
              \fad(${life.duration * 0.1},${life.duration * 0.5})`,
        });
      }
      note.paint("fill", span(struck.endTime, sing.endTime));

      // Lead-out: burst, and fall.
      note.drawBorder(part(leave, 0, 0.25), { tags: ass`\fad(0,${leave.duration * 0.24})` });
      for (const { shape, home } of shards) {
        const flight = part(leave, random.uniform(0, 0.15), 1);
        note.paint("fill", leave, {
          shape,
          offset: { from: home, to: flung(home, params.fall), during: flight },
          tags: ass`\t(1.2,${tumble()}\1c${sung.mix(accent, random.next())})\fad(0,${leave.duration * 0.55})`,
        });
      }
      note.hold();
    }
  },
});

function smash(note: Note, count: number, random: Random): Shard[] {
  const { size, piece } = note;
  // A long word breaks into more pieces, not larger ones.
  const more = clamp(Math.max(piece.width, piece.height) / size / 1.6, 1, 4);
  const total = Math.round(count * more);
  const outline = note.outline().flatten(note.detail / 300);
  const corners = outline.points();
  if (corners.length === 0) return [];
  // Shards form round points near the outline, so there are more of them where there is more to break.
  const sites = Array.from({ length: total }, (_, i) => {
    const { x, y } = corners[Math.floor(((i + random.next()) / total) * corners.length)];
    const nudge = random.inCircle(size / 20);
    return { x: x + nudge.x, y: y + nudge.y };
  });
  return outline.shatter({ sites }).map((shard) => {
    const { left, top, right, bottom } = shard.bounds();
    const home = { x: (left + right) / 2, y: (top + bottom) / 2 };
    return { home, shape: drawingOf(shard.move(-home.x, -home.y), size) };
  });
}
