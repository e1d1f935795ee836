import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { nonEmpty } from "../../ass/non-empty.ts";
import { scrollOf } from "../../ass/screen/scroll.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { appliedTags } from "../../format/tags/map-times.ts";
import { parseText } from "../../format/tags/text.ts";

export const isVisible = (line: Line): boolean => nonEmpty([line]).length > 0 && line.duration > 0;

/**
 * What makes a line a sign, if it is one: "moves", for instance. An effect would get in the way of that work, so it leaves
 * the line alone. A position, a fade and one flat turn make no sign, and a line with karaoke tags never is one.
 */
export function whyTypeset(line: Line): string | undefined {
  if (line.isKaraoke) return undefined;
  const parts = parseText(line.rawText);
  const { runs } = evaluate(parts, line.tagContext, 0);
  const tags = new Set(appliedTags(parts).map(({ name }) => name));
  if (runs.some(({ drawing }) => drawing)) return "has a drawing";
  if (tags.has("move") || scrollOf(line.effect)) return "moves";
  if (tags.has("t")) return "is animated with \\t";
  if (tags.has("clip") || tags.has("iclip")) return "is clipped";
  if (runs.some(({ state }) => state.frx || state.fry || state.fax || state.fay)) return "is tilted or sheared";
  if (runs.some(({ state }) => state.frz !== runs[0].state.frz)) return "turns by more than one angle";
  return undefined;
}

/** Gives a function that says whether a line is a sign, and if so leaves it as it is, with one warning for each kind. */
export function signKeeper(io: Ass): (line: Line) => boolean {
  const warned = new Set<string>();
  return (line) => {
    const reason = whyTypeset(line);
    if (!reason) return false;
    // An earlier run made it a comment, and that run's lines are about to be replaced.
    if (line.comment) io.writeLine(line);
    if (warned.has(reason)) return true;
    warned.add(reason);
    const alike = io.sources.filter((other) => other.i !== line.i && isVisible(other) && whyTypeset(other) === reason);
    const more = alike.length > 0 ? `, like ${alike.length} more in the file` : "";
    io.warn(`This line ${reason}, so it is taken for a sign and left as it is${more}`, line);
    return true;
  };
}
