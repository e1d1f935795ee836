import type { Line } from "../ass/line.ts";
import { Random, type RandomKey } from "../fx/random.ts";

/** An effect's `random`: it draws from the current line's own stream, and outside any line from the run's. */
export class LineRandom extends Random {
  /** The line to draw for. A line that comes up again carries on where it left off. */
  line: Line | undefined;
  readonly #seeded: Random;
  /** By event, which a line shares with its copies. */
  readonly #streams = new WeakMap<object, Random>();
  #last: { readonly line: Line; readonly stream: Random } | undefined;

  /** `seeded` is the run's stream, whose seed all others are derived from. */
  constructor(seeded: Random) {
    super();
    this.#seeded = seeded;
  }

  override next(): number {
    const { line } = this;
    if (line === undefined) return this.#seeded.next();
    if (this.#last?.line !== line) this.#last = { line, stream: this.#streamOf(line) };
    return this.#last.stream.next();
  }

  override for(...keys: RandomKey[]): Random {
    return this.#seeded.for(...keys);
  }

  override noise(x: number, y?: number, z?: number): number {
    return this.#seeded.noise(x, y, z);
  }

  #streamOf({ event }: Line): Random {
    // The event has the fields as they were read, whatever the script assigns to the line.
    const stream =
      this.#streams.get(event) ?? this.for("current line", event.text, event.style, event.startTime, event.endTime);
    this.#streams.set(event, stream);
    return stream;
  }
}
