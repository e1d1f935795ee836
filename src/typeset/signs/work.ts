import { checkLimit } from "../../base/limits.ts";
import { clamp } from "../../base/number.ts";
import type { Path } from "../../shape/path.ts";

/**
 * A few seconds of a rich sign are many frames of real work. So a line that is below both this duration and this length
 * of text may go past the limit: twice as far if it has half of them, and so on.
 */
const LARGE_LINE = { duration: 240_000, characters: 200_000 };
const MOST_ALLOWANCE = 8;

/** The steps for one point of an outline that is transformed, cut or written. */
const STEPS_PER_POINT = 250;

/** The first frames may be unlike the rest, so a forecast waits until this many steps are spent. */
const LEAST_SAMPLE = 5_000_000;

/**
 * Counts what a tool spends on one line, in the steps of the `work` limit. Each line has a count of its own, so a file
 * is never refused for how many signs it has.
 */
export class Work {
  readonly #allowance: number;
  #spent = 0;

  constructor(duration: number, text: string) {
    const share = Math.max(duration / LARGE_LINE.duration, text.length / LARGE_LINE.characters);
    this.#allowance = clamp(1 / share, 1, MOST_ALLOWANCE);
  }

  /** Counts steps that are about to be taken, and throws if they are too many. */
  spend(steps: number): void {
    this.#spent += steps;
    checkLimit("work", this.#spent / this.#allowance, "it is too long, large or intricate. Steps of work on it");
  }

  /** Counts one pass over some outlines. */
  spendOnOutlines(paths: readonly Path[]): void {
    for (const { coords } of paths) this.spend((STEPS_PER_POINT * coords.length) / 2);
  }

  /** Throws now if steps that are still to come would be too many. `cause` says what asks for them. */
  foresee(steps: number, cause: string): void {
    checkLimit("work", (this.#spent + steps) / this.#allowance, `${cause}. Steps of work for that`);
  }

  /** `items.map(make)`, which throws as soon as the items so far show that all of them would be too much. */
  map<Item, Result>(items: readonly Item[], cause: string, make: (item: Item) => Result): Result[] {
    const before = this.#spent;
    return items.map((item, done) => {
      const sample = this.#spent - before;
      if (sample > LEAST_SAMPLE) this.foresee((sample / done) * (items.length - done), cause);
      return make(item);
    });
  }
}
