import type { Line } from "../ass/line.ts";
import { Random } from "./random.ts";

/** An effect's `random`: it draws from the current line's own stream, and outside any line from one more. */
export class LineRandom extends Random {
  /** The line to draw for. A line that comes up again carries on where it left off. */
  line: Line | undefined;
  readonly #streams = new Map<Line, Random>();

  override next(): number {
    const { line } = this;
    if (line === undefined) return super.next();
    let stream = this.#streams.get(line);
    if (stream === undefined) {
      // The extra key keeps these numbers apart from those of the script's own `random.for(line)`.
      stream = this.for(line, "current line");
      this.#streams.set(line, stream);
    }
    return stream.next();
  }
}
