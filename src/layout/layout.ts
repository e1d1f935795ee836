import { anchorOf, type Point } from "../base/geometry.ts";
import type { EventFields } from "../format/event.ts";
import type { Style } from "../format/style.ts";
import { type Evaluation, evaluate } from "../format/tags/evaluate.ts";
import type { TextPart } from "../format/tags/tag.ts";
import { parseText } from "../format/tags/text.ts";
import { layoutBlock } from "./block.ts";
import type { Block, Cell } from "./cell.ts";
import { isPlainText } from "./detect-furigana.ts";
import { type AnnotatedText, readFurigana } from "./furigana.ts";
import { readCells } from "./read-cells.ts";
import { anchorPoint, moveBlock } from "./rows.ts";
import { type PlacedRuby, planRubies } from "./ruby.ts";
import { hasFuriganaMarks, type LayoutSetting } from "./setting.ts";
import type { Flow } from "./shaping.ts";
import { readLitSyllables, type SyllableTiming } from "./syllables.ts";
import { withVerticalForms } from "./vertical-forms.ts";

/** The fields of an event that its layout depends on. */
export type LayoutEvent = Pick<EventFields, "text" | "startTime" | "endTime" | "marginL" | "marginR" | "marginV">;

/** An event's text at one time, read but not yet measured. */
export interface EventText extends AnnotatedText {
  readonly parts: readonly TextPart[];
  readonly evaluation: Evaluation;
}

/** An event at one time, in script pixels, before shear and rotation. */
export interface Layout extends Block {
  readonly parts: readonly TextPart[];
  readonly evaluation: Evaluation;
  readonly style: Style;
  readonly flow: Flow;
  readonly timings: readonly SyllableTiming[];
  readonly rubies: readonly PlacedRuby[];
  /** The width at which its rows wrap. */
  readonly limit: number;
  /** The point of the box that its alignment names: a `\pos` there leaves the line where it is. */
  readonly anchor: Point;
  /** What it turns about: its `\org`, else the anchor. */
  readonly origin: Point;
}

/** Reads an event into cells and syllables. This needs no fonts. */
export function readEvent(event: LayoutEvent, style: Style, setting: LayoutSetting, time = 0): EventText {
  const duration = event.endTime - event.startTime;
  const parts = parseText(event.text);
  const evaluation = evaluate(parts, { style, styles: setting.styles, meta: setting.meta, duration }, time);
  const { timings, ofPart } = readLitSyllables(parts, evaluation.runs, duration);
  const cells = readCells(evaluation.runs, ofPart);
  if (setting.furigana) return { parts, evaluation, ...readFurigana(cells, timings) };
  if (hasFuriganaMarks(event.text, setting)) return { parts, evaluation, ...readFurigana(cells, timings, isPlainText) };
  return { parts, evaluation, cells, timings, rubies: [] };
}

/** A space that gives a line with no text the height of its font. */
function placeholder({ finalState: state }: Evaluation): Cell {
  const run = { part: 0, text: " ", state, fade: 0, startsStyleRun: true };
  return { text: " ", run, startsRun: true, startsChar: true, syl: 0, isFiller: true };
}

function flowOf({ cells, evaluation }: EventText, setting: LayoutSetting): Flow {
  // Text in an @ font is turned already, and stands upright once its line is rotated.
  const canStack =
    anchorOf(evaluation.line.alignment).y === 0.5 && !cells.some((cell) => cell.run.state.fn.startsWith("@"));
  return { setting, isWhole: evaluation.finalState.fe === -1, isStacked: !!setting.verticalKanji && canStack };
}

/** Lays out an event as libass does, `time` milliseconds after its start. */
export function layoutEvent(event: LayoutEvent, style: Style, setting: LayoutSetting, time = 0): Layout {
  const text = readEvent(event, style, setting, time);
  const { parts, evaluation, timings } = text;
  const { alignment, wrapStyle, position, origin } = evaluation.line;
  // libass takes the margins from the style of the last \r.
  const margins = evaluation.finalState.style;
  const [left, right, top] = (["marginL", "marginR", "marginV"] as const).map((key) => event[key] || margins[key]);
  const frame = { left, top, right: setting.meta.playResX - right, bottom: setting.meta.playResY - top };
  const limit = frame.right - frame.left;

  const flow = flowOf(text, setting);
  const cells = text.cells.length > 0 ? withVerticalForms(text.cells, flow) : [placeholder(evaluation)];
  const plan = text.rubies.length > 0 ? planRubies(cells, text.rubies, style, flow) : undefined;
  const loose = layoutBlock(plan?.cells ?? cells, flow, { alignment, wrapStyle, limit, headroom: plan?.headroom });

  const from = anchorPoint(loose.box, alignment);
  const to = position ?? anchorPoint(frame, alignment);
  // Between margins libass aligns each row's advances; at a position it aligns the box, which a mark can widen.
  const block = moveBlock(loose, to.x - (position || flow.isStacked ? from.x : 0), to.y - from.y);
  const anchor = position ?? anchorPoint(block.box, alignment);
  const rubies = plan?.place(block) ?? [];
  return { ...block, parts, evaluation, style, flow, timings, rubies, limit, anchor, origin: origin ?? anchor };
}
