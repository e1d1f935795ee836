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
let latest: LayoutSetting | undefined;

/** Notes which file a style belongs to, and returns it frozen: an assignment would change boxes but not the file. */
export function adoptStyle(style: Style, setting: LayoutSetting): Style {
  owners.set(style, setting);
  return Object.freeze(style);
}

/** Lets `textExtents` use a file's fonts for its styles, and until another file is loaded for any other style. */
export function shareFonts(setting: LayoutSetting): void {
  for (const style of Object.values(setting.styles)) adoptStyle(style, setting);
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

/**
 * Measures plain text in a style, with the fonts and headers of the file that the style came from; a changed copy
 * of a style is measured with those of the file loaded last. Every space counts, and only a newline starts a row.
 * @example
 * const { width } = textExtents("Hello", { ...line.styleref, fontsize: 30 });
 */
export function textExtents(text: string, style: Style): TextExtents {
  if (typeof text !== "string") throw new KirafxError(`textExtents measures a string, not ${show(text)}`);
  const whole = checkStyle(style);
  const owner = owners.get(style) ?? latest;
  if (!owner) throw new KirafxError("textExtents uses the fonts of a subtitle file. Call Ass.load or Ass.parse first");
  const { meta, styles, fonts, metrics, videoSize } = owner;
  const event = { ...DEFAULT_EVENT, text: `{\\q2}${escapeText(text)}` };
  const { cells, rows, box } = layoutEvent(event, whole, { meta, styles, fonts, metrics, videoSize });
  const widths = rows.map(({ start, end }) =>
    cells.slice(start, end).reduce((sum, cell) => sum + (cell.isFiller || cell.text === "\n" ? 0 : cell.advance), 0),
  );
  const [{ ascent, descent }] = rows;
  return { width: widths.reduce((a, b) => Math.max(a, b)), height: box.bottom - box.top, ascent, descent };
}
