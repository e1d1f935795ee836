import type { LineInfo, LinePieces } from "../protocol.ts";
import { getJson } from "./request.ts";
import { oneAtATime, Signal } from "./signal.ts";
import { playingSince, result, time } from "./store.ts";

const BATCH = 40;

/** Counts up whenever more pieces have arrived. */
export const piecesArrived = new Signal(0);

let known = new Map<number, { resultId?: number; pieces?: LinePieces }>();
const wanted = new Set<number>();

const fetchWanted = oneAtATime(async () => {
  await Promise.resolve();
  while (wanted.size > 0) {
    const batch = [...wanted].slice(0, BATCH);
    const resultId = result.value?.id;
    const query = `lines=${batch}&time=${time.value}&since=${playingSince.value}`;
    const answers = await getJson<(LinePieces | null)[]>(`/pieces?${query}`).catch(() => []);
    for (const [k, i] of batch.entries()) {
      known.set(i, { resultId, pieces: answers[k] ?? undefined });
      wanted.delete(i);
    }
    piecesArrived.value++;
  }
});

result.listen(() => {
  const present = new Set(result.value?.lines.map((line) => line.i));
  known = new Map([...known].filter(([i]) => present.has(i)));
});

function want(i: number): void {
  if (wanted.has(i)) return;
  wanted.add(i);
  fetchWanted();
}

/** A line's pieces. They are fetched when first asked for; until then those of the result before stand in. */
export function piecesOf({ i }: LineInfo): LinePieces | undefined {
  const entry = known.get(i);
  if (entry?.resultId !== result.value?.id) want(i);
  return entry?.pieces;
}

/** The same with their boxes at the playhead. They are fetched again if a motion or a seek may have moved them. */
export function piecesOnScreen(line: LineInfo): LinePieces | undefined {
  const pieces = piecesOf(line);
  const { time: at = time.value, since = playingSince.value } = pieces ?? {};
  if (at !== time.value || since !== playingSince.value) want(line.i);
  return pieces;
}
