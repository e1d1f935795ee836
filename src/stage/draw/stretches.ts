import type { Art } from "./art.ts";
import { type Dab, FAINT } from "./coat.ts";
import { isOnGrid } from "./legs.ts";
import type { Mask } from "./mask.ts";
import type { Moment } from "./moment.ts";

/** A coat at one moment. */
export interface CoatSample {
  readonly moment: Moment;
  readonly dab: Dab;
  readonly mask: Mask | undefined;
}

/** The samples from one to another, over which a coat has one art and one kind of clip. */
export interface Stretch {
  readonly from: number;
  to: number;
  readonly art: Art;
  /** Set if its art or its drawn clip changes all the time, so that each frame needs a still. */
  readonly isRestless: boolean;
}

/** A coat that is out of sight for no longer than this, as in a flicker, stays in one event. */
const LONGEST_BLINK = 300;

export function isVisible({ moment, dab, mask }: CoatSample): boolean {
  const isInked = (dab.fill?.opacity ?? 0) > FAINT || (dab.border?.opacity ?? 0) > FAINT;
  return isInked && moment.scaleX > 0 && moment.scaleY > 0 && !mask?.isEmpty;
}

const keyOf = ({ mask }: CoatSample): string => mask?.key ?? "false";
const areAlike = (a: CoatSample, b: CoatSample): boolean => a.dab.art === b.dab.art && keyOf(a) === keyOf(b);

function changesGradually(a: CoatSample, b: CoatSample): boolean {
  const isDrawn = ({ mask }: CoatSample): boolean => mask !== undefined && mask.stencils.length > 0;
  const isWarped = a.moment.home.warp !== b.moment.home.warp && a.dab.art !== b.dab.art && b.dab.art !== undefined;
  return isWarped || (keyOf(a) !== keyOf(b) && (isDrawn(a) || isDrawn(b)));
}

/** The stretches in which a coat can be seen. Each starts and ends on a whole centisecond. */
export function stretchesOf(samples: readonly CoatSample[]): Stretch[] {
  const stretches: Stretch[] = [];
  const timeOf = (i: number): number => samples[i].moment.time;
  /** Whether a stretch can take in the time up to a later sample, and what follows it. */
  const goesOn = (open: Stretch, next: number): boolean => {
    if (open.isRestless) return open.to === next;
    if (timeOf(next) - timeOf(open.to) > LONGEST_BLINK) return false;
    for (let i = open.to; i <= next; i++) if (!areAlike(samples[open.from], samples[i])) return false;
    return true;
  };
  for (let from = 0, to = 1; to < samples.length; to++) {
    if (!isOnGrid(timeOf(to))) continue;
    // After a jump the sample at the end belongs to what comes next.
    const last = timeOf(to) - timeOf(to - 1) === 1 ? to - 1 : to;
    const first = samples[from];
    let isSeen = false;
    for (let i = from; i <= last; i++) isSeen ||= isVisible(samples[i]);
    if (isSeen && first.dab.art) {
      const isRestless = changesGradually(first, samples[last]);
      const open = stretches.at(-1);
      if (open?.isRestless === isRestless && goesOn(open, from)) open.to = to;
      else stretches.push({ from, to, art: first.dab.art, isRestless });
    }
    from = to;
  }
  return stretches;
}
