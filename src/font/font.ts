import { lazy } from "../base/lazy.ts";
import { memo } from "../base/memo.ts";
import type { Face } from "./face.ts";
import type { FontRequest } from "./find/candidate.ts";
import type { FontRole } from "./find/finder.ts";

/** A face as it answers one request. */
export interface Answer {
  readonly face: Face;
  readonly role: FontRole;
}

/** What a `Font` needs of its library. */
export interface FaceSupply {
  find(request: FontRequest, codePoint: number): Answer | undefined;
  /** The characters that the file's own lines ask of a font, in the order in which playback first needs them. */
  charactersOf(font: Font): Iterable<number>;
  /** Told of a character that the font asked for lacks, and of the face that draws it, if any can. */
  lacks(font: Font, codePoint: number, substitute: Face | undefined): void;
}

// Unicode's default ignorables, but for the Hangul fillers and shorthand controls, which HarfBuzz draws.
const IGNORABLE = /^(?![\u180f\u115f\u1160\u3164\uffa0\u{1bca0}-\u{1bca3}])\p{Default_Ignorable_Code_Point}/u;

/** Whether HarfBuzz hides this character, such as a joiner. libass keeps it in the face of the one before it. */
export const isIgnorable = (codePoint: number): boolean =>
  codePoint >= 0xad && IGNORABLE.test(String.fromCodePoint(codePoint));

const isUndrawn = (codePoint: number): boolean => codePoint < 0x20 || isIgnorable(codePoint);

const answerWith = (answers: readonly Answer[], codePoint: number): Answer | undefined =>
  answers.find(({ face }) => face.glyphFor(codePoint) !== 0);

/**
 * What a family, weight and slant resolve to: a face, and further faces for the characters that it lacks.
 *
 * libass tries the faces that it already has for a request before it looks for another, so the face of a character
 * depends on what was drawn earlier. Here "earlier" is always the file's own text, played from its start, and never
 * the lines that a run happened to measure first. Only for a character that none of those faces has is another
 * looked for, and that one is tried again within the same text alone.
 */
export class Font {
  /** The request, without `@` and with the weight as a number from 100. */
  readonly request: FontRequest;
  /** Whether the name began with `@`. */
  readonly vertical: boolean;
  /** The face chosen before any character is known. */
  readonly first: Answer;
  /** The style that last asked for this font, for warnings. */
  styleName?: string;
  readonly #supply: FaceSupply;
  /** The faces that the file's text brings in, as far as it has been read. */
  readonly #ofFile: Answer[];
  /** The faces that other text has brought in by being drawn. */
  readonly #ofDrawn: Answer[] = [];
  readonly #unread = lazy(() => this.#supply.charactersOf(this)[Symbol.iterator]());
  readonly #inFile = new Map<number, Answer | undefined>();
  readonly #best = new Map<number, Answer | undefined>();

  constructor(request: FontRequest, vertical: boolean, first: Answer, supply: FaceSupply) {
    this.request = request;
    this.vertical = vertical;
    this.first = first;
    this.#ofFile = [first];
    this.#supply = supply;
  }

  /** The faces chosen so far, in the order in which libass must try them. */
  get answers(): readonly Answer[] {
    return [...this.#ofFile, ...this.#ofDrawn];
  }

  /** The first face. It sets the height of an empty row. */
  get primary(): Face {
    return this.first.face;
  }

  /**
   * The face to measure a character with. If none has it, that is the primary one, with its missing-glyph box.
   * @param ofText The faces, beyond the file's, that the same text has brought in so far. A new one is added to it.
   */
  faceFor(codePoint: number, ofText: Answer[] = []): Face {
    return this.#choose(codePoint, ofText)?.face ?? this.primary;
  }

  /** The face that draws a character and why it was chosen; undefined if no face has it. The face joins `answers`. */
  answerFor(codePoint: number): Answer | undefined {
    return this.#choose(codePoint, this.#ofDrawn);
  }

  /** Whether the answer for a character is worse than the font's own, so that the character counts as missing. */
  isStandIn(answer: Answer | undefined, codePoint: number): boolean {
    // HarfBuzz makes up a space that no font has.
    if (!answer) return !/\p{Zs}/u.test(String.fromCodePoint(codePoint));
    return answer.role !== "match" && answer.role !== this.first.role;
  }

  #choose(codePoint: number, others: Answer[]): Answer | undefined {
    const inFile = memo(this.#inFile, codePoint, () => this.#findInFile(codePoint));
    if (inFile) return inFile;
    const known = answerWith(others, codePoint);
    const answer = known ?? this.#findBest(codePoint);
    this.#reportStandIn(answer, codePoint);
    if (answer && !known) others.push(answer);
    return answer;
  }

  /** The first of the file's faces that has a character. The file's text is read only as far as that takes. */
  #findInFile(codePoint: number): Answer | undefined {
    if (isUndrawn(codePoint)) return this.first;
    let answer = answerWith(this.#ofFile, codePoint);
    while (!answer) {
      const { done, value: needed } = this.#unread().next();
      if (done) return undefined;
      if (isUndrawn(needed) || answerWith(this.#ofFile, needed)) continue;
      const found = this.#findBest(needed);
      if (found) this.#ofFile.push(found);
      answer = answerWith(this.#ofFile, codePoint);
    }
    this.#reportStandIn(answer, codePoint);
    return answer;
  }

  #findBest(codePoint: number): Answer | undefined {
    return memo(this.#best, codePoint, () => this.#supply.find(this.request, codePoint));
  }

  #reportStandIn(answer: Answer | undefined, codePoint: number): void {
    if (this.isStandIn(answer, codePoint)) this.#supply.lacks(this, codePoint, answer?.face);
  }
}
