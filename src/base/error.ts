/** Where in a file something is. */
export interface Place {
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
}

/** Something that did not stop the work but that the user should know, such as a guess or a substitute. */
export interface Warning extends Place {
  /** A stable kebab-case name for this kind of warning, such as `missing-font`. */
  readonly code: string;
  readonly message: string;
}

/** Puts `file:line: ` before a message, as far as they are known. */
export function locate(message: string, { file, line }: Place): string {
  if (file === undefined) return line === undefined ? message : `line ${line}: ${message}`;
  return line === undefined ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}

/**
 * The error for bad input. Its message says what is wrong, where, and what to do about it.
 * @example
 * try { await Ass.load("song.srt"); } catch (error) { if (error instanceof KirafxError) console.log(error.message); }
 */
export class KirafxError extends Error implements Place {
  override name = "KirafxError";
  readonly file?: string;
  readonly line?: number;

  constructor(message: string, options: Place & { readonly cause?: unknown } = {}) {
    super(locate(message, options), "cause" in options ? { cause: options.cause } : undefined);
    this.file = options.file;
    this.line = options.line;
  }
}

/** What `action` gives, or the bad input that stopped it. Any other error is thrown. */
export function attempt<T>(action: () => T): T | KirafxError {
  try {
    return action();
  } catch (error) {
    if (error instanceof KirafxError) return error;
    throw error;
  }
}

/** A value as an error message quotes it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === "function") return "a function";
  if (value instanceof Promise) return "a promise (put await before it)";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}
