// Reads the cues of SRT and WebVTT, which are often damaged.
//
// A cue starts at its row of times, since blank rows and numbers may be missing. A row with two precise times is one
// wherever it stands. A looser one, such as `10:30 -> 11:45`, is one only where times belong: under a cue's number or
// after a blank row. The rows between two rows of times are then split into the first cue's text and the second's
// number or name. Each row ends up as times, text, a number, a name or a WebVTT block, or is named in a warning.

import { show } from "../../../base/error.ts";
import { type Cue, cueTime } from "./cues.ts";
import { isBlankRow, type NumberedRow, plainForm, splitRows } from "./damage.ts";
import type { ReadContext } from "./format.ts";
import { holdsTimes, likenessToTimes, readTimeRow, type TimeRow } from "./time-row.ts";

/** A cue, with the row of the file that has its times. */
export interface ReadCue extends Cue {
  readonly line: number;
}

/** A row of times and the rows up to the next cue. */
interface Draft {
  readonly row: NumberedRow;
  /** Undefined if they cannot be read. */
  readonly times?: TimeRow;
  readonly body: NumberedRow[];
}

/** The head, comments, styles and regions of WebVTT, each of which lasts until a blank row. */
const VTT_BLOCK = /^\s*(?:WEBVTT|NOTE(?:\s|$)|(?:STYLE|REGION)\s*$)/i;
/** WebVTT's settings and SRT's box. */
const SETTING = /^\s*(?:vertical|line|position|size|align|region|[XY][12]): ?[^\s:]+/i;
/** Some cues may have been deleted, so a number may be this far above the last. */
const MOST_DELETED = 10;

function numberOf(row: NumberedRow | undefined): number | undefined {
  if (!row || row.text.length > 40) return undefined;
  const digits = /^#?(\d+) ?[.):]?$/.exec(plainForm(row.text).trim())?.[1];
  return digits === undefined ? undefined : Number(digits);
}

const isBlank = (row: NumberedRow | undefined): boolean => row === undefined || isBlankRow(row.text);

/** Takes out the blank row that some transfers put after every row. */
function singleSpaced(rows: NumberedRow[]): NumberedRow[] {
  const isDoubled = rows.every((row, i) => isBlank(row) || isBlank(rows[i + 1]));
  return isDoubled ? rows.filter((row, i) => !isBlank(row) || isBlank(rows[i - 1])) : rows;
}

class CueReader {
  readonly #drafts: Draft[] = [];
  /** The rows before the first cue. */
  readonly #preface: NumberedRow[] = [];
  /** The number of the cue being read, if it has one. */
  #number: number | undefined;

  constructor(
    private readonly rows: readonly NumberedRow[],
    private readonly format: "srt" | "vtt",
    private readonly warn: ReadContext["warn"],
  ) {}

  read(): ReadCue[] {
    let isInBlock = false;
    for (let i = 0; i < this.rows.length; i++) {
      const row = this.rows[i];
      if (isBlank(row)) isInBlock = false;
      else if (this.#startsBlock(i)) isInBlock = true;
      const taken = isBlank(row) ? 0 : this.#tryStartCue(i);
      if (taken > 0) {
        isInBlock = false;
        i += taken - 1;
      } else if (!isInBlock || this.#isCueNumber(i)) this.#body.push(row);
    }
    this.#warnOfSkipped(this.#preface, "stands before the first cue");
    return this.#drafts.flatMap((draft) => this.#finish(draft) ?? []);
  }

  get #body(): NumberedRow[] {
    return this.#drafts.at(-1)?.body ?? this.#preface;
  }

  #isCueNumber(i: number): boolean {
    return numberOf(this.rows[i]) !== undefined && readTimeRow(this.rows[i + 1]?.text ?? "")?.isPrecise === true;
  }

