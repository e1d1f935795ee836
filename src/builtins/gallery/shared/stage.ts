import { type Ass, type Color, type Line, nonEmpty, type Param, param, Ruby } from "kirafx";
import { accentOf } from "./accent.ts";
import { Note } from "./note.ts";
import { type Leads, phasesOf, span, stayOf } from "./phases.ts";
import { directionOf, isStacked, piecesOf } from "./pieces.ts";
import { type Seat, seating } from "./seating.ts";
import { whyTypeset } from "./signs.ts";

/** The parameters that every effect of the gallery has, with its own defaults for the times. */
export function stageParams({ leadIn = 400, leadOut = 400, stagger = 300 }: Partial<Leads> = {}): {
  [Key in keyof Leads]: Param<number>;
} & { accent: Param<Color | undefined> } {
  const time = { min: 0, max: 2500, step: 10, unit: "ms", group: "Timing" };
  return {
    accent: param.color("auto", { description: "The highlight's colour; auto takes its hue from the style" }),
    leadIn: param.integer(leadIn, { ...time, description: "How long a syllable takes to arrive" }),
    leadOut: param.integer(leadOut, { ...time, description: "How long a syllable takes to leave" }),
    stagger: param.integer(stagger, { ...time, description: "How far a line's last syllable lags behind its first" }),
  };
}

type StageSettings = Leads & { readonly accent?: Color };

function notesOf(io: Ass, line: Line, seat: Seat, params: StageSettings): Note[] {
  const stay = stayOf(line, seat, params);
  const pieces = piecesOf(line).filter(
    ({ piece: { styleref } }) => styleref.fontsize * styleref.scaleX * styleref.scaleY > 0,
  );
  const bases = pieces.map(({ piece }) => piece).filter((piece) => !(piece instanceof Ruby));
  const down = isStacked(line) ? { x: 0, y: 1 } : undefined;
  return pieces.map(({ piece, beats }, i) => {
    // A reading comes and goes with the syllable under it.
    const place = piece instanceof Ruby ? bases.findLastIndex((base) => base.startTime <= piece.startTime) : i;
    const fraction = Math.max(0, place) / Math.max(1, bases.length - 1);
    const sung = beats.length > 0 ? span(beats[0].startTime, beats[beats.length - 1].endTime) : undefined;
    const phases = phasesOf(line, stay, params, fraction, sung);
    const forward = down ?? directionOf(piece.text, line);
    const accent = params.accent ?? accentOf(piece.styleref);
    return new Note(io, { piece, beats, phases, stay, forward, accent });
  });
}

const isVisible = (line: Line): boolean => nonEmpty([line]).length > 0 && line.duration > 0;

/** Gives a function that lists a line's notes in the order of its text, with any readings last. A sign has none. */
export function stage(io: Ass, params: StageSettings): (line: Line) => Note[] {
  const seatOf = seating(io);
  const warned = new Set<string>();

  function leaveAlone(line: Line, obstacle: string): void {
    // An earlier run made it a comment, and that run's lines are about to be replaced.
    if (line.comment) io.writeLine(line);
    if (warned.has(obstacle)) return;
    warned.add(obstacle);
    const alike = io.sources.filter(
      (other) => other.i !== line.i && isVisible(other) && whyTypeset(io, other) === obstacle,
    );
    const more = alike.length > 0 ? `, like ${alike.length} more in the file` : "";
    io.warn(`This line ${obstacle}, so it is taken for a sign and left as it is${more}`, line);
  }

  return (line) => {
    if (!isVisible(line)) return [];
    const obstacle = whyTypeset(io, line);
    if (!obstacle) return notesOf(io, line, seatOf(line), params);
    leaveAlone(line, obstacle);
    return [];
  };
}
