import { Line } from "../ass/line.ts";
import type { Piece } from "../ass/piece.ts";
import type { Char } from "../ass/pieces.ts";
import { KirafxError, show } from "../base/error.ts";
import { choose } from "../base/names.ts";
import { checkOptions } from "../base/options.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import { isKaraokeTag } from "../format/tags/karaoke.ts";
import { keepTags } from "../format/tags/rewrite.ts";
import { isRunTag } from "../format/tags/slots.ts";
import type { Tag, TextPart } from "../format/tags/tag.ts";
import { escapeText, formatText, parseText } from "../format/tags/text.ts";
import type { Cell } from "../layout/cell.ts";

/** The kinds of piece that `tagEach` can put tags before. */
export type PieceKind = "rows" | "words" | "syls" | "chars";

/** What `tagEach` does with the tags around those that it adds. */
export interface TagEachOptions {
  /** Whether each piece starts from the source line's own look, so that its tags do not run on into the next. */
  readonly reset?: boolean;
  /** Whether the source's karaoke tags stay. They are dropped by default. */
  readonly keepKaraoke?: boolean;
}

/** The index of the piece that a character belongs to. A word's tags stand after the spaces before it. */
const OWNERS: Record<PieceKind, (char: Char) => number> = {
  rows: (char) => char.rowI,
  words: (char) => (/^[ \u3000]$/.test(char.text) ? -1 : char.wordI),
  syls: (char) => char.sylI,
  chars: (char) => char.i,
};

function readTags(text: string | undefined | false): Tag[] {
  if (text === undefined || text === false || text === "") return [];
  if (typeof text === "string" && /^[\\{]/.test(text)) {
    const parts = parseText(/[{}]/.test(text) ? text : `{${text}}`);
    if (parts.every((part) => part.type === "tags")) return parts.flatMap((part) => part.tags);
  }
  throw new KirafxError(`The function of tagEach must return tags alone, such as ass\`\\b1\`, not ${show(text)}`);
}

/** Each cell that starts a character, with that character. */
function charsByCell(cells: readonly Cell[], chars: readonly Char[]): Map<Cell, Char> {
  const own = cells.filter((cell) => cell.text !== "\n");
  let at = 0;
  return new Map(
    chars.map((char) => {
      const first = own[at];
      at += Math.max(1, [...char.text].length);
      return [first, char];
    }),
  );
}

/**
 * The text of one line with tags before each of its rows, words, syllables or characters. The source's own tags,
 * spaces, breaks and drawings stay in their places.
 * @example
 * io.writeLine(line, { text: tagEach(line, "syls", (syl) => ass`\kf${syl.duration / 10}`) });
 */
export function tagEach<Kind extends PieceKind>(
  line: Line,
  kind: Kind,
  tagsFor: (piece: Line[Kind][number]) => string | undefined | false,
  options: TagEachOptions = {},
): string {
  if (!(line instanceof Line)) throw new KirafxError(`tagEach takes a line first, not ${show(line)}`);
  const ownerOf = choose(OWNERS, kind, "kind of piece");
  if (typeof tagsFor !== "function") {
    throw new KirafxError(`tagEach needs a function from a piece to its tags, not ${show(tagsFor)}`);
  }
  const { reset = false, keepKaraoke = false } = checkOptions(options, "tagEach", ["reset", "keepKaraoke"]);
  const { parts, flow } = line.layout;
  const cells = line.layout.cells.filter((cell) => !cell.isFiller);
  const chars = charsByCell(cells, line.chars);
  const pieces: readonly Piece[] = line[kind];
  const output: TextPart[] = [];
  const look: Tag[] = [];
  let nextPart = 0;
  let nextPiece = 0;
  let needsReset = false;
  let text = "";

  const sourceTags = (stop: number): readonly Tag[] => {
    const all = parts.slice(nextPart, stop).flatMap((part) => (part.type === "tags" ? part.tags : []));
    const tags = keepTags(all, (tag) => tag.name !== "comment" && (keepKaraoke || !isKaraokeTag(tag)));
    if (reset) look.push(...keepTags(tags, isRunTag));
    nextPart = stop;
    return tags;
  };
  // A piece with no characters, such as a rest, gets its tags too: a `\k` there has to count.
  const pieceTags = (stop: number): Tag[] => {
    const tags: Tag[] = [];
    for (; nextPiece < stop; nextPiece++) {
      const own = readTags(tagsFor(pieces[nextPiece] as Line[Kind][number]));
      if (needsReset) spend(40 * look.length);
      tags.push(...(needsReset ? [{ name: "r", value: null } as const, ...look] : []), ...own);
      needsReset = reset && own.length > 0;
    }
    return tags;
  };
  const addTags = (tags: Tag[]): void => {
    if (text !== "") output.push({ type: "text", text: escapeText(text) });
    // Even an empty block keeps two drawings apart.
    if (tags.length > 0 || output.at(-1)?.type === "drawing") output.push({ type: "tags", tags });
    text = "";
  };

  return withWorkLimit(
    { name: "tagEach", advice: "leave out reset, which repeats the tags so far before each piece" },
    () => {
      cells.forEach((cell, i) => {
        const char = chars.get(cell);
        if (flow.isStacked && char && i > 0 && cells[i - 1].text !== "\n") text += "\n";
        const tags = [...sourceTags(cell.run.part), ...pieceTags(char ? ownerOf(char) + 1 : 0)];
        if (tags.length > 0 || cell.run.drawing) addTags(tags);
        if (cell.run.drawing) output.push({ type: "drawing", text: cell.run.text });
        else text += cell.text;
      });
      const last = [...sourceTags(parts.length), ...pieceTags(pieces.length)];
      if (last.length > 0 || text !== "") addTags(last);
      return formatText(output);
    },
  );
}
