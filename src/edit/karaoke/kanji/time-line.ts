import type { Line } from "../../../ass/line.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { readBeats } from "../beats.ts";
import { type Letter, readLetters, writeLetters } from "../lyrics.ts";
import type { Group } from "./groups.ts";
import { type Match, matchLine } from "./match.ts";

/** Letters without the readings of an earlier run. */
function withoutFurigana(letters: readonly Letter[]): Letter[] {
  let inReading = false;
  return letters.filter(({ text, wasCut }, i) => {
    inReading = /[|｜]/.test(text) || (inReading && !wasCut && text.trim() !== "");
    return i === letters.length - 1 || !(inReading || (wasCut && /[#＃]/.test(text)));
  });
}

/** A line's text, timed by whichever of `romaji` reads most like it. It throws if none does. */
export function timeLine(
  line: Line,
  romaji: readonly Line[],
  groups: readonly Group[],
  furigana: boolean,
): Match & { from: Line; text: string } {
  const read = readLetters(line.rawText);
  const hasFurigana = line.isKaraoke && read.some(({ text }) => /[|｜]/.test(text));
  if (hasFurigana && !furigana) throw new KirafxError("Its furigana would be lost. Set furigana to write them anew");
  const letters = hasFurigana ? withoutFurigana(read) : read;
  const chars = letters.map(({ text }) => text);
  const [best] = romaji
    .map((from) => ({ from, ...matchLine(readBeats(from.rawText), chars, groups, furigana) }))
    .sort((a, b) => a.wrong - b.wrong);
  if (!best) throw new KirafxError("No romaji line is on screen with this one");
  if (best.wrong > 0.5) throw new KirafxError(`This does not read as ${show(best.from.text)}`);
  return { ...best, text: writeLetters(letters, best.cues) };
}
