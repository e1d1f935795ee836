import { KirafxError, show } from "../base/error.ts";

/** A stretch of time in milliseconds. A line is one, and so is a piece, whose times count from its line's start. */
export interface TimeSpan {
  /** When it starts. */
  readonly startTime: number;
  /** When it ends. */
  readonly endTime: number;
}

/** Whether the first argument of a function that takes two times is a span that stands for both. */
export function isSpan(value: unknown): value is TimeSpan {
  return typeof value === "object" && value !== null && "startTime" in value && "endTime" in value;
}

/**
 * The times in options that take them as `startTime` and `endTime`, and also under two other names.
 * @param otherNames Those of the start and of the end, such as `["from", "to"]`.
 */
export function spanOptions<Name extends string>(
  options: Partial<TimeSpan> & { readonly [Key in Name]?: number },
  otherNames: readonly [start: Name, end: Name],
): Partial<TimeSpan> {
  const read = (name: keyof TimeSpan, otherName: Name): number | undefined => {
    const value = options[name];
    const other = options[otherName];
    if (value === undefined || other === undefined || value === other) return value ?? other;
    throw new KirafxError(
      `${name} and ${otherName} are one time, given as ${show(value)} and ${show(other)}. Give one`,
    );
  };
  return { startTime: read("startTime", otherNames[0]), endTime: read("endTime", otherNames[1]) };
}
