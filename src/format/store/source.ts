import { decodeUtf8, indexOfByte } from "../../base/bytes.ts";
import { checkLimit, limits } from "../../base/limits.ts";

const LF = 10;
const CR = 13;

/** The file as it was read, in UTF-8 without a BOM, and where each line lies in it. Lines count from 0. */
export class Source {
  readonly bytes: Uint8Array;
  readonly count: number;
  /** The first line's ending, which new lines take. */
  readonly newline: string;
  readonly #starts: Float64Array;

  constructor(bytes: Uint8Array, file?: string) {
    const find = (byte: number, from: number): number => {
      const at = indexOfByte(bytes, byte, from);
      return at < 0 ? bytes.length : at;
    };
    let starts = new Float64Array(1024);
    let count = 0;
    // The next of each, searched for again only once it is passed.
    let lf = -1;
    let cr = -1;
    for (let at = 0; at < bytes.length; ) {
      if (lf < at) lf = find(LF, at);
      if (cr < at) cr = find(CR, at);
      // CR CR LF, which a second conversion to Windows's line ends leaves, is one line end too.
      const endsAtLf = cr + 1 === lf || (cr + 2 === lf && bytes[cr + 1] === CR && bytes[lf] === LF);
      at = Math.min(bytes.length, (endsAtLf ? lf : Math.min(cr, lf)) + 1);
      if (++count === starts.length) {
        checkLimit("outputLines", count, "Lines in the file", { file });
        const larger = new Float64Array(count * 2);
        larger.set(starts);
        starts = larger;
      }
      starts[count] = at;
      const length = Math.min(cr, lf) - starts[count - 1];
      if (length > limits.lineLength) checkLimit("lineLength", length, "Length of the line", { file, line: count });
    }
    this.bytes = bytes;
    this.count = count;
    this.#starts = starts;
    this.newline = (count > 0 && this.ending(0)) || "\n";
  }

  get endsWithNewline(): boolean {
    return this.ending(this.count - 1) !== "";
  }

  start(line: number): number {
    return this.#starts[line];
  }

  /** Where the line's text stops and its ending begins. */
  end(line: number): number {
    return this.#starts[line + 1] - this.ending(line).length;
  }

  ending(line: number): string {
    const last = this.#starts[line + 1] - 1;
    if (this.bytes[last] !== LF) return this.bytes[last] === CR ? "\r" : "";
    const hasCr = (before: number): boolean => last - before >= this.#starts[line] && this.bytes[last - before] === CR;
    if (!hasCr(1)) return "\n";
    return hasCr(2) ? "\r\r\n" : "\r\n";
  }

  text(line: number): string {
    return decodeUtf8(this.bytes, this.start(line), this.end(line));
  }
}
