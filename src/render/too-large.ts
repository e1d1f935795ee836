import { stylesByName } from "../ass/io/line-table.ts";
import { attempt, KirafxError } from "../base/error.ts";
import { lazy } from "../base/lazy.ts";
import { checkLimit } from "../base/limits.ts";
import type { FontLibrary } from "../font/library.ts";
import type { AssDocument } from "../format/document.ts";
import type { AssEvent } from "../format/store/row.ts";
import type { TagDefinition } from "../format/tags/definition.ts";
import { hasMeaning, tagPattern } from "../format/tags/lookup.ts";
import { layoutEvent } from "../layout/layout.ts";
import { TooLargeToDraw, type View } from "./libass/libass.ts";

const isSize = (tag: TagDefinition): boolean => tag.scope === "run" && hasMeaning(tag, "length", "scale", "border");

/** The numbers that can make a bitmap large: the values of the tags for size, and the points of a drawing. */
const sizes = lazy(() => new RegExp(`(?<=${tagPattern(isSize)}|\\s-?)\\d+`, "g"));

const manyPasses = lazy(
  () => new RegExp(`${tagPattern((tag) => hasMeaning(tag, "passes"))}[\\s(+]*(?:\\d\\d|9\\.[5-9]|[\\d.]+[eE])`),
);

/** Of the events of a frame that is too large to draw, the one with the largest size in its tags, drawing or style. */
export function likeliestTooLarge(events: readonly AssEvent[], document: AssDocument): AssEvent | undefined {
  let largest: { event: AssEvent; size: number } | undefined;
  for (const event of events) {
    const { fontsize, scaleX, scaleY, outline } = document.findStyle(event.style);
    let size = Math.max(fontsize, scaleX, scaleY, outline);
    for (const [digits] of event.text.matchAll(sizes())) size = Math.max(size, Number(digits));
    if (!largest || size > largest.size) largest = { event, size };
  }
  return largest?.event;
}

/** Whether a text may have a `\be` of 10 or more. Fewer passes are quick on any bitmap that fits in memory. */
export const hasManyPasses = (text: string): boolean => manyPasses().test(text);

/** How many pixels `\be` passes over in one step of the `work` limit. */
const PIXELS_A_STEP = 7;

/** Refuses an event whose `\be` would take very long. It goes over every pixel of every glyph, in the frame or not. */
export function checkPasses(
  event: AssEvent,
  time: number,
  view: View,
  document: AssDocument,
  fonts: FontLibrary,
): void {
  const { meta, path: file } = document;
  const setting = { meta, styles: stylesByName(document), fonts };
  const { cells } = layoutEvent(event, document.findStyle(event.style), setting, time - event.startTime);
  const passes = cells.reduce((sum, cell) => sum + cell.run.state.be * cell.advance * (cell.ascent + cell.descent), 0);
  const pixels = passes * (view.height / meta.playResY) ** 2;
  const cause = attempt(() => checkLimit("work", pixels / PIXELS_A_STEP, "Steps for a large \\be on a huge line"));
  if (cause instanceof KirafxError) throw new TooLargeToDraw(cause.message, { file, line: event.lineNumber, cause });
}
