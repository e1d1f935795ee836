import type { Values } from "../effect/params/values.ts";
import type { Effect } from "../effect/types.ts";
import { isKaraokeEffect, mergeKaraoke } from "../stage/karaoke/karaoke-effect.ts";
import type { Step } from "./steps.ts";

/** One run over the file: a step, or several karaoke effects in a row, which draw the text once between them. */
export interface Pass {
  readonly name: string;
  readonly effect: Effect;
  readonly params: Values;
  /** Whether any of its code is the user's. */
  readonly isScript: boolean;
  /** Which of the job's steps it stands for. */
  readonly firstStep: number;
  readonly stepCount: number;
}

/** The passes that do a job's steps. `values` has each step's own. */
export function passesOf(steps: readonly Step[], values: readonly Values[]): Pass[] {
  const groups: (Step & { readonly params: Values; readonly i: number })[][] = [];
  for (const [i, step] of steps.entries()) {
    const isMerged = i > 0 && isKaraokeEffect(step.effect) && isKaraokeEffect(steps[i - 1].effect);
    if (!isMerged) groups.push([]);
    groups[groups.length - 1].push({ ...step, params: values[i], i });
  }
  return groups.map((group) => ({
    name: group.map(({ name }) => name).join(" with "),
    effect: group.length > 1 ? mergeKaraoke(group) : group[0].effect,
    params: group.length > 1 ? {} : group[0].params,
    isScript: group.some(({ folder }) => folder !== undefined),
    firstStep: group[0].i,
    stepCount: group.length,
  }));
}
