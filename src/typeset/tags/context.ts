import type { Line } from "../../ass/line.ts";
import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { type Evaluation, evaluate, type TagContext } from "../../format/tags/evaluate.ts";
import { readParts } from "./blocks.ts";

/**
 * What a line's tags are read against: its style and length, and its file's styles and headers.
 * @example
 * cleanTags(line.rawText, tagContext(io, line));
 */
export function tagContext(io: Pick<TagContext, "styles" | "meta">, line: Line): TagContext {
  return { style: line.styleref, styles: io.styles, meta: io.meta, duration: line.duration };
}

export function checkContext(context: TagContext): TagContext {
  if (context?.style?.fontname !== undefined && context.styles && context.meta) return context;
  throw new KirafxError(`Tags are read against a context from tagContext(io, line), not ${show(context)}`);
}

/**
 * The values in effect on a line and on each of its runs, `time` milliseconds after it starts. It needs no fonts.
 * @example
 * const { runs } = evaluateTags(line.rawText, tagContext(io, line), 500);
 * console.log(runs[0].state.fs);
 */
export function evaluateTags(text: string, context: TagContext, time = 0): Evaluation {
  return evaluate(readParts(text), checkContext(context), finite(time, "The time to evaluate tags at"));
}
