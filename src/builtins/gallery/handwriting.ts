import { ass, defineEffect, param, Shape, type Times } from "kirafx";
import { type Drawing, drawingOf, perText } from "./shared/drawing.ts";
import { perLetter } from "./shared/letters.ts";
import { cutter, inkOf, type Step } from "./shared/pen-ink.ts";
import { penStrokes } from "./shared/pen-strokes.ts";
import { part, span } from "./shared/phases.ts";
import { stage, stageParams } from "./shared/stage.ts";

/** The milliseconds that the pen takes over each dab of ink, and the most dabs that a note is written in. */
const DAB = 50;
const MOST_DABS = 16;

export default defineEffect({
  description: "A pen writes each line stroke by stroke and inks it over as it is sung. At the end the ink thins away.",
  params: {
    pen: param.number(100, {
      min: 30,
      max: 200,
      unit: "%",
      description: "The pen's width, against the letters' stems",
    }),
    nib: param.boolean(true, { description: "Shows a point of light where the pen is" }),
    ...stageParams({ leadIn: 400, leadOut: 450, stagger: 1000 }),
  },
  presets: {
    pencil: { pen: 45, nib: false },
    marker: { pen: 150, accent: "#ffe14d" },
  },

  setup({ io, params }) {
    const lettersOf = perLetter((outline, _, detail) => ({
      strokes: penStrokes(outline, detail),
      // A stem's area is its width times its length, and its outline runs along it twice.
      stem: (2 * outline.area()) / (outline.length() || 1),
    }));
    const writingOf = perText((note) => {
      const letters = lettersOf(note);
      const way: Step[] = [];
      for (const { made, x, y } of letters)
        for (const stroke of made.strokes)
          way.push(...stroke.map((at, i) => ({ x: x + at.x, y: y + at.y, isLift: i === 0 })));
      const stem = letters.reduce((sum, { made }) => sum + made.stem / letters.length, 0);
      return { cut: cutter(way), whole: inkOf(way), radius: (stem * params.pen) / 200 };
    });
    const nib = drawingOf(Shape.ellipse(10).align(7, 5), 10);
    return { notesOf: stage(io, params), writingOf, nib };
  },

  eachLine({ line, params, shared: { notesOf, writingOf, nib } }) {
    for (const note of notesOf(line)) {
      const { size, unsung, accent, sung } = note;
      const { enter, sing, leave } = note.phases;
      const { outline, alpha1 } = note.piece.styleref;
      const { cut, whole, radius } = writingOf(note);
      /** Cuts the pen's way into dabs. Each fades in during its own time, and stays until the writing is done. */
      const dabsOf = (writing: Times) =>
        cut(Math.min(MOST_DABS, Math.ceil(writing.duration / DAB))).map(({ from, to, shape }, i, { length }) => {
          const own = part(writing, i / length, (i + 1) / length);
          const times = span(own.startTime, writing.endTime);
          return { own, from, to, times, shape, fade: ass`\fad(${own.duration},0)` };
        });
      // A pen's line is all border: the drawing itself has no inside.
      const pen = ass`\1a${255}\3a${alpha1}\bord${radius}`;
      const edge = (times: Times, shape: Drawing, tags: string): void => {
        if (outline > 0) note.paint("border", times, { shape, tags: ass`\1a${255}\bord${radius + outline}${tags}` });
      };

      // Lead-in: the pen writes the letters, and the true ones come up under its line.
      const writing = part(enter, 0, 0.7);
      const drying = part(enter, 0.7, 1);
      const dried = { times: drying, shape: whole, fade: ass`\fad(0,${drying.duration / 2})` };
      for (const { times, shape, fade } of [...dabsOf(writing), dried]) {
        edge(times, shape, fade);
        note.paint("fill", times, { shape, tags: ass`${pen}\3c${unsung}${fade}` });
      }
      note.draw(drying, { tags: ass`\1c${unsung}\fad(${drying.duration / 2},0)` });

      // Highlight: it goes over them again in the sung colour, which then floods the whole letter.
      const inking = part(sing, 0, 0.8);
      const flooding = part(sing, 0.8, 1);
      note.draw(sing, { tags: ass`\1c${unsung}\t(${sing.duration * 0.7},${sing.duration * 0.9},\1c${sung})` });
      note.paint("over", flooding, { shape: whole, tags: ass`${pen}\3c${sung}\fad(0,${flooding.duration / 2})` });
      const light = ass`\1c${"white"}\3c${accent}\alpha${0}\fscx${size}\fscy${size}\bord${size / 20}\blur${note.blur(0.05)}`;
      dabsOf(inking).forEach(({ own, from, to, times, shape, fade }, i, { length }) => {
        note.paint("over", times, { shape, tags: ass`${pen}\3c${sung}${fade}` });
        if (!params.nib) return;
        const ends = ass`\fad(${i === 0 ? own.duration / 2 : 0},${i === length - 1 ? own.duration / 2 : 0})`;
        note.paint("top", own, { shape: nib, offset: { from, to }, tags: light + ends });
      });

      // Lead-out: the letters go back to the pen's line, which thins to a hair.
      const going = ass`\fad(${leave.duration * 0.15},${leave.duration * 0.5})`;
      note.draw(part(leave, 0, 0.4), { tags: ass`\fad(0,${leave.duration * 0.25})` });
      edge(leave, whole, ass`\t(\bord0)${going}`);
      note.paint("fill", leave, {
        shape: whole,
        tags: ass`${pen}\3c${sung}\t(0.6,\3c${accent}\bord${radius / 8})${going}`,
      });
      note.hold();
    }
  },
});
