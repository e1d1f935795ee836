import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { choose } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";

/** What lines can be sorted by. `text` is without tags. */
export type SortKey = "start" | "end" | "duration" | "layer" | "style" | "actor" | "effect" | "text" | "comment";

/** The options of `sortLines`. */
export interface SortOptions {
  /** The key, or several of which each breaks the ties of those before it: `start` by default. */
  readonly by?: SortKey | readonly SortKey[];
  /** Puts the greatest first. */
  readonly descending?: boolean;
}

const KEYS: Record<SortKey, (line: Line) => number | string> = {
  start: ({ event }) => event.startTime,
  end: ({ event }) => event.endTime,
  duration: ({ event }) => event.endTime - event.startTime,
  layer: ({ event }) => event.layer,
  style: ({ event }) => event.style,
  actor: ({ event }) => event.actor,
  effect: ({ event }) => event.effect,
  text: (line) => line.text,
  comment: ({ event }) => Number(event.comment),
};

/**
 * Sorts lines among their own places in the file. Equal lines keep their order, and names go as in a dictionary.
 * @example
 * sortLines(io, io.lines, { by: ["style", "start"] });
 */
export function sortLines(io: Ass, lines: Iterable<Line>, options: SortOptions = {}): ToolSummary {
  checkOptions(options, "sortLines", { by: "any", descending: "boolean" });
  const keys = [options.by ?? "start"].flat().map((key) => choose(KEYS, key, "sort key"));
  const collator = new Intl.Collator("en", { numeric: true });
  const compare = (a: Line, b: Line): number => {
    for (const key of keys) {
      const first = key(a);
      const second = key(b);
      const order = typeof first === "number" ? first - Number(second) : collator.compare(first, `${second}`);
      if (order !== 0) return options.descending ? -order : order;
    }
    return 0;
  };
  const run = new ToolRun(io, lines, "sortLines");
  for (const line of run.lines) run.visit(line);
  const sorted = run.lines.toSorted(compare);
  io.document.reorderEvents(sorted.map(({ event }) => event));
  for (const [i, line] of sorted.entries()) if (line !== run.lines[i]) run.countAsChanged(line);
  return run.summary();
}
