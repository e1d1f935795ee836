import type { Run } from "../../format/tags/evaluate.ts";
import type { TextPart } from "../../format/tags/tag.ts";
import type { Layout } from "../../layout/layout.ts";

/**
 * A layout with the style runs that libass draws: once it has wrapped and trimmed the text, each row starts one.
 * Like any later run of a karaoke syllable, that one lights up only when the syllable ends.
 */
export function withRowRuns(layout: Layout): Layout {
  let current: { readonly source: Run; readonly run: Run } | undefined;
  const cells = layout.cells.map((cell, i) => {
    const last = layout.cells[i - 1];
    const startsRow = i > 0 && !cell.isTrimmed && !cell.startsRun && (last.isTrimmed || last.row !== cell.row);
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
