import { finite } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import { clamp } from "../../base/number.ts";
import { formatTime, parseTime, toCentiseconds } from "../../time/ass-time.ts";
import { DEFAULT_EVENT, type EventFields } from "../event.ts";
import { ASS_COLUMNS, type Columns, type Note, padLike, splitFields } from "./columns.ts";
import { isNumeric, oneField, oneLine, readInteger, trimBlanks, trimBlanksEnd, unstarred } from "./values.ts";

type Value = string | number;

/** How one kind of field is read and written. `clean` gives what writing and reading again would. */
interface Kind {
  read(field: string, note: Note): Value;
  write(value: Value, name: string): string;
  clean(value: Value, name: string): Value;
}

/** A time that every player reads alike. */
const PLAIN_TIME = /^\d+:\d+:\d+\.\d\d$/;
const USUAL_TIME = /^\d:\d\d:\d\d\.\d\d$/;

function readTime(field: string, note: Note): number {
  if (USUAL_TIME.test(field)) {
    const pair = (at: number): number => (field.charCodeAt(at) - 48) * 10 + field.charCodeAt(at + 1) - 48;
    return (((field.charCodeAt(0) - 48) * 60 + pair(2)) * 60 + pair(5)) * 1000 + pair(8) * 10;
  }
  const text = trimBlanks(field);
  // libass reads the four numbers through any spaces before them, and ignores what follows.
  const time = parseTime(text) ?? parseTime(/^[\d :]+\. *\d+/.exec(text)?.[0].replaceAll(" ", "") ?? "");
  if (time === undefined) note("odd-time", `${show(text)} is not a time, so it is read as 0. Write it as 0:00:00.00`);
  else if (!PLAIN_TIME.test(text)) {
    note("odd-time", `The time ${show(text)} is read as ${time} ms; players may differ. Write ${formatTime(time)}`);
  }
  return time ?? 0;
}

function readWhole(field: string, note: Note): number {
  const text = trimBlanks(field);
  const value = readInteger(text);
  if (text !== "" && (!isNumeric(text) || /\.\d*[1-9]/.test(text))) {
    note("odd-number", `${show(text)} is not a whole number, so it is read as ${value}`);
  }
  return value;
}

function string(value: Value, name: string): string {
  if (typeof value === "string") return value;
  throw new KirafxError(`${name} must be a string, not ${show(value)}`);
}

const styleName = (field: string): string => unstarred(trimBlanks(field));
const whole = (value: Value, name: string): number =>
  clamp(Math.round(finite(value as number, name)), -0x80000000, 0x7fffffff) | 0;
const time = (value: Value, name: string): string => formatTime(finite(value as number, name));
const label = (value: Value, name: string): string => oneField(string(value, name));
const text = (value: Value, name: string): string => oneLine(string(value, name), "\\N");

const WHOLE: Kind = { read: readWhole, write: (value, name) => `${whole(value, name)}`, clean: whole };
const TIME: Kind = {
  read: readTime,
  write: time,
  clean: (value, name) => toCentiseconds(finite(value as number, name)) * 10,
};
const LABEL: Kind = { read: trimBlanks, write: label, clean: (value, name) => trimBlanks(label(value, name)) };
const STYLE: Kind = { read: styleName, write: label, clean: (value, name) => styleName(label(value, name)) };
const TEXT: Kind = { read: trimBlanksEnd, write: text, clean: (value, name) => trimBlanksEnd(text(value, name)) };

type Key = Exclude<keyof EventFields, "comment">;

const FIELDS = new Map<string, { key: Key; kind: Kind }>([
  ["layer", { key: "layer", kind: WHOLE }],
  ["start", { key: "startTime", kind: TIME }],
  ["end", { key: "endTime", kind: TIME }],
  ["style", { key: "style", kind: STYLE }],
  ["name", { key: "actor", kind: LABEL }],
  ["marginl", { key: "marginL", kind: WHOLE }],
  ["marginr", { key: "marginR", kind: WHOLE }],
  ["marginv", { key: "marginV", kind: WHOLE }],
  ["effect", { key: "effect", kind: LABEL }],
  ["text", { key: "text", kind: TEXT }],
]);

