import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { wholeNumber } from "../../../base/arguments.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { groupBy } from "../../../base/group-by.ts";
import { checkOptions } from "../../../base/options.ts";
import type { SignSummary } from "../../signs/apply.ts";
import { signsOf } from "../shared/generate.ts";

/** How layers are counted. */
export interface NumberLayersOptions {
  /** The lowest layer. By default, the highest that the lines have now. */
  readonly lowest?: number;
  /** The difference from each line to the next; below 0 they count down. Default 1. */
  readonly step?: number;
  /** Whether lines with the same times are counted apart from the others, as for a tracked sign. Default false. */
  readonly perFrame?: boolean;
}

/**
 * Gives lines layers that count up or down in their order.
 * @example
 * numberLayers(io, io.sources, { lowest: 10, step: -1 });
 */
export function numberLayers(io: Ass, lines: Iterable<Line>, options: NumberLayersOptions = {}): SignSummary {
  const { step = 1, perFrame = false } = checkOptions(options, "numberLayers", ["lowest", "step", "perFrame"]);
  if (!Number.isInteger(step)) throw new KirafxError(`step must be a whole number, not ${show(step)}`);
  const list = signsOf(io, lines, "numberLayers").map(({ line }) => line);
  const lowest = wholeNumber(options.lowest ?? list.reduce((most, { layer }) => Math.max(most, layer), 0), "lowest", 0);
  const changes = groupBy(list, (line) => (perFrame ? `${line.startTime},${line.endTime}` : ""))
    .flatMap((group) =>
      group.map((line, i) => ({ line, layer: lowest + step * (step < 0 ? i + 1 - group.length : i) })),
    )
    .filter(({ line, layer }) => layer !== line.layer);
  for (const { line, layer } of changes) io.replaceLine(line, { layer });
  return { changed: changes.length, unchanged: list.length - changes.length, refused: 0 };
}
