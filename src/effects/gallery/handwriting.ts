import { ass, defineEffect, interpolate, type Point, param, Shape, type Times } from "kirafx";
import { perLetter } from "./shared/letters.ts";
import { penStrokes } from "./shared/pen-strokes.ts";
import { part, span } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** The milliseconds that the pen takes over each dab of ink: about a frame. */
const DAB = 40;
/** However long a note is held, it is written in no more dabs than this. */
const MOST_DABS = 20;

/** A point of the pen's way, and whether the pen was lifted to get there. */
interface Step extends Point {
  readonly isLift: boolean;
}

export default defineEffect({
  description: "A pen writes each line stroke by stroke, inks it over as it is sung, and the ink soaks away.",
  params: {
    pen: param.number(100, {
      min: 30,
      max: 200,
      unit: "%",
      description: "The pen's width, against the letters' stems",
    }),
    nib: param.boolean(true, { description: "Shows a point of light where the pen is" }),
    ...stageParams({ leadIn: 450, stagger: 1100 }),
  },
  presets: {
    pencil: { pen: 45, nib: false },
    marker: { pen: 150, accent: "#ffe14d" },
  },

  run({ io, lines, params }) {
    const lettersOf = perLetter((outline, size) => ({
      strokes: penStrokes(outline, size),
      // A stem's area is its width times its length, and its outline runs along it twice.
      stem: (2 * outline.area()) / (outline.length() || 1),
    }));

    for (const notes of stage(io, lines, params)) {
      for (const note of notes) {
        const { size, unsung, accent, sung } = note;
        const { enter, sing, leave } = note.phases;
        const { outline, color3, alpha3 } = note.piece.styleref;
        const letters = lettersOf(note);
        const way = letters.flatMap(({ made, x, y }) =>
          made.strokes.flatMap((stroke) => stroke.map((at, i) => ({ x: x + at.x, y: y + at.y, isLift: i === 0 }))),
        );
        const stem = letters.reduce((sum, { made }) => sum + made.stem / letters.length, 0);
        const radius = (stem * params.pen) / 200;

        /** Writes the note during `writing`. The ink stays until `until`, and `fade` is how long it takes to go. */
        const write = (writing: Times, until: number, draw: (times: Times, shape: string, fade: string) => void) => {
          if (way.length === 0 || writing.duration === 0) return;
          const count = Math.min(MOST_DABS, Math.ceil(writing.duration / DAB));
          for (let i = 0; i < count; i++) {
            const dab = part(writing, i / count, (i + 1) / count);
            const steps = way.slice(
              Math.max(0, Math.floor((way.length * i) / count) - 1),
              Math.ceil((way.length * (i + 1)) / count),
            );
            draw(span(dab.startTime, writing.endTime), inkOf(steps), ass`\fad(${dab.duration},0)`);
          }
          draw(span(writing.endTime, until), inkOf(way), ass`\fad(0,${(until - writing.endTime) / 2})`);
        };

        // Lead-in: the pen writes the letters, and the true ones come up under its line.
        const [writing, drying] = [part(enter, 0, 0.7), part(enter, 0.7, 1)];
        write(writing, enter.endTime, (times, shape, fade) => {
          const edge = ass`\alpha${alpha3}\1a${255}\3c${color3}\bord${radius + outline}${fade}`;
          if (outline > 0) note.paint("border", times, { shape, tags: edge });
          note.paint("fill", times, { shape, tags: ass`\1a${255}\3c${unsung}\3a${0}\bord${radius}${fade}` });
        });
        note.draw(drying, { tags: ass`\1c${unsung}\fad(${drying.duration / 2},0)` });

        // Highlight: it goes over them again in the sung colour, which then floods the whole letter.
        const inking = span(sing.startTime, sing.endTime - Math.min(160, sing.duration * 0.3));
        const flood = [inking.duration * 0.8, (inking.duration + sing.duration) / 2];
        note.draw(sing, { tags: ass`\1c${unsung}\t(${flood},\1c${sung})` });
        write(inking, sing.endTime, (times, shape, fade) => {
          note.paint("over", times, { shape, tags: ass`\1a${255}\3c${sung}\3a${0}\bord${radius}${fade}` });
        });
        if (params.nib && way.length > 0) {
          const stops = Math.min(MOST_DABS, Math.ceil(inking.duration / DAB));
          const stop = (i: number): Point => way[Math.round(((way.length - 1) * i) / stops)];
          note.paint("over", inking, {
            shape: Shape.ellipse(size * 0.09).align(7, 5),
            offset: (t) => {
              const i = Math.min(stops - 1, Math.floor(t * stops));
              return interpolate(t * stops - i, stop(i), stop(i + 1));
            },
            tags: ass`\1c${"white"}\3c${accent}\alpha${0}\bord${size * 0.05}\blur${note.blur(0.05)}\fad(30,30)`,
          });
        }

        // Lead-out: the ink bleeds into the paper.
        note.draw(leave, { haze: [0, 0.1], tags: ass`\t(\1c${accent})\fad(0,${leave.duration})` });
        note.hold();
      }
    }
  },
});

/** The pen's way as a drawing with no inside: each stroke goes there and back, and `\bord` gives it its width. */
function inkOf(steps: readonly Step[]): string {
  const strokes: string[][] = [];
  steps.forEach(({ x, y, isLift }, i) => {
    if (isLift || i === 0) strokes.push([]);
    const isEnd = isLift || i === 0 || (steps[i + 1]?.isLift ?? true);
    if (isEnd || i % 3 === 0) strokes[strokes.length - 1].push(`${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`);
  });
  return strokes
    .map(([first, ...rest]) => `m ${first} l ${[...rest, ...rest.slice(0, -1).reverse(), first].join(" ")}`)
    .join(" ");
}
