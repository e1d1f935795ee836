import { groupByKey } from "../../../base/group-by.ts";
import type { AssEvent } from "../../../format/store/row.ts";
import { wasKept } from "../roles.ts";
import { type SourceSketch, sketchOf } from "./record.ts";

/** A line as it was recorded, or as it is now. `at` is its place in its list. */
interface Entry {
  readonly at: number;
  readonly text: number;
  readonly voice: number;
  readonly start: number;
  readonly end: number;
}

const entryOf = ([text, voice, start, end]: SourceSketch, at: number): Entry => ({ at, text, voice, start, end });

/** More pairs than this are not weighed against each other, but taken in order. */
const MOST_PAIRS = 250_000;

/** Pairs off lines that are alike but for their times, such as the choruses of a song. */
function pairOff(recorded: readonly Entry[], present: readonly Entry[]): [Entry, Entry][] {
  const starts = new Set(present.map(({ start }) => start));
  const hasMoved = recorded.some(({ start }) => !starts.has(start));
  // Lines that were all shifted are still in order, though each may now be nearer to where its neighbour was.
  if ((hasMoved && recorded.length === present.length) || recorded.length * present.length > MOST_PAIRS) {
    return recorded.slice(0, present.length).map((old, i) => [old, present[i]]);
  }
  const distance = ([old, now]: [Entry, Entry]): number =>
    Math.abs(old.start - now.start) + Math.abs(old.end - now.end);
  const pairs = recorded.flatMap((old) => present.map((now): [Entry, Entry] => [old, now]));
  pairs.sort((a, b) => distance(a) - distance(b));
  const taken = new Set<Entry>();
  return pairs.filter(([old, now]) => {
    if (taken.has(old) || taken.has(now)) return false;
    taken.add(old).add(now);
    return true;
  });
}

/** What may be left of a line after an edit, from the most to the least. */
const LIKENESSES: readonly ((entry: Entry) => string)[] = [
  ({ text, voice }) => `${text} ${voice}`,
  ({ voice, start, end }) => `${voice} ${start} ${end}`,
  ({ text }) => `${text}`,
  ({ start, end }) => `${start} ${end}`,
  ({ voice }) => `${voice}`,
  () => "",
];

/**
 * For each recorded source, the event that it has become, or undefined if it was deleted. Its text, times, style
 * and actor may all have been edited, and lines may have been added or sorted around it.
 */
export function matchSources(sources: readonly SourceSketch[], events: readonly AssEvent[]): (AssEvent | undefined)[] {
  const matches = new Array<AssEvent | undefined>(sources.length).fill(undefined);
  const recorded = new Set(sources.map(entryOf));
  const present = new Set(events.map((event, at) => entryOf(sketchOf(event), at)));
  function matchBy(likeness: (entry: Entry) => string, candidates: Entry[]): void {
    const alike = groupByKey(candidates, likeness);
    for (const [key, group] of groupByKey([...recorded], likeness)) {
      for (const [old, now] of pairOff(group, alike.get(key) ?? [])) {
        matches[old.at] = events[now.at];
        recorded.delete(old);
        present.delete(now);
      }
    }
  }
  const kept = (): Entry[] => [...present].filter(({ at }) => wasKept(events[at]));
  const [unedited, ...edited] = LIKENESSES;
  matchBy(unedited, kept());
  // A source that has lost its mark must be nearly as it was, or any line of dialogue might be taken for it.
  matchBy((entry) => `${unedited(entry)} ${entry.start}`, [...present]);
  for (const likeness of edited) matchBy(likeness, kept());
  matchBy(edited[0], [...present]);
  return matches;
}
