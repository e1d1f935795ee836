import type { Ass } from "../../../ass/ass.ts";
import { checkOptions } from "../../../ass/io/options.ts";
import type { Line } from "../../../ass/line.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { unknownName } from "../../../base/names.ts";
import { chosenLines, isTemplate, orWarn } from "../../files/edit-lines.ts";
import { type Group, type KanjiGroups, readGroups } from "./groups.ts";
import type { KanjiMismatch } from "./match.ts";
import { type Pairing, pairLines } from "./pair.ts";
import { timeLine } from "./time-line.ts";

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
  /** What could not be matched in a line that was timed. */
  readonly mismatches: readonly KanjiMismatch[];
}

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
  const named = typeof from === "object" ? from : all.filter(isRomaji);
  const timed = named.filter((line) => line.isKaraoke);
  if (timed.length > 0) return timed;
  throw new KirafxError(
    "There are no timed romaji lines to copy from. Time them with \\k, or name their style as from",
  );
}

/** Some lines as they are now, in the file's order: an earlier tool may have changed them. */
function currentLines(io: Ass, lines: readonly Line[]): Line[] {
  const events = new Set(chosenLines(io, lines).map(({ event }) => event));
  return io.lines.filter(({ event }) => events.has(event) && !isTemplate(event));
}

const describe = ({ text, romaji }: KanjiMismatch): string =>
  text && romaji ? `${text} with ${show(romaji)}` : text ? `${text} with any romaji` : `${show(romaji)} with any text`;

/**
 * Copies the timing of romaji lines to the lines of the same words in kana and kanji, and warns of what did not match.
 * @example
 * timeKanji(io, io.sources, { from: "Romaji", groups: { 本気: "maji" } });
 */
export function timeKanji(io: Ass, lines: readonly Line[], options: TimeKanjiOptions = {}): KanjiTiming[] {
  checkOptions(options, { from: "any", pair: ["auto", "time", "order"], groups: "any", furigana: "boolean" });
  const { pair = "auto", furigana = false } = options;
  const groups = readGroups(options.groups ?? {});
  const chosen = currentLines(io, lines);
  const all = currentLines(io, [...io.sources, ...chosen]);
  const asian = eastAsianStyles(all);
  const from = typeof options.from === "object" ? currentLines(io, options.from) : options.from;
  const romaji = romajiLines(from, all, asian);
  const taken = new Set(romaji.map(({ i }) => i));
  const isTarget = ({ i, style, text }: Line): boolean => !taken.has(i) && asian.has(style) && text.trim() !== "";
  const targets = chosen.filter(isTarget);
  if (targets.length === 0) io.warn("None of the lines is in a style with kana or kanji, so nothing was timed");
  // Order is counted among all the lines of a style, whichever of them are chosen.
  const peers = (style: string): Line[] => all.filter((line) => line.style === style && isTarget(line));
  const styles = [...new Set(targets.map(({ style }) => style))];
  const pairs = new Map(styles.flatMap((style) => [...pairLines(peers(style), romaji, pair)]));
  const unused = new Set<Group>(groups);
  const timings = targets.map((line): KanjiTiming => {
    const timed = orWarn(io, line, () => timeLine(line, pairs.get(line.i) ?? [], groups, furigana));
    if (!timed) return { line, mismatches: [] };
    const { from, text, mismatches, groupsUsed } = timed;
    for (const group of groupsUsed) unused.delete(group);
    io.replaceLine(line, { startTime: from.startTime, endTime: from.endTime, text });
    if (mismatches.length > 0) {
      io.warn(`Could not match ${mismatches.map(describe).join(", ")}. Check the timing there, or give a group`, line);
    }
    return { line, from, mismatches };
  });
  for (const { word } of unused) io.warn(`The group ${show(word)} fits nowhere: check its spelling and its reading`);
  return timings;
}
