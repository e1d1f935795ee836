import type { Line } from "../../ass/line.ts";
import { clamp } from "../../base/number.ts";
import { Times } from "../../fx/retime.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Room } from "./room.ts";
import type { Phases } from "./types.ts";

/** A lead-in or a lead-out: how long one piece takes, and how far a line's last piece lags behind its first. */
export interface Lead {
  readonly duration: number;
  readonly stagger: number;
}

/** The longest that a translation goes on arriving after its start. */
const LATEST_ARRIVAL = 400;
/** The least time to come or go in, and the shortest highlight that the eye can follow. */
const LEAST = { enter: 100, leave: 200, sing: 300 };

const toGrid = (time: number): number => Math.round(time / 10) * 10;

/** A span in whole centiseconds, as the file will hold it. */
export const span = (startTime: number, endTime: number): Times => new Times(toGrid(startTime), toGrid(endTime));

const lengthOf = ({ duration, stagger }: Lead): number => (duration > 0 ? duration + stagger : 0);

/** All the time that a line is on screen, with its leads. */
export function stayOf(line: Line, room: Room, leadIn: Lead, leadOut: Lead): Times {
  return span(
    line.startTime - Math.min(Math.max(lengthOf(leadIn), room.early), room.before),
    line.endTime + Math.min(lengthOf(leadOut), room.after),
  );
}

/** A lead cut down to some time. The stagger gives way first, and in a very short time there is none. */
function fitted(lead: Lead, time: number): Lead {
  const pace = lead.duration > 0 ? clamp(time / lengthOf(lead), 0, 1) : 0;
  const duration = clamp(Math.max(time * 0.6, Math.min(time, LEAST.enter)), lead.duration * pace, lead.duration);
  return { duration, stagger: Math.min(lead.stagger * pace, Math.max(0, time - duration)) };
}

/** The phases of a piece that stands `fraction` (0 to 1) of the way along its line, and is sung at `sung` if at all. */
export function phasesOf(
  line: Line,
  room: Room,
  stay: Times,
  leads: { readonly enter: Lead; readonly leave: Lead },
  fraction: number,
  sung?: TimeSpan,
): Phases {
  const { startTime: first, endTime: last } = stay;
  // A timed line may go on arriving while it is sung. A translation must be readable at once.
  const latest = sung ? line.duration / 3 : Math.min(LATEST_ARRIVAL, line.duration / 4);
  const timeToEnter = Math.max(0, line.startTime - first) + Math.min(room.enterInside, latest);
  const timeToLeave = Math.max(0, last - line.endTime) + Math.min(room.leaveInside, line.duration / 4);
  const enter = fitted(leads.enter, timeToEnter);
  const leave = fitted(leads.leave, timeToLeave);

  let arrived = first + enter.stagger * fraction + enter.duration;
  let leaving = last - leave.stagger * (1 - fraction) - leave.duration;
  if (sung) {
    // The singer sets the pace: a piece is there when it is sung, and stays until it has been.
    arrived = clamp(sung.startTime, first + Math.min(LEAST.enter, enter.duration), arrived);
    const done = Math.max(sung.endTime, sung.startTime + LEAST.sing);
    leaving = clamp(done, leaving, last - Math.min(LEAST.leave, leave.duration));
  }
  const start = sung ? clamp(sung.startTime, arrived, leaving) : arrived;
  const end = sung ? clamp(Math.max(sung.endTime, start + LEAST.sing), start, leaving) : arrived;
  return {
    enter: span(Math.max(first, arrived - enter.duration), arrived),
    wait: span(arrived, start),
    sing: span(start, end),
    rest: span(end, leaving),
    leave: span(leaving, Math.min(last, leaving + leave.duration)),
  };
}
