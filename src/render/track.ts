import { concatBytes, decodeUtf8 } from "../base/bytes.ts";
import { lazy } from "../base/lazy.ts";
import { intervalOf } from "../base/search.ts";
import type { FontLibrary } from "../font/library.ts";
import type { AssDocument } from "../format/document.ts";
import type { EventFields } from "../format/event.ts";
import type { AssEvent } from "../format/store/row.ts";
import type { Bulk } from "./bulk.ts";
import { type FontSupply, supplyOf } from "./fonts/supply.ts";

/** A stretch of a track, as a script of its own that has every event shown from `start` up to `end`. */
export interface TrackWindow {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** How much may begin within one window. Dialogue fits in one, and an effect's first picture waits for little. */
const WINDOW = { events: 1500, characters: 300_000 };
const SLOT = "\0events\n";
/** Attachments and extradata, which can be megabytes. The fonts among them reach libass with all the others. */
const BULK = /^[ \t]*(?!\[EVENTS|\[V4)(?:fontname:.*|Data:.*|[!-`]+[ \t]*)(?:\r?\n|\r)/gm;

/** A function from events to a script that has them in the place of the document's own. */
export function scriptWriter(document: AssDocument): (events: readonly EventFields[]) => string {
  const whole = decodeUtf8(concatBytes([...document.chunks({ skip: () => true, append: [SLOT] })]));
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
  /** The fonts for every window made so far. */
  readonly fonts: FontSupply;
  /** How many events it has. Comments are left out. */
  readonly length: number;
  readonly #document: AssDocument;
  readonly #bulk: Bulk | undefined;
  /** The document's events. The bulk's come after them, in the times too. */
  readonly #events: readonly AssEvent[];
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  readonly #sorted = lazy(() => ({ starts: this.#starts.toSorted(), ends: this.#ends.toSorted() }));
  readonly #write = lazy(() => scriptWriter(this.#document));
  readonly #edges = lazy(() => this.#findEdges());
  #window: TrackWindow | undefined;

  constructor(document: AssDocument, fonts: FontLibrary, bulk?: Bulk) {
    this.fonts = supplyOf(fonts);
    this.#document = document;
    this.#bulk = bulk;
    this.#events = document.events.filter((event) => !event.comment);
    this.length = this.#events.length + (bulk?.starts.length ?? 0);
    const starts = new Float64Array(this.length);
    const ends = new Float64Array(this.length);
    for (const [i, event] of this.#events.entries()) {
      starts[i] = event.startTime;
      ends[i] = event.endTime;
    }
    starts.set(bulk?.starts ?? [], this.#events.length);
    ends.set(bulk?.ends ?? [], this.#events.length);
    for (let i = 0; i < ends.length; i++) ends[i] = Math.max(ends[i], starts[i]);
    this.#starts = starts;
    this.#ends = ends;
  }

  /** When its last event ends. */
  get end(): number {
    return this.#sorted().ends.at(-1) ?? 0;
  }

  /** The first `most` events that are on screen at some time from `start` up to `end`, in the file's order. */
  between(start: number, end: number, most = Infinity): AssEvent[] {
    const starts = this.#starts;
    const ends = this.#ends;
    const found: AssEvent[] = [];
    for (let i = 0; i < starts.length && found.length < most; i++) {
      if (starts[i] >= end || ends[i] <= start || ends[i] === starts[i]) continue;
      found.push(this.#events[i] ?? this.#bulk?.event(i - this.#events.length));
    }
    return found;
  }

  /** How many events are on screen at a time. */
  countAt(time: number): number {
    const { starts, ends } = this.#sorted();
    return countUpTo(starts, time) - countUpTo(ends, time);
  }

  /** The window that holds a time. */
  windowAt(time: number): TrackWindow {
    if (this.#window && this.#window.start <= time && time < this.#window.end) return this.#window;
    const edges = this.#edges();
    const i = intervalOf(edges, time);
    const start = edges[i];
    const end = edges[i + 1];
    const events = this.between(start, end);
    this.fonts.add(events, this.#document);
    this.#window = { start, end, text: this.#write()(events) };
    return this.#window;
  }

  #findEdges(): number[] {
    const { starts } = this.#sorted();
    const characters = this.#events.reduce((sum, event) => sum + event.text.length, this.#bulk?.size ?? 1);
    const step = Math.max(1, Math.min(WINDOW.events, Math.floor((WINDOW.characters * starts.length) / characters)));
    const edges = new Set([Number.MIN_SAFE_INTEGER]);
    for (let i = step; i < starts.length; i += step) edges.add(starts[i]);
    return [...edges, Number.MAX_SAFE_INTEGER];
  }
}
