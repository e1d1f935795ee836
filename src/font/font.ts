import type { Face } from "./face.ts";
import type { FontRequest } from "./find/candidate.ts";
import type { FontRole } from "./find/finder.ts";
import { memo } from "./memo.ts";

/** A face as it answers one request. */
export interface Answer {
  readonly face: Face;
  readonly role: FontRole;
}

/** What a `Font` needs of its library. */
export interface FaceSupply {
  find(request: FontRequest, codePoint: number): Answer | undefined;
  /** Told of a character that the font asked for lacks, and of the face that draws it, if any can. */
  lacks(font: Font, codePoint: number, substitute: Face | undefined): void;
}

// Unicode's default ignorables, but for the Hangul fillers and shorthand controls, which HarfBuzz draws.
const IGNORABLE = /^(?![\u180f\u115f\u1160\u3164\uffa0\u{1bca0}-\u{1bca3}])\p{Default_Ignorable_Code_Point}/u;

/** Whether HarfBuzz hides this character, such as a joiner. libass keeps it in the face of the one before it. */
export const isIgnorable = (codePoint: number): boolean =>
  codePoint >= 0xad && IGNORABLE.test(String.fromCodePoint(codePoint));

/** What a family, weight and slant resolve to: a face, and further faces for the characters that it lacks. */
export class Font {
  /** The request, without `@` and with the weight as a number from 100. */
  readonly request: FontRequest;
  /** Whether the name began with `@`. */
  readonly vertical: boolean;
  /** The faces chosen so far, in the order they are tried. */
  readonly answers: Answer[];
  /** The style that last asked for this font, for warnings. */
  styleName?: string;
  readonly #supply: FaceSupply;
  readonly #byCodePoint = new Map<number, Answer | undefined>();

  constructor(request: FontRequest, vertical: boolean, first: Answer, supply: FaceSupply) {
    this.request = request;
    this.vertical = vertical;
    this.answers = [first];
    this.#supply = supply;
  }

  /** The face chosen before any character is known. It sets the height of an empty row. */
  get primary(): Face {
    return this.answers[0].face;
  }

  /** The face that draws a character. If none has it, that is the primary one, with its missing-glyph box. */
  faceFor(codePoint: number): Face {
    return this.answerFor(codePoint)?.face ?? this.primary;
  }

  /** The face that has a character and why it was chosen; undefined if no face has it. */
  answerFor(codePoint: number): Answer | undefined {
    return memo(this.#byCodePoint, codePoint, () => this.#choose(codePoint));
  }

  /** Whether the answer for a character is worse than the font's own, so that the character counts as missing. */
  isStandIn(answer: Answer | undefined, codePoint: number): boolean {
    // HarfBuzz makes up a space that no font has.
    if (!answer) return !/\p{Zs}/u.test(String.fromCodePoint(codePoint));
    return answer.role !== "match" && answer.role !== this.answers[0].role;
  }

  #choose(codePoint: number): Answer | undefined {
    if (codePoint < 0x20 || isIgnorable(codePoint)) return this.answers[0];
    // libass tries the faces that it already has for this request before it looks for another.
    const known = this.answers.find(({ face }) => face.glyphFor(codePoint) !== 0);
    const answer = known ?? this.#supply.find(this.request, codePoint);
    if (this.isStandIn(answer, codePoint)) this.#supply.lacks(this, codePoint, answer?.face);
    if (answer && !known) this.answers.push(answer);
    return answer;
  }
}
