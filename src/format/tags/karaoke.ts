import type { NumberTag, Tag } from "./tag.ts";

/** When libass turns a run from its secondary colour to its primary, in ms from the line's start. */
export interface RunKaraoke {
  /** `kf` sweeps from start to end. `k` and `ko` switch at the start, and `ko` hides the border until then. */
  readonly type: "k" | "kf" | "ko";
  readonly startTime: number;
  readonly endTime: number;
}

export function isKaraokeTag(tag: Tag): tag is NumberTag & { name: "k" | "kf" | "ko" | "kt" } {
  return tag.name === "k" || tag.name === "kf" || tag.name === "ko" || tag.name === "kt";
}

/** The milliseconds that a karaoke tag stands for. */
export function karaokeTime({ name, value }: NumberTag): number {
  return Math.trunc((value ?? (name === "kt" ? 0 : 100)) * 10) || 0;
}

/** Follows a line's karaoke tags and times its style runs as libass does. */
export class KaraokeClock {
  #now = 0;
  #last: RunKaraoke | undefined;
  #pending: RunKaraoke | undefined;

  apply(tag: Tag): void {
    if (!isKaraokeTag(tag)) return;
    const startTime = tag.name === "kt" ? karaokeTime(tag) : this.#now;
    this.#now = tag.name === "kt" ? startTime : startTime + karaokeTime(tag);
    const type = tag.name === "kt" ? this.#pending?.type : tag.name;
    if (type) this.#pending = { type, startTime, endTime: this.#now };
  }

  /** Whether the tags since the last run start a style run by themselves: `\k0` after `\k` does not. */
  get breaksRun(): boolean {
    const pending = this.#pending;
    return pending !== undefined && (pending.endTime !== pending.startTime || pending.type !== this.#last?.type);
  }

  /** The timing of the next run. Of a syllable's style runs, the first takes all its time. */
  next(startsStyleRun: boolean): RunKaraoke | undefined {
    const rest = this.#last && { type: this.#last.type, startTime: this.#now, endTime: this.#now };
    if (startsStyleRun) this.#last = this.#pending ?? rest;
    this.#pending = undefined;
    return this.#last;
  }
}
