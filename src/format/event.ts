import { warnOfUnknownOptions } from "../base/options.ts";

/** The fields of one `Dialogue:` or `Comment:` line. */
export interface EventFields {
  /** Whether it is a comment, which players do not draw. */
  comment: boolean;
  /** Higher layers are drawn over lower ones. */
  layer: number;
  /** When it appears, in milliseconds. */
  startTime: number;
  /** When it disappears, in milliseconds. */
  endTime: number;
  /** The name of its style. */
  style: string;
  /** The Name field, which Aegisub calls Actor. */
  actor: string;
  /** The left margin; 0 means the style's. */
  marginL: number;
  /** The right margin; 0 means the style's. */
  marginR: number;
  /** The vertical margin; 0 means the style's. */
  marginV: number;
  /** The Effect field. */
  effect: string;
  /** The text with its override tags. */
  text: string;
}

/** What an event has for a field that its line or its Format leaves out. */
export const DEFAULT_EVENT: Readonly<EventFields> = Object.freeze({
  comment: false,
  layer: 0,
  startTime: 0,
  endTime: 0,
  style: "Default",
  actor: "",
  marginL: 0,
  marginR: 0,
  marginV: 0,
  effect: "",
  text: "",
});

const FIELD_NAMES = Object.keys(DEFAULT_EVENT) as (keyof EventFields)[];

/** Warns of the names among `fields` that are no field of an event, and returns `fields`. */
export function warnOfUnknownFields(fields: Partial<EventFields>, taker: string): Partial<EventFields> {
  if (typeof fields !== "object" || fields === null) return fields;
  if (!("lineNumber" in fields)) return warnOfUnknownOptions(fields, taker, FIELD_NAMES);
  // A whole event or line may be given, or an event's spread copy. What they have besides is no slip.
  const { lineNumber: _, ...rest } = fields;
  if (Object.getPrototypeOf(fields) === Object.prototype) warnOfUnknownOptions(rest, taker, FIELD_NAMES);
  return fields;
}
