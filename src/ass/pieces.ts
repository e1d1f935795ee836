import type { TimeSpan } from "../time/span.ts";
import { Piece, type PieceSource } from "./piece.ts";

/** One row of a line as it is drawn, after hard breaks and wrapping; in vertical text, one column. */
export class Row extends Piece {
  /** @internal */
  get siblings(): readonly Piece[] {
    return this.line.rows;
  }
}

/** A stretch between spaces, timed from the start of its first syllable to the end of its last. */
export class Word extends Piece {
  /** @internal */
  get siblings(): readonly Piece[] {
    return this.line.words;
  }
}

/** The text of one karaoke tag. One that crosses a row break is one syllable a row, with the same times. */
export class Syllable extends Piece {
  /** The index of the word that it starts in. */
  readonly wordI: number;
  /** The times of its karaoke tags: one, and with `furigana` one more for each `#`. */
  readonly highlights: readonly TimeSpan[];

  /** @internal */
  constructor(source: PieceSource, wordI: number, highlights: readonly TimeSpan[]) {
    super(source);
    this.wordI = wordI;
    this.highlights = highlights;
  }

  /** @internal */
  get siblings(): readonly Piece[] {
    return this.line.syls;
  }
}

/** One character as a reader sees it, with its accents, timed as its syllable is. Spaces are characters too. */
export class Char extends Piece {
  /** The index of its word; for a space, of the word before it. */
  readonly wordI: number;
  /** The index of its syllable. */
  readonly sylI: number;
  /** Its index within its syllable. */
  readonly sylCharI: number;

  /** @internal */
  constructor(source: PieceSource, wordI: number, sylI: number, sylCharI: number) {
    super(source);
    this.wordI = wordI;
    this.sylI = sylI;
    this.sylCharI = sylCharI;
  }

  /** The syllable that it is sung in. */
  get syl(): Syllable {
    return this.line.syls[this.sylI];
  }

  /** @internal */
  get siblings(): readonly Piece[] {
    return this.line.chars;
  }
}

/** The reading that one karaoke tag puts over a syllable, with the `furigana` option. */
export class Ruby extends Piece {
  /** The index of its base's word. */
  readonly wordI: number;
  /** The index of its base syllable. */
  readonly sylI: number;

  /** @internal */
  constructor(source: PieceSource, base: Syllable) {
    super(source);
    this.wordI = base.wordI;
    this.sylI = base.i;
  }

  /** The syllable that it is the reading of. */
  get syl(): Syllable {
    return this.line.syls[this.sylI];
  }

  /** @internal */
  get siblings(): readonly Piece[] {
    return this.line.rubies;
  }
}
