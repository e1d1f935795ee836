import { decodeUnicode } from "../base/decode-unicode.ts";
import { KirafxError, type Place, show } from "../base/error.ts";
import { checkLimit } from "../base/limits.ts";
import { type Clock, type RateSpan, spanClock, type TimestampsOptions, tickClock } from "./clock.ts";
import { frameLength } from "./rate.ts";

interface Row extends Place {
  readonly text: string;
}

type Reader = (rows: Iterable<Row>, options: TimestampsOptions, file: string | undefined) => Clock;

const NANOSECONDS_PER_MS = 1e6;

function* rowsOf(text: string, file: string | undefined): Generator<Row> {
  let line = 0;
  let count = 0;
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    const row = whole.trim();
    if (row === "" || row.startsWith("#")) continue;
    checkLimit("samples", ++count, "Lines in the timecode file", { file });
    yield { text: row, file, line };
  }
}

function readRange(row: Row): RateSpan & { last: number; row: Row } {
  const match = /^(\d{1,9})\s*,\s*(\d{1,9})\s*,(.*)$/.exec(row.text);
  if (!match) throw new KirafxError(`${show(row.text)} is not a range. Write it as first frame,last frame,fps`, row);
  const first = Number(match[1]);
  const last = Number(match[2]);
  if (last < first) throw new KirafxError(`the range ${first} to ${last} ends before it starts`, row);
  return { first, last, length: frameLength(match[3], row), row };
}

const readRates: Reader = (rows, options, file) => {
  const [head, ...rest] = rows;
  if (!head || !/^assume\s/i.test(head.text)) {
    throw new KirafxError('a v1 timecode file must give its usual rate first, as in "Assume 23.976"', head ?? { file });
  }
  const usual = frameLength(head.text.slice("assume".length).trim(), head);
  const spans: RateSpan[] = [];
  let next = 0;
  for (const range of rest.map(readRange).sort((a, b) => a.first - b.first)) {
    if (range.first < next) throw new KirafxError(`frame ${range.first} is in two ranges`, range.row);
    if (range.first > next) spans.push({ first: next, length: usual });
    spans.push(range);
    next = range.last + 1;
  }
  return spanClock([...spans, { first: next, length: usual }], options);
};

const readTimes =
  (ordered: boolean): Reader =>
  (rows, options, file) => {
    const ticks: number[] = [];
    for (const row of rows) {
      if (!/^[-+]?\d{1,9}(?:\.\d*)?$/.test(row.text)) {
        throw new KirafxError(`${show(row.text)} is not a time. Each line must be one frame's milliseconds`, row);
      }
      const tick = Math.round(Number(row.text) * NANOSECONDS_PER_MS);
      if (ordered && tick < ticks[ticks.length - 1]) {
        throw new KirafxError("this time is before the one above it. If that is meant, call the format v4", row);
      }
      ticks.push(tick);
    }
    if (!ordered) ticks.sort((a, b) => a - b);
    if (ticks[0] === ticks[ticks.length - 1]) {
      throw new KirafxError("a timecode file needs at least two different times", { file });
    }
    if (ticks[ticks.length - 1] - ticks[0] < (ticks.length - 1) * NANOSECONDS_PER_MS * 0.1) {
      throw new KirafxError("its frames are under 0.1 ms apart. The times must be milliseconds, not seconds", { file });
    }
    return tickClock({ ticks, ticksPerSecond: 1000 * NANOSECONDS_PER_MS }, options);
  };

const READERS: Record<string, Reader> = { 1: readRates, 2: readTimes(true), 4: readTimes(false) };

/** The clock that a Matroska timecode file describes. `file` is for errors. */
export function parseTimecodes(bytes: Uint8Array, file: string | undefined, options: TimestampsOptions): Clock {
  const text = decodeUnicode(bytes);
  const version = /^# *time(?:code|stamp)s? +format +v(\d{1,3})\b/i.exec(text.trimStart())?.[1];
  if (version === undefined) {
    throw new KirafxError('not a timecode file: it must begin like "# timecode format v2"', { file, line: 1 });
  }
  if (!READERS[version]) {
    throw new KirafxError(`timecode format v${version} cannot be read. Use v1, v2 or v4`, { file, line: 1 });
  }
  return READERS[version](rowsOf(text, file), options, file);
}
