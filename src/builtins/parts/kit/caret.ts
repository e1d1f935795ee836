// The caret that goes with typing.
import { type Cue, type Point, Shape, type StagedLetter, type StagedPiece } from "kirafx";
import { ramp } from "./curves.ts";
import { deepen } from "./deepen.ts";

export const CARETS = ["bar", "block", "underscore", "none"] as const;
type CaretKind = (typeof CARETS)[number];

/** In sizes: its length along the line and across it, and how far it lies below the line's middle. */
const FORMS = {
  bar: { length: 0.06, height: 0.76, drop: 0 },
  block: { length: 0.36, height: 0.76, drop: 0 },
  underscore: { length: 0.42, height: 0.08, drop: 0.38 },
};
type Form = typeof FORMS.bar;
/** The milliseconds in which it comes or goes. */
const FADE = 70;
/** The milliseconds in which it slides past a letter. */
const SLIDE = 30;
/** While it waits it is on for one half of these milliseconds and off for the other, up to a number of times. */
const BLINK = { period: 700, most: 40 };

/** A caret's way through one piece. */
export interface CaretRun {
  /** When it comes to each letter. */
  readonly times: readonly number[];
  /** When it leaves the last. */
  readonly endTime: number;
  /** When it first and last shows on the whole line. It fades in and out there. */
  readonly first: number;
  readonly last: number;
}

/** The centre of a caret that stands just past a letter, in the line's layout. */
function placeAfter({ piece, along, size, borderWidth }: StagedPiece, form: Form, letter: StagedLetter): Point {
  const { right, bottom } = letter.outline.bounds();
  const gap = borderWidth + size * (0.02 + form.length / 2);
  if (along.y) return { x: piece.center - size * form.drop, y: piece.middle + letter.y + bottom + gap };
  return { x: piece.center + letter.x + along.x * (right + gap), y: piece.middle + size * form.drop };
}

/** Where a caret comes to a piece from. At the start of a row it comes from nowhere. */
function placeBefore({ previous, piece }: StagedPiece, form: Form): Point | undefined {
  const letter = previous?.letters().at(-1);
  return previous && letter && previous.piece.rowI === piece.rowI ? placeAfter(previous, form, letter) : undefined;
}

export function drawCaret(cue: Cue, kind: CaretKind, { times, endTime: leaves, first, last }: CaretRun): void {
  if (kind === "none") return;
  const { piece, along, accent, size, draw } = cue;
  const form = FORMS[kind];
  const width = size * (along.y ? form.height : form.length);
  const height = size * (along.y ? form.length : form.height);
  const look = { fill: accent, borders: [{ width: size * 0.022, color: deepen(accent).mix("black", 0.55) }] };
  const places = cue.letters().map((letter) => placeAfter(cue, form, letter));
  places.forEach((place, i) => {
    const startTime = Math.max(first, times[i]);
    const endTime = Math.min(last, times[i + 1] ?? leaves, startTime + BLINK.period * BLINK.most);
    if (endTime <= startTime) return;
    const before = places[i - 1] ?? placeBefore(cue, form) ?? place;
    const back = cue.stepOnScreen({ x: before.x - place.x, y: before.y - place.y });
    const corner = { x: place.x - piece.center - width / 2, y: place.y - piece.middle - height / 2 };
    draw(Shape.rectangle(width, height).move(corner.x, corner.y), {
      startTime,
      endTime,
      look,
      pose(_, elapsed) {
        const time = startTime + elapsed;
        const blink = ramp(Math.cos((2 * Math.PI * elapsed) / BLINK.period), -0.9, -0.4);
        const opacity = blink * ramp(time, first, first + FADE) * ramp(time, last, last - FADE);
        const behind = ramp(elapsed, Math.min(SLIDE, endTime - startTime), 0);
        return { x: back.x * behind, y: back.y * behind, opacity };
      },
    });
  });
}
