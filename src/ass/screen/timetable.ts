import { lastWhere } from "../../base/search.ts";
import type { EventFields } from "../../format/event.ts";

type Span = Readonly<Pick<EventFields, "startTime" | "endTime">>;

/** Finds which of some events are on screen together, by their indexes, without going through them all. */
export class Timetable {
  readonly #spans: readonly Span[];
  /** The indexes in the order of appearance: by start time, and then as listed. */
  readonly #order: number[];
  /** For each place in that order, the latest end up to and including it. */
  readonly #latestEnds: number[];

  constructor(spans: readonly Span[]) {
    this.#spans = spans;
    this.#order = spans.map((_, i) => i).sort((a, b) => spans[a].startTime - spans[b].startTime);
    let latest = -Infinity;
    this.#latestEnds = this.#order.map((i) => {
      latest = Math.max(latest, spans[i].endTime);
      return latest;
    });
  }

  /** The other events that are showing when a span appears, if that is listed at index `i`. */
  shownBefore(span: Span, i: number): number[] {
    const found: number[] = [];
    for (let at = this.#countBefore(span, i) - 1; at >= 0 && this.#latestEnds[at] > span.startTime; at--) {
      const other = this.#order[at];
      if (other !== i && this.#spans[other].endTime > span.startTime) found.push(other);
    }
    return found.reverse();
  }

  /** The other events that appear while a span is showing, if that is listed at index `i`. */
  appearingDuring(span: Span, i: number): number[] {
    const end = this.#countBefore({ ...span, startTime: span.endTime }, 0);
    return this.#order.slice(this.#countBefore(span, i), end).filter((other) => other !== i);
  }

  #countBefore({ startTime }: Span, i: number): number {
    const order = this.#order;
    const isBefore = (other: number): boolean => (this.#spans[other].startTime - startTime || other - i) < 0;
    return lastWhere(Math.min(i, order.length), (n) => n <= 0 || (n <= order.length && isBefore(order[n - 1])));
  }
}
