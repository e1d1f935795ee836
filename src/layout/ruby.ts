import type { Bounds } from "../base/geometry.ts";
import type { Style } from "../format/style.ts";
import { TAGS } from "../format/tags/definitions.ts";
import type { Run } from "../format/tags/evaluate.ts";
import { hasMeaning } from "../format/tags/lookup.ts";
import { changedKeys, type RunState, stateOfStyle } from "../format/tags/state.ts";
import { layoutBlock, type RowRules } from "./block.ts";
import { type Block, type Cell, isSpace, type PlacedCell, spacerCell, splitRanges, trimRange } from "./cell.ts";
import type { RubyText } from "./furigana.ts";
import { moveBlock } from "./rows.ts";
import { type Flow, shapeCells } from "./shaping.ts";
import { withVerticalForms } from "./vertical-forms.ts";

/** A reading and where it is. */
export interface PlacedRuby extends RubyText {
  readonly block: Block;
}

/** Neighbouring syllables whose readings are set as one over them all. */
interface Group {
  /** The range of the base's cells. */
  readonly start: number;
  end: number;
  readonly rubies: PlacedRuby[];
  /** Where the readings start, from the start of the base. */
  offset: number;
}

/** The state of a reading: that of the style `NAME-furigana` or else half the size, with the line's inline tags. */
function rubyState(state: RunState, style: Style, { setting }: Flow): RunState {
  const name = `${style.name}-furigana`;
  const half = { ...style, fontsize: style.fontsize / 2, outline: style.outline / 2, shadow: style.shadow / 2 };
  const ruby = stateOfStyle(Object.hasOwn(setting.styles, name) ? setting.styles[name] : half);
  const ratio = ruby.fs / style.fontsize || 0;
  const inline = changedKeys(stateOfStyle(style), state).map((key) => {
    // As in karaskel's style for readings, spacing stays.
    const isScaled = key === "fs" || hasMeaning(TAGS[key], "border", "shadow");
    return [key, isScaled ? (state[key] as number) * ratio : state[key]];
  });
  return { ...ruby, ...Object.fromEntries(inline) };
}

function setRuby(ruby: RubyText, style: Style, flow: Flow): PlacedRuby {
  const runs = new Map<Run, Run>();
  const cells = ruby.cells.map((cell) => {
    const run = runs.get(cell.run) ?? { ...cell.run, state: rubyState(cell.run.state, style, flow) };
    runs.set(cell.run, run);
    return { ...cell, run };
  });
  return { ...ruby, block: layoutBlock(withVerticalForms(cells, flow), flow) };
}

function groupRubies(cells: readonly Cell[], rubies: readonly PlacedRuby[]): Group[] {
  const ranges = splitRanges(cells.length, (i) => cells[i].syl !== cells[i - 1].syl);
  const rangeOf = new Map(ranges.map((range) => [cells[range[0]].syl, range]));
  const groups: Group[] = [];
  for (const ruby of rubies) {
    const last = groups.at(-1);
    // A reading with no base stands where its syllable would be.
    const next = rangeOf.get(ruby.syl) ?? ranges.find(([start]) => cells[start].syl > ruby.syl)?.slice(0, 1);
    const [from = cells.length, to = from] = next ?? [];
    const [start, trimmedEnd] = trimRange(cells, from, to, isSpace);
    const rowEnd = cells.slice(start, trimmedEnd).findIndex((cell) => cell.text === "\n");
    const end = rowEnd < 0 ? trimmedEnd : start + rowEnd;
    if (last && (last.rubies.at(-1)?.syl === ruby.syl || (last.end === start && !ruby.startsGroup))) {
      last.end = end;
      last.rubies.push(ruby);
    } else groups.push({ start, end, rubies: [ruby], offset: 0 });
  }
  return groups;
}

