import type { Warning } from "../../../base/error.ts";
import type { AssDocument } from "../../../format/document.ts";
import type { AssEvent, EventRow } from "../../../format/store/row.ts";
import { toCentiseconds } from "../../../time/ass-time.ts";
import { roleOf } from "../roles.ts";
import { matchSources } from "./match-sources.ts";
import { GONE, OWNERS_HEADER, readRecord, type SourceSketch, sketchOf, UNKNOWN, writeRecord } from "./record.ts";
import { Tally } from "./tally.ts";
import { traceOwners } from "./trace.ts";

/** An event keeps its slot through edits and in a document's clones, so an owner is known by it. */
export const slotOf = (event: AssEvent): number => (event as EventRow).slot;

/** Who made the fx lines that are in a document. */
export interface Owners {
  /** The slot of the source that made the fx line in a slot, or `GONE` or `UNKNOWN`. */
  ownerOf(slot: number): number;
  /** Why the answers may be wrong, if they may. */
  readonly doubt?: Warning;
}

const RERUN = "Look at the result, or run the effects again from the source lines";

const DOUBTS = {
  newer: `The ${OWNERS_HEADER} header was written by a newer kirafx, so the old fx lines cannot be traced to their source lines. Update kirafx`,
  damaged: `The ${OWNERS_HEADER} header is damaged, so the old fx lines cannot be traced to their source lines. ${RERUN}`,
  edited: `The old fx lines have been edited, so some were traced to their source lines by their times alone. ${RERUN}`,
};

const doubtOf = (cause: keyof typeof DOUBTS): Warning => ({ code: "untraced-fx", message: DOUBTS[cause] });

/** How far the usual source has moved since it was recorded, in centiseconds. */
function medianShift(sources: readonly SourceSketch[], matches: readonly (AssEvent | undefined)[]): number {
  const shifts = matches.flatMap((event, i) => (event ? toCentiseconds(event.startTime) - sources[i][2] : []));
  return shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0;
}

/** Reads a document's record of owners, and fits it to the lines as they are now. */
export function findOwners(document: AssDocument): Owners {
  const header = document.header(OWNERS_HEADER);
  const lines = document.events.filter((event) => roleOf(event) === "fx");
  if (header === undefined || lines.length === 0) return { ownerOf: () => UNKNOWN };
  const record = readRecord(header);
  if (typeof record === "string") return { ownerOf: () => UNKNOWN, doubt: doubtOf(record) };
  const others = document.events.filter((event) => roleOf(event) !== "fx");
  const matches = matchSources(record.sources, others);
  const { owners, isGuess } = traceOwners(record, lines, medianShift(record.sources, matches));
  const slots = matches.map((event) => (event ? slotOf(event) : GONE));
  const bySlot = new Map<number, number>();
  for (const [line, owner] of owners) bySlot.set(slotOf(line), owner < 0 ? owner : slots[owner]);
  return { ownerOf: (slot) => bySlot.get(slot) ?? UNKNOWN, doubt: isGuess ? doubtOf("edited") : undefined };
}

/** The header for a file whose fx lines are those of `tally`, counted by their sources' slots, among `others`. */
export function ownersHeader(tally: Tally, others: readonly AssEvent[]): string {
  const used = tally.owners();
  // Sources are numbered in the file's order, which is how those that look alike are told apart.
  const sources = others.filter((event) => used.has(slotOf(event)));
  const indexes = new Map(sources.map((source, i) => [slotOf(source), i]));
  const numbered = new Tally();
  numbered.addAll(tally, (slot) => indexes.get(slot) ?? (slot === UNKNOWN ? UNKNOWN : GONE));
  return writeRecord({ sources: sources.map(sketchOf), ...numbered.describe() });
}
