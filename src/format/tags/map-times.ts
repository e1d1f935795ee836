import { flatMap } from "../../base/flat-map.ts";
import { lazy } from "../../base/lazy.ts";
import type { Meaning } from "./definition.ts";
import { isKaraokeTag, karaokeTime } from "./karaoke.ts";
import { argumentsOf, definitionOf, isTimed, tagPattern } from "./lookup.ts";
import { orderFade } from "./order-fade.ts";
import { mapTags } from "./rewrite.ts";
import { hasTimes } from "./slots.ts";
import { flattenTags, type MoveTag, type NumberTag, type Tag, type TextPart, type TransformTag } from "./tag.ts";
import { fullFade, movePosition, spanOf } from "./timing.ts";

const timedTag = lazy(() => new RegExp(tagPattern(isTimed)));

/** A quick test that text may have a tag with times. */
export const mayHaveTimes = (text: string): boolean => timedTag().test(text);

/** How a line's inner times change. All count ms from the line's start. */
export interface TimeMap {
  /** The line's old length. */
  readonly duration: number;
  /** Its new length. */
  readonly newDuration: number;
  /** The new time of what happened at an old one. */
  at(time: number): number;
  /** Where the karaoke clock stands before these parts, in the old line and in the new. Both are 0 in a whole line. */
  readonly clock?: number;
  readonly newClock?: number;
}

/** The tags of some parts in the order they apply, those inside `\t` too. */
export function appliedTags(parts: readonly TextPart[]): Tag[] {
  return flatMap(parts, (part) => (part.type === "tags" ? flattenTags(part.tags) : []));
}

/** Where the karaoke clock stands after some tags. */
export function clockAfter(tags: readonly Tag[], start = 0): number {
  return tags.filter(isKaraokeTag).reduce((now, tag) => (tag.name === "kt" ? 0 : now) + karaokeTime(tag), start);
}

/** `tag` with other numbers, or itself, and so its spelling, if it has them already. */
function withValues<T extends Tag>(tag: T, values: Partial<T>): T {
  return Object.entries(values).every(([key, value]) => tag[key as keyof T] === value) ? tag : { ...tag, ...values };
}

class Retimer {
  #clock: number;
  #newClock: number;
  #isClockSet = false;

  constructor(private readonly map: TimeMap) {
    this.#clock = map.clock ?? 0;
    this.#newClock = map.newClock ?? 0;
  }

  retime(tag: Tag): Tag | Tag[] {
    if (isKaraokeTag(tag)) return this.#karaoke(tag);
    if (tag.name === "t" || tag.name === "move") return this.#span(tag);
    if (tag.name !== "fade") return hasTimes(tag) ? this.#times(tag) : tag;
    const moved = this.#times(fullFade(tag, this.map.duration));
    // Times that have come to be -1 would be read as the mark of a \fad.
    return moved.t1 === -1 && moved.t4 === -1 ? orderFade(moved, this.map.newDuration) : moved;
  }

  /** A tag with each of its times moved. Those that belong to the line's ends, as a `\fad`'s do, follow them. */
  #times<T extends Tag>(tag: T): T {
    let moved: Record<string, unknown> | undefined;
    for (const { key, means } of argumentsOf(definitionOf(tag))) {
      const time = tag[key as keyof T] as number;
      const next = this.#time(means, time);
      if (next === time) continue;
      moved ??= { ...(tag as object) };
      moved[key] = next;
    }
    return (moved as T | undefined) ?? tag;
  }

  #time(means: Meaning, time: number): number {
    const { duration } = this.map;
    if (means === "openingTime") return this.#at(time) - this.#at(0);
    if (means === "closingTime") return this.#at(duration) - this.#at(duration - time);
    return means === "time" ? this.#at(time) : time;
  }

  #at(time: number): number {
    return Math.round(this.map.at(time)) + 0;
  }

  #span(tag: TransformTag | MoveTag): Tag {
    const { duration, newDuration } = this.map;
    const span = spanOf(tag, duration);
    const t1 = this.#at(span.t1);
    const t2 = this.#at(span.t2);
    if (tag.t2 === undefined && t1 === 0 && Math.abs(t2 - newDuration) < 10) return tag;
    // An end of 0 would mean the end of the line, for a \move any end that is not above 0.
    if (tag.name === "t") {
      // One that starts after the end of its line only jumps. Its end, once written out, must not come first.
      const end = tag.t2 ? t2 : Math.max(t1, t2);
      return withValues(tag, end === 0 ? { t1: t1 || -1, t2: -1 } : { t1, t2: end });
    }
    return t2 > 0 ? withValues(tag, { t1, t2 }) : { name: "pos", ...movePosition(tag, Infinity, duration) };
  }

  /** Each boundary is rounded from the line's start, so that errors do not add up. */
  #karaoke(tag: NumberTag): Tag[] {
    const boundary = (time: number): number => {
      const moved = this.map.at(time);
      return time % 10 === 0 ? Math.round(moved / 10) * 10 : Math.round(moved);
    };
    // A blank syllable takes up any gap. A negative one turns the clock back in every renderer, as \kt does not.
    const gap = this.#isClockSet || tag.name === "kt" ? 0 : boundary(this.#clock) - this.#newClock;
    this.#isClockSet = true;
    this.#clock = clockAfter([tag], this.#clock);
    const end = boundary(this.#clock);
    const time = tag.name === "kt" ? end : end - this.#newClock - gap;
    this.#newClock = end;
    const moved = time === karaokeTime(tag) ? tag : { ...tag, value: time / 10 };
    return gap === 0 ? [moved] : [{ name: "k", value: gap / 10 }, moved];
  }
}

/** Parts with the times of their karaoke, `\t`, `\move` and fades changed. */
export function mapTagTimes(parts: readonly TextPart[], map: TimeMap): TextPart[] {
  const retimer = new Retimer(map);
  return mapTags(parts, (tag) => retimer.retime(tag));
}
