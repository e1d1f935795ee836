// Where lines stand and how early they show, by the parameters `layout` and `countdown`.
import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import type { Bounds, Point } from "../../base/geometry.ts";
import { sungSpan } from "../../effect/song/timeline.ts";
import { moveBounds } from "../../layout/rows.ts";
import type { Countdown } from "./countdown.ts";
import type { StageValues } from "./params.ts";
import { LONG_GAP, type Passage, passagesOf } from "./passages.ts";
import { wholeBoxOf } from "./screen-box.ts";
import type { Lyrics } from "./signs.ts";
import { seatInRows, whyFixed } from "./two-row.ts";

/** What the layout does with one line. */
export interface Placing {
  /** How far it is moved on screen. */
  readonly shift: Point;
  /** How many milliseconds before its start it is to show, if its place is free. */
  readonly early: number;
  /** Set if dots count down to it. */
  readonly countdown?: Countdown;
  /** Why it is not in the two rows that were asked for. */
  readonly whyFixed?: string;
}

const AS_IN_SOURCE: Placing = { shift: { x: 0, y: 0 }, early: 0 };
/** Lines whose first syllables are this many milliseconds apart, or less, start together. */
const TOGETHER = 500;

/** When a passage's first lines show. */
const openingOf = ({ verses }: Passage): number => verses[0].sungAt - LONG_GAP;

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
  const boxOf = (line: Line): Bounds => moveBounds(wholeBoxOf(line), placingOf(line).shift.x, placingOf(line).shift.y);
  const shownIn = (from: number, to: number): Line[] =>
    lyrics.visible.filter((line) => line.startTime < to && line.endTime > from && !lyrics.whySign(line));

  function placeInRows(passage: Passage): void {
    const own = new Set(passage.verses.flatMap(({ lines }) => lines));
    const end = passage.verses.reduce((last, { endTime }) => Math.max(last, endTime), 0);
    const others = shownIn(passage.verses[0].startTime, end).filter((line) => !own.has(line));
    for (const line of own) change(line, { whyFixed: whyFixed(line, screen) });
    for (const { verse, shift, freeAt = openingOf(passage) } of seatInRows(passage, others, screen)) {
      for (const line of verse.lines) {
        change(line, { shift });
        showFrom(line, freeAt);
      }
    }
  }

  function addCountdown(passage: Passage): void {
    const [first, second] = passage.verses;
    const opening = openingOf(passage);
    const shown = [...shownIn(opening, first.sungAt + 1), ...first.lines, ...((isTwoRow && second?.lines) || [])];
    // The second half of a line that one style has split is of the same verse, but comes later.
    const lines = first.lines.filter((line) => line.isKaraoke && sungSpan(line).startTime <= first.sungAt + TOGETHER);
    const [topmost] = lines.toSorted((a, b) => boxOf(a).top - boxOf(b).top);
    for (const line of lines) {
      const others = shown.filter((other) => other !== line).map(boxOf);
      change(line, { countdown: { others, isOptional: line !== topmost } });
      showFrom(line, opening);
    }
  }

  const passages = isTwoRow || countsDown ? passagesOf(io, lyrics) : [];
  for (const passage of isTwoRow ? passages : []) placeInRows(passage);
  for (const passage of countsDown ? passages : []) addCountdown(passage);
  return placingOf;
}
