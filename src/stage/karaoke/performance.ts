// One piece's way through its phases: its parts are opened, their poses merged, and the result drawn.
import { lazy } from "../../base/lazy.ts";
import type { Random } from "../../fx/random.ts";
import type { TimeSpan } from "../../time/span.ts";
import { type Motion, mergeMotions } from "../pose/tracks.ts";
import { animationMotion } from "./animation.ts";
import { type CueSetting, cueOf, type Requests } from "./cue.ts";
import { drawPerformance } from "./draw-performance.ts";
import { inField } from "./in-field.ts";
import type { Lead } from "./phases.ts";
import { type Schedule, type Staging, scheduleOf, stagedPiece } from "./staged-piece.ts";
import { type Step, stepsOf } from "./steps.ts";
import type { KaraokeTiming, Part, PhaseName, PoseAnimation, StagedPiece } from "./types.ts";

export const PHASES: readonly PhaseName[] = ["enter", "sing", "leave"];
/** The lead of a part that names no times. */
export const USUAL_LEAD: Lead = { duration: 400, stagger: 300 };

/** A step, or what a function that was in its place has asked for. */
type Entry = Step | Requests;

/** The longest times that the parts of a phase ask for. With no parts there is no lead. */
function leadOf(entries: readonly Entry[]): Lead {
  const times = entries.flatMap((entry) => ("times" in entry ? entry.times : []));
  const longest = (key: keyof Lead): number => {
    const given = times.flatMap((each) => each[key] ?? []);
    return given.length > 0 ? Math.max(...given) : USUAL_LEAD[key];
  };
  const isIdle = (entry: Entry): boolean =>
    entry.kind === "requests" && entry.extras.length + entry.standIns.length + entry.textPoses.length === 0;
  return entries.every(isIdle)
    ? { duration: 0, stagger: 0 }
    : { duration: longest("duration"), stagger: longest("stagger") };
}

/** What one effect gives a performance. The effects of a chain have an act each. */
export interface Act {
  readonly steps: Readonly<Record<PhaseName, readonly Step[]>>;
  /** The times that override its parts' own. */
  readonly timing: KaraokeTiming;
  readonly setting: CueSetting;
}

/** An act as one piece plays it. */
interface Role {
  readonly act: Act;
  readonly random: Random;
  readonly entries: Record<PhaseName, readonly Entry[]>;
  /** The leads that its parts asked for when the times were fixed. */
  readonly asked: { enter: Lead; leave: Lead };
}

/** What a performance is made from. */
export interface Casting extends Omit<Staging, "leads"> {
  readonly acts: readonly Act[];
  readonly random: Random;
}

export class Performance {
  readonly staged: StagedPiece;
  readonly #casting: Casting;
  readonly #roles: readonly Role[];
  readonly #schedule: () => Schedule;

  constructor(casting: Casting) {
    this.#casting = casting;
    this.#roles = casting.acts.map((act, i) => ({
      act,
      random: i === 0 ? casting.random : casting.random.for("act", i),
      entries: { ...act.steps },
      asked: { enter: USUAL_LEAD, leave: USUAL_LEAD },
    }));
    const staging = { ...casting, leads: () => ({ enter: this.#fixLead("enter"), leave: this.#fixLead("leave") }) };
    this.#schedule = lazy(() => scheduleOf(staging));
    this.staged = stagedPiece(staging, this.#schedule);
  }

  /** Calls the effect's own functions for the lead-in and lead-out, so that the parts they choose can set the times. */
  choose(): void {
    for (const phase of ["enter", "leave"] as const) this.#open(phase, (step) => step.kind === "function");
  }

  /** Opens all other parts, and writes the events. */
  perform(): void {
    const { phases } = this.#schedule();
    const played = PHASES.filter((phase) => phases[phase].duration > 0);
    for (const phase of played) this.#open(phase, () => true);
    const motions = played.flatMap((phase) => this.#roles.flatMap((role) => this.#motionsOf(role, phase)));
    const requests = played.map((phase) =>
      this.#roles.flatMap(({ entries }) => entries[phase].filter((entry) => entry.kind === "requests")),
    );
    drawPerformance({
      ...this.#casting,
      staged: this.staged,
      schedule: this.#schedule(),
      motion: mergeMotions(motions),
      requests,
    });
  }

  /** The longest times that any act wants for a lead. */
  #fixLead(phase: "enter" | "leave"): Lead {
    const leads = this.#roles.map(({ act: { timing }, entries, asked }) => {
      asked[phase] = leadOf(entries[phase]);
      const duration = phase === "enter" ? timing.leadIn : timing.leadOut;
      return { duration: duration ?? asked[phase].duration, stagger: timing.stagger ?? asked[phase].stagger };
    });
    return {
      duration: Math.max(...leads.map(({ duration }) => duration)),
      stagger: Math.max(...leads.map(({ stagger }) => stagger)),
    };
  }

  #motionsOf(role: Role, phase: PhaseName): Motion[] {
    const animations = role.entries[phase].filter((entry) => entry.kind === "animation");
    return animations.map(({ animation }) => animationMotion(animation, phase, this.#spanOf(animation, phase)));
  }

  /** An animation that is shorter than the others of its phase ends a lead-in early, and starts a lead-out late. */
  #spanOf({ duration }: PoseAnimation, phase: PhaseName): TimeSpan {
    const { phases } = this.#schedule();
    const own = phases[phase];
    if (duration === undefined) return own;
    if (phase === "sing") return { startTime: own.startTime, endTime: own.startTime + duration };
    const longest = Math.max(...this.#roles.map((role) => role.asked[phase].duration));
    const length = own.duration * Math.min(1, duration / (longest || 1));
    return phase === "enter"
      ? { startTime: own.startTime, endTime: own.startTime + length }
      : { startTime: own.endTime - length, endTime: own.endTime };
  }

  /** Replaces the steps that are picked, and those that come of them, by what they do. */
  #open(phase: PhaseName, isPicked: (step: Step) => boolean): void {
    for (const { act, random, entries } of this.#roles) {
      for (let i = 0; i < entries[phase].length; i++) {
        const step = entries[phase][i];
        if (step.kind === "requests" || step.kind === "animation" || !isPicked(step)) continue;
        const requests: Requests = { kind: "requests", extras: [], standIns: [], textPoses: [] };
        const { scope } = step;
        const call = { staged: this.staged, phase, scope, random: random.for(phase, i), requests };
        const part = step.kind === "ready" ? step.part : (step.run(cueOf(call, act.setting)) as Part);
        const steps = inField(phase, () => stepsOf(part, phase, scope));
        entries[phase] = entries[phase].toSpliced(i, 1, requests, ...steps);
      }
    }
  }
}
