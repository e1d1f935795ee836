import type { Line } from "../ass/line.ts";
import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { choose } from "../base/names.ts";
import { clamp } from "../base/number.ts";
import type { TimeSpan } from "../time/span.ts";

/** A stretch of a line's time: all of it, the instant before or after it, or its share of the gap on either side. */
export type LineTiming = "line" | "preline" | "postline" | "leadin" | "leadout";

/** A stretch of time that depends on a syllable or another piece of a line. */
export type PieceTiming = "syl" | "presyl" | "postsyl" | "start2syl" | "syl2end" | "sylpct";

/** A start and an end in the video's time, to spread into the changes of `io.writeLine`. */
export class Times {
  readonly startTime: number;
  /** Never before `startTime`. */
  readonly endTime: number;

  /** @internal */
  constructor(startTime: number, endTime: number) {
    this.startTime = startTime;
    this.endTime = Math.max(startTime, endTime);
  }

  /** The length in milliseconds. */
  get duration(): number {
    return this.endTime - this.startTime;
  }
}

type Rule = (line: Line, piece: TimeSpan, a?: number, b?: number) => Times;

const between =
  (pick: (line: TimeSpan, piece: TimeSpan) => [start: number, end: number]): Rule =>
  (line, piece, a = 0, b = 0) => {
    const [start, end] = pick(line, piece);
    return new Times(start + a, end + b);
  };

const USUAL_LEAD = 500;

/** Half a gap, so that one line's lead-out and the next one's lead-in do not overlap. */
const lead = (gap: number, longest = USUAL_LEAD): number => clamp(gap / 2, 0, Math.abs(longest));

const LINE_RULES: Record<LineTiming, Rule> = {
  line: between((line) => [line.startTime, line.endTime]),
  preline: between((line) => [line.startTime, line.startTime]),
  postline: between((line) => [line.endTime, line.endTime]),
  leadin: ({ startTime, leadin }, _, longest) => new Times(Math.max(0, startTime - lead(leadin, longest)), startTime),
  leadout: ({ endTime, leadout }, _, longest) => new Times(endTime, endTime + lead(leadout, longest)),
};

const PIECE_RULES: Record<PieceTiming, Rule> = {
  syl: between((_, syl) => [syl.startTime, syl.endTime]),
  presyl: between((_, syl) => [syl.startTime, syl.startTime]),
  postsyl: between((_, syl) => [syl.endTime, syl.endTime]),
  start2syl: between((line, syl) => [line.startTime, syl.startTime]),
  syl2end: between((line, syl) => [syl.endTime, line.endTime]),
  sylpct: (_, { startTime, endTime }, a = 0, b = 100) =>
    new Times(startTime + ((endTime - startTime) * a) / 100, startTime + ((endTime - startTime) * b) / 100),
};

const RULES: Record<string, Rule> = { ...LINE_RULES, ...PIECE_RULES };

/**
 * Times by name, as in Aegisub's templater, with milliseconds to add to the start and the end. `sylpct` takes two
 * percentages instead, and `leadin` and `leadout` the longest that they may last.
 * @example
 * io.writeLine(line, { ...retime(line, syl, "syl", 0, 200), text: syl.styledText });
 * io.writeLine(line, { ...retime(line, "leadin", 300), text: line.text });
 */
export function retime(line: Line, name: LineTiming, start?: number, end?: number): Times;
export function retime(
  line: Line,
  piece: TimeSpan,
  name: LineTiming | PieceTiming,
  start?: number,
  end?: number,
): Times;
export function retime(line: Line, ...rest: unknown[]): Times {
  if (typeof line?.rawText !== "string") {
    throw new KirafxError(`retime takes the line first, as in retime(line, syl, "syl"), not ${show(line)}`);
  }
  const hasPiece = typeof rest[0] !== "string";
  const [piece, name, a, b] = (hasPiece ? rest : [undefined, ...rest]) as [TimeSpan, string, number?, number?];
  const rule = choose(RULES, name, "timing");
  if (!hasPiece && Object.hasOwn(PIECE_RULES, name)) {
    throw new KirafxError(`The timing ${name} needs a syllable: retime(line, syl, "${name}")`);
  }
  for (const offset of [a, b]) if (offset !== undefined) finite(offset, "An offset of retime");
  const absolute = (key: keyof TimeSpan): number => line.startTime + finite(piece?.[key], `The syllable's ${key}`);
  return rule(line, hasPiece ? { startTime: absolute("startTime"), endTime: absolute("endTime") } : line, a, b);
}
