import type { Line } from "../ass/line.ts";
import { Random } from "../fx/random.ts";

/** An effect's `random`: it draws from the current line's own stream, and outside any line from one more. */
export class LineRandom extends Random {
  /** The line to draw for. A line that comes up again carries on where it left off. */
  line: Line | undefined;
  /** By event, which a line shares with its copies. */
  readonly #streams = new WeakMap<object, Random>();
  #last: { readonly line: Line; readonly stream: Random } | undefined;

  override next(): number {
    const { line } = this;
    if (line === undefined) return super.next();
    if (this.#last?.line !== line) this.#last = { line, stream: this.#streamOf(line) };
    return this.#last.stream.next();
  }

  #streamOf({ event }: Line): Random {
    // The event has the fields as they were read, whatever the script assigns to the line.
    const stream =
      this.#streams.get(event) ?? this.for("current line", event.text, event.style, event.startTime, event.endTime);
    this.#streams.set(event, stream);
    return stream;
  }
}
