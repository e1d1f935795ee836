import type { Block, Cell } from "./cell.ts";
import { stackColumns } from "./columns.ts";
import { type SetRow, setRow, stackRows } from "./rows.ts";
import { type Flow, shapeCells } from "./shaping.ts";
import { wrap } from "./wrap.ts";

/** How cells are broken into rows. */
export interface RowRules {
  readonly alignment: number;
  readonly wrapStyle: number;
  /** The width at which rows wrap. */
  readonly limit: number;
  /** The room that a row needs for its ruby. */
  readonly headroom?: (row: Pick<SetRow, "cells">) => number;
}

const UNWRAPPED: RowRules = { alignment: 7, wrapStyle: 2, limit: Infinity };

/** Shapes cells, of which there must be some, and sets them in rows or columns near (0, 0). */
export function layoutBlock(source: readonly Cell[], flow: Flow, rules: RowRules = UNWRAPPED): Block {
  const cells = shapeCells(source, flow);
  if (flow.isStacked) return stackColumns(cells, rules.headroom);
  const starts = wrap(cells, rules.wrapStyle, rules.limit, flow.setting);
  const rows = starts.map((start, i) => setRow(cells.slice(start, starts[i + 1]), flow.isWhole));
  return stackRows(cells, rows, rules.alignment, rules.headroom);
}
