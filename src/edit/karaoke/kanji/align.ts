import { checkLimit } from "../../../base/limits.ts";
import type { Group } from "./groups.ts";
import type { Romaji } from "./romaji.ts";
import { type Step, skipStep, stepperFor } from "./steps.ts";
import type { Unit } from "./units.ts";

/** A step of the best match, with the unit and the letter that it starts at. */
export interface Link extends Step {
  readonly unit: number;
  readonly start: number;
}

/** Each pairing of a unit and a letter tries about this many steps. */
const STEPS_TRIED = 10;

/** The likeliest way to read all the units as all the letters: the cheapest path through every pairing of them. */
export function align(units: readonly Unit[], romaji: Romaji, groups: readonly Group[]): Link[] {
  const steppers = units.map((_, i) => stepperFor(units, i, romaji, groups));
  const width = romaji.letters.length + 1;
  const size = (units.length + 1) * width;
  checkLimit("samples", STEPS_TRIED * size, "Readings to try for the line");
  const costs = new Float64Array(size).fill(Infinity);
  const best = new Array<Link | undefined>(size);
  costs[0] = 0;
  for (let unit = 0; unit <= units.length; unit++) {
    for (let start = 0; start < width; start++) {
      const steps = steppers[unit]?.(start) ?? [];
      if (start < width - 1) steps.push(skipStep(romaji, start));
      for (const step of steps) {
        const to = (unit + step.units) * width + step.end;
        const cost = costs[unit * width + start] + step.cost;
        if (cost >= costs[to]) continue;
        costs[to] = cost;
        best[to] = { ...step, unit, start };
      }
    }
  }
  const links: Link[] = [];
  for (let link = best[size - 1]; link; link = best[link.unit * width + link.start]) links.push(link);
  return links.reverse();
}
