// Which source line made which fx line, so that a run with a selection replaces only its own.
//
// It is stored in one header, which Aegisub keeps and players ignore, and the lines themselves carry no mark. A list of
// every line would be as long as the effect, so the fx lines are described twice, each time in runs of one owner:
// in the file's order, which holds however their times are changed, and in order of time, which holds however they
// are sorted or thinned out. `trace.ts` takes the one that still fits.

import { stirValue } from "../../../base/hash.ts";
import { clamp } from "../../../base/number.ts";
import type { EventFields } from "../../../format/event.ts";
import { splitExtradataIds } from "../../../format/store/extradata.ts";
import { toCentiseconds } from "../../../time/ass-time.ts";

export const OWNERS_HEADER = "Kirafx Owners";
const VERSION = 1;

/** The owner of an fx line whose source is no longer in the file. */
export const GONE = -1;
/** The owner of an fx line that came with no record, as from Aegisub's templater. */
export const UNKNOWN = -2;

/** What a source line is known again by: hashes of its text and of its style and actor, and its times in centiseconds. */
export type SourceSketch = readonly [text: number, voice: number, start: number, end: number];

/** So many lines in a row, all of one owner: an index into `sources`, `GONE` or `UNKNOWN`. */
export type Block = readonly [owner: number, count: number];

/** The same in order of time, from the line that starts at `start` centiseconds. Owners that share a start have one each. */
export type Step = readonly [start: number, owner: number, count: number];

export interface OwnersRecord {
  readonly sources: readonly SourceSketch[];
  readonly blocks: readonly Block[];
  /** The `extendChecksum` of all the fx lines, which tells whether they still stand in the order of `blocks`. */
  readonly checksum: number;
  /** The steps of each `kindOf` line. */
  readonly steps: Readonly<Record<string, readonly Step[]>>;
}

/** Some effects give every particle a layer of its own, and those must not each make a kind. */
const LAYERS_TOLD_APART = 15;

const shortHash = (text: string): number => stirValue(0, text) >>> 8;

/** A hash of a line's style and actor, without what saving may respell. */
function voiceOf({ style, actor }: EventFields): number {
  return shortHash(`${style}/${actor}`.replace(/[\s,;*]/g, "").toLowerCase());
}

/** Lines of one kind stay in order among those that start with them, when a file is sorted by time, style, actor or layer. */
export function kindOf(line: EventFields): string {
  return `${voiceOf(line).toString(36)}.${clamp(Math.round(line.layer), 0, LAYERS_TOLD_APART)}`;
}

export function sketchOf(source: EventFields): SourceSketch {
  const text = splitExtradataIds(source.text).rest.trim();
  return [shortHash(text), voiceOf(source), toCentiseconds(source.startTime), toCentiseconds(source.endTime)];
}

/** The checksum of some lines and one more, whose text has this length. */
export function extendChecksum(checksum: number, textLength: number): number {
  return (Math.imul(checksum, 31) + textLength) | 0;
}

export function writeRecord(record: OwnersRecord): string {
  return JSON.stringify({ version: VERSION, ...record });
}

function isRows(rows: unknown, width: number): rows is number[][] {
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.length === width && row.every(Number.isInteger);
  return Array.isArray(rows) && rows.every(isRow);
}

function isSound({ sources, blocks, steps }: OwnersRecord): boolean {
  if (!isRows(sources, 4) || !isRows(blocks, 2) || typeof steps !== "object" || steps === null) return false;
  const isBlock = (owner: number, count: number): boolean => owner >= UNKNOWN && owner < sources.length && count > 0;
  const areSteps = (list: readonly Step[]): boolean =>
    isRows(list, 3) &&
    list.length > 0 &&
    list.every(([start, owner, count], i) => isBlock(owner, count) && (i === 0 || start >= list[i - 1][0]));
  return blocks.every(([owner, count]) => isBlock(owner, count)) && Object.values(steps).every(areSteps);
}

/** The record in a header's text, or why it cannot be used. */
export function readRecord(text: string): OwnersRecord | "newer" | "damaged" {
  try {
    const record = JSON.parse(text);
    if (record.version > VERSION) return "newer";
    return record.version === VERSION && isSound(record) ? record : "damaged";
  } catch {
    return "damaged";
  }
}
