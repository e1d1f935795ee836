import { ass, type Bounds, type Color, type Times } from "kirafx";
import type { Note } from "./note.ts";

/** How a wipe's front looks. */
export interface Front {
  /** The colours between the sung side and the unsung. */
  readonly colors: readonly Color[];
  /** How wide they are together, in pixels. */
  readonly width: number;
}

/** The box on screen of a note's ink, which may stick out of its own box. */
function inkOf({ piece }: Note): Bounds {
  const inks = piece.glyphs.flatMap(({ ink }) => ink ?? []);
  const all = inks.length > 0 ? inks : [piece];
  const left = Math.min(...all.map((b) => b.left));
  const top = Math.min(...all.map((b) => b.top));
  const right = Math.max(...all.map((b) => b.right));
  const bottom = Math.max(...all.map((b) => b.bottom));
  const corners = [left - 1, right + 1].flatMap((x) => [top - 1, bottom + 1].map((y) => piece.toScreen({ x, y })));
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/**
 * Draws a note's highlight as a fill that runs the way the text is read, one step for each beat. `\kf` cannot: it has a
 * hard edge and only runs across. Each colour is a copy of the text in a `\clip`, and the clips lie side by side.
 */
export function wipe(note: Note, { colors, width }: Front): void {
  const { sing } = note.phases;
  if (sing.duration === 0) return;
  const from = note.toScreen({ x: 0, y: 0 });
  const to = note.toScreen(note.forward);
  const isAcross = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
  const way = Math.sign(isAcross ? to.x - from.x : to.y - from.y);
  const ink = inkOf(note);
  const [low, high] = isAcross ? [ink.left, ink.right] : [ink.top, ink.bottom];
  const length = high - low + width;
  const margin = note.size + width;

  /** A clip between two distances from the edge where the wipe starts. */
  const clip = (near: number, far: number): string => {
    const [a, b] = (way > 0 ? [low + near, low + far] : [high - far, high - near]).map(Math.round);
    const left = ink.left - margin;
    const top = ink.top - margin;
    const right = ink.right + margin;
    const bottom = ink.bottom + margin;
    return ass`\clip(${(isAcross ? [a, top, b, bottom] : [left, a, right, b]).map(Math.round)})`;
  };
  const bands = [note.sung, ...colors, note.unsung];
  const seam = (i: number, share: number): number => {
    if (i === 0 || i === bands.length) return i === 0 ? -margin : length + margin;
    return length * share - width + (width * (i - 1)) / Math.max(1, colors.length);
  };
  const timeOf = (beat: Times): number[] => {
    const start = Math.max(0, Math.min(beat.startTime, sing.endTime - 10) - sing.startTime);
    // A \t that ends at 0 would last the whole line.
    return [start, Math.max(start + 1, Math.min(beat.endTime, sing.endTime) - sing.startTime)];
  };

  note.drawBorder(sing);
  bands.forEach((color, i) => {
    const at = (share: number): string => clip(seam(i, share), seam(i + 1, share));
    const steps = note.beats.map((beat, k) => ass`\t(${timeOf(beat)},${at((k + 1) / note.beats.length)})`);
    note.paint("fill", sing, { tags: ass`\1c${color}${at(0)}${steps}` });
  });
}
