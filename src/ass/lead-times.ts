import type { EventFields } from "../format/event.ts";
import { roleOf } from "./io/roles.ts";

/** The gaps, in milliseconds, between a line and its neighbours in time. */
export interface Lead {
  readonly leadin: number;
  readonly leadout: number;
}

/** PyonFX's value where a line has no neighbour. */
const ALONE = 1001;

/**
 * The lead of each event among those of its style, by start time. Generated lines and plain comments are
 * neighbours only to their own kind, so a file gives the same leads after an effect has run on it.
 */
export function leadTimes(events: readonly Readonly<EventFields>[]): Lead[] {
  const groups = new Map<string, number[]>();
  events.forEach((event, i) => {
    const key = `${roleOf(event)} ${event.style}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(i);
  });
  const leads = new Array<Lead>(events.length);
  for (const group of groups.values()) {
    group.sort((a, b) => events[a].startTime - events[b].startTime);
    group.forEach((i, k) => {
      leads[i] = {
        leadin: k > 0 ? events[i].startTime - events[group[k - 1]].endTime : ALONE,
        leadout: k + 1 < group.length ? events[group[k + 1]].startTime - events[i].endTime : ALONE,
      };
    });
  }
  return leads;
}
