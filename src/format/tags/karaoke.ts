import { definitionOf } from "./lookup.ts";
import { setsSlot } from "./slots.ts";
import type { NumberTag, Tag } from "./tag.ts";

/** When libass turns a run from its secondary colour to its primary, in ms from the line's start. */
export interface RunKaraoke {
  /** `kf` sweeps from start to end. `k` and `ko` switch at the start, and `ko` hides the border until then. */
  readonly type: "k" | "kf" | "ko";
  readonly startTime: number;
  readonly endTime: number;
}

/** Whether a tag moves the karaoke clock, as `\kt` does too. */
export function isKaraokeTag(tag: Tag): tag is NumberTag & { name: RunKaraoke["type"] | "kt" } {
  return definitionOf(tag).scope === "karaoke";
}

/** Whether a tag starts a syllable: any karaoke tag but `\kt`. */
export function startsSyllable(tag: Tag): tag is NumberTag & { name: RunKaraoke["type"] } {
  return setsSlot(tag, "karaoke");
}

/** The milliseconds that a karaoke tag stands for. */
export function karaokeTime(tag: NumberTag): number {
  return Math.trunc((tag.value ?? definitionOf(tag).whenBare ?? 0) * 10) || 0;
}

/** A move of the karaoke clock: by some ms, or after a `\kt`, to them. */
interface Step {
  readonly isAbsolute: boolean;
  readonly ms: number;
}

const NO_STEP: Step = { isAbsolute: false, ms: 0 };

const timeAfter = (time: number, { isAbsolute, ms }: Step): number => (isAbsolute ? ms : time + ms);
const joinSteps = (first: Step, second: Step): Step =>
  second.isAbsolute ? second : { isAbsolute: first.isAbsolute, ms: first.ms + second.ms };

/** Follows a line's karaoke tags and times its style runs as libass does. */
export class KaraokeClock {
  /** When the last style run ends. */
  #end = 0;
  #last: RunKaraoke | undefined;
  /** What the tags inside a style run have done to the clock. It counts from the next run on. */
  #carried = NO_STEP;
  // What the tags since the last text say: the last one's type and length, and the step to its start.
  #type: RunKaraoke["type"] | undefined;
  #length = 0;
  #step = NO_STEP;

  apply(tag: Tag): void {
    if (!isKaraokeTag(tag)) return;
    if (tag.name === "kt") {
      // It also takes away the length of a tag that has had no text yet.
      this.#step = { isAbsolute: true, ms: karaokeTime(tag) };
      this.#length = 0;
      return;
    }
    this.#step = joinSteps(this.#step, { isAbsolute: false, ms: this.#length });
    this.#type = tag.name;
    this.#length = karaokeTime(tag);
  }

  /** Whether the tags since the last run start a style run by themselves: `\k0` after `\k` does not. */
  get breaksRun(): boolean {
    return this.#length !== 0 || (this.#type !== undefined && this.#type !== this.#last?.type);
  }

  /** The timing of the next run. Of a syllable's style runs, the first takes all its time. */
  next(startsStyleRun: boolean): RunKaraoke | undefined {
    const type = this.#type ?? this.#last?.type;
    if (!startsStyleRun) this.#carried = joinSteps(this.#carried, this.#step);
    else if (type !== undefined) this.#startRun(type);
    this.#type = undefined;
    this.#length = 0;
    this.#step = NO_STEP;
    return this.#last;
  }

  #startRun(type: RunKaraoke["type"]): void {
    // Before the first syllable libass loses a \kt that starts a style run, and holds any other back by one run.
    if (this.#last) {
      this.#end = timeAfter(this.#end, this.#carried);
      this.#carried = NO_STEP;
    }
    const startTime = timeAfter(this.#end, this.#step);
    this.#end = startTime + this.#length;
    this.#last = { type, startTime, endTime: this.#end };
  }
}
