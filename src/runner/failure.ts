import { readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { inspect } from "node:util";
import type { Line } from "../ass/line.ts";
import { decodeUnicode } from "../base/decode-unicode.ts";
import { KirafxError } from "../base/error.ts";
import { UsageError } from "../base/usage-error.ts";
import { formatTime } from "../time/ass-time.ts";
import { type CodePlace, CompileError } from "./script/compile-error.ts";
import { scriptFrames } from "./script/import.ts";

/** Why a run failed, as JSON. */
export interface Failure {
  readonly message: string;
  /** Whether the run was asked for wrongly, as opposed to a fault in a file or script. */
  readonly usage: boolean;
  /** The places in the user's code that led to it, innermost first. */
  readonly frames: readonly CodePlace[];
  /** The source around the first of those. */
  readonly excerpt: readonly { readonly line: number; readonly text: string }[];
  /** The subtitle line being worked on. `number` is its row in Aegisub's grid. */
  readonly subtitle?: {
    readonly number: number;
    readonly startTime: number;
    readonly style: string;
    readonly text: string;
  };
}

/** A failure that has no place in any code. */
export const failed = (message: string): Failure => ({ message, usage: false, frames: [], excerpt: [] });

function sourceOf(file: string): string[] {
  try {
    return decodeUnicode(readFileSync(file)).split(/\r?\n/);
  } catch {
    return [];
  }
}

function excerptAt({ file, line }: CodePlace): Failure["excerpt"] {
  const first = Math.max(1, line - 2);
  return sourceOf(file)
    .slice(first - 1, line + 1)
    .map((text, i) => ({ line: first + i, text }));
}

/** A file that is opened without `await` fails later, as a promise that has no lines. */
function awaitHint(error: unknown, place: CodePlace | undefined): string {
  if (!(error instanceof TypeError) || !place) return "";
  const row = sourceOf(place.file).findIndex((text) => /\w\s*=\s*Ass\.(?:load|parse)\(/.test(text));
  return row < 0 ? "" : `. Is await missing on line ${row + 1}?`;
}

function messageOf(error: unknown, placed: boolean): string {
  if (!(error instanceof Error)) return `The script threw ${inspect(error, { depth: 1 })}`;
  if (error instanceof KirafxError || error instanceof CompileError) return error.message;
  const text = placed
    ? `${error.name === "Error" ? "" : `${error.name}: `}${error.message}`
    : (error.stack ?? error.message);
  // Node names the importing module by its URL, which for a script is the whole of its code.
  return text.replace(/data:text\/javascript;base64,[\w+/=]+/g, "the script");
}

/** What to tell the user about `error`, thrown while `line` was being worked on. */
export function describeFailure(error: unknown, line?: Line): Failure {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const places = error instanceof CompileError ? [error.place] : scriptFrames(stack);
  const frames = [...new Map(places.map((place) => [`${place.line} ${place.file}`, place])).values()].slice(0, 6);
  return {
    message: messageOf(error, frames.length > 0) + awaitHint(error, frames[0]),
    usage: error instanceof UsageError && frames.length === 0,
    frames,
    excerpt: frames.length > 0 ? excerptAt(frames[0]) : [],
    subtitle: line && {
      number: line.i + 1,
      startTime: line.startTime,
      style: line.style,
      text: line.text.slice(0, 200),
    },
  };
}

/** A path as short as it can be said from the current folder. */
export function shortPath(file: string): string {
  const near = relative(".", file);
  return near.startsWith("..") || isAbsolute(near) ? file : near;
}

function formatExcerpt({ frames: [place], excerpt }: Failure): string[] {
  const width = `${excerpt.at(-1)?.line}`.length;
  // A long row is cut to the part around the fault.
  const from = place.column > 100 ? place.column - 60 : 0;
  return excerpt.flatMap(({ line, text }) => {
    const row = `${line === place.line ? ">" : " "} ${`${line}`.padStart(width)} | ${text.slice(from, from + 140)}`;
    const indent = text.slice(from, place.column - 1).replace(/[^\t]/g, " ");
    return line === place.line ? [row, `  ${" ".repeat(width)} | ${indent}^`] : [row];
  });
}

/** A failure as plain text: the message, then the code and the subtitle line where they are known. */
export function formatFailure(failure: Failure): string {
  const { message, frames, subtitle } = failure;
  const [first, ...callers] = frames.map(({ file, line, column }) => `${shortPath(file)}:${line}:${column}`);
  const details =
    first === undefined ? [] : [...formatExcerpt(failure), ...callers.map((place) => `called from ${place}`)];
  if (subtitle) {
    const { number, startTime, style, text } = subtitle;
    details.push(`while working on subtitle line ${number} (${formatTime(startTime)}, ${style}): ${text}`);
  }
  const head = first === undefined ? message : `${first}: ${message}`;
  return [head, ...details.map((row) => `  ${row}`.trimEnd())].join("\n");
}
