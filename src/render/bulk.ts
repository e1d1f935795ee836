import { asNativeBytes, concatBytes, decodeUtf8, indexOfByte } from "../base/bytes.ts";
import type { AssDocument } from "../format/document.ts";
import { ASS_COLUMNS } from "../format/lines/columns.ts";
import { readEvent } from "../format/lines/event-line.ts";
import { parseAss } from "../format/parse.ts";
import type { AssEvent, EventRow } from "../format/store/row.ts";

/** The generated lines that end a result, with only their times read. Parsing them all takes as long as making them. */
export interface Bulk {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** Their size in bytes. */
  readonly size: number;
  /** Parses one of them. */
  event(i: number): AssEvent;
}

/** This many generated lines stay in the document, so a small result has no bulk. */
const KEPT = 2000;
const LF = 10;
const COMMA = 44;
const ZERO = 48;
const KEYWORD = "Dialogue: ";
const TIME = "0:00:00.00,";
const EFFECT = "fx,";

/** Whether `pattern` stands at `at`. A 0 in it stands for any digit. */
function has(bytes: Uint8Array, at: number, pattern: string): boolean {
  for (let i = 0; i < pattern.length; i++) {
    const byte = bytes[at + i];
    const wanted = pattern.charCodeAt(i);
    if (byte !== wanted && !(wanted === ZERO && byte > ZERO && byte <= ZERO + 9)) return false;
  }
  return true;
}

function timeAt(bytes: Uint8Array, at: number): number {
  const pair = (i: number): number => (bytes[at + i] - ZERO) * 10 + bytes[at + i + 1] - ZERO;
  return (((bytes[at] - ZERO) * 60 + pair(2)) * 60 + pair(5)) * 1000 + pair(8) * 10;
}

/** The place after `count` more commas. */
function skipFields(bytes: Uint8Array, from: number, end: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < end; at++) if (bytes[at] === COMMA) left--;
  return at;
}

/** Where the times are in a line that is spelt as `writeLine` spells it; else -1. */
function timesIn(bytes: Uint8Array, start: number, end: number): number {
  if (!has(bytes, start, KEYWORD)) return -1;
  const times = skipFields(bytes, start + KEYWORD.length, end, 1);
  if (!has(bytes, times, TIME) || !has(bytes, times + TIME.length, TIME)) return -1;
  const effect = skipFields(bytes, times + 2 * TIME.length, end, 5);
  return effect < end && has(bytes, effect, EFFECT) ? times : -1;
}

/** The last unbroken run of generated lines: its first line's number, and each line's place and times. */
function lastRun(bytes: Uint8Array) {
  let run = { first: 0, places: [0], starts: [] as number[], ends: [] as number[] };
  let isOpen = false;
  for (let start = 0, number = 1; start < bytes.length; number++) {
    const end = indexOfByte(bytes, LF, start) + 1 || bytes.length;
    const times = timesIn(bytes, start, end);
    if (times >= 0) {
      if (!isOpen) run = { first: number, places: [start], starts: [], ends: [] };
      run.places.push(end);
      run.starts.push(timeAt(bytes, times));
      run.ends.push(timeAt(bytes, times + TIME.length));
    }
    isOpen = times >= 0;
    start = end;
  }
  return run;
}

/** Parses a result that is in UTF-8, but for its bulk if it has one. */
export function parseResult(whole: Uint8Array): { document: AssDocument; bulk?: Bulk } {
  const bytes = asNativeBytes(whole);
  const parse = (part: Uint8Array): AssDocument => parseAss(part, { encoding: "utf-8" });
  const { first, places, starts, ends } = lastRun(bytes);
  if (starts.length <= KEPT) return { document: parse(bytes) };
  const from = places[KEPT];
  const to = places[starts.length];
  const document = parse(concatBytes([bytes.subarray(0, from), bytes.subarray(to)]));
  // The lines that stayed show how the parser reads the others, and that no event comes after them.
  const last = document.events.at(-1) as EventRow | undefined;
  if (last?.lineNumber !== first + KEPT - 1 || !last.columns.equals(ASS_COLUMNS.event))
    return { document: parse(bytes) };
  const event = (i: number): AssEvent => {
    const line = decodeUtf8(bytes, places[KEPT + i], places[KEPT + i + 1]).replace(/\r?\n$/, "");
    return Object.assign(readEvent(line, ASS_COLUMNS.event, () => {}) as AssEvent, { lineNumber: first + KEPT + i });
  };
  return { document, bulk: { starts: starts.slice(KEPT), ends: ends.slice(KEPT), size: to - from, event } };
}
