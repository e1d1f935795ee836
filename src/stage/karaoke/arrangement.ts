// Where lines stand and how early they show, by the parameters `layout` and `countdown`.
import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import type { Point } from "../../base/geometry.ts";
import type { StageValues } from "./params.ts";
import { LONG_GAP, type Passage, passagesOf } from "./passages.ts";
import type { Lyrics } from "./signs.ts";
import { seatInRows, whyFixed } from "./two-row.ts";

/** What the layout does with one line. */
export interface Placing {
  /** How far it is moved on screen. */
  readonly shift: Point;
  /** How many milliseconds before its start it is to show, if its place is free. */
  readonly early: number;
  /** Set if dots count down to it: the other lines that are on screen then. */
  readonly countsDownBeside?: readonly Line[];
  /** Why it is not in the two rows that were asked for. */
  readonly whyFixed?: string;
}

const AS_IN_SOURCE: Placing = { shift: { x: 0, y: 0 }, early: 0 };

/** Gives any line's placing. It is worked out from all of the file's lines, selected or not. */
export function arrange(io: Ass, lyrics: Lyrics, { layout, countdown }: StageValues): (line: Line) => Placing {
  const isTwoRow = layout === "two-row";
  const countsDown = countdown === "auto" ? isTwoRow : countdown === "on";
  const screen = { width: io.meta.playResX, height: io.meta.playResY };
  const placings = new Map<number, Placing>();
  const placingOf = ({ i }: Line): Placing => placings.get(i) ?? AS_IN_SOURCE;
  const change = (line: Line, changes: Partial<Placing>): void =>
    void placings.set(line.i, { ...placingOf(line), ...changes });
  const showFrom = (line: Line, time: number): void => change(line, { early: Math.max(0, line.startTime - time) });
  const shownIn = (from: number, to: number): Line[] =>
    lyrics.visible.filter((line) => line.startTime < to && line.endTime > from && !lyrics.whySign(line));

  function placeInRows(passage: Passage, opening: number): void {
    const own = new Set(passage.verses.flatMap(({ lines }) => lines));
    const end = passage.verses.reduce((last, { endTime }) => Math.max(last, endTime), 0);
    const others = shownIn(passage.verses[0].startTime, end).filter((line) => !own.has(line));
    for (const line of own) change(line, { whyFixed: whyFixed(line, screen) });
    for (const { verse, shift, freeAt = opening } of seatInRows(passage, others, screen)) {
      for (const line of verse.lines) {
        change(line, { shift });
        showFrom(line, freeAt);
      }
    }
  }

  function addCountdown({ verses: [first, second] }: Passage, opening: number): void {
    const shown = [...shownIn(opening, first.sungAt + 1), ...first.lines, ...((isTwoRow && second?.lines) || [])];
    // The second half of a line that one style has split is of the same verse, but comes later.
    for (const line of first.lines.filter((each) => each.isKaraoke && each.startTime <= first.sungAt + LONG_GAP / 8)) {
      change(line, { countsDownBeside: shown.filter((other) => other !== line) });
      showFrom(line, opening);
    }
  }

  for (const passage of isTwoRow || countsDown ? passagesOf(io, lyrics) : []) {
    const opening = passage.verses[0].sungAt - LONG_GAP;
    if (isTwoRow) placeInRows(passage, opening);
    if (countsDown) addCountdown(passage, opening);
  }
  return placingOf;
}
