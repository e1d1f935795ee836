import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { nonEmpty } from "../../ass/non-empty.ts";
import { scrollOf } from "../../ass/screen/scroll.ts";
import { lazy } from "../../base/lazy.ts";
import { oncePer } from "../../base/once-per.ts";
import { findSong, INTERLUDE } from "../../effect/song/find-song.ts";
import { isMostlyIn, runsOf } from "../../effect/song/timeline.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { appliedTags } from "../../format/tags/map-times.ts";
import { parseText } from "../../format/tags/text.ts";

export const isVisible = (line: Line): boolean => nonEmpty([line]).length > 0 && line.duration > 0;

const DRAWING = "has a drawing";

/** What a typesetter has done to a line, if anything: "moves", for instance. A position, a fade and one flat turn do not count. */
function whyTypeset(line: Line): string | undefined {
  const parts = parseText(line.rawText);
  const { runs } = evaluate(parts, line.tagContext, 0);
  const tags = new Set(appliedTags(parts).map(({ name }) => name));
  if (runs.some(({ drawing }) => drawing)) return DRAWING;
  if (tags.has("move") || scrollOf(line.effect)) return "moves";
  if (tags.has("t")) return "is animated with \\t";
  if (tags.has("clip") || tags.has("iclip")) return "is clipped";
  if (runs.some(({ state }) => state.frx || state.fry || state.fax || state.fay)) return "is tilted or sheared";
  if (runs.some(({ state }) => state.frz !== runs[0].state.frz)) return "turns by more than one angle";
  return undefined;
}

/** What the source lines of a file are, whichever of them are selected. */
export interface Lyrics {
  /** Those that show anything. */
  readonly visible: readonly Line[];
  /** Whether a line is timed, or sung along with timed ones. */
  isSung(line: Line): boolean;
  /** What makes a line a sign, if it is one. An effect would get in the way of that work, so it leaves the line alone. */
  whySign(line: Line): string | undefined;
}

export function lyricsOf(io: Ass): Lyrics {
  const sources = [...io.sources];
  const visible = sources.filter(isVisible);
  const timed = visible.filter((line) => line.isKaraoke);
  const song = lazy(() => new Set(timed.length > 0 ? findSong(sources).map(({ i }) => i) : []));
  const isSung = (line: Line): boolean => line.isKaraoke || song().has(line.i);
  const typesetting = oncePer(whyTypeset);
  const kindOf = (line: Line): string => `${line.style},${typesetting(line)}`;
  // A song runs on into the lines around it. A typeset one there is a verse only if it is like one amid the singing.
  const sungKinds = lazy(() => {
    const singing = runsOf(timed, INTERLUDE);
    return new Set(visible.filter((line) => isSung(line) && isMostlyIn(line, singing)).map(kindOf));
  });
  function whySign(line: Line): string | undefined {
    const reason = line.isKaraoke ? undefined : typesetting(line);
    if (reason === undefined || reason === DRAWING) return reason;
    return isSung(line) && sungKinds().has(kindOf(line)) ? undefined : reason;
  }
  return { visible, isSung, whySign };
}

/** Keeps a line on screen without an effect. */
export function leaveAsItIs(io: Ass, line: Line): void {
  // An earlier run made it a comment, and that run's lines are about to be replaced.
  if (line.comment) io.writeLine(line);
}

/** Gives a function that says whether a line is a sign, and if so leaves it as it is, with one warning for each kind. */
export function signKeeper(io: Ass, { visible, whySign }: Lyrics): (line: Line) => boolean {
  const warned = new Set<string>();
  return (line) => {
    const reason = whySign(line);
    if (!reason) return false;
    leaveAsItIs(io, line);
    if (warned.has(reason)) return true;
    warned.add(reason);
    const alike = visible.filter((other) => other.i !== line.i && whySign(other) === reason);
    const more = alike.length > 0 ? `, like ${alike.length} more in the file` : "";
    io.warn(`This line ${reason}, so it is taken for a sign and left as it is${more}`, line);
    return true;
  };
}
