import { checkString } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";

/** As in libass, an exponent may have no digits. */
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d*)?/y;

/** A cursor over drawing commands or SVG path data. */
export class Scanner {
  at = 0;
  readonly text: string;
  private readonly kind: string;
  private readonly commas: boolean;

  /** `kind` names the text in errors. With `commas`, they count as spaces. */
  constructor(text: string, kind: string, commas = false) {
    checkString(text, `The ${kind}`);
    this.text = text;
    this.kind = kind;
    this.commas = commas;
  }

  /** Skips spaces and gives the next character, or "" at the end. */
  peek(): string {
    for (; ; this.at++) {
      const code = this.text.charCodeAt(this.at);
      if (!(code === 32 || (code >= 9 && code <= 13) || (code === 44 && this.commas))) return this.text.charAt(this.at);
    }
  }

  /** Reads the next number, if one stands here. */
  number(): number | undefined {
    this.peek();
    NUMBER.lastIndex = this.at;
    if (!NUMBER.test(this.text)) return undefined;
    const start = this.at;
    this.at = NUMBER.lastIndex;
    return Number.parseFloat(this.text.slice(start, this.at));
  }

  /** The error for a fault at index `at`. */
  fault(problem: string, at = this.at): KirafxError {
    const place = at < this.text.length ? `near ${show(this.text.slice(at, at + 20))}` : "its end";
    return new KirafxError(`Bad ${this.kind} at character ${at + 1} (${place}): ${problem}`);
  }
}
