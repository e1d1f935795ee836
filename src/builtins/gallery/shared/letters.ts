import type { Point, Shape } from "kirafx";
import { detailOf } from "./drawing.ts";
import type { Note } from "./note.ts";

/** Something worked out for one letter, measured from the letter's centre, and where that is from the note's. */
export interface Letter<T> extends Point {
  readonly made: T;
}

/**
 * Gives a function that lists a note's letters in the order they are read, each with what `make` makes of its outline.
 * A song repeats few letters many times, so each is worked out once.
 */
export function perLetter<T>(make: (outline: Shape, size: number, detail: number) => T): (note: Note) => Letter<T>[] {
  const known = new Map<string, T>();
  return ({ piece, size, forward }) =>
    piece.glyphs
      .flatMap(({ ink, shape, id, fontname }) => {
        if (!ink) return [];
        const [x, y] = [(ink.left + ink.right) / 2, (ink.top + ink.bottom) / 2];
        const key = [fontname, id, size, (ink.right - ink.left).toFixed(1), (ink.bottom - ink.top).toFixed(1)].join();
        const made = known.get(key) ?? make(shape.move(-x, -y), size, detailOf(size, ink.right - ink.left));
        known.set(key, made);
        return { made, x: x - piece.center, y: y - piece.middle };
      })
      .sort((a, b) => (a.x - b.x) * forward.x + (a.y - b.y) * forward.y);
}
