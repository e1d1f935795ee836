import type { Ass } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import { KirafxError } from "../base/error.ts";
import { Activity } from "./activity.ts";
import { LineRandom } from "./line-random.ts";
import type { Params } from "./params/types.ts";
import { linesFor } from "./selection.ts";
import { takeSong, unselectedSources } from "./song/take-song.ts";
import type { EachLineContext, EachLineDefinition, EffectContext } from "./types.ts";

/** The `run` functions that were made here, and not by an effect's author. */
const madeRuns = new WeakSet<object>();

/** Whether an effect's `run` only calls its `setup` and `eachLine`. */
export function runsEachLine({ run }: { readonly run?: object }): boolean {
  return run !== undefined && madeRuns.has(run);
}

/** Scripts run without a type check, so one that is written as if for `run` would otherwise loop over nothing. */
const NO_LINES: PropertyDescriptor = {
  get(): never {
    throw new KirafxError(
      "eachLine is given one line, not lines. Write eachLine({ io, line }), with no loop over lines",
    );
  },
};

/** Makes `line` the owner of all that is written, and notes its fields. Returns how to end its turn. */
function beginTurn(io: Ass, line: Line): () => void {
  const { owner } = io;
  const restoreFields = line.rememberFields();
  io.owner = line;
  return () => {
    io.owner = owner;
    restoreFields();
  };
}

/**
 * The `run` of an effect that has `eachLine`. Nothing that a line is given depends on which other lines ran: it has
 * its own random stream, and sees its neighbours as the file had them, whatever was assigned or edited in their turns.
 */
export function eachLineRun<P extends Params, Shared>(
  definition: EachLineDefinition<P, Shared>,
): (context: EffectContext<P>) => Promise<void> {
  async function run({ io, lines, params, random: seeded }: EffectContext<P>): Promise<void> {
    const activity = Activity.current(io) ?? new Activity({});
    const random = new LineRandom(seeded);
    // An effect with no default of its own may pass its `lines` on. Then this one's default holds.
    const sources = definition.selects === "song" ? unselectedSources(lines) : undefined;
    // A slice is read without moving the current line of such an effect.
    const selected = sources ? takeSong(io, sources, activity) : lines.slice();
    // The lines that are out now, and so their neighbours, stay as they are through later edits.
    io.table.isFrozen = true;
    const shared = (await definition.setup?.({ io, lines: [...linesFor(definition, io)], params, random })) as Shared;

    const loop = activity.enter(selected.length);
    let isFinished = false;
    try {
      for (const [i, line] of selected.entries()) {
        activity.step(loop, i, line);
        random.line = line;
        const context: EachLineContext<P, Shared> = { io, line, params, random, shared };
        const endTurn = beginTurn(io, line);
        try {
          const result = definition.eachLine(Object.defineProperty(context, "lines", NO_LINES));
          if (result instanceof Promise) await result;
        } finally {
          endTurn();
        }
      }
      isFinished = true;
    } finally {
      activity.leave(loop, isFinished);
    }
  }
  madeRuns.add(run);
  return run;
}
