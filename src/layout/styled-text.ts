import type { Run } from "../format/tags/evaluate.ts";
import { type RunState, stateOfStyle, tagsBetween } from "../format/tags/state.ts";
import type { Tag, TextPart } from "../format/tags/tag.ts";
import { escapeText, formatText } from "../format/tags/text.ts";
import { type Cell, splitRanges } from "./cell.ts";
import type { Layout } from "./layout.ts";

/** Whether a state turns its text. */
export function isRotated({ frx, fry, frz }: RunState): boolean {
  return frx % 360 !== 0 || fry % 360 !== 0 || frz % 360 !== 0;
}

/** The tags for the piece as a whole: against wrapping, and to keep the pivot of its line. */
function wholeTags(cells: readonly Cell[], width: number, { flow, limit, origin }: Layout): Tag[] {
  // Half the limit leaves an effect room to grow the piece.
  const mayWrap = flow.setting.meta.wrapStyle !== 2 && width > limit / 2 && cells.some((cell) => cell.text === " ");
  const tags: Tag[] = mayWrap ? [{ name: "q", value: 2 }] : [];
  return cells.some((cell) => isRotated(cell.run.state)) ? [...tags, { name: "org", ...origin }] : tags;
}

function drawingTags(from: Run["drawing"], to: Run["drawing"]): Tag[] {
  const tags: Tag[] = from || to ? [{ name: "p", value: to?.scale ?? 0 }] : [];
  const offset = to?.baselineOffset ?? 0;
  return offset === (from?.baselineOffset ?? 0) ? tags : [...tags, { name: "pbo", value: offset }];
}

function charactersOf(cells: readonly Cell[], start: number, end: number, isStacked: boolean): string {
  const own = cells.slice(start, end);
  const texts = own.map(({ text }, i) => (isStacked && cells[start + i + 1]?.startsChar ? `${text}\n` : text));
  return escapeText(texts.join(""));
}

/** The text that draws `cells` in an event of the layout's style, with no karaoke or position tags. */
export function styledText(cells: readonly Cell[], width: number, layout: Layout): string {
  const { isStacked, isWhole } = layout.flow;
  const parts: TextPart[] = [];
  let state = stateOfStyle(layout.style);
  // Only the last \fe of a line counts, and only whether it is -1.
  const fe = isWhole === (state.fe === -1) ? state.fe : layout.evaluation.finalState.fe;
  let drawing: Run["drawing"];
  const add = (tags: Tag[]): unknown => tags.length > 0 && parts.push({ type: "tags", tags });
  const isApart = (i: number): boolean => cells[i].startsRun || cells[i].run !== cells[i - 1].run;
  for (const [start, end] of splitRanges(cells.length, isApart)) {
    const { run, startsRun } = cells[start];
    let next = { ...run.state, fe };
    const isAlike =
      start > 0 && !drawing && !run.drawing && tagsBetween({ ...cells[start - 1].run.state, fe }, next).length === 0;
    // A change to the secondary alpha, which only karaoke shows, ends a run as the karaoke tag did.
    if (isAlike) next = { ...next, "2a": state["2a"] ^ Number(startsRun && !isStacked) };
    const whole = start === 0 ? wholeTags(cells, width, layout) : [];
    add([...whole, ...tagsBetween(state, next), ...drawingTags(drawing, run.drawing)]);
    state = next;
    drawing = run.drawing;
    if (drawing) parts.push({ type: "drawing", text: run.text });
    if (drawing && (isStacked || end === cells.length)) {
      add(drawingTags(drawing, undefined));
      drawing = undefined;
    }
    const text = run.drawing
      ? isStacked && end < cells.length
        ? "\\N"
        : ""
      : charactersOf(cells, start, end, isStacked);
    if (text !== "") parts.push({ type: "text", text });
  }
  // Text that an effect adds must not vanish with a letter of no size.
  if (cells.length > 1 && cells[cells.length - 1].isFiller && state.fscx === 0) {
    add(tagsBetween(state, { ...cells[cells.length - 2].run.state, fe }));
  }
  return formatText(parts);
}
