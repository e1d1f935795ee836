import { isKaraokeTag } from "../../format/tags/karaoke.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText, parseText, unescapeText } from "../../format/tags/text.ts";
import { graphemes } from "../../layout/graphemes.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { KaraokeType } from "./beats.ts";

/** One character of a line that is to be timed, or one drawing. */
export interface Letter {
  /** What it reads as: a newline for `\N`, and "" for a drawing. */
  readonly text: string;
  /** How it is written. */
  readonly part: TextPart;
  /** The blocks that stand before it, without their karaoke tags. */
  readonly blocks: readonly (readonly Tag[])[];
  /** Whether a karaoke tag stood before it. */
  readonly wasCut: boolean;
}

/** A syllable to write. It runs from `letter` to the next cue's; if that is the same one, it is blank. */
export interface Cue extends TimeSpan {
  readonly type: KaraokeType;
  readonly letter: number;
  /** Text to put after its letters, before any spaces that end them. */
  readonly suffix?: string;
}

/** A line's characters, without its timing. The last is an empty one, which holds the blocks that end the line. */
export function readLetters(text: string): Letter[] {
  const letters: Letter[] = [];
  let blocks: Tag[][] = [];
  let wasCut = false;
  const add = (text: string, part: TextPart): void => {
    letters.push({ text, part, blocks, wasCut });
    [blocks, wasCut] = [[], false];
  };
  for (const part of parseText(text)) {
    if (part.type === "tags") {
      const kept = part.tags.filter((tag) => !isKaraokeTag(tag));
      wasCut ||= kept.length < part.tags.length;
      if (kept.length > 0) blocks.push(kept);
    } else if (part.type === "drawing") add("", part);
    else {
      const pieces = part.text.split(/(\\[Nnh{}])/).flatMap((piece, i) => (i % 2 ? piece : graphemes(piece)));
      for (const piece of pieces) add(unescapeText(piece, 0), { type: "text", text: piece });
    }
  }
  add("", { type: "text", text: "" });
  return letters;
}

/** A cue's tags: a wait before it becomes a blank syllable, and a step back in time a `\kt`. */
function cueBlocks({ type, startTime, endTime }: Cue, clock: number): Tag[][] {
  const own: Tag = { name: type, value: (endTime - startTime) / 10 };
  if (startTime > clock) return [[{ name: type, value: (startTime - clock) / 10 }], [own]];
  return [startTime < clock ? [{ name: "kt", value: startTime / 10 }, own] : [own]];
}

/** The text of a line with these letters and this timing. The letters keep their own tags. */
export function writeLetters(letters: readonly Letter[], cues: readonly Cue[]): string {
  const parts: TextPart[] = [];
  const addBlocks = (blocks: Letter["blocks"]): void => {
    for (const tags of blocks) parts.push({ type: "tags", tags });
  };
  let next = 0;
  let clock = 0;
  let suffix: { before: number; text: string } | undefined;
  letters.forEach(({ part, blocks }, i) => {
    let waiting = blocks;
    if (suffix?.before === i) parts.push({ type: "text", text: suffix.text });
    // The blocks that open a line, extradata among them, stay in front.
    if (i === 0) addBlocks(waiting);
    if (i === 0) waiting = [];
    for (; cues[next]?.letter === i; next++) {
      const cue = cues[next];
      const own = cueBlocks(cue, clock);
      let end = cues[next + 1]?.letter ?? letters.length - 1;
      if (end > i && waiting.length > 0) own[own.length - 1].push(...waiting[0]);
      if (end > i) waiting = waiting.slice(1);
      addBlocks(own);
      clock = cue.endTime;
      while (end > i && /^\s$/.test(letters[end - 1].text)) end--;
      if (cue.suffix && end === i) parts.push({ type: "text", text: cue.suffix });
      else if (cue.suffix) suffix = { before: end, text: cue.suffix };
    }
    addBlocks(waiting);
    parts.push(part);
  });
  return formatText(parts);
}
