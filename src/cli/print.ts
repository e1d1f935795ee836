import { styleText } from "node:util";
import { KirafxError, locate, type Warning } from "../base/error.ts";
import { UsageError } from "../base/usage-error.ts";

type Paint = "bold" | "dim" | "red" | "yellow" | "green" | "cyan";

/** `text` in a colour, if `stream` is a terminal that wants colours. */
export function paint(style: Paint, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text, { validateStream: false }) : text;
}

/** Text from a file, with the control characters that a terminal would obey made visible. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** Prints a line of a command's result on standard output. */
export function print(text = ""): void {
  process.stdout.write(`${text}\n`);
}

export function printWarning(warning: Warning): void {
  const label = paint("yellow", "warning:", process.stderr);
  process.stderr.write(`${label} ${printable(locate(warning.message, warning))}\n`);
}

/** Prints an error and returns the exit code for it. Only a fault of our own shows its stack. */
export function printError(error: unknown): number {
  const text = error instanceof KirafxError ? error.message : ((error as Error)?.stack ?? String(error));
  process.stderr.write(`${paint("red", "error:", process.stderr)} ${printable(text)}\n`);
  return error instanceof UsageError ? 2 : 1;
}

/** An amount and its noun: "1 line", "44,780 lines". */
export function plural(amount: number, noun: string): string {
  // toLocaleString would load ICU's number data, which costs more than a short run's own work.
  return `${`${amount}`.replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** A size in decimal units: "950 B", "9.5 MB". */
export function formatSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${" kMG"[power]}B`;
}

/** A length of time: "12 ms", "1.50 s". */
export function formatDuration(ms: number): string {
  return ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`;
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

/** The columns that text takes in a terminal, where CJK characters take two. */
const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** Rows of cells as lines with aligned columns. `right` lists the columns to align to the right. */
export function table(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(cell));
  const pad = (cell: string, i: number): string => {
    const space = " ".repeat(widths[i] - widthOf(cell));
    return right.includes(i) ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
