import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { currentLines } from "../../ass/tools/current-lines.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { KirafxError, show } from "../../base/error.ts";
import { comparable } from "../../base/lists.ts";
import { checkOptions } from "../../base/options.ts";
import { isTemplate } from "../files/is-template.ts";
import { type Beat, isBlank, readBeats } from "./beats.ts";
import { type Cue, type Letter, readLetters, writeLetters } from "./lyrics.ts";
import { waysToSplit } from "./split-lyrics.ts";

/** Where `copyKaraoke` takes the timing from. */
export interface CopyKaraokeOptions {
  /** A timed line, or a verse of them, which is repeated as often as there are lines to time. */
  readonly from: Line | readonly Line[];
  /** The character that parts syllables in the new lyrics. Default `"|"`. */
  readonly mark?: string;
}

/** The letters without their marks, and the ways to cut them. Marks and karaoke tags leave only one way. */
function readCuts(text: string, mark: string): { letters: Letter[]; ways: number[][] } {
  const letters: Letter[] = [];
  const cuts = [0];
  let blocks: Letter["blocks"] = [];
  const all = readLetters(text);
  const isMark = (letter: Letter): boolean => comparable(letter.text) === comparable(mark);
  const isMarked = all.some(isMark);
  for (const letter of all) {
    blocks = [...blocks, ...letter.blocks];
    const isTagged = !isMarked && letter.wasCut && letters.length > 0 && letter !== all.at(-1);
    if (isTagged || isMark(letter)) cuts.push(letters.length);
    if (isMark(letter)) continue;
    letters.push({ ...letter, blocks });
    blocks = [];
  }
  const chars = letters.map((letter) => letter.text);
  if (cuts.length === 1) return { letters, ways: waysToSplit(chars) };
  if (!isMarked)
    return {
      letters,
      ways: [
        cuts.filter((cut, i) =>
          chars
            .slice(cut, cuts[i + 1])
            .join("")
            .trim(),
        ),
      ],
    };
  // In "Twin|kle lit|tle" the space parts syllables too.
  const words = chars.flatMap((char, i) => (char.trim() && /^\s$/.test(chars[i - 1] ?? "") ? i : []));
  const marked = new Set(cuts);
  const first = chars.findIndex((char) => char.trim());
  const more = words.filter((i) => i > first && !marked.has(i) && !marked.has(i - 1));
  return { letters, ways: [cuts, [...cuts, ...more].sort((a, b) => a - b)] };
}

function cuesFor(beats: readonly Beat[], starts: readonly number[], end: number): Cue[] {
  const cues: Cue[] = [];
  let next = 0;
  for (const beat of beats) {
    const letter = next === 0 ? 0 : (starts[next] ?? end);
    // An empty syllable in the new lyrics holds the one before it.
    const isHeld = !isBlank(beat) && next > 0 && letter === (starts[next + 1] ?? end);
    const held = isHeld ? cues.findLastIndex((cue) => cue.letter < letter) : -1;
    if (held >= 0) cues.splice(held, cues.length, { ...cues[held], endTime: beat.endTime });
    else cues.push({ ...beat, letter });
    if (!isBlank(beat)) next++;
  }
  return cues;
}

/**
 * Times new lyrics like another line, as for a second verse. Each keeps its start and takes that line's length.
 * @example
 * copyKaraoke(io, io.lines.slice(4, 8), { from: io.lines.slice(0, 4) });
 */
export function copyKaraoke(io: Ass, lines: Iterable<Line>, options: CopyKaraokeOptions): ToolSummary {
  checkOptions(options, "copyKaraoke", { from: "any", mark: "string" });
  const { from = [], mark = "|" } = options;
  if ([...mark].length !== 1 && [...comparable(mark)].length !== 1)
    throw new KirafxError(`The mark between syllables must be one character, not ${show(mark)}`);
  const run = new ToolRun(io, lines, "copyKaraoke");
  const verse = currentLines(io, [from].flat(), "copyKaraoke").map((line) => {
    const { event } = line;
    const beats = readBeats(event.text);
    if (beats.length > 0) return { line, beats, duration: event.endTime - event.startTime };
    throw new KirafxError("This line has no karaoke tags to copy", { file: io.path, line: line.lineNumber });
  });
  if (verse.length === 0) throw new KirafxError("copyKaraoke needs the line to copy from, as in { from: io.lines[0] }");
  const models = new Set(verse.map(({ line }) => line.i));
  let next = 0;
  return run.editEach((event, line) => {
    if (models.has(line.i) || isTemplate(event) || line.text.trim() === "") return undefined;
    const { line: model, beats, duration } = verse[next++ % verse.length];
    const count = beats.filter((beat) => !isBlank(beat)).length;
    const { letters, ways } = readCuts(event.text, mark);
    const starts = ways.find(({ length }) => length === count);
    if (starts) {
      return {
        text: writeLetters(letters, cuesFor(beats, starts, letters.length - 1)),
        endTime: event.startTime + duration,
      };
    }
    const [nearest = 0] = ways.map(({ length }) => length).sort((a, b) => Math.abs(a - count) - Math.abs(b - count));
    const remedy = `Part them with ${mark}, and write ${mark}${mark} to hold one for two beats`;
    throw new KirafxError(`The syllables number ${nearest}, but those of ${show(model.text)} ${count}. ${remedy}`);
  });
}
