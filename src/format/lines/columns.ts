import { trimBlanks } from "./values.ts";

/** Reports a guess about the line being read. */
export type Note = (code: string, message: string) => void;

/** The columns that a `Format:` line names. */
export class Columns {
  /** Their names in lower case. An event's end with `text`, which takes the rest of the line. */
  readonly names: readonly string[];
  readonly #key: string;

  constructor(
    readonly of: "style" | "event",
    readonly spelling: string,
  ) {
    const names = spelling.split(",").map((name) => trimBlanks(name).toLowerCase());
    if (names.at(-1) === "") names.pop();
    const all = names.map((name) => (name === "actor" && of === "event" ? "name" : name));
    this.names = of === "event" && all.includes("text") ? all.slice(0, all.indexOf("text") + 1) : all;
    this.#key = all.join();
  }

  get line(): string {
    return `Format: ${this.spelling}`;
  }

  equals(other: Columns): boolean {
    return this === other || this.#key === other.#key;
  }

  /** Whether every column of `other` is here too. */
  covers(other: Columns): boolean {
    return other.names.every((name) => this.names.includes(name));
  }
}

const STYLE_START = "Name, Fontname, Fontsize, PrimaryColour, SecondaryColour";
const STYLE_END = "BorderStyle, Outline, Shadow, Alignment, MarginL, MarginR, MarginV";
const EVENT_END = "Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text";

export const ASS_COLUMNS = {
  style: new Columns(
    "style",
    `${STYLE_START}, OutlineColour, BackColour, Bold, Italic, Underline, StrikeOut, ScaleX, ScaleY, Spacing, Angle, ${STYLE_END}, Encoding`,
  ),
  event: new Columns("event", `Layer, ${EVENT_END}`),
};

export const SSA_COLUMNS = {
  style: new Columns(
    "style",
    `${STYLE_START}, TertiaryColour, BackColour, Bold, Italic, ${STYLE_END}, AlphaLevel, Encoding`,
  ),
  event: new Columns("event", `Marked, ${EVENT_END}`),
};

/** The fields after a line's colon, untrimmed. At most `count` of them: the last keeps its commas. */
export function splitFields(line: string, count: number): string[] {
  const fields: string[] = [];
  let start = line.indexOf(":") + 1;
  for (let comma = line.indexOf(",", start); comma >= 0 && fields.length < count - 1; ) {
    fields.push(line.slice(start, comma));
    start = comma + 1;
    comma = line.indexOf(",", start);
  }
  fields.push(line.slice(start));
  return fields;
}

/** `value` in the place of a field, behind the same padding. */
export function padLike(field: string, value: string): string {
  let padding = 0;
  while (field[padding] === " ") padding++;
  return field.slice(0, padding) + value;
}
