import { checkLimit } from "../../base/limits.ts";
import type { AssDocument } from "../../format/document.ts";
import type { EventFields } from "../../format/event.ts";
import type { AssEvent, EventRow } from "../../format/store/row.ts";
import type { ChunkOptions } from "../../format/store/write.ts";
import type { LoadOptions } from "./options.ts";
import { keptAsComment, roleOf } from "./roles.ts";
import { Spool } from "./spool.ts";

/** An event keeps its slot through edits and in a document's clones. */
const slotOf = (event: AssEvent): number => (event as EventRow).slot;

const hasSameHead = (a: EventFields, b: EventFields): boolean =>
  a.startTime === b.startTime &&
  a.endTime === b.endTime &&
  a.layer === b.layer &&
  a.style === b.style &&
  a.actor === b.actor &&
  a.effect === b.effect &&
  a.comment === b.comment &&
  a.marginL === b.marginL &&
  a.marginR === b.marginR &&
  a.marginV === b.marginV;

/** The lines that a run has generated, and what they do to the lines that were there. */
export class Generated {
  count = 0;
  /** The styles that the lines name, each with the first source line that did. */
  readonly styles = new Map<string, AssEvent>();
  /** Styles whose lines the user left out of this run. Their old `fx` lines stay, unless it writes in that style too. */
  readonly spared = new Set<string>();
  readonly #spool = new Spool();
  readonly #producers = new Set<number>();
  readonly #options: LoadOptions;
  /** The last line's fields, and its spelling up to the text. Particles and pixels share them by the thousand. */
  #last: EventFields | undefined;
  #head = "";
  #lastProducer: AssEvent | undefined;

  constructor(options: LoadOptions) {
    this.#options = options;
  }

  /** Adds a line, whose text has no line end, made from the event `from`. `isOwn` says whether that is one of `document`'s. */
  add(document: AssDocument, fields: EventFields, from: AssEvent, isOwn: boolean): void {
    checkLimit("outputLines", this.count + 1, "Lines written");
    const { newline } = document;
    if (!this.#last || !hasSameHead(this.#last, fields)) {
      this.#head = document.formatEvent({ ...fields, text: "" }).slice(0, -newline.length);
      this.#last = fields;
      if (!this.styles.has(fields.style)) this.styles.set(fields.style, from);
    }
    this.#spool.add(this.#head, fields.text, newline);
    this.count++;
    if (isOwn && from !== this.#lastProducer) this.#producers.add(slotOf(from));
    this.#lastProducer = from;
  }

  /** Whether an event is an earlier run's output that this run's takes the place of. */
  replaces(event: AssEvent): boolean {
    if (this.count === 0 || this.#options.keepFx || roleOf(event) !== "fx") return false;
    return !this.spared.has(event.style) || this.styles.has(event.style);
  }

  /** Whether lines were generated from a source line. */
  isProducer(event: AssEvent): boolean {
    return this.#producers.has(slotOf(event)) && roleOf(event) === "source";
  }

  /** The changes to make as the document is written. */
  chunkOptions(): ChunkOptions {
    if (this.count === 0) return {};
    const { keepOriginal = true } = this.#options;
    return {
      skip: (event) => this.replaces(event) || (!keepOriginal && this.isProducer(event)),
      replace: (event) => (this.isProducer(event) ? [keptAsComment(event)] : undefined),
      append: this.#spool,
    };
  }
}
