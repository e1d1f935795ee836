import { memo } from "../../base/memo.ts";

/** Where a combining mark goes on its letter. Marks of one place stack. */
export interface MarkPlace {
  /** From 0, flush with the letter's left, to 1, flush with its right; or centred on the edge before the next letter. */
  readonly along: number | "between";
  /** Up is -1 and down 1. With 0 the mark keeps its height. */
  readonly side: -1 | 0 | 1;
  /** Whether it touches the letter. */
  readonly isAttached?: boolean;
}

const LEVEL: MarkPlace = { along: 0.5, side: 0 };

/** One mark of each of Unicode's positional combining classes, and the Hebrew and Arabic vowels that go with them. */
const PLACES: readonly (MarkPlace & { readonly sample: string; readonly also?: RegExp })[] = [
  { sample: "\u0327", along: 0.5, side: 1, isAttached: true },
  { sample: "\u1dce", along: 0.5, side: -1, isAttached: true, also: /\u05bf/ },
  { sample: "\u031b", along: 1, side: -1, isAttached: true },
  { sample: "\u302a", along: 0, side: 1 },
  { sample: "\u0323", along: 0.5, side: 1, also: /[\u05b0-\u05b8]|\u05bb|\u05bd|\u05c7|\u061a|\u064d|\u0650/ },
  { sample: "\u059a", along: 1, side: 1 },
  { sample: "\u05ae", along: 0, side: -1, also: /\u05b9|\u05ba|\u05c2/ },
  { sample: "\u0301", along: 0.5, side: -1, also: /[\u064b-\u0652]|\u0618|\u0619|\u0670|\u0711|\ufb1e/ },
  { sample: "\u0315", along: 1, side: -1, also: /\u05c1/ },
  { sample: "\u035c", along: "between", side: 1 },
  { sample: "\u035d", along: "between", side: -1 },
];

// JavaScript does not tell a combining class, but normalisation sorts marks by it.
const isInOrder = (first: string, second: string): boolean => (first + second).normalize("NFD") === first + second;
const LOWEST = "\u0334";
const HIGHEST = "\u0345";

const known = new Map<string, MarkPlace | undefined>();

/** The place of a decomposed character; none if its combining class is 0. */
export function placeOf(mark: string): MarkPlace | undefined {
  return memo(known, mark, () => {
    if (isInOrder(HIGHEST, mark) && isInOrder(mark, LOWEST)) return undefined;
    const isLike = (sample: string): boolean => isInOrder(sample, mark) && isInOrder(mark, sample);
    return PLACES.find(({ sample, also }) => also?.test(mark) || isLike(sample)) ?? LEVEL;
  });
}
