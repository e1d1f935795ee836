import type { Ass } from "../../../ass/ass.ts";
import { editedFields } from "../../../ass/io/changes.ts";
import type { Line } from "../../../ass/line.ts";
import { ToolRun } from "../../../ass/tools/tool-run.ts";
import { wholeNumber } from "../../../base/arguments.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { groupBy } from "../../../base/group-by.ts";
import { checkOptions } from "../../../base/options.ts";
import type { SignSummary } from "../../signs/convert.ts";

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
  const run = new ToolRun(io, lines, "numberLayers", { isAsListed: true });
  const list = run.lines;
  const lowest = wholeNumber(options.lowest ?? list.reduce((most, { layer }) => Math.max(most, layer), 0), "lowest", 0);
  for (const group of groupBy(list, (line) => (perFrame ? `${line.startTime},${line.endTime}` : ""))) {
    for (const [i, line] of group.entries()) {
      const layer = lowest + step * (step < 0 ? i + 1 - group.length : i);
      run.visit(line);
      if (layer !== line.layer) run.replace(line, [editedFields(line, { layer })]);
    }
  }
  return run.summary();
}
