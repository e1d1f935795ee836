import type { Random } from "kirafx";

/** The most things that one part gives off from one piece in one phase, however long it is held. */
const MOST = 400;

/**
 * About `count` fractions from 0 to 1, in order. Each is at a random place within its own equal share, so that things
 * given off at them come neither in clumps nor in step.
 */
export function spread(count: number, random: Random): number[] {
  const whole = Math.min(MOST, Math.round(count));
  return Array.from({ length: whole }, (_, i) => (i + random.next()) / whole);
}
