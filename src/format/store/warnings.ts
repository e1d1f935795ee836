import { show, type Warning } from "../../base/error.ts";
import { unicodeTwin } from "../../base/lists.ts";
import { nearNames } from "../../base/names.ts";
import { readInteger } from "../lines/values.ts";
import type { Style } from "../style.ts";
import { twinMessage } from "../unicode-form.ts";
import { findHeader, readMeta } from "./headers.ts";
import { NONE, type Rows } from "./rows.ts";
import { titlesIn } from "./sections.ts";
import { lookUpStyle } from "./styles.ts";

const MOST_OF_A_KIND = 50;

/** The warnings about one file. A fault on every line of a large file gives a short list and a count. */
export class Warnings {
  readonly #list: Warning[] = [];
  readonly #counts = new Map<string, number>();

  constructor(private readonly file?: string) {}

  add(code: string, message: string | (() => string), line?: number): void {
    const count = (this.#counts.get(code) ?? 0) + 1;
    this.#counts.set(code, count);
    if (count > MOST_OF_A_KIND) return;
    this.#list.push({ code, message: typeof message === "string" ? message : message(), file: this.file, line });
  }

  toList(): Warning[] {
    const unlisted = [...this.#counts]
      .filter(([, count]) => count > MOST_OF_A_KIND)
      .map(([code, count]) => ({ code, message: `${count - MOST_OF_A_KIND} more ${code} warnings`, file: this.file }));
    return [...this.#list.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)), ...unlisted];
  }
}

export function checkResolution(rows: Rows, warnings: Warnings): void {
  const headers = ["PlayResX", "PlayResY"].map((key) => ({ key, header: findHeader(rows, key) }));
  const bad = headers.filter(({ header }) => readInteger(header?.value ?? "") <= 0);
  if (bad.length === 0) return;
  const { playResX, playResY } = readMeta(rows, false);
  const slot = bad.find(({ header }) => header)?.header?.slot ?? titlesIn(rows, "info")[0] ?? 0;
  const what = `${bad.map(({ key }) => key).join(" and ")} ${bad.length > 1 ? "are" : "is"} missing or zero`;
  warnings.add("missing-playres", `${what}, so the script is ${playResX}x${playResY}, as in libass`, slot + 1);
}

/** The end of a message about an unknown style, which names the one that may have been meant. */
export function styleHint(name: string, known: readonly string[]): string {
  const twin = unicodeTwin(name, known);
  if (twin !== undefined) return `. ${twinMessage(name, twin)}`;
  const [near] = nearNames(name, known);
  return near ? `. Did you mean ${show(near)}?` : "";
}

/** Warns of styles that are defined twice, too late or not at all. */
export function checkStyles(rows: Rows, warnings: Warnings): void {
  const styles = new Map<string, Style>();
  const firstUses = new Map<string, number>();
  for (let slot = rows.next(NONE); slot !== NONE; slot = rows.next(slot)) {
    const row = rows.at(slot);
    if (row.kind === "event" && !row.comment && !firstUses.has(row.style)) firstUses.set(row.style, slot + 1);
    if (row.kind !== "style") continue;
    const { name } = row.style;
    if (styles.has(name))
      warnings.add("duplicate-style", `The style ${show(name)} is defined again; the last counts`, slot + 1);
    else if (firstUses.has(name)) {
      warnings.add("late-style", `libass misses ${show(name)} in the events above it. Move the styles up`, slot + 1);
    }
    styles.set(name, row.style);
  }
  const substitute = styles.has("Default") ? "Default" : "libass's own Arial 18";
  for (const [name, line] of firstUses) {
    if (lookUpStyle(styles, name)) continue;
    const describe = (): string => {
      return `There is no style ${show(name)}, so ${substitute} is used${styleHint(name, [...styles.keys()])}`;
    };
    warnings.add("unknown-style", describe, line);
  }
}
