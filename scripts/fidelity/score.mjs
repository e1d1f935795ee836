import { parseAss } from "kirafx";
import { compareMasks } from "./compare.mjs";
import { redraw } from "./redraw.mjs";
import { drawMasks } from "./system-libass.mjs";

/** Late in a case, where its karaoke is over. */
const BEFORE_END = 10;

/**
 * Compares each event of a script with itself drawn again in each of `ways`, both drawn by the installed libass.
 * The events must not overlap in time. Gives, for each way, one `{ event, overlap, edge, matches }` an event.
 */
export async function score(script, ways) {
  const { meta, events } = parseAss(script);
  const cases = events.filter((event) => !event.comment);
  const times = cases.map((event) => event.endTime - BEFORE_END);
  const draw = (text) => drawMasks(text, meta.playResX, meta.playResY, times);
  const expected = draw(script);
  const results = {};
  for (const way of ways) {
    const frames = draw(await redraw(script, way));
    results[way] = cases.map((event, i) => ({ event, ...compareMasks(expected[i], frames[i]) }));
  }
  return results;
}
