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

export const EVENT_FIELDS: readonly string[] = Object.keys(DEFAULT_EVENT);
