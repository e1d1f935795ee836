import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { unknownName } from "../../../base/names.ts";
import { readBeats } from "../beats.ts";
import { type Letter, readLetters, writeLetters } from "../lyrics.ts";
import { type Group, type KanjiGroups, readGroups } from "./groups.ts";
import { type KanjiMismatch, matchLine } from "./match.ts";
import { type Pairing, pairLines } from "./pair.ts";

/** How `timeKanji` finds and matches the romaji. */
export interface TimeKanjiOptions {
  /** The timed lines, or the name of their style. Default: the karaoke lines of the styles that are in Latin letters. */
  readonly from?: string | readonly Line[];
  /** Pairs lines by `"time"` or in `"order"`. The default, `"auto"`, goes by time unless the kanji lines have none. */
  readonly pair?: Pairing;
  /** Words to time as one, which override the automatic match wherever they fit. */
  readonly groups?: KanjiGroups;
  /** Writes each kanji's reading after it in Aegisub's way, `光|ひ` `#|か` `#|り`. Default false. */
  readonly furigana?: boolean;
}

/** What `timeKanji` did with one line. */
export interface KanjiTiming {
  /** The line as it was. */
  readonly line: Line;
  /** The romaji line that timed it; undefined if it was left alone. */
  readonly from?: Line;
  /** What could not be matched. */
  readonly mismatches: readonly KanjiMismatch[];
}

const PAIRINGS = ["auto", "time", "order"];
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** The styles in which at least a third of the lines have kana, kanji or Hangul. Japanese songs have English lines. */
function eastAsianStyles(lines: readonly Line[]): Set<string> {
  const votes = new Map<string, number>();
  for (const { style, text } of lines) votes.set(style, (votes.get(style) ?? 0) + (EAST_ASIAN.test(text) ? 2 : -1));
  return new Set([...votes].flatMap(([style, sum]) => (sum >= 0 ? style : [])));
}

function romajiLines(from: TimeKanjiOptions["from"], all: readonly Line[], asian: ReadonlySet<string>): Line[] {
  if (typeof from === "string" && !all.some(({ style }) => style === from)) {
    throw new KirafxError(unknownName("style", from, [...new Set(all.map(({ style }) => style))]));
  }
  const isMixed = all.every(({ style, isKaraoke }) => !isKaraoke || asian.has(style));
  const isRomaji = ({ style, text }: Line): boolean =>
    from === undefined ? !EAST_ASIAN.test(text) && (isMixed || !asian.has(style)) : style === from;
  const named = typeof from === "object" && from !== null ? [from].flat() : all.filter(isRomaji);
  const timed = named.filter((line) => line?.isKaraoke);
  if (timed.length > 0) return timed;
  throw new KirafxError(
    "There are no timed romaji lines to copy from. Time them with \\k, or name their style as from",
  );
}

/** Letters without the readings of an earlier run. */
function withoutFurigana(letters: readonly Letter[]): Letter[] {
  let inReading = false;
  return letters.filter(({ text, wasCut }, i) => {
    inReading = /[|｜]/.test(text) || (inReading && !wasCut && text.trim() !== "");
    return i === letters.length - 1 || !(inReading || (wasCut && /[#＃]/.test(text)));
  });
}

const describe = ({ text, romaji }: KanjiMismatch): string =>
  text && romaji ? `${text} with ${show(romaji)}` : text ? `${text} with any romaji` : `${show(romaji)} with any text`;

/**
 * Copies the timing of romaji lines to the lines of the same words in kana and kanji, and warns of what did not match.
 * @example
 * timeKanji(io, io.sources, { from: "Romaji", groups: { 本気: "maji" } });
 */
export function timeKanji(io: Ass, lines: Iterable<Line>, options: TimeKanjiOptions = {}): KanjiTiming[] {
  const { pair = "auto", furigana = false } = options;
  if (!PAIRINGS.includes(pair)) throw new KirafxError(unknownName("way to pair lines", pair, PAIRINGS));
  const groups = readGroups(options.groups ?? {});
  const chosen = [...lines];
  const all = [...new Map([...io.sources, ...chosen].map((line) => [line.i, line])).values()].sort((a, b) => a.i - b.i);
  const asian = eastAsianStyles(all);
  const romaji = romajiLines(options.from, all, asian);
  const taken = new Set(romaji.map(({ i }) => i));
  const isTarget = ({ i, style, text }: Line): boolean => !taken.has(i) && asian.has(style) && text.trim() !== "";
  const targets = chosen.filter(isTarget);
  if (targets.length === 0) io.warn("None of the lines is in a style with kana or kanji, so nothing was timed");
  const pairs = new Map(
    [...new Set(targets.map(({ style }) => style))].flatMap((style) => [
      ...pairLines(
        all.filter((line) => line.style === style && isTarget(line)),
        romaji,
        pair,
      ),
    ]),
  );
  const unused = new Set<Group>(groups);

  function time(line: Line): KanjiTiming {
    const leave = (reason: string, mismatches: readonly KanjiMismatch[] = []): KanjiTiming => {
      io.warn(`Not timed: ${reason}`, line);
      return { line, mismatches };
    };
    const hasFurigana = line.isKaraoke && /[|｜]/.test(line.rawText);
    if (hasFurigana && !furigana) return leave("it has furigana, which would be lost. Set furigana to write them anew");
    const letters = hasFurigana ? withoutFurigana(readLetters(line.rawText)) : readLetters(line.rawText);
    const chars = letters.map(({ text }) => text);
    const [best] = (pairs.get(line.i) ?? [])
      .map((from) => ({ from, ...matchLine(readBeats(from.rawText), chars, groups, furigana) }))
      .sort((a, b) => a.wrong - b.wrong);
    if (!best) return leave("no romaji line is on screen with it");
    const { from, cues, mismatches } = best;
    if (best.wrong > 0.5) return leave(`it does not read as ${show(from.text)}`, mismatches);
    for (const group of best.groupsUsed) unused.delete(group);
    io.replaceLine(line, { startTime: from.startTime, endTime: from.endTime, text: writeLetters(letters, cues) });
    if (mismatches.length > 0) {
      io.warn(`Could not match ${mismatches.map(describe).join(", ")}. Check the timing there, or give a group`, line);
    }
    return { line, from, mismatches };
  }

  const timings = targets.map(time);
  for (const { word } of unused) io.warn(`The group ${show(word)} fits nowhere: check its spelling and its reading`);
  return timings;
}
