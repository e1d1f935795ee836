import type { Warning } from "../../base/error.ts";
import { plural, printWarning } from "../print.ts";

const SHOWN = 5;
const MOST_RANGES = 12;

/** Line numbers as "3-5, 9". */
function ranges(lines: readonly number[]): string {
  const spans: [first: number, last: number][] = [];
  for (const line of lines.toSorted((a, b) => a - b)) {
    const last = spans.at(-1);
    if (last && line <= last[1] + 1) last[1] = line;
    else spans.push([line, line]);
  }
  const texts = spans.slice(0, MOST_RANGES).map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
  return [...texts, ...(spans.length > MOST_RANGES ? ["…"] : [])].join(", ");
}

/** Prints a run's warnings, and folds one that many lines share, so that it does not bury the others. */
export class WarningPrinter {
  readonly #kinds = new Map<string, { readonly warning: Warning; readonly lines: number[] }>();

  readonly print = (warning: Warning): void => {
    if (warning.line !== undefined) {
      const key = `${warning.file}\n${warning.message}`;
      const kind = this.#kinds.get(key) ?? { warning, lines: [] };
      this.#kinds.set(key, kind);
      if (kind.lines.push(warning.line) > SHOWN) return;
    }
    printWarning(warning);
  };

  /** Prints what was held back. */
  flush(): void {
    for (const { warning, lines } of this.#kinds.values()) {
      const rest = lines.slice(SHOWN);
      if (rest.length === 0) continue;
      const message = `${plural(rest.length, "more line")} (${ranges(rest)}): ${warning.message}`;
      printWarning({ ...warning, line: undefined, message });
    }
    this.#kinds.clear();
  }
}
