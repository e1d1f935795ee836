import type { Point, Shape } from "kirafx";
import { detailOf, steady, steadyShape } from "./drawing.ts";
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
        const x = (ink.left + ink.right) / 2;
        const y = (ink.top + ink.bottom) / 2;
        const width = steady(ink.right - ink.left);
        const key = [fontname, id, size, width, steady(ink.bottom - ink.top)].join();
        const made = known.get(key) ?? make(steadyShape(shape.move(-x, -y)), size, detailOf(size, width));
        known.set(key, made);
        return { made, x: steady(x - piece.center), y: steady(y - piece.middle) };
      })
      .sort((a, b) => (a.x - b.x) * forward.x + (a.y - b.y) * forward.y);
}
