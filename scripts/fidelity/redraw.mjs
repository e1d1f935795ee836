import { Ass, ass, Convert, nonEmpty } from "kirafx";

const asText = (piece) => ass`{\an5\pos(${piece.center},${piece.middle})}${piece.styledText}`;
const asShape = (piece) => ass`{\an7\pos(${piece.left},${piece.top})\fscx100\fscy100\p1}${Convert.textToShape(piece)}`;

/** The ways to draw a line again from its boxes and outlines. Each gives the texts of the new events. */
export const WAYS = {
  syllables: (line) => nonEmpty(line.syls).map(asText),
  shapes: (line) => nonEmpty(line.syls).map(asShape),
  words: (line) => line.words.map(asText),
  chars: (line) => line.chars.map(asText),
  rows: (line) => line.rows.map(asText),
  line: (line) => [asText(line)],
  "line shape": (line) => [asShape(line)],
  clip: (line) => [ass`{\an7\pos(0,0)\fscx100\fscy100\frz0\p1}${Convert.textToClip(line)}`],
};

/** A script with each of its lines drawn again in one of the `WAYS`. */
export async function redraw(script, way, options = {}) {
  const io = await Ass.parse(script, { onWarning() {}, ...options });
  for (const line of io.sources)
    io.replaceLine(
      line,
      WAYS[way](line).map((text) => ({ text })),
    );
  return io.toString();
}
