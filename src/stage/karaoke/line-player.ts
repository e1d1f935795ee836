// Writes the events of one line, for one karaoke effect or for several at once.
import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { nonEmpty } from "../../ass/non-empty.ts";
import type { Piece } from "../../ass/piece.ts";
import { oncePer } from "../../base/once-per.ts";
import type { Random } from "../../fx/random.ts";
import { arrange } from "./arrangement.ts";
import { drawCountdown } from "./countdown.ts";
import { atFullSize, withoutFadeIn } from "./own-animation.ts";
import { Performance } from "./performance.ts";
import { inked, piecesOf } from "./pieces.ts";
import type { Production } from "./production.ts";
import { type Room, roomsOf } from "./room.ts";
import { leaveAsItIs, lyricsOf, signKeeper } from "./signs.ts";
import type { StagedPiece } from "./types.ts";

/** The lines of a file whose text a karaoke effect has drawn since it was opened. */
export const linesPlayedIn = /* @__PURE__ */ oncePer((_: Ass): Line[] => []);

/** For each line that is played, by its index: its start, or the earlier time that the layout shows it from. */
export const shownFromIn = /* @__PURE__ */ oncePer((_: Ass) => new Map<number, number>());

/** Plays a line's pieces and readings, and gives its first piece if it has any. */
function perform(io: Ass, production: Production, line: Line, room: Room, random: Random): StagedPiece | undefined {
  const { acts, stage, unitOf, lookOf } = production;
  const family = random.for(random.next());
  const bases = piecesOf(line, unitOf(line));

  function cast(pieces: readonly Piece[], placeOf: (piece: Piece, i: number) => number, kind: string): Performance[] {
    const siblings: StagedPiece[] = [];
    const performances = pieces.map((piece, i) => {
      const dress = { look: lookOf(piece), inherits: true, fadesUnsung: true };
      const fraction = placeOf(piece, i) / Math.max(1, bases.length - 1);
      const place = { piece, i, siblings, count: pieces.length, fraction, room };
      return new Performance({ io, ...place, dress, accent: stage.accent, acts, random: family.for(kind, i) });
    });
    siblings.push(...performances.map(({ staged }) => staged));
    return performances;
  }

  // A reading comes and goes with the piece under it.
  const underIt = (ruby: Piece): number =>
    Math.max(
      0,
      bases.findLastIndex((base) => base.startTime <= ruby.startTime),
    );
  const all = [...cast(bases, (_, i) => i, "base"), ...cast(inked(line.rubies), underIt, "reading")];
  for (const performance of all) performance.choose();
  for (const performance of all) performance.perform();
  return all[0]?.staged;
}

/** Gives the function that writes one line of a run. */
export function linePlayer(io: Ass, production: Production): (line: Line, random: Random) => void {
  const lyrics = lyricsOf(io);
  const placingOf = arrange(io, lyrics, production.stage);
  const roomOf = roomsOf(lyrics, placingOf, production.stage.transition);
  const keepsAsSign = signKeeper(io, lyrics);
  const warnedFixed = new Set<string>();

  function play(line: Line, random: Random): void {
    const { early, countdown, whyFixed } = placingOf(line);
    if (whyFixed && !warnedFixed.has(whyFixed)) {
      warnedFixed.add(whyFixed);
      io.warn(`This line ${whyFixed}, so it and others like it keep their places, and are not put in two rows`, line);
    }
    const shown = early > 0 ? withoutFadeIn(line) : line;
    const room = roomOf(line, shown);
    shownFromIn(io).set(line.i, line.startTime - early);
    const first = perform(io, production, atFullSize(shown), room, random);
    if (first && countdown) drawCountdown(io, first, room, countdown);
  }

  return (line, random) => {
    if (nonEmpty([line]).length === 0) return;
    if (line.duration <= 0) {
      if (line.isKaraoke) io.warn("This timed line does not end after it starts, so it never shows", line);
      return;
    }
    if (keepsAsSign(line)) return;
    const written = io.written;
    play(line, random);
    if (io.written > written) {
      linesPlayedIn(io).push(line);
      return;
    }
    leaveAsItIs(io, line);
    io.warn(
      "The effect draws nothing for this line, so it is left as it is. Its text may have no size, or be clear",
      line,
    );
  };
}
