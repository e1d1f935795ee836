import type { TextPart } from "../../format/tags/tag.ts";
import { type PlacedCell, splitRanges } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import type { Range } from "./match.ts";
import { PLACEHOLDER } from "./redraw.ts";
import { pushTags } from "./restate.ts";
import type { Sign } from "./sign.ts";

/** The ranges of a sign's cells that are one style run at all times, and so can be one drawing. */
export function groupsOf(sign: Sign, { cells }: Layout): Range[] {
  const heads = new Set(
    sign.times.flatMap((time) => sign.at(time).runs.flatMap((run) => (run.startsStyleRun ? run.part : []))),
  );
  const startsPart = (i: number): boolean => cells[i].run.part !== cells[i - 1].run.part;
  // Rows are style runs too, but only karaoke shows it.
  return splitRanges(
    cells.length,
    (i) => (startsPart(i) && heads.has(cells[i].run.part)) || (sign.isKaraoke && cells[i].startsRun),
  );
}

/** A sign's tags, with a placeholder where each of these cells stands and no other text. */
export function tagsAround(sign: Sign, firsts: readonly PlacedCell[]): TextPart[] {
  const parts: TextPart[] = [];
  sign.parts.forEach((part, i) => {
    if (part.type !== "tags") parts.push(...firsts.filter((cell) => cell.run.part === i).map(() => PLACEHOLDER));
    else if (part.tags.some((tag) => tag.name === "comment")) parts.push(part);
    else pushTags(parts, part.tags);
  });
  return parts;
}
