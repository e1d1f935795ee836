import { Ass, type LoadOptions } from "../ass/ass.ts";
import { countEdits } from "../ass/io/outcome.ts";
import type { Line } from "../ass/line.ts";
import type { Warning } from "../base/error.ts";
import { type Activity, addCounts, type FunctionCount } from "../effect/activity.ts";
import { filesOf, resolveValues } from "../effect/params/values.ts";
import { applyEffect } from "../effect/run-effect.ts";
import { isSelection, linesFor, selectLines } from "../effect/selection.ts";
import type { SongReport } from "../effect/song/take-song.ts";
import { linesPlayedIn } from "../stage/karaoke/line-player.ts";
import type { Job, JobHooks, StepDescription, Work } from "./job.ts";
import { passesOf } from "./passes.ts";
import { proofread } from "./proofread.ts";
import type { Step } from "./steps.ts";

const keyOf = (line: Line): string => JSON.stringify(line.toEvent());

/**
 * A selection that holds from step to step, though steps move, split and renumber lines. Lines that were left out
 * stay as they are, so they are known again by their content, and all others are selected.
 */
function lastingSelection(before: readonly Line[], chosen: ReadonlySet<Line>): (after: readonly Line[]) => Set<Line> {
  const keys = before.filter((line) => !chosen.has(line)).map(keyOf);
  return (after) => {
    const waiting = new Map<string, number>();
    for (const key of keys) waiting.set(key, (waiting.get(key) ?? 0) + 1);
    const isChosen = (line: Line): boolean => {
      const count = waiting.size === 0 ? 0 : (waiting.get(keyOf(line)) ?? 0);
      if (count > 0) waiting.set(keyOf(line), count - 1);
      return count === 0;
    };
    return new Set(after.filter(isChosen));
  };
}

/** Passes each warning on once, though every step reads the file anew. */
function once(onWarning: (warning: Warning) => void): (warning: Warning) => void {
  const seen = new Set<string>();
  return (warning) => {
    const key = `${warning.line} ${warning.message}`;
    if (!seen.has(key)) onWarning(warning);
    seen.add(key);
  };
}

/** Removes the sources that earlier steps made comments of. `first` has the sources as they were before any step. */
function dropNewComments(io: Ass, first: readonly Line[]): void {
  const old = new Set(first.filter((line) => line.comment).map(keyOf));
  for (const line of io.sources) if (line.comment && !old.has(keyOf(line))) io.replaceLine(line, []);
}

/** Warns if a pass has drawn the text of a line that an earlier one drew. `drawnBy` is kept up to date. */
function checkDrawnOnce(io: Ass, name: string, drawnBy: Map<string, string>, warn: (warning: Warning) => void): void {
  const lines = linesPlayedIn(io);
  // Tools between the two may have moved, retimed and renumbered the line.
  const wordsOf = ({ style, actor, text }: Line): string => `${style},${actor},${text}`;
  const again = lines.find((line) => drawnBy.has(wordsOf(line)));
  if (again) {
    const message =
      `${name} draws the text that ${drawnBy.get(wordsOf(again))} has drawn, so it shows twice. Only effects that ` +
      "defineKaraoke makes are merged, and only next to each other: put other steps first or last, or list the parts in one effect";
    warn({ code: "drawn-twice", message, file: io.path });
  }
  for (const line of lines) drawnBy.set(wordsOf(line), name);
}

/** Loads a job's input and runs its steps, each pass on the file that the one before would have saved. */
export async function runChain(
  job: Job & { readonly input: string },
  steps: readonly Step[],
  settings: readonly StepDescription[],
  hooks: JobHooks,
  start: (step: number, count: number) => Activity,
): Promise<{ io: Ass; work: Work; earlier: { edited: number; replaced: number } }> {
  const onWarning = once(hooks.onWarning);
  const counts = new Map<string, FunctionCount>();
  const songs: SongReport[] = [];
  const earlier = { edited: 0, replaced: 0 };
  let written = 0;
  const values = steps.map(({ effect }, i) => resolveValues(effect.params ?? {}, [{ values: settings[i].values }]));
  hooks.onFiles?.(steps.flatMap(({ effect }, i) => filesOf(effect.params ?? {}, values[i])));
  const passes = passesOf(steps, values);
  const drawnBy = new Map<string, string>();
  const optionsOf = (i: number): LoadOptions => ({
    ...passes[i]?.effect.load,
    ...job.load,
    // Later steps need the sources, and add to what earlier steps wrote.
    ...(i < passes.length - 1 && { keepOriginal: true }),
    ...(written > 0 && { keepFx: true }),
    onWarning,
  });

  let io = await Ass.load(job.input, optionsOf(0));
  const selection = job.selection ?? {};
  let chosen = isSelection(selection) ? new Set(selectLines(io.lines, selection, io.lines)) : undefined;
  const choose = chosen && passes.length > 1 ? lastingSelection(io.lines, chosen) : undefined;
  const first = passes.length > 1 ? io.sources : [];
  for (const [i, { name, effect, params, isScript, firstStep, stepCount }] of passes.entries()) {
    const lines = linesFor(effect, io).filter((line) => chosen?.has(line) ?? true);
    if (lines.length === 0) {
      const message = `${chosen ? "The selection leaves" : "There are"} no lines for ${name} to work on`;
      onWarning({ code: "no-lines", message, file: job.input });
    }
    if (isScript) proofread(io, onWarning);
    const before = i < passes.length - 1 ? [...io.document.events] : undefined;
    const activity = start(firstStep, stepCount);
    const isSelected = chosen !== undefined;
    const summary = await applyEffect(effect, { io, lines, isSelected, params }, activity);
    if (passes.length > 1) checkDrawnOnce(io, name, drawnBy, onWarning);
    songs.push(...activity.songs);
    written += summary.written;
    addCounts(counts, summary.counts);
    if (!before) break;
    earlier.edited += countEdits(before, io.document.events);
    earlier.replaced += io.replaced;
    io = await io.reopen(optionsOf(i + 1));
    chosen = choose?.(io.lines);
  }
  if (passes.length > 1 && io.options.keepOriginal === false) dropNewComments(io, first);
  return { io, work: { written, counts: [...counts.values()], songs }, earlier };
}
