import { ASS_COLUMNS } from "../lines/columns.ts";
import { writeStyle } from "../lines/style-line.ts";
import { findHeader, writeHeader } from "./headers.ts";
import type { Row } from "./row.ts";
import type { Rows } from "./rows.ts";

/** What libass made of a file from its form alone. */
export interface Dialect {
  /** `unknown` has neither a ScriptType nor a styles section, and libass refuses it. */
  readonly type: "ass" | "ssa" | "unknown";
  /** Why borders scale with the video though no header says so: a Format of its own, or an old FFmpeg wrote it. */
  readonly scaledBy?: "format" | "ffmpeg";
}

function asAss(row: Row, line: string): Row {
  if (row.kind === "style")
    return { ...row, columns: ASS_COLUMNS.style, line: writeStyle(row.style, ASS_COLUMNS.style) };
  if (row.kind === "format")
    return { ...row, columns: ASS_COLUMNS[row.columns.of], line: ASS_COLUMNS[row.columns.of].line };
  // libass ignored this event, and might not under other columns.
  if (row.kind === "entry" && row.columns) return { kind: "comment", line: `; ${line}` };
  const isStyles = row.kind === "title" && row.known && row.zone === "styles";
  return isStyles ? { ...row, name: "V4+ Styles", line: "[V4+ Styles]" } : row;
}

/** Writes down that borders scale, before an edit takes away the form that told libass so. */
export function pinBorderScaling(rows: Rows, { scaledBy }: Dialect): void {
  if (scaledBy && !findHeader(rows, "ScaledBorderAndShadow")) writeHeader(rows, "ScaledBorderAndShadow", "yes");
}

/** Makes an SSA file, or one that does not say what it is, into ASS that draws the same. */
export function upgradeToAss(rows: Rows, dialect: Dialect): void {
  if (dialect.type === "ass") return;
  writeHeader(rows, "ScriptType", "v4.00+");
  if (dialect.type === "unknown") return;
  pinBorderScaling(rows, dialect);
  for (const slot of rows.slots()) {
    if (rows.at(slot).kind !== "event") rows.set(slot, asAss(rows.at(slot), rows.line(slot)));
  }
  rows.wasSsa = true;
}
