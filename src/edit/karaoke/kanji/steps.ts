import { type Group, groupsAt, wholeWords } from "./groups.ts";
import { kanjiFits } from "./readings.ts";
import { moraeFrom, type Romaji } from "./romaji.ts";
import { moraFits, readingEnds } from "./sounds.ts";
import type { Unit } from "./units.ts";

/** One way to go on: some units are read as the letters up to `end`. */
export interface Step {
  readonly units: number;
  readonly end: number;
  /** How unlikely it is. The match whose steps cost least in all is taken. */
  readonly cost: number;
  /** `word`: a word that is spelt another way. `wrong`: the two lines disagree. */
  readonly doubt?: "word" | "wrong";
  readonly group?: Group;
}

/** The steps from one unit, given the letter to start at. */
export type Stepper = (at: number) => Step[];

const GIVEN = -50;
const UNSUNG = 4;
const MISREAD = 4.5;
const BLOCK = /^[^aiueo]*[aiueovy]+[^aiueo]*$/;
const LONGEST_BLOCK = 8;

/** The end of the `count` syllables from the letter `at` on. */
function syllablesEnd({ syllable }: Romaji, at: number, count: number): number[] {
  if (syllable[at] === syllable[at - 1]) return [];
  for (let [end, left] = [at + 1, count]; end <= syllable.length; end++) {
    if (syllable[end] !== syllable[end - 1] && --left === 0) return [end];
  }
  return [];
}

function groupSteps(groups: readonly Group[], cost: number, romaji: Romaji, at: number): Step[] {
  return groups.flatMap((group) =>
    group.readings
      .flatMap((one) =>
        typeof one === "number" ? syllablesEnd(romaji, at, one) : readingEnds(one, romaji.letters, at),
      )
      .map((end) => ({ units: group.units.length, end, cost, group })),
  );
}

/** A whole word for any letters: a number, English in katakana, or English that is sung in romaji. */
function wordSteps(unit: Unit, length: number, romaji: Romaji, at: number): Step[] {
  const isEdge = (i: number): boolean => romaji.edges.has(i);
  const isNumber = unit.kind === "digit";
  if (!isEdge(at)) return [];
  return moraeFrom(romaji, at, 4 * length + 4).flatMap(({ end }, i) => {
    const cost = (isNumber ? 1 : 3) + 0.4 * length + 0.3 * Math.abs(i + 1 - length);
    return isEdge(end) ? [{ units: length, end, cost, doubt: isNumber ? undefined : "word" } as const] : [];
  });
}

/** A Chinese character or a Hangul block is one spoken syllable: one group of vowels, with consonants around it. */
function blockSteps({ letters, edges }: Romaji, at: number): Step[] {
  const steps: Step[] = [];
  for (let end = at + 1; end <= Math.min(letters.length, at + LONGEST_BLOCK); end++) {
    if (BLOCK.test(letters.slice(at, end))) steps.push({ units: 1, end, cost: edges.has(end) ? 0.5 : 2 });
    if (edges.has(end)) break;
  }
  return steps;
}

function ownSteps(units: readonly Unit[], i: number, romaji: Romaji, at: number): Step[] {
  const { kind, sound, continues } = units[i];
  if (kind.endsWith("ana")) return moraFits(sound, romaji.letters, at).map(([end, cost]) => ({ units: 1, end, cost }));
  if (romaji.letters.startsWith(sound, at)) return [{ units: 1, end: at + sound.length, cost: 0 }];
  if (kind !== "kanji") return [];
  const place = { kanji: sound, afterKanji: continues, beforeKanji: units[i + 1]?.continues ?? false };
  return kanjiFits(place, romaji, at).map(({ isOdd, ...fit }) => ({
    ...fit,
    units: 1,
    doubt: isOdd ? "word" : undefined,
  }));
}

/** All the ways to read the unit `i`. There is always one, so that any two lines can be matched. */
export function stepperFor(units: readonly Unit[], i: number, romaji: Romaji, groups: readonly Group[]): Stepper {
  const unit = units[i];
  const given = groupsAt(groups, units, i);
  const known = unit.kind === "kanji" ? groupsAt(wholeWords(), units, i) : [];
  const startsWord = !unit.continues && ["katakana", "letter", "digit"].includes(unit.kind);
  const isBlock = unit.kind === "hangul" || (unit.kind === "kanji" && !units.some(({ kind }) => kind.endsWith("ana")));
  let length = 1;
  while (startsWord && units[i + length]?.continues) length++;
  const unsung = unit.kind === "letter" ? UNSUNG / 2 : UNSUNG;
  return (at) => [
    ...groupSteps(given, GIVEN, romaji, at),
    ...groupSteps(known, -1, romaji, at),
    ...ownSteps(units, i, romaji, at),
    ...(isBlock ? blockSteps(romaji, at) : []),
    ...(startsWord ? wordSteps(unit, length, romaji, at) : []),
    ...moraeFrom(romaji, at, 1).map(({ end }): Step => ({ units: 1, end, cost: MISREAD, doubt: "wrong" })),
    { units: 1, end: at, cost: unsung, doubt: "wrong" },
  ];
}

/** The step over letters that the line does not have. A vowel that is held for another beat is no fault. */
export function skipStep({ letters, morae, wordStarts }: Romaji, at: number): Step {
  const isHeld = /^([aiueo])\1|^ou|^nn/.test(letters.slice(Math.max(0, at - 1), at + 1)) && !wordStarts.has(at);
  if (isHeld) return { units: 0, end: at + 1, cost: 1.6 };
  return { units: 0, end: morae.get(at)?.end ?? at + 1, cost: 3, doubt: "wrong" };
}
