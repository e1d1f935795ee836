import { concatBytes, copyBytes, encodeUtf8 } from "../../base/bytes.ts";
import type { Source } from "./source.ts";

const CHUNK = 1 << 18;

/** Gathers lines into chunks of a useful size. Neighbouring lines of the source go out as one piece of it. */
export class Output {
  /** The chunks that are complete; the reader empties the list. */
  readonly ready: Uint8Array[] = [];
  #text = "\uFEFF";
  #small: Uint8Array[] = [];
  #smallSize = 0;
  #run?: { start: number; last: number };
  /** The last line's ending, held back because the file's last line may have none. */
  #ending = "";

  constructor(private readonly source: Source) {}

  /** Writes a line of the source, byte for byte. */
  copy(line: number): void {
    if (this.#run?.last === line - 1) this.#run.last = line;
    else {
      this.#endLine();
      this.#run = { start: line, last: line };
    }
    this.#ending = this.source.ending(line) || this.source.newline;
  }

  /** Writes a line of text. */
  line(text: string, ending = this.source.newline): void {
    this.#endLine();
    this.#add(text);
    this.#ending = ending;
  }

  /** Writes whole lines that bring their own endings. */
  raw(chunk: string | Uint8Array): void {
    this.#endLine();
    // The caller may fill its buffer again before a small chunk is sent on.
    this.#add(typeof chunk === "string" || chunk.length >= CHUNK ? chunk : copyBytes(chunk));
  }

  close(): void {
    if (!this.source.endsWithNewline) this.#ending = "";
    this.#endLine();
    this.#encode();
    this.#flush();
  }

  #endLine(): void {
    const { source } = this;
    if (this.#run) this.#add(source.bytes.subarray(source.start(this.#run.start), source.end(this.#run.last)));
    this.#text += this.#ending;
    this.#run = undefined;
    this.#ending = "";
  }

  #add(piece: string | Uint8Array): void {
    if (typeof piece === "string") this.#text += piece;
    if (typeof piece !== "string" || this.#text.length >= CHUNK) this.#encode();
    if (typeof piece !== "string") this.#keep(piece);
  }

  #encode(): void {
    if (this.#text) this.#keep(encodeUtf8(this.#text));
    this.#text = "";
  }

  #keep(bytes: Uint8Array): void {
    if (bytes.length >= CHUNK) this.#flush();
    this.#small.push(bytes);
    this.#smallSize += bytes.length;
    if (this.#smallSize >= CHUNK) this.#flush();
  }

  #flush(): void {
    if (this.#small.length > 0) this.ready.push(this.#small.length > 1 ? concatBytes(this.#small) : this.#small[0]);
    this.#small = [];
    this.#smallSize = 0;
  }
}
