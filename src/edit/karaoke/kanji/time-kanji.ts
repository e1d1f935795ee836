import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { currentLines } from "../../../ass/tools/current-lines.ts";
import { ToolRun, type ToolSummary } from "../../../ass/tools/tool-run.ts";
import { show } from "../../../base/error.ts";
import type { FilePath } from "../../../base/file-path.ts";
import { checkOptions } from "../../../base/options.ts";
import { isTemplate } from "../../files/is-template.ts";
import { type Group, type KanjiGroups, readGroups, readGroupsFile } from "./groups.ts";
import type { KanjiMismatch } from "./match.ts";
import { type KanjiPairing, pairLines } from "./pair.ts";
import { lyricStyles, romajiLines } from "./roles.ts";
import { timeLine } from "./time-line.ts";

/** How `timeKanji` finds and matches the romaji. */
export interface TimeKanjiOptions {
  /** The timed lines, or the name of their style. Default: the karaoke lines of the styles that are in Latin letters. */
  readonly from?: string | readonly Line[];
  /** Pairs lines by `"time"` or in `"order"`. The default, `"auto"`, goes by time unless the kanji lines have none. */
  readonly pair?: KanjiPairing;
  /** Words to time as one, which override the automatic match wherever they fit. */
  readonly groups?: KanjiGroups;
  /** A UTF-8 text file of more groups, written as `明日=ashita,asu 心=3`. */
  readonly groupsFile?: FilePath;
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

const withoutTemplates = (lines: readonly Line[]): Line[] => lines.filter(({ event }) => !isTemplate(event));

/** A list that is a summary too. The counts are not enumerable, so it compares and prints as a plain list. */
function withSummary(timings: KanjiTiming[], summary: ToolSummary): KanjiTiming[] & ToolSummary {
  for (const [key, value] of Object.entries(summary)) Object.defineProperty(timings, key, { value });
  return timings as KanjiTiming[] & ToolSummary;
}

const describe = ({ text, romaji }: KanjiMismatch): string =>
  text && romaji ? `${text} with ${show(romaji)}` : text ? `${text} with any romaji` : `${show(romaji)} with any text`;

/**
 * Copies the timing of romaji lines to the lines of the same words in kana and kanji, and warns of what did not match.
 * It returns what it did with each line, in a list that also has the counts of a summary.
 * @example
 * timeKanji(io, io.sources, { from: "Romaji", groups: { 本気: "maji" } });
 */
export function timeKanji(io: Ass, lines: Iterable<Line>, options: TimeKanjiOptions = {}): KanjiTiming[] & ToolSummary {
  checkOptions(options, "timeKanji", {
    from: "any",
    pair: ["auto", "time", "order"],
    groups: "any",
    groupsFile: "any",
    furigana: "boolean",
  });
  const { pair = "auto", furigana = false } = options;
  const groups = [...readGroups(options.groups ?? {}), ...readGroupsFile(options.groupsFile)];
  const run = new ToolRun(io, lines, "timeKanji");
  const current = (some: readonly Line[]): Line[] => withoutTemplates(currentLines(io, some, "timeKanji"));
  const chosen = current(run.lines);
  const all = current([...io.table.sources, ...chosen]);
  const { from: named } = options;
  const romaji =
    typeof named === "object" ? current(named).filter(({ isKaraoke }) => isKaraoke) : romajiLines(named, all);
  if (romaji.length === 0) {
    io.warn("Nothing was timed: there are no romaji lines with karaoke tags. Time them, or name their style as from");
    return withSummary([], run.summary());
  }
  const taken = new Set(romaji.map(({ i }) => i));
  const isFree = ({ i, text }: Line): boolean => !taken.has(i) && text.trim() !== "";
  const styles = lyricStyles(chosen.filter(isFree), all.filter(isFree));
  if (styles.length === 0) io.warn("Nothing was timed: none of the lines is in a style with kana or kanji");
  const pairs = new Map<number, Line[]>();
  for (const style of styles) {
    // Order is counted among all the lines of a style, whichever of them are chosen.
    const peers = all.filter((line) => line.style === style && isFree(line));
    const paired = pairLines(peers, romaji, pair);
    for (const [i, candidates] of paired ?? []) pairs.set(i, candidates);
    const counts = `it has ${peers.length} to time and the romaji ${romaji.length}`;
    if (!paired)
      io.warn(`The style ${show(style)} was not timed: ${counts}. Give them the same times or as many lines`);
  }
  const targets = chosen.filter(({ i }) => pairs.has(i));
  const unused = new Set<Group>(groups);
  const timings = targets.map((line): KanjiTiming => {
    run.visit(line);
    const timed = run.attempt(line, () => timeLine(line, pairs.get(line.i) ?? [], groups, furigana));
    if (!timed) return { line, mismatches: [] };
    const { from, text, mismatches, groupsUsed } = timed;
    for (const group of groupsUsed) unused.delete(group);
    run.replace(line, [{ startTime: from.startTime, endTime: from.endTime, text }]);
    if (mismatches.length > 0) {
      io.warn(`Could not match ${mismatches.map(describe).join(", ")}. Check the timing there, or give a group`, line);
    }
    return { line, from, mismatches };
  });
  for (const { word } of unused) io.warn(`The group ${show(word)} fits nowhere: check its spelling and its reading`);
  return withSummary(timings, run.summary());
}
