import type { Beat } from "../beats.ts";
import type { Cue } from "../lyrics.ts";
import { align, type Link } from "./align.ts";
import type { Group } from "./groups.ts";
import { type Romaji, readRomaji } from "./romaji.ts";
import { readUnits, type Unit } from "./units.ts";

/** Text and romaji that stand at the same place but do not agree. Either may be empty. */
export interface KanjiMismatch {
  /** The part of the kanji line. */
  readonly text: string;
  /** The letters of the timed line. */
  readonly romaji: string;
}

export interface Match {
  readonly cues: readonly Cue[];
  readonly mismatches: readonly KanjiMismatch[];
  /** The share of the two lines that disagrees, from 0 to 1. */
  readonly wrong: number;
  readonly groupsUsed: readonly Group[];
}

/** Units that are sung together, and their first and last syllable. */
interface Span {
  readonly unit: number;
  readonly from: number;
  to: number;
  hasKanji: boolean;
}

/** No time is made up: units that share a syllable stay together, and a unit with several takes them all. */
function spansOf(links: readonly Link[], units: readonly Unit[], { syllable, morae }: Romaji): Span[] {
  const spans: Span[] = [];
  for (const link of links) {
    if (link.start === link.end || (link.units === 0 && (link.doubt || spans.length === 0))) continue;
    const isKanji = link.units > 0 && units[link.unit].kind === "kanji";
    // In ze-tta-i the first t is the end of 絶, but its syllable is sung as 対.
    const lends = isKanji && morae.get(link.end - 1)?.kana === "っ" && syllable[link.end - 1] === syllable[link.end];
    const from = syllable[link.start];
    const to = syllable[Math.max(link.start, link.end - (lends ? 2 : 1))];
    if (link.units > 0 && from !== spans.at(-1)?.to) spans.push({ unit: link.unit, from, to, hasKanji: false });
    const span = spans[spans.length - 1];
    span.to = to;
    span.hasKanji ||= isKanji;
  }
  return spans;
}

function mismatchesOf(links: readonly Link[], units: readonly Unit[], { letters }: Romaji): KanjiMismatch[] {
  const found: { text: string; romaji: string }[] = [];
  links.forEach((link, i) => {
    if (!link.doubt) return;
    if (!links[i - 1]?.doubt) found.push({ text: "", romaji: "" });
    const last = found[found.length - 1];
    for (const { text } of units.slice(link.unit, link.unit + link.units)) last.text += text;
    last.romaji += letters.slice(link.start, link.end);
  });
  return found;
}

/** The kana of each syllable, for furigana. */
function kanaBySyllable({ letters, morae, syllable }: Romaji, count: number): string[] {
  const kana = new Array<string>(count).fill("");
  for (const mora of morae.values()) kana[syllable[mora.start]] += mora.kana ?? letters.slice(mora.start, mora.end);
  return kana;
}

/** Times the characters of a line by the syllables of its reading. */
export function matchLine(
  beats: readonly Beat[],
  chars: readonly string[],
  groups: readonly Group[],
  furigana: boolean,
): Match {
  const romaji = readRomaji(beats.map(({ text }) => text));
  const units = readUnits(chars);
  const links = align(units, romaji, groups);
  const spans = spansOf(links, units, romaji);
  const kana = furigana ? kanaBySyllable(romaji, beats.length) : [];
  const cues: Cue[] = [];
  let next = 0;
  const pauseUntil = (end: number, letter: number): void => {
    for (const beat of beats.slice(next, end)) if (beat.endTime > beat.startTime) cues.push({ ...beat, letter });
  };
  const firstLetter = (i: number): number => (i === 0 ? 0 : spans[i] ? units[spans[i].unit].first : chars.length - 1);
  spans.forEach(({ from, to, hasKanji }, i) => {
    const letter = firstLetter(i);
    pauseUntil(from, letter);
    if (furigana && hasKanji) {
      cues.push({ ...beats[from], letter, suffix: `|${kana[from]}` });
      for (let more = from + 1; more <= to; more++) {
        cues.push({ ...beats[more], letter: firstLetter(i + 1), suffix: kana[more] ? `#|${kana[more]}` : "#" });
      }
    } else cues.push({ ...beats[from], letter, endTime: Math.max(beats[from].endTime, beats[to].endTime) });
    next = to + 1;
  });
  pauseUntil(beats.length, chars.length - 1);
  // A kanji fits nearly anything, so only the rest can show that the lines belong together.
  const telling = links.filter((link) => link.doubt || link.units === 0 || units[link.unit].kind !== "kanji");
  const wrong = telling.filter(({ doubt }) => doubt === "wrong").length / Math.max(1, telling.length);
  return {
    cues,
    mismatches: mismatchesOf(links, units, romaji),
    wrong: spans.length === 0 ? 1 : wrong,
    groupsUsed: links.flatMap(({ group }) => group ?? []),
  };
}