/** A box's size along the text and across it. */
function sizeOf({ left, top, right, bottom }: Bounds, flow: Flow): [along: number, across: number] {
  return flow.isStacked ? [bottom - top, right - left] : [right - left, bottom - top];
}

/** Sets each group's `offset`, and returns the gap that each needs before its base so that no readings overlap. */
function spreadGroups(groups: readonly Group[], cells: readonly PlacedCell[], flow: Flow): number[] {
  const lengthOf = (start: number, end: number): number =>
    cells.slice(start, end).reduce((sum, cell) => {
      if (cell.text === "\n") return Infinity;
      return sum + (flow.isStacked ? Number(cell.startsChar) * (cell.ascent + cell.descent) : cell.advance);
    }, 0);
  let room = Infinity;
  let at = 0;
  return groups.map((group) => {
    const length = group.rubies.reduce((sum, ruby) => sum + sizeOf(ruby.block.box, flow)[0], 0);
    const excess = length - lengthOf(group.start, group.end);
    group.offset = excess <= 0 || group.rubies[0].spillsBack ? -excess / 2 : 0;
    const spill = Math.max(0, -group.offset);
    const gap = Math.max(0, spill - room - lengthOf(at, group.start));
    room = -Math.max(0, excess - spill);
    at = group.end;
    return gap;
  });
}

/** Puts a group's readings over its base, or to the right of its column. `first` is the index of the base. */
function placeGroup({ start, end, rubies, offset }: Group, first: number, block: Block, flow: Flow): PlacedRuby[] {
  const base = block.cells.slice(first, Math.max(first + 1, first + end - start));
  const cell = base[0] ?? block.cells[first - 1];
  const isPast = base.length === 0;
  const { box } = block.rows[cell.row];
  const top = isPast ? box.bottom : cell.y - cell.ascent;
  let at = offset + (flow.isStacked ? top : base.reduce((left, { x }) => Math.min(left, x), box.right));
  return rubies.map((ruby) => {
    const own = ruby.block.box;
    const [x, y] = flow.isStacked ? [box.right - own.left, at - own.top] : [at - own.left, box.top - own.bottom];
    at += sizeOf(own, flow)[0];
    return { ...ruby, block: moveBlock(ruby.block, x, y) };
  });
}

/** What a line's readings ask of its layout. */
export interface RubyPlan {
  /** The base text, with gaps where readings need room and no breaks inside a base. */
  readonly cells: readonly Cell[];
  readonly headroom: NonNullable<RowRules["headroom"]>;
  /** The readings in their places, once `cells` are in theirs. */
  place(block: Block): PlacedRuby[];
}

/** Lays out readings by the rules of Aegisub's karaskel. */
export function planRubies(source: readonly Cell[], texts: readonly RubyText[], style: Style, flow: Flow): RubyPlan {
  const rubies = texts.map((ruby) => setRuby(ruby, style, flow));
  const groups = groupRubies(source, rubies);
  const gaps = spreadGroups(groups, shapeCells(source, flow), flow);
  const cells: Cell[] = [];
  let at = 0;
  const firsts = groups.map(({ start, end }, i) => {
    for (; at < start; at++) cells.push(source[at]);
    const [width, height] = flow.isStacked ? [0, gaps[i]] : [gaps[i], 0];
    if (gaps[i] > 0 && at < source.length) cells.push(spacerCell(source[at], width, height));
    const first = cells.length;
    for (; at < end; at++) cells.push({ ...source[at], isGlued: true });
    return first;
  });
  const needs = new Map<number, number>();
  for (const { syl, block } of rubies) needs.set(syl, Math.max(needs.get(syl) ?? 0, sizeOf(block.box, flow)[1]));
  return {
    cells: cells.concat(source.slice(at)),
    headroom: (row) => row.cells.reduce((most, cell) => Math.max(most, (cell.isGlued && needs.get(cell.syl)) || 0), 0),
    place: (block) => groups.flatMap((group, i) => placeGroup(group, firsts[i], block, flow)),
  };
}
