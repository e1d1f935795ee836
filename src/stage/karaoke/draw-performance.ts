import type { Ass } from "../../ass/ass.ts";
import { toleranceOf } from "../../fx/fit.ts";
import { Shape } from "../../shape/shape.ts";
import type { TimeSpan } from "../../time/span.ts";
import { type Body, shapeBody, textBodies } from "../draw/body.ts";
import type { Job } from "../draw/job.ts";
import { play } from "../draw/play.ts";
import { singingSmoothly } from "../draw/singing.ts";
import { type Dress, lookOf } from "../look/resolve.ts";
import type { Look, LookState } from "../look/types.ts";
import { HOME } from "../pose/full-pose.ts";
import { type Motion, mergeMotions } from "../pose/tracks.ts";
import type { Drawing, Requests } from "./cue.ts";
import type { Room } from "./room.ts";
import type { Schedule } from "./staged-piece.ts";
import type { StagedPiece } from "./types.ts";

/** How far the text, and other things, may stray from their curves, as fractions of the font's size. Less takes more events. */
const TOLERANCE = { text: 0.02, others: 0.045 };

/** A piece whose parts have all been opened. */
export interface Opened {
  readonly io: Ass;
  readonly staged: StagedPiece;
  readonly schedule: Schedule;
  readonly room: Room;
  readonly dress: Dress;
  /** The poses of all its parts, merged. */
  readonly motion: Motion;
  /** What the functions of each phase have asked for. */
  readonly requests: readonly (readonly Requests[])[];
}

/** A look with some things changed in both its states. */
export function changed(look: Look, changes: Look): Look {
  const { sung, unsung, ...both } = changes;
  const state = (own?: LookState, more?: LookState): LookState => ({
    ...Object.fromEntries(Object.entries(own ?? {}).filter(([key]) => !(key in both))),
    ...more,
  });
  return { ...look, ...both, sung: state(look.sung, sung), unsung: state(look.unsung, unsung) };
}

/** A motion that holds only within its span. */
function within({ startTime, endTime, motion }: TimeSpan & { readonly motion: Motion }): Motion {
  return {
    at: (time) => (time >= startTime && time < endTime ? motion.at(time) : HOME),
    busy: [{ startTime, endTime }],
  };
}

/** What something that rides on the text takes of its motion: no colours, and a reveal only if it is text too. */
function ridden({ at, busy }: Motion, isText: boolean): Motion {
  const { tint, borderTint, sung, wipe, shine, reveal, conceal } = HOME;
  const colorless = { tint, borderTint, sung, wipe, shine, ...(!isText && { reveal, conceal }) };
  return { at: (time) => Object.assign({}, at(time), colorless), busy };
}

/** Of the parts of one phase that stand in for the text, only the last does, so that the text is drawn once. */
function withOneStandIn(requests: readonly Requests[]): Requests[] {
  const last = requests.findLast(({ standIns }) => standIns.length > 0);
  return requests.map((each) =>
    each === last || each.standIns.length === 0 ? each : { ...each, standIns: [], textPoses: [] },
  );
}

export function drawPerformance({ io, staged, schedule, room, dress, motion, requests: byPhase }: Opened): void {
  const { piece, line, size } = staged;
  const requests = byPhase.flatMap(withOneStandIn);
  const singing = singingSmoothly(schedule.beats);
  const { shift } = room;

  function bodiesOf({ subject, options: { at, origin } }: Drawing, isText: boolean): Body[] {
    if (!(subject instanceof Shape)) return textBodies(subject, { within: subject.line === line ? piece : undefined });
    return subject.isEmpty() ? [] : [shapeBody(subject, { line, on: piece, at, origin, isText })];
  }

  function draw(drawing: Drawing, isText: boolean, how: Pick<Job, "dress" | "parent" | "singing" | "layer">): void {
    const { startTime, endTime, motion: own, subject, options } = drawing;
    const tolerance = toleranceOf(
      options.tolerance ?? size * (subject instanceof Shape ? TOLERANCE.others : TOLERANCE.text),
    );
    const job = {
      io,
      startTime,
      endTime,
      motion: own,
      parent: how.parent,
      singing: how.singing,
      dress: how.dress,
      layer: how.layer,
      tolerance,
      shift,
    };
    for (const body of bodiesOf(drawing, isText)) play(body, job);
  }

  const own = mergeMotions([motion, ...requests.flatMap(({ textPoses }) => textPoses.map(within))]);
  const life = { startTime: schedule.phases.enter.startTime, endTime: schedule.phases.leave.endTime };
  draw({ ...life, subject: piece, options: {}, motion: own }, true, { dress, singing });

  for (const standIn of requests.flatMap(({ standIns }) => standIns)) {
    const { look = {}, layer } = standIn.options;
    draw(standIn, true, {
      dress: { ...dress, look: changed(dress.look, lookOf(look)) },
      parent: motion,
      singing,
      layer,
    });
  }

  for (const extra of requests.flatMap(({ extras }) => extras)) {
    const { look, layer = "over", follow } = extra.options;
    const isText = !(extra.subject instanceof Shape);
    const parent = follow ? ridden(motion, isText) : undefined;
    if (look === undefined) draw(extra, isText, { dress, parent, singing, layer });
    else draw(extra, isText, { dress: { look: lookOf(look), inherits: false }, parent, layer });
  }
}
