import type { Point } from "../../base/geometry.ts";
import { isDrawn, type PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { glyphAspect } from "../../layout/setting.ts";
import { setTags } from "../tags/set.ts";
import { anchorCourse, type Course } from "./plan-placement.ts";
import { NeedsFrames, type Sign } from "./sign.ts";

/** The cells from `start` up to `end`. */
export type Range = readonly [start: number, end: number];

const TOLERANCE = 0.1;
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060]/;

interface Mark extends Point {
  readonly glyph: string;
}

/** The glyphs and drawings of cells, each with its pen. All blanks count as one glyph. */
function marksOf(cells: readonly PlacedCell[], { flow }: Layout): Mark[] {
  const aspect = glyphAspect(flow.setting);
  return cells.filter(isDrawn).flatMap(({ face, glyphs, text, x, y, drift }) => {
    const pen = { x, y: y + drift / aspect };
    if (!face) return { ...pen, glyph: "drawing" };
    return glyphs.flatMap((glyph, i) => {
      const isBlank = face.outline(glyph.id, {}).verbs.length === 0;
      if (isBlank && (i > 0 || glyph.advance === 0 || INVISIBLE.test(text))) return [];
      return { x: pen.x + glyph.x, y: pen.y + glyph.y, glyph: isBlank ? "" : `${face.family} ${glyph.id}` };
    });
  });
}

/** Finds where a piece has to stand for its glyphs to fall on those of a range of a sign's cells. */
export class Match {
  readonly #sign: Sign;
  readonly #range: Range;
  readonly #alone: string;

  constructor(sign: Sign, range: Range, piece: Sign, an: number) {
    this.#sign = sign;
    this.#range = range;
    this.#alone = setTags(piece.text, `\\an${an}\\pos(0,0)`);
  }

  /** The piece's anchor before rotation, or undefined if alone it has other glyphs or spaces them otherwise. */
  at(time: number): Point | undefined {
    const whole = this.#sign.layoutAt(time);
    const alone = this.#sign.layoutOf(this.#alone, time);
    const theirs = marksOf(whole.cells.slice(...this.#range), whole);
    const ours = marksOf(alone.cells, alone);
    if (theirs.length !== ours.length) return undefined;
    if (ours.length === 0) return whole.anchor;
    const x = theirs[0].x - ours[0].x;
    const y = theirs[0].y - ours[0].y;
    const isOn = (mark: Mark, i: number): boolean =>
      mark.glyph === ours[i].glyph && Math.hypot(mark.x - ours[i].x - x, mark.y - ours[i].y - y) <= TOLERANCE;
    return theirs.every(isOn) ? { x, y } : undefined;
  }

  /** The anchor over time, given that it is `found` at `time`. */
  course(time: number, found: Point): Course {
    const sign = this.#sign;
    if (sign.reflows) {
      return (each) => {
        const point = this.at(each);
        if (!point) throw new NeedsFrames();
        return point;
      };
    }
    const anchor = anchorCourse(sign);
    const x = found.x - anchor(time).x;
    const y = found.y - anchor(time).y;
    return (each) => ({ x: anchor(each).x + x, y: anchor(each).y + y });
  }
}
