import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { warnOfStrayFields } from "../base/stray-fields.ts";
import { DEFAULT_EVENT } from "../format/event.ts";
import { DEFAULT_STYLE, type Style } from "../format/style.ts";
import { escapeText } from "../format/tags/text.ts";
import { layoutEvent } from "../layout/layout.ts";
import type { LayoutSetting } from "../layout/setting.ts";

/** The size of a text in script pixels. */
export interface TextExtents {
  /** The width of its widest row, with the spacing after the last character. */
  readonly width: number;
  /** The height of all its rows. */
  readonly height: number;
  /** How far its first row reaches above the baseline. */
  readonly ascent: number;
  /** How far its first row reaches below the baseline. */
  readonly descent: number;
}

const STYLE_FIELDS = Object.keys(DEFAULT_STYLE);
const owners = new WeakMap<Style, LayoutSetting>();
/** The file loaded last. Only the free `textExtents` reads it, for a style that belongs to no file. */
let latest: (() => LayoutSetting) | undefined;

/** Notes which file a style belongs to, and returns it frozen: an assignment would change boxes but not the file. */
export function adoptStyle(style: Style, setting: LayoutSetting): Style {
  owners.set(style, setting);
  return Object.freeze(style);
}

/** Notes a file that has just been loaded. */
export function noteLoaded(setting: () => LayoutSetting): void {
  latest = setting;
}

function checkStyle(style: Style): Style {
  if (typeof style?.fontname !== "string")
    throw new KirafxError(`textExtents needs a style such as line.styleref, not ${show(style)}`);
  if (!owners.has(style)) warnOfStrayFields(style, "textExtents style", STYLE_FIELDS);
  const whole = { ...DEFAULT_STYLE, ...style };
  for (const key of ["fontsize", "scaleX", "scaleY", "spacing"] as const) finite(whole[key], `The style's ${key}`);
  return whole;
}

/** The size of `text` in `style`, with the fonts and headers of `file`. */
export function measureText(text: string, style: Style, file: LayoutSetting | undefined): TextExtents {
  if (typeof text !== "string") throw new KirafxError(`textExtents measures a string, not ${show(text)}`);
  const whole = checkStyle(style);
  if (!file) throw new KirafxError("textExtents uses the fonts of a subtitle file. Call Ass.load or Ass.parse first");
  const { meta, styles, fonts, metrics, videoSize } = file;
  const event = { ...DEFAULT_EVENT, text: `{\\q2}${escapeText(text)}` };
  const { cells, rows, box } = layoutEvent(event, whole, { meta, styles, fonts, metrics, videoSize });
  const widths = rows.map(({ start, end }) =>
    cells.slice(start, end).reduce((sum, cell) => sum + (cell.isFiller || cell.text === "\n" ? 0 : cell.advance), 0),
  );
  const [{ ascent, descent }] = rows;
  return { width: widths.reduce((a, b) => Math.max(a, b)), height: box.bottom - box.top, ascent, descent };
}

/**
 * Measures plain text as `io.textExtents` does, in the file that the style came from. A changed copy of a style comes
 * from no file, and is measured in the one loaded last: prefer `io.textExtents`, which leaves no such doubt.
 * @example
 * const { width } = textExtents("Hello", line.styleref);
 */
export function textExtents(text: string, style: Style): TextExtents {
  return measureText(text, style, owners.get(style) ?? latest?.());
}
