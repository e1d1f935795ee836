import { lazy } from "../base/lazy.ts";
import type { FontLibrary } from "../font/library.ts";
import type { AssDocument } from "../format/document.ts";
import type { EventFields } from "../format/event.ts";
import type { AssEvent } from "../format/store/row.ts";
import { intervalOf } from "../shape/search.ts";
import { type FontSupply, supplyOf } from "./fonts/supply.ts";

/** A stretch of a track, as a script of its own that has every event shown from `start` up to `end`. */
export interface TrackWindow {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** How much may begin within one window. Most files fit in one. */
const WINDOW = { events: 4000, characters: 1_000_000 };
const SLOT = "\0events\n";
/** Attachments and extradata, which can be megabytes. The fonts among them reach libass with all the others. */
const BULK = /^[ \t]*(?!\[EVENTS|\[V4)(?:fontname:.*|Data:.*|[!-`]+[ \t]*)(?:\r?\n|\r)/gm;

/** A function from events to a script that has them in the place of the document's own. */
export function scriptWriter(document: AssDocument): (events: readonly EventFields[]) => string {
  const whole = Buffer.concat([...document.chunks({ skip: () => true, append: [SLOT] })]).toString();
  // libass would stop reading at a NUL, and so never come to the events.
  const [before, after] = whole.split(SLOT).map((part) => part.replace(BULK, "").replaceAll("\0", ""));
  return (events) => before + events.map((event) => document.formatEvent(event)).join("") + after;
}

function countUpTo(sorted: Float64Array, value: number): number {
  if (!(sorted[0] <= value)) return 0;
  return sorted[sorted.length - 1] <= value ? sorted.length : intervalOf(sorted, value) + 1;
}

/** The events that a player would load, served to libass a window at a time, so that a file's size costs little. */
export class Track {
  /** In the file's order. Comments and events that last no time are left out. */
  readonly events: readonly AssEvent[];
  /** The fonts for every window made so far. */
  readonly fonts: FontSupply;
  readonly #document: AssDocument;
  readonly #write = lazy(() => scriptWriter(this.#document));
  readonly #edges = lazy(() => this.#findEdges());
  readonly #starts = lazy(() => new Float64Array(this.events.map((event) => event.startTime)).sort());
  readonly #ends = lazy(() => new Float64Array(this.events.map((event) => event.endTime)).sort());
  #window: TrackWindow | undefined;

  constructor(document: AssDocument, fonts: FontLibrary) {
    this.#document = document;
    this.fonts = supplyOf(fonts);
    this.events = document.events.filter((event) => !event.comment && event.endTime > event.startTime);
  }

  /** The events on screen at some time from `start` up to `end`. */
  between(start: number, end: number): AssEvent[] {
    return this.events.filter((event) => event.startTime < end && event.endTime > start);
  }

  /** How many events are on screen at a time. */
  countAt(time: number): number {
    return countUpTo(this.#starts(), time) - countUpTo(this.#ends(), time);
  }

  /** The window that holds a time. */
  windowAt(time: number): TrackWindow {
    if (this.#window && this.#window.start <= time && time < this.#window.end) return this.#window;
    const edges = this.#edges();
    const i = intervalOf(edges, time);
    const [start, end] = [edges[i], edges[i + 1]];
    const events = this.between(start, end);
    this.fonts.add(events, this.#document);
    this.#window = { start, end, text: this.#write()(events) };
    return this.#window;
  }

  #findEdges(): number[] {
    const starts = this.#starts();
    const characters = this.events.reduce((sum, event) => sum + event.text.length, 1);
    const step = Math.max(1, Math.min(WINDOW.events, Math.floor((WINDOW.characters * starts.length) / characters)));
    const edges = new Set([Number.MIN_SAFE_INTEGER]);
    for (let i = step; i < starts.length; i += step) edges.add(starts[i]);
    return [...edges, Number.MAX_SAFE_INTEGER];
  }
}
