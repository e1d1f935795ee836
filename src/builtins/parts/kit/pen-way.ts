import type { Cue, StagedLetter } from "kirafx";
import { detailOf, stemOf } from "./letter-measures.ts";
import type { Step } from "./pen-ink.ts";
import { penStrokes } from "./pen-strokes.ts";

/** How a pen writes a piece. */
export interface Writing {
  /** All its strokes, letter after letter, measured from its centre. */
  readonly way: readonly Step[];
  /** The mean width of its stems. */
  readonly stem: number;
}

/** A song repeats few letters many times, so each is traced once. */
function stepsOf(cue: Cue, { x, y, outline, key }: StagedLetter): Step[] {
  const { left, right } = outline.bounds();
  const detail = detailOf(cue, right - left);
  const strokes = cue.once("strokes", () => penStrokes(outline, detail), `${detail} ${key}`);
  return strokes.flatMap((stroke) => stroke.map((point, i) => ({ x: x + point.x, y: y + point.y, isLift: i === 0 })));
}

export function writingOf(cue: Cue): Writing {
  return cue.once("writing", () => ({
    way: cue.letters().flatMap((letter) => stepsOf(cue, letter)),
    stem: stemOf(cue.outline()),
  }));
}
