import type { Shape } from "kirafx";
import type { Note } from "./note.ts";

/** Drawing commands, and the `\p` that they are written for. */
export interface Drawing {
  readonly commands: string;
  readonly scale: number;
}

/** A shape in whole numbers, on a grid just fine enough for text of some size. It halves the file, and VSFilter draws it as libass does. */
export function drawingOf(shape: Shape, size: number): Drawing {
  const scale = 1 + Math.max(0, Math.ceil(Math.log2(140 / size)));
  return { commands: shape.toString({ decimals: 0, scale }), scale };
}

/** Letters up to this many times as wide as they are high get all their detail. */
const WIDEST = 6;

/** The size that detail follows, for letters of some size that take some width each. */
export const detailOf = (size: number, width: number): number => Math.max(size, Math.abs(width) / WIDEST);

/**
 * A length without the last digits, which depend on where on screen it was worked out. What is remembered for one
 * line must be just what another would have made, or its events would change with the selection.
 */
export const steady = (length: number): number => Math.round(length * 2 ** 20) / 2 ** 20;

/** A shape whose points are all `steady`. */
export const steadyShape = (shape: Shape): Shape => shape.map((x, y) => [steady(x), steady(y)]);

/** Remembers what `make` gives for each text and look. A song repeats few syllables many times. */
export function perText<T>(make: (note: Note) => T): (note: Note) => T {
  const known = new Map<string, T>();
  return (note) => {
    const { line, styledText, width, height } = note.piece;
    const key = `${line.style},${note.forward.x},${note.unsung},${width},${height},${styledText}`;
    const made = known.get(key) ?? make(note);
    known.set(key, made);
    return made;
  };
}
