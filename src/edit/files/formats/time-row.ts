import { parseTime } from "../../../time/ass-time.ts";
import { DIGIT, mendDigits, plainForm } from "./damage.ts";

/** A row of SRT or WebVTT that has the form of `00:00:01,000 --> 00:00:02,000`, however loosely. */
export interface TimeRow {
  readonly startTime: number;
  readonly endTime: number;
  /** The cue's number, if it stands on this row. */
  readonly number?: number;
  /** What follows the times. */
  readonly rest: string;
  /** What stands between them: `->` stands for any arrow but the proper one, and `-` for anything with no head. */
  readonly arrow: "-->" | "->" | "-";
  /** Whether the times are given as finely as no sentence gives them, unlike `10:30 -> 11:45`. */
  readonly isPrecise: boolean;
  /** Whether a time could have been meant otherwise. */
  readonly isGuess: boolean;
  /** Whether the end has fewer decimals than the start, as it has if the row was cut. */
  readonly isEndCoarser: boolean;
}

/** Times are looked for this far into a row, which bounds the work on a long one. */
const HEAD = 200;

const SEPARATOR = " {0,3}[:;.,']{1,2} {0,3}";
const FIELD = `${DIGIT}{1,9}`;
// The last field must not take the first letter of the text after it.
const LAST_FIELD = `(?:\\d{3,9}|${DIGIT}{1,3}(?![A-Za-z\\d])|\\d{1,2})`;
const SPACED_MILLISECONDS = "(?: \\d{3}(?= *(?:$|[-=>])))?";
const TIME = `-?(?:${FIELD}${SEPARATOR}){1,3}${LAST_FIELD}${SPACED_MILLISECONDS}`;
const HEADED_ARROW = "(?:[-=_~] {0,2}){0,6}(?:>{1,3}|&gt;)";
const ARROW = `${HEADED_ARROW}|[-~]{1,4}|to|,| `;
const TIME_ROW = new RegExp(`^ *(?:(\\d{1,9})[.)]? +)?(${TIME})[.,]?? *(${ARROW}) *(${TIME})`);

const PRECISE = String.raw`\d ?[:.] ?\d\d? ?[:.,] ?\d{3}(?!\d)|\d:\d\d:\d\d[.,]\d`;
const HAS_PRECISE_TIME = new RegExp(PRECISE);
const QUOTED_TIME_ROW = new RegExp(`(?:${PRECISE})\\d{0,2} *${HEADED_ARROW} *[\\d:]{1,6}?(?:${PRECISE})`);

interface Time {
  readonly ms: number;
  readonly decimals: number;
  readonly isPrecise: boolean;
  readonly isGuess: boolean;
}

/** The hours, minutes, seconds and fraction that some fields stand for, given the marks between them. */
function nameFields(fields: readonly string[], marks: readonly string[]): string[] {
  if (fields.length >= 4) return [...fields];
  const last = fields[fields.length - 1];
  if (fields.length === 2) return marks[0] === ":" ? ["0", ...fields, ""] : ["0", "0", ...fields];
  // In 00:00:04000 the comma is lost.
  if (last.length === 5 && marks[1] === ":") return [fields[0], fields[1], last.slice(0, 2), last.slice(2)];
  const hasFraction = last.length >= 3 || (marks[0] !== marks[1] && /[.,]/.test(marks[1]));
  return hasFraction ? ["0", ...fields] : [...fields, ""];
}

function readTime(text: string): Time {
  const mended = mendDigits(text);
  const fields = mended.match(/\d+/g) ?? [];
  const marks = (mended.match(/(?<=\d)\D+/g) ?? []).map((mark) => mark.trim().slice(0, 1));
  const [hours, minutes, seconds, fraction, extra] = nameFields(fields, marks);
  const ms = parseTime(`${text[0] === "-" ? "-" : ""}${hours}:${minutes}:${seconds}.${fraction}`) ?? 0;
  // Editing programs write frames so: 00:00:04:12.
  const mayBeFrames = fields.length === 4 && /[:;]/.test(marks[2]) && fraction.length === 2;
  const overflows = seconds.length > 2 || Number(seconds) > 59 || (Number(minutes) > 59 && Number(hours) > 0);
  return {
    ms,
    decimals: fraction.length,
    isPrecise: fields.length >= 4 || (fields.length === 3 && fraction.length === 3),
    isGuess: mayBeFrames || overflows || extra !== undefined || /^[1-9]\d{3}$/.test(fraction),
  };
}

function arrowKind(arrow: string): TimeRow["arrow"] {
  if (arrow === "-->") return arrow;
  return /[>;]/.test(arrow) ? "->" : "-";
}

const headOf = (row: string): string => plainForm(row.slice(0, HEAD));

/** The times of a row, if it starts with two. Whether it is meant as a cue's times also depends on where it stands. */
export function readTimeRow(row: string): TimeRow | undefined {
  const [whole, number, startText, arrow, endText] = TIME_ROW.exec(headOf(row)) ?? [];
  if (whole === undefined || !/\d/.test(startText) || !/\d/.test(endText)) return undefined;
  const start = readTime(startText);
  const end = readTime(endText);
  const isPrecise = start.isPrecise && end.isPrecise;
  if (!isPrecise && /^[ ,]$/.test(arrow)) return undefined;
  const rest = row.slice(whole.length);
  // In 00:00:0X,000 the end does not stop at the X.
  const isCutShort = /^(?:[:.,]?[^\s:.,]{0,2}[:.,]\d|\d)/.test(headOf(rest));
  // In 00:00>04,000 --> 00:00:06,000 the first arrow is a mistake for a colon.
  const hasLaterEnd = !isPrecise && /^ *--?>/.test(headOf(rest));
  if (isCutShort || hasLaterEnd) return undefined;
  const isEndCoarser = end.decimals < start.decimals;
  return {
    startTime: start.ms,
    endTime: end.ms,
    number: number === undefined ? undefined : Number(number),
    rest,
    arrow: arrowKind(arrow),
    isPrecise,
    isGuess: start.isGuess || end.isGuess || (isEndCoarser && rest.trim() !== ""),
    isEndCoarser,
  };
}

/** A time of a WebVTT word, in ms. */
export const readCueTime = (text: string): number => readTime(text).ms;

/** How much a row that cannot be read looks like a cue's times. */
export function likenessToTimes(row: string): "sure" | "some" | "none" {
  const head = headOf(row).trim();
  const hasTime = /\d ?[:.,] ?\d/.test(head);
  const hasArrow = /[-=]>|<-/.test(head);
  const isAllTimes = /^[-\d :;.,<>=?]+$/.test(head);
  if (HAS_PRECISE_TIME.test(head) && (isAllTimes || (hasArrow && /^[-\w?]*\d ?:|^[\w:.,?]* *-->/.test(head))))
    return "sure";
  return hasTime || hasArrow ? "some" : "none";
}

/** Whether a cue's times stand anywhere in a row, as they do when line ends were lost. */
export const holdsTimes = (row: string): boolean => /\d/.test(row) && QUOTED_TIME_ROW.test(plainForm(row));
