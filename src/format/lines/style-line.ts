import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { unknownName } from "../../base/names.ts";
import { clamp, formatNumber } from "../../base/number.ts";
import { Color } from "../../color/color.ts";
import { DEFAULT_STYLE, type Style } from "../style.ts";
import { type Columns, type Note, padLike, splitFields } from "./columns.ts";
import { isNumeric, oneField, readInteger, readReal, trimBlanks, unstarred } from "./values.ts";

type KeyOf<T> = { [K in keyof Style]: Style[K] extends T ? K : never }[keyof Style];

interface Column {
  readonly numeric: boolean;
  read(text: string): Partial<Style>;
  write(style: Style): string;
}

const label = (key: KeyOf<string>, clean = (text: string) => text): Column => ({
  numeric: false,
  read: (text) => ({ [key]: clean(text) }),
  write: (style) => oneField(style[key]),
});

const real = (key: KeyOf<number>, least = -Infinity): Column => ({
  numeric: true,
  read: (text) => ({ [key]: Math.max(least, readReal(text)) }),
  write: (style) => formatNumber(style[key], 6),
});

const whole = (key: KeyOf<number>): Column => ({
  numeric: true,
  read: (text) => ({ [key]: readInteger(text) }),
  write: (style) => formatNumber(style[key], 0),
});

const flag = (key: KeyOf<boolean>): Column => ({
  numeric: true,
  read: (text) => ({ [key]: readInteger(text) !== 0 }),
  write: (style) => (style[key] ? "-1" : "0"),
});

const paint = (n: 1 | 2 | 3 | 4): Column => ({
  numeric: true,
  read(text) {
    const abgr = readInteger(text);
    return { [`color${n}`]: Color.rgb(abgr & 255, (abgr >> 8) & 255, (abgr >> 16) & 255), [`alpha${n}`]: abgr >>> 24 };
  },
  write: (style) => style[`color${n}`].withAlpha(style[`alpha${n}`]).toStyle(),
});

const COLUMNS = new Map<string, Column>([
  ["name", label("name", (text) => unstarred(text) || "Default")],
  ["fontname", label("fontname")],
  ["fontsize", real("fontsize")],
  ["primarycolour", paint(1)],
  ["secondarycolour", paint(2)],
  ["outlinecolour", paint(3)],
  ["backcolour", paint(4)],
  ["bold", flag("bold")],
  ["italic", flag("italic")],
  ["underline", flag("underline")],
  ["strikeout", flag("strikeout")],
  ["scalex", real("scaleX", 0)],
  ["scaley", real("scaleY", 0)],
  ["spacing", real("spacing", 0)],
  ["angle", real("angle")],
  ["borderstyle", whole("borderStyle")],
  ["outline", real("outline", 0)],
  ["shadow", real("shadow", 0)],
  ["alignment", whole("alignment")],
  ["marginl", whole("marginL")],
  ["marginr", whole("marginR")],
  ["marginv", whole("marginV")],
  ["encoding", whole("encoding")],
]);

/** What libass has for the columns that a line lacks. */
const UNSET: Style = Object.assign({}, ...[...COLUMNS.values()].map((column) => column.read("0")), {
  name: "Default",
  fontname: "Arial",
  scaleX: 100,
  scaleY: 100,
});

function keypadAlignment(value: number): number {
  const size = Math.abs(value) || 1;
  return size <= 9 ? size : 7 + ((size - 1) % 3);
}

/** SSA counts 1 to 3 along the bottom, then adds 4 for the top or 8 for the middle. */
function ssaAlignment(value: number): number {
  const bits = value === 4 ? 11 : value === 8 ? 3 : value;
  return (bits & 3 || 1) + [0, 6, 3, 0][(bits >> 2) & 3];
}

/** A `Style:` line as libass reads it. */
export function readStyle(line: string, columns: Columns, ssa: boolean, note: Note): Style {
  const fields = splitFields(line, columns.names.length + 1);
  if (/[^,\s]/.test(fields.splice(columns.names.length).join())) {
    const cause = "A decimal comma, as in 2,5, or a comma in a name moves the fields after it";
    note("long-style", `The style has more than ${columns.names.length} fields; libass drops the rest. ${cause}`);
  }
  if (trimBlanks(fields.at(-1) ?? "") === "") fields.pop();
  if (fields.length < columns.names.length) {
    note(
      "short-style",
      `The style has ${fields.length} of ${columns.names.length} fields; libass's defaults fill the rest`,
    );
  }
  const style = { ...UNSET };
  for (const [i, field] of fields.entries()) {
    const column = COLUMNS.get(columns.names[i]);
    const text = trimBlanks(field);
    Object.assign(style, column?.read(text));
    if (column?.numeric && !isNumeric(text)) {
      note(
        "odd-number",
        `The ${columns.names[i]} ${show(text)} is not a number, so it is read as ${column.write(style)}`,
      );
    } else if (column?.numeric === false && !field.endsWith(text)) {
      note("padded-name", `The space after ${show(text)} is ignored, but newer libass keeps it. Remove it`);
    }
  }
  if (!ssa) return { ...style, alignment: keypadAlignment(style.alignment) };
  const alpha = clamp(readInteger(trimBlanks(fields[columns.names.indexOf("alphalevel")] ?? "")), 0, 255);
  const alphas = { alpha1: alpha, alpha2: alpha, alpha3: alpha, alpha4: 128 };
  return { ...style, ...alphas, color3: style.color4, alignment: ssaAlignment(style.alignment) };
}

/** `base` with `changes`, checked. */
export function mergeStyle(base: Style, changes: Partial<Style>): Style {
  const style: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(changes)) {
    if (!Object.hasOwn(DEFAULT_STYLE, key)) throw new KirafxError(unknownName("style field", key, Object.keys(base)));
    const kind = typeof style[key];
    if (value === undefined) continue;
    if (kind === "object") style[key] = Color.from(value as Color);
    else if (kind === "number") style[key] = finite(value as number, key);
    else if (kind === typeof value) style[key] = value;
    else throw new KirafxError(`A style's ${key} must be a ${kind}, not ${show(value)}`);
  }
  return style as unknown as Style;
}

/** Whether `columns` has a place for every field that `style` sets. */
export function holdsStyle(columns: Columns, style: Style): boolean {
  const unset = { ...UNSET, alignment: 1 };
  return [...COLUMNS].every(([name, { write }]) => columns.names.includes(name) || write(style) === write(unset));
}

/** A style's line, without a line end. */
export function writeStyle(style: Style, columns: Columns): string {
  return `Style: ${columns.names.map((name) => COLUMNS.get(name)?.write(style) ?? "0").join(",")}`;
}

/** `line`, which reads as `before`, with only the fields that differ in `after` written anew. */
export function patchStyle(line: string, columns: Columns, before: Style, after: Style): string {
  const fields = splitFields(line, columns.names.length + 1);
  if (fields.length < columns.names.length) return writeStyle(after, columns);
  for (const [i, name] of columns.names.entries()) {
    const write = COLUMNS.get(name)?.write;
    if (write && write(before) !== write(after)) fields[i] = padLike(fields[i], write(after));
  }
  return `${line.slice(0, line.indexOf(":"))}:${fields.join(",")}`;
}
