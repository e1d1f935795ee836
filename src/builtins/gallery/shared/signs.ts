import { type Ass, evaluateTags, findTags, type Line, tagContext } from "kirafx";

/**
 * What makes a line typeset, if it is: "moves", for instance. An effect would undo that work, so it leaves the line
 * alone. A position, a fade and one flat turn of the whole line are no obstacle.
 */
export function whyTypeset(io: Ass, line: Line): string | undefined {
  const { runs } = evaluateTags(line.rawText, tagContext(io, line));
  const tags = new Set(findTags(line.rawText).map(({ name }) => name));
  if (runs.some(({ drawing }) => drawing)) return "has a drawing";
  if (tags.has("move") || /^(Banner|Scroll (up|down));/.test(line.effect)) return "moves";
  if (tags.has("t")) return "is animated with \\t";
  if (tags.has("clip") || tags.has("iclip")) return "is clipped";
  if (runs.some(({ state }) => state.frx || state.fry || state.fax || state.fay)) return "is tilted or sheared";
  if (runs.some(({ state }) => state.frz !== runs[0].state.frz)) return "turns by more than one angle";
  if (runs.some(({ state }) => state.style.borderStyle > 2)) return "has an opaque box";
  return undefined;
}
