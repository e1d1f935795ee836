import { groupBy } from "../../base/group-by.ts";
import type { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { type Owners, slotOf } from "./owners/owners.ts";
import { GONE, UNKNOWN } from "./owners/record.ts";
import { roleOf, wasKept } from "./roles.ts";

/** What a run with a selection has done. */
export interface PartialRun {
  /** The slots of the lines that it was given, and of any others that it wrote from. */
  readonly taken: ReadonlySet<number>;
  /** The styles and actors that its lines name. */
  readonly styles: { has(name: string): boolean };
  readonly actors: { has(name: string): boolean };
}

/**
 * The test for an old fx line that came with no record of its source. Nothing but its style and actor says whose it
 * is, so it is the run's own unless those show that it cannot be.
 */
function unrecordedTest(document: AssDocument, run: PartialRun): (line: EventFields) => boolean {
  const isTaken = (event: AssEvent): boolean => run.taken.has(slotOf(event));
  const kept = document.events.filter(wasKept);
  const leftOut = kept.filter((event) => !isTaken(event));
  if (leftOut.length === 0) return () => true;
  // None of the run's lines has had an effect before.
  if (leftOut.length === kept.length) return () => false;
  const taken = document.events.filter(isTaken);
  function othersOnly(field: "style" | "actor", written: PartialRun["styles"]): Set<string> {
    const own = new Set(taken.map((event) => event[field]));
    return new Set(leftOut.map((event) => event[field]).filter((name) => !own.has(name) && !written.has(name)));
  }
  const styles = othersOnly("style", run.styles);
  const actors = othersOnly("actor", run.actors);
  return ({ style, actor }) => !styles.has(style) && !actors.has(actor);
}

/** The slots of the old fx lines that the source lines of a run with a selection made. */
export function madeBySelection(document: AssDocument, owners: Owners, run: PartialRun): Set<number> {
  const isOwnUnrecorded = unrecordedTest(document, run);
  const made = new Set<number>();
  for (const event of document.events) {
    if (roleOf(event) !== "fx") continue;
    const slot = slotOf(event);
    const owner = owners.ownerOf(slot);
    const isOwn = owner === UNKNOWN ? isOwnUnrecorded(event) : run.taken.has(owner);
    if (isOwn) made.add(slot);
  }
  return made;
}

/** How long before or after its source's times an effect's line may be on screen, in ms. */
const LONGEST_LEAD = 10_000;

/**
 * The slots of the old fx lines that a run on the song replaces: all but those of the lines that it `left`. One whose
 * source is gone or unknown may be all that is left of a sign or of dialogue, so it goes only if it looks like the song's.
 */
export function madeBySong(
  document: AssDocument,
  owners: Owners,
  run: PartialRun,
  left: ReadonlySet<number>,
): number[] {
  const old = document.events.filter((event) => roleOf(event) === "fx");
  const ownerOf = (event: AssEvent): number => owners.ownerOf(slotOf(event));
  const isOrphan = (event: AssEvent): boolean => ownerOf(event) === GONE || ownerOf(event) === UNKNOWN;
  const isSpared = (slot: number): boolean => left.has(slot) && !run.taken.has(slot);
  const owned = old.filter((event) => !isOrphan(event) && !isSpared(ownerOf(event)));

  const song = document.events.filter((event) => run.taken.has(slotOf(event)));
  const songStyles = new Set(song.map(({ style }) => style));
  const otherStyles = new Set(document.events.filter((event) => isSpared(slotOf(event))).map(({ style }) => style));
  const isInSong = (line: AssEvent): boolean =>
    song.some((sung) => line.startTime <= sung.endTime + LONGEST_LEAD && line.endTime >= sung.startTime - LONGEST_LEAD);
  const orphans = groupBy(old.filter(isOrphan), ({ style }) => style).flatMap((lines) => {
    const { style } = lines[0];
    if (songStyles.has(style) || run.styles.has(style)) return otherStyles.has(style) ? lines.filter(isInSong) : lines;
    return !otherStyles.has(style) && lines.every(isInSong) ? lines : [];
  });
  const isOwnUnrecorded = unrecordedTest(document, run);
  return [...owned, ...orphans.filter((line) => ownerOf(line) === GONE || isOwnUnrecorded(line))].map(slotOf);
}
