import { lastWhere } from "../../base/search.ts";
import type { EventFields } from "../../format/event.ts";

type Span = Readonly<Pick<EventFields, "startTime" | "endTime">>;

/** Finds which of some events are on screen together, by their indexes, without going through them all. */
export class Timetable {
  readonly #spans: readonly Span[];
  readonly #firstDrawn: (time: number) => number;
  /** When each appears. */
  readonly #starts: number[];
  /** The indexes in the order of appearance: by time, and then as listed. */
  readonly #order: number[];
  /** For each place in that order, the latest end up to and including it. */
  readonly #latestEnds: number[];

  /** `firstDrawn` gives the first time from a given one at which a frame is drawn. By default every time has one. */
  constructor(spans: readonly Span[], firstDrawn = (time: number): number => time) {
    const starts = spans.map(({ startTime }) => firstDrawn(startTime));
    this.#spans = spans;
    this.#firstDrawn = firstDrawn;
    this.#starts = starts;
    this.#order = spans.map((_, i) => i).sort((a, b) => starts[a] - starts[b]);
    let latest = -Infinity;
    this.#latestEnds = this.#order.map((i) => {
      latest = Math.max(latest, spans[i].endTime);
      return latest;
    });
  }

  /** The other events that are showing when a span appears, if that is listed at index `i`. */
  shownBefore(span: Span, i: number): number[] {
    const start = this.#firstDrawn(span.startTime);
    const found: number[] = [];
    for (let at = this.#countBefore(start, i) - 1; at >= 0 && this.#latestEnds[at] > start; at--) {
      const other = this.#order[at];
      if (other !== i && this.#spans[other].endTime > start) found.push(other);
    }
    return found.reverse();
  }

  /** The other events that appear while a span is showing, if that is listed at index `i`. */
  appearingDuring(span: Span, i: number): number[] {
    const first = this.#countBefore(this.#firstDrawn(span.startTime), i);
    return this.#order.slice(first, this.#countBefore(span.endTime, 0)).filter((other) => other !== i);
  }

  /** How many events appear before one that appears at a time and is listed at index `i`. */
  #countBefore(time: number, i: number): number {
    const order = this.#order;
    const isBefore = (other: number): boolean => (this.#starts[other] - time || other - i) < 0;
    return lastWhere(Math.min(i, order.length), (n) => n <= 0 || (n <= order.length && isBefore(order[n - 1])));
  }
}
