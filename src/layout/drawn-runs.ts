import type { Run } from "../format/tags/evaluate.ts";
import type { TextPart } from "../format/tags/tag.ts";
import type { PlacedCell } from "./cell.ts";
import type { Layout } from "./layout.ts";

/**
 * Whether libass draws `cell` in another style run than the cell before it. A cell's own `startsRun` is about shaping,
 * which comes first: once libass has wrapped and trimmed the text, each row starts a run too.
 */
export function startsDrawnRun(cell: PlacedCell, last: PlacedCell): boolean {
  return cell.startsRun || (!cell.isTrimmed && (last.isTrimmed || last.row !== cell.row));
}

/** A layout with the runs that libass draws. Like any later run of a syllable, a row's lights up only when that ends. */
export function withDrawnRuns(layout: Layout): Layout {
  let current: { readonly source: Run; readonly run: Run } | undefined;
  const cells = layout.cells.map((cell, i) => {
    const startsRow = i > 0 && !cell.startsRun && startsDrawnRun(cell, layout.cells[i - 1]);
    if (cell.startsRun) current = undefined;
    else if (startsRow) {
      const { endTime } = layout.timings[cell.syl];
      const karaoke = cell.run.karaoke && { type: cell.run.karaoke.type, startTime: endTime, endTime };
      current = { source: cell.run, run: { ...cell.run, startsStyleRun: true, karaoke } };
    } else if (current && current.source !== cell.run) {
      current = { source: cell.run, run: { ...cell.run, karaoke: current.run.karaoke } };
    }
    return current ? { ...cell, run: current.run, startsRun: startsRow } : cell;
  });
  return { ...layout, cells };
}

/** The runs of such a layout, and its parts with the text cut to match: one part for each run. */
export function runsAndParts({ cells, parts }: Layout): { runs: Run[]; parts: TextPart[] } {
  const lengths = new Map<Run, number>();
  for (const { run } of cells) lengths.set(run, (lengths.get(run) ?? 0) + 1);
  const runs = [...lengths.keys()];
  const cut = parts.flatMap((part, i): TextPart | TextPart[] => {
    if (part.type !== "text") return part;
    const chars = part.text.match(/\\[Nnh{}]|./gsu) ?? [];
    const own = runs.filter((run) => run.part === i);
    return own.map((run) => ({ type: "text", text: chars.splice(0, lengths.get(run)).join("") }));
  });
  return { runs, parts: cut };
}
