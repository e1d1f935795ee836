import { groupBy } from "../base/group-by.ts";
import type { EventFields } from "../format/event.ts";
import { roleOf } from "./io/roles.ts";

/** The lines before and after a line in time, by index, and the gaps to them in milliseconds. */
export interface Neighbours {
  readonly previous: number | undefined;
  readonly next: number | undefined;
  readonly leadin: number;
  readonly leadout: number;
}

/** PyonFX's gap where a line has no neighbour. */
const ALONE = 1001;

/**
 * The neighbours of each event among those of its style, by start time. Generated lines and plain comments are
 * neighbours only to their own kind, so a file gives the same answers after an effect has run on it.
 */
export function neighboursInTime(events: readonly Readonly<EventFields>[]): Neighbours[] {
  const groups = groupBy([...events.keys()], (i) => `${roleOf(events[i])} ${events[i].style}`);
  const neighbours = new Array<Neighbours>(events.length);
  for (const group of groups) {
    group.sort((a, b) => events[a].startTime - events[b].startTime);
    group.forEach((i, place) => {
      const previous: number | undefined = group[place - 1];
      const next: number | undefined = group[place + 1];
      const leadin = previous === undefined ? ALONE : events[i].startTime - events[previous].endTime;
      const leadout = next === undefined ? ALONE : events[next].startTime - events[i].endTime;
      neighbours[i] = { previous, next, leadin, leadout };
    });
  }
  return neighbours;
}
