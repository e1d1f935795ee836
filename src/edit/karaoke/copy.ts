import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { KirafxError, show } from "../../base/error.ts";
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
  const isMarked = all.some((letter) => letter.text === mark);
  for (const letter of all) {
    blocks = [...blocks, ...letter.blocks];
    const isTagged = !isMarked && letter.wasCut && letters.length > 0 && letter !== all.at(-1);
    if (isTagged || letter.text === mark) cuts.push(letters.length);
    if (letter.text === mark) continue;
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
export function copyKaraoke(io: Ass, lines: Iterable<Line>, options: CopyKaraokeOptions): void {
  const { from = [], mark = "|" } = options ?? {};
  const verse = [from].flat();
  if (verse.length === 0 || verse.some((line) => typeof line?.rawText !== "string")) {
    throw new KirafxError("copyKaraoke needs the timed line to copy from, as in { from: io.lines[0] }");
  }
  if (typeof mark !== "string" || [...mark].length !== 1) {
    throw new KirafxError(`The mark between syllables must be one character, not ${show(mark)}`);
  }
  const untimed = verse.find(({ isKaraoke }) => !isKaraoke);
  if (untimed)
    throw new KirafxError("This line has no karaoke tags to copy", { file: io.path, line: untimed.lineNumber });
  const targets = [...lines].filter((line) => !verse.some(({ i }) => i === line.i));
  for (const [i, line] of targets.entries()) {
    const model = verse[i % verse.length];
    const beats = readBeats(model.rawText);
    const count = beats.filter((beat) => !isBlank(beat)).length;
    const { letters, ways } = readCuts(line.rawText, mark);
    const starts = ways.find(({ length }) => length === count);
    if (starts) {
      const text = writeLetters(letters, cuesFor(beats, starts, letters.length - 1));
      io.replaceLine(line, { text, endTime: line.startTime + model.duration });
      continue;
    }
    const [nearest = 0] = ways.map(({ length }) => length).sort((a, b) => Math.abs(a - count) - Math.abs(b - count));
    const remedy = `Part them with ${mark}, and write ${mark}${mark} to hold one for two beats`;
    io.warn(`Not timed: its syllables number ${nearest}, and those of ${show(model.text)} ${count}. ${remedy}`, line);
  }
}