const keyword = (event: EventFields): string => (event.comment ? "Comment" : "Dialogue");

/** The fields of a `Dialogue:` or `Comment:` line, or undefined if it lacks some, as libass then drops it. */
export function readEvent(line: string, columns: Columns, note: Note): EventFields | undefined {
  const { names } = columns;
  const fields = splitFields(line, names.length);
  if (fields.length < names.length || names.at(-1) !== "text") return undefined;
  const event = { ...DEFAULT_EVENT, comment: line.endsWith("Comment", line.indexOf(":")) };
  for (let i = 0; i < names.length; i++) {
    const field = FIELDS.get(names[i]);
    if (field) (event as Record<Key, Value>)[field.key] = field.kind.read(fields[i], note);
  }
  return event;
}

/** `base` with `changes`, checked, and holding just what the file will: whole centiseconds, no stray commas. */
export function mergeEvent(base: EventFields, changes: Partial<EventFields>): EventFields {
  if (typeof changes !== "object" || changes === null) {
    throw new KirafxError(`An event's fields must be an object such as { text: "…" }, not ${show(changes)}`);
  }
  const event = { ...DEFAULT_EVENT, comment: Boolean(changes.comment ?? base.comment) };
  for (const { key, kind } of FIELDS.values()) {
    const value = changes[key];
    (event as Record<Key, Value>)[key] =
      value === undefined || value === base[key] ? base[key] : kind.clean(value, key);
  }
  return event;
}

/** Whether `columns` has a place for every field that `event` sets. */
export function holdsEvent(columns: Columns, event: EventFields): boolean {
  if (columns.equals(ASS_COLUMNS.event)) return true;
  return [...FIELDS].every(([name, { key }]) => event[key] === DEFAULT_EVENT[key] || columns.names.includes(name));
}

/** An event's line, without a line end. No field can break out of its column. */
export function writeEvent(event: EventFields, columns: Columns): string {
  if (columns.equals(ASS_COLUMNS.event)) return writeStandardEvent(event);
  const fields = columns.names.map((name) => {
    const field = FIELDS.get(name);
    return field ? field.kind.write(event[field.key], field.key) : "0";
  });
  return `${keyword(event)}:${columns.names.length > 1 ? " " : ""}${fields.join(",")}`;
}

// Effects write millions of lines, nearly always in these columns, so they skip the table.
function writeStandardEvent(e: EventFields): string {
  const times = `${time(e.startTime, "startTime")},${time(e.endTime, "endTime")}`;
  const names = `${label(e.style, "style")},${label(e.actor, "actor")}`;
  const margins =
    e.marginL === 0 && e.marginR === 0 && e.marginV === 0
      ? "0,0,0"
      : `${whole(e.marginL, "marginL")},${whole(e.marginR, "marginR")},${whole(e.marginV, "marginV")}`;
  return `${keyword(e)}: ${whole(e.layer, "layer")},${times},${names},${margins},${label(e.effect, "effect")},${text(e.text, "text")}`;
}

/** `line`, which reads as `before`, with only the fields that differ in `after` written anew. */
export function patchEvent(line: string, columns: Columns, before: EventFields, after: EventFields): string {
  const { names } = columns;
  const fields = splitFields(line, names.length);
  for (let i = 0; i < names.length; i++) {
    const field = FIELDS.get(names[i]);
    if (!field || before[field.key] === after[field.key]) continue;
    const value = field.kind.write(after[field.key], field.key);
    fields[i] = field.kind === TEXT ? value : padLike(fields[i], value);
  }
  return `${before.comment === after.comment ? line.slice(0, line.indexOf(":")) : keyword(after)}:${fields.join(",")}`;
}

/** Whether two events have the same fields. */
export function sameEvent(a: EventFields, b: EventFields): boolean {
  for (const { key } of FIELDS.values()) if (a[key] !== b[key]) return false;
  return a.comment === b.comment;
}
