import type { LineInfo, LinePieces } from "../protocol.ts";
import { getJson } from "./request.ts";
import { oneAtATime, Signal } from "./signal.ts";
import { result } from "./store.ts";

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
    const answers = await getJson<(LinePieces | null)[]>(`/pieces?lines=${batch}`).catch(() => []);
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

/** A line's pieces. They are fetched when first asked for; until then those of the result before stand in. */
export function piecesOf({ i }: LineInfo): LinePieces | undefined {
  const entry = known.get(i);
  if (entry?.resultId !== result.value?.id && !wanted.has(i)) {
    wanted.add(i);
    fetchWanted();
  }
  return entry?.pieces;
}
