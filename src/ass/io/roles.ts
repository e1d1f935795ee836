import type { EventFields } from "../../format/event.ts";

type Marked = Pick<EventFields, "comment" | "effect">;

/** What a line is to an effect, by Aegisub's convention: its input, an earlier run's output, or neither. */
export type Role = "source" | "fx" | "comment";

const KARAOKE = /karaoke/i;
const KEPT = "; karaoke";
const GENERATED = "; fx";

export function roleOf({ comment, effect }: Marked): Role {
  if (effect === "fx" || effect.endsWith(GENERATED)) return "fx";
  return comment && !KARAOKE.test(effect) ? "comment" : "source";
}

/** Whether a line is a source that has had an effect, even if it has since been uncommented. */
export function wasKept(line: Marked): boolean {
  return roleOf(line) === "source" && KARAOKE.test(line.effect);
}

/** The Effect field as the author wrote it, so that a script sees the same value before and after a run. */
export function ownEffect({ comment, effect }: Marked): string {
  return comment && effect.endsWith(KEPT) ? effect.slice(0, -KEPT.length) : effect;
}

/** What turns a source line into the comment that the next run picks up again. */
export function keptAsComment({ effect }: Marked): Marked {
  if (KARAOKE.test(effect)) return { comment: true, effect };
  return { comment: true, effect: effect === "" ? "karaoke" : effect + KEPT };
}

/** The Effect field of a generated line that was asked to have `effect`. The next run must know it as generated. */
export function generatedEffect(effect: string): string {
  if (effect === "") return "fx";
  return roleOf({ comment: false, effect }) === "fx" ? effect : effect + GENERATED;
}
