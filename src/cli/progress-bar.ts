import { paint } from "./print.ts";

const FIRST_AFTER = 300;
const EVERY = 80;
const STREAMS = [process.stdout, process.stderr];

/** A bar on standard error, if that is a terminal. It needs no timer, so it moves during a synchronous loop. */
export class ProgressBar {
  readonly enabled = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  readonly #started = performance.now();
  #due = this.#started + FIRST_AFTER;
  #restore: (() => void) | undefined;

  update(fraction: number): void {
    if (!this.enabled || performance.now() < this.#due) return;
    this.#due = performance.now() + EVERY;
    const left = ((performance.now() - this.#started) * (1 - fraction)) / fraction / 1000;
    const note = `${`${Math.floor(fraction * 100)}`.padStart(3)}%${fraction > 0.02 ? `  ${Math.ceil(left)} s left` : ""}`;
    const width = Math.max(0, Math.min(30, (process.stderr.columns || 80) - note.length - 2));
    const done = Math.round(fraction * width);
    const bar =
      paint("cyan", "█".repeat(done), process.stderr) + paint("dim", "░".repeat(width - done), process.stderr);
    this.#restore?.();
    process.stderr.write(`\r${bar} ${note}\x1b[K`);
    this.#stepAsideForOutput();
  }

  /** Makes the next write to the terminal, such as a script's `console.log`, remove the bar first. */
  #stepAsideForOutput(): void {
    const writes = STREAMS.map((stream) => stream.write);
    this.#restore = () => {
      for (const [i, stream] of STREAMS.entries()) stream.write = writes[i];
      this.#restore = undefined;
    };
    for (const stream of STREAMS) {
      stream.write = (...args: unknown[]): boolean => {
        this.clear();
        return Reflect.apply(stream.write, stream, args);
      };
    }
  }

  clear(): void {
    if (!this.#restore) return;
    this.#restore();
    process.stderr.write("\r\x1b[K");
  }
}
