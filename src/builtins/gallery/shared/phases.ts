import type { Line, Times } from "kirafx";
import type { Seat } from "./seating.ts";

/** How long lines take to come and go, in milliseconds. */
export interface Leads {
  readonly leadIn: number;
  readonly leadOut: number;
  readonly stagger: number;
}

/** A note's life, in five spans that follow each other with no gap. Any may be empty. */
export interface Phases {
  /** The lead-in. */
  readonly enter: Times;
  /** In place, not yet sung. */
  readonly wait: Times;
  /** The highlight. It is empty on a line with no karaoke tags. */
  readonly sing: Times;
  /** In place, sung. */
  readonly rest: Times;
  /** The lead-out. */
  readonly leave: Times;
}

/** The most that a lead takes from the line's own time, when the gap beside the line is too short for it. */
const BORROW = 400;
/** The least time to come or go in, and the shortest highlight that the eye can follow. */
const LEAST = { enter: 100, leave: 200, sing: 300 };

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** A span in whole centiseconds, as the file will hold it. */
export function span(from: number, to: number): Times {
  const [startTime, endTime] = [from, Math.max(from, to)].map((time) => Math.round(time / 10) * 10);
  return { startTime, endTime, duration: endTime - startTime };
}

/** The part of a span between two shares of it: `part(note.leave, 0, 0.5)` is its first half. */
export function part({ startTime, duration }: Times, from: number, to: number): Times {
  return span(startTime + duration * from, startTime + duration * to);
}

/** All the time that a line is on screen, with its leads. */
export function stayOf(line: Line, seat: Seat, { leadIn, leadOut, stagger }: Leads): Times {
  const [early, late] = [leadIn, leadOut].map((lead) => (lead > 0 ? lead + stagger : 0));
  return span(line.startTime - Math.min(early, seat.before), line.endTime + Math.min(late, seat.after));
}

/** The phases of a note that stands `share` (0 to 1) of the way along its line, and is sung at `sung` if at all. */
export function phasesOf(line: Line, stay: Times, leads: Leads, share: number, sung?: Times): Phases {
  const { startTime: first, endTime: last } = stay;
  const borrow = Math.min(BORROW, line.duration / 4);
  // A timed line may go on arriving while it is sung. A translation must be readable at once.
  const timeIn = line.startTime - first + (sung ? line.duration / 3 : borrow);
  const timeOut = last - line.endTime + borrow;
  const fit = (lead: number, time: number): number[] => {
    const pace = lead > 0 ? clamp(time / (lead + leads.stagger), 0, 1) : 0;
    const own = clamp(time * 0.6, lead * pace, lead);
    return [own, Math.min(leads.stagger * pace, Math.max(0, time - own))];
  };
  const [leadIn, spreadIn] = fit(leads.leadIn, timeIn);
  const [leadOut, spreadOut] = fit(leads.leadOut, timeOut);

  let arrived = first + spreadIn * share + leadIn;
  let leaving = last - spreadOut * (1 - share) - leadOut;
  if (sung) {
    // The singer sets the pace: a note is there when it is sung, and stays until it has been.
    arrived = clamp(sung.startTime, first + Math.min(LEAST.enter, leadIn), arrived);
    const done = Math.max(sung.endTime, sung.startTime + LEAST.sing);
    leaving = clamp(done, leaving, last - Math.min(LEAST.leave, leadOut));
  }
  const start = sung ? clamp(sung.startTime, arrived, leaving) : arrived;
  const end = sung ? clamp(Math.max(sung.endTime, start + LEAST.sing), start, leaving) : arrived;
  return {
    enter: span(Math.max(first, arrived - leadIn), arrived),
    wait: span(arrived, start),
    sing: span(start, end),
    rest: span(end, leaving),
    leave: span(leaving, Math.min(last, leaving + leadOut)),
  };
}
