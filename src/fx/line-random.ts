import type { Line } from "../ass/line.ts";
import { Random } from "./random.ts";

/** An effect's `random`: it draws from the current line's own stream, and outside any line from one more. */
export class LineRandom extends Random {
  /** The line to draw for. A line that comes up again carries on where it left off. */
  line: Line | undefined;
  /** By event, which a line shares with its copies. */
  readonly #streams = new WeakMap<object, Random>();

  override next(): number {
    const { line } = this;
    if (line === undefined) return super.next();
    let stream = this.#streams.get(line.event);
    if (stream === undefined) {
      // The event has the fields as they were read, whatever the script assigns to the line.
      stream = this.for("current line", line.event.text, line.event.style, line.event.startTime, line.event.endTime);
      this.#streams.set(line.event, stream);
    }
    return stream.next();
  }
}