  #startsBlock(i: number): boolean {
    const { text } = this.rows[i];
    if (this.format === "srt" || !VTT_BLOCK.test(text)) return false;
    if (this.#drafts.length === 0 && /^\s*WEBVTT/i.test(text)) return true;
    // A second file may follow the last cue's text with no blank row between.
    if (text.trim() === "WEBVTT" && this.#body.length > 0) return true;
    return isBlank(this.rows[i - 1]) && /^\s*[A-Z]{4}/.test(text);
  }

  /** Starts a cue if row `i` is meant as its times. Returns how many rows they take, or 0. */
  #tryStartCue(i: number): number {
    const row = this.rows[i];
    const times = readTimeRow(row.text);
    if (times && this.#areCueTimes(times, i)) {
      this.#startCue(row, times);
      return 1;
    }
    if (!this.#isBrokenTimes(i)) return 0;
    // Mail may have wrapped the row.
    const joined = readTimeRow(`${row.text} ${this.rows[i + 1]?.text ?? ""}`);
    const mended = joined?.isPrecise && joined.arrow !== "-" ? joined : undefined;
    this.#startCue(row, mended);
    return mended ? 2 : 1;
  }

  #isUnderNumber(i: number): boolean {
    const number = numberOf(this.rows[i - 1]);
    if (number === undefined) return false;
    return isBlank(this.rows[i - 2]) || (this.#body.length > 1 && number - 1 === this.#number);
  }

  #areCueTimes({ arrow, isPrecise, rest }: TimeRow, i: number): boolean {
    if (isPrecise && arrow !== "-") return true;
    if (this.#isUnderNumber(i)) return true;
    const isFirstText = this.#drafts.length > 0 && this.#body.length === 0;
    const isAlone = isBlankRow(rest) || SETTING.test(rest);
    if (isPrecise || arrow === "-->") return isBlank(this.rows[i - 1]) || (isAlone && !isFirstText);
    return arrow === "->" && isAlone && isBlank(this.rows[i - 1]);
  }

  #isBrokenTimes(i: number): boolean {
    const { text } = this.rows[i];
    const likeness = likenessToTimes(text);
    const above = this.rows[i - 1];
    if (likeness === "sure" && (isBlank(above) || text.includes(">"))) return true;
    if (isBlank(above)) return text.includes("-->");
    if (!this.#isUnderNumber(i)) return false;
    if (likeness !== "none") return true;
    // The next number with text right under it: the times are lost.
    const isNext = numberOf(above) === (this.#number ?? 0) + 1;
    return isNext && isBlank(this.rows[i - 2]) && !readTimeRow(this.rows[i + 1]?.text ?? "");
  }

  #startCue(row: NumberedRow, times: TimeRow | undefined): void {
    this.#number = times?.number ?? this.#takeNumber();
    this.#drafts.push({ row, times, body: [] });
  }

  /** Takes the number or name of the cue that starts now from the end of the rows read so far. */
  #takeNumber(): number | undefined {
    const body = this.#body;
    const at = body.findLastIndex((row) => !isBlank(row));
    if (at < 0) return undefined;
    const row = body[at];
    const number = numberOf(row);
    const isAdjacent = at === body.length - 1;
    const isFirst = this.#drafts.length === 0;
    const isApart = at > 0 ? isBlank(body[at - 1]) : isFirst;
    if (number !== undefined && (isApart || (isAdjacent && (isFirst || this.#mayComeNext(number, at))))) {
      body.length = at;
      return number;
    }
    if (!isAdjacent || isFirst) {
      if (isAdjacent && isApart && this.format === "vtt") body.length = at;
      return undefined;
    }
    if (isApart && (this.format === "vtt" || at > 1)) {
      if (this.format === "srt") this.#warnOfSkipped([row], "stands in the place of a cue's number");
      body.length = at;
    } else if (this.#number !== undefined && (number !== undefined || row.text.endsWith(`${this.#number + 1}`))) {
      this.warn(`${show(row.text)} is kept as text, but may end with the next cue's number`, row.line);
    }
    return undefined;
  }

  /** Whether a number with no blank row above it, and `rowsAbove` of the cue's, is the next cue's and not text. */
  #mayComeNext(number: number, rowsAbove: number): boolean {
    if (this.#number === undefined) return false;
    if (rowsAbove === 0) return number === this.#number + 1;
    return number <= 1 || (number >= this.#number && number <= this.#number + MOST_DELETED);
  }

  #warnOfSkipped(rows: readonly NumberedRow[], why: string): void {
    for (const row of rows) if (!isBlank(row)) this.warn(`${show(row.text)} ${why}, so it is skipped`, row.line);
  }

  #finish({ row, times, body }: Draft): ReadCue | undefined {
    if (!times) {
      const remedy = `Write them as ${this.#showTimes(1000, 2500)}`;
      this.warn(`${show(row.text)} is not a start and an end, so this cue is skipped. ${remedy}`, row.line);
      return undefined;
    }
    const isWrapped = times.isEndCoarser && /^[.,]?\d{1,3}\s*$/.test(body[0]?.text ?? "");
    this.#checkTimes(row, { ...times, isGuess: times.isGuess || isWrapped });
    const { settings, text } = splitSettings(times.rest);
    const isLikeWords = /[\p{L}♪♫]/u.test(text) && !/^[a-z]+:[^\s:]+$/.test(text);
    if (text !== "" && !isLikeWords) this.warn(`${show(text)} after the times is kept as text`, row.line);
    const rows = text === "" ? body : [{ text, line: row.line }, ...body];
    return { startTime: times.startTime, endTime: times.endTime, settings, text: this.#textOf(rows), line: row.line };
  }

  #showTimes(startTime: number, endTime: number): string {
    const point = this.format === "srt" ? "," : ".";
    return [startTime, endTime].map((time) => cueTime(Math.max(0, time), point)).join(" --> ");
  }

  #checkTimes({ text, line }: NumberedRow, { startTime, endTime, isGuess }: TimeRow): void {
    if (isGuess) this.warn(`${show(text)} is read as ${this.#showTimes(startTime, endTime)}. Check it`, line);
    if (startTime < 0) this.warn("This cue starts before the video does, so it is cut at 0", line);
    if (endTime < startTime) this.warn("This cue ends before it starts, so it is never shown", line);
    else if (endTime <= Math.max(0, startTime)) this.warn("This cue lasts no time, so it is never shown", line);
  }

  #textOf(rows: readonly NumberedRow[]): string {
    const first = rows.findIndex((row) => !isBlank(row));
    const own = rows.slice(Math.max(0, first), rows.findLastIndex((row) => !isBlank(row)) + 1);
    for (const [i, { text, line }] of own.entries()) {
      if (isBlankRow(text)) continue;
      // In WebVTT a row of spaces is part of its cue.
      const followsGap = i > 0 && (this.format === "vtt" ? own[i - 1].text === "" : isBlank(own[i - 1]));
      if (followsGap) this.warn(`${show(text)} has no times of its own, so it is added to the cue above`, line);
      else if (holdsTimes(text))
        this.warn(`${show(text)} is kept as text. A cue's times need a row of their own`, line);
    }
    return own.map((row) => row.text.trim()).join("\n");
  }
}

/** Parts what follows a cue's times into settings and text. */
function splitSettings(rest: string): { settings: string; text: string } {
  let settings = "";
  let text = rest;
  for (let found = SETTING.exec(text); found; found = SETTING.exec(text)) {
    settings += found[0].toLowerCase().replace(": ", ":");
    text = text.slice(found[0].length);
  }
  // Translators end the row as they would a sentence.
  const isEmpty = /^[.,;]?$/.test(plainForm(text).trim());
  return { settings, text: isEmpty ? "" : text.trim() };
}

/** The cues of an SRT or WebVTT file. */
export function readCues(text: string, format: "srt" | "vtt", { warn }: ReadContext): ReadCue[] {
  return new CueReader(singleSpaced(splitRows(text)), format, warn).read();
}

/** Whether some row of a text is a cue's times. */
export function hasCues(text: string): boolean {
  return splitRows(text).some((row) => {
    const times = readTimeRow(row.text);
    return times !== undefined && times.arrow !== "-";
  });
}
