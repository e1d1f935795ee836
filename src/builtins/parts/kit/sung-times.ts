// The moments at which things happen to a piece while it is sung.
import type { StagedPiece, TimeSpan } from "kirafx";

/**
 * A span from the start of each beat, `length` long or up to the next one. A beat gets none if it comes within `gap`
 * milliseconds of the last that did, or of the end of the singing.
 */
export function beatPulses({ beats, phases: { sing } }: StagedPiece, length: number, gap: number): TimeSpan[] {
  const starts = [sing.startTime];
  for (const { startTime } of beats) {
    if (startTime - starts[starts.length - 1] >= gap && sing.endTime - startTime >= gap) starts.push(startTime);
  }
  return starts.map((startTime, i) => ({
    startTime,
    endTime: Math.min(startTime + length, starts[i + 1] ?? sing.endTime),
  }));
}

/**
 * When each letter is sung: those of one beat from its start, at most `step` milliseconds apart. The last `spare`
 * milliseconds of the singing are left free.
 */
export function sungLetterTimes(piece: StagedPiece, step: number, spare: number): number[] {
  const { along, beats, phases, sungAt } = piece;
  const length = along.y ? piece.piece.height : piece.piece.width;
  const ownBeats = piece.letters().map(({ x, y, outline }) => {
    // A letter belongs to the beat that it begins in: a kanji of several beats, to the first.
    const reach = outline.bounds()[along.y ? "bottom" : "right"];
    const fraction = 0.5 + (x * along.x + y * along.y - reach * 0.75) / length;
    return beats.find(({ endTime }) => sungAt(endTime) >= fraction) ?? beats.at(-1) ?? phases.sing;
  });
  const latest = Math.max(phases.sing.startTime, phases.sing.endTime - spare);
  return ownBeats.map((beat, i) => {
    const first = ownBeats.indexOf(beat);
    const count = ownBeats.lastIndexOf(beat) - first + 1;
    const startTime = Math.min(beat.startTime, latest);
    const room = Math.min(beat.endTime, latest) - startTime;
    return startTime + (i - first) * Math.min(step, room / count);
  });
}
