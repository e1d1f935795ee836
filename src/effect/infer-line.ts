import type { Ass } from "../ass/ass.ts";
import { host } from "../ass/io/host.ts";
import type { Line } from "../ass/line.ts";
import { Activity } from "./activity.ts";
import { trackLines } from "./tracked-lines.ts";

type Kind = "lines" | "sources";

/** For each activity: which of `io`'s lists it follows, and the arrays that were handed out for them. */
const followers = new WeakMap<Activity, { kinds: readonly Kind[]; tracked: WeakMap<Line[], Line[]> }>();

function handOut(lines: Line[], kind: Kind, io: Ass): Line[] {
  const activity = Activity.current(io);
  const follower = activity && followers.get(activity);
  if (!follower?.kinds.includes(kind)) return lines;
  const tracked = follower.tracked.get(lines) ?? trackLines(lines, activity as Activity);
  follower.tracked.set(lines, tracked);
  return tracked;
}

/**
 * Works out the current line of code that has its own loop, as `run` and plain scripts do: `activity` is told which
 * lines of `io` are written, and which are reached in the lists of `kinds`. Returns how to stop that.
 */
export function inferCurrentLine(io: Ass, activity: Activity, kinds: readonly Kind[]): () => void {
  const { onLine } = io;
  host.lines = handOut;
  followers.set(activity, { kinds, tracked: new WeakMap() });
  io.onLine = (line, fraction) => activity.touch(line, fraction);
  return () => {
    io.onLine = onLine;
    followers.delete(activity);
  };
}
