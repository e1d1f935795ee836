import type { Line } from "../ass/line.ts";
import { finite } from "../base/arguments.ts";
import { show } from "../base/error.ts";
import { unknownName } from "../base/names.ts";
import { UsageError } from "./usage-error.ts";

/** Which lines an effect gets. A line must pass every test that is given. */
export interface LineSelection {
  /** A style's name, or several. Case is ignored, and `*` stands for any text. */
  readonly style?: string | readonly string[];
  /** An Actor field, or several, matched like `style`. */
  readonly actor?: string | readonly string[];
  /** An Effect field, or several, matched like `style`. */
  readonly effect?: string | readonly string[];
  /** Numbers as in Aegisub's grid, where the first event is 1: `"3"`, `"1-4,9"` or `"20-"`. */
  readonly lines?: string;
  /** Only lines that are still on screen after this time, in ms. */
  readonly from?: number;
  /** Only lines that appear before this time, in ms. */
  readonly to?: number;
}

type Test = (line: Line) => boolean;

/** Whether `text` fits a pattern, given as the parts between its stars. */
function fits(text: string, parts: readonly string[]): boolean {
  if (parts.length === 1) return text === parts[0];
  if (!text.startsWith(parts[0])) return false;
  let at = parts[0].length;
  for (const part of parts.slice(1, -1)) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.slice(at).endsWith(parts[parts.length - 1]);
}

function fieldTest(field: "style" | "actor" | "effect", wanted: unknown, all: readonly Line[]): Test {
  const present = [...new Set(all.map((line) => line[field]))];
  // No field can hold a comma, so a comma always parts names.
  const names = [wanted].flat().flatMap((name) => String(name).split(","));
  const matches = names.flatMap((name) => {
    const parts = name.trim().toLowerCase().split("*");
    const exact = present.filter((value) => value === name.trim());
    const found = exact.length > 0 ? exact : present.filter((value) => fits(value.toLowerCase(), parts));
    if (found.length > 0) return found;
    throw new UsageError(unknownName(field, name, present.filter(Boolean).slice(0, 40)));
  });
  const chosen = new Set(matches);
  return (line) => chosen.has(line[field]);
}

function numberTest(list: string, count: number): Test {
  const ranges = list.split(",").map((item) => {
    const [, first, dash, last] = /^(\d*)(-?)(\d*)$/.exec(item.replaceAll(" ", "")) ?? [];
    const [from, to] = [Number(first || 1), dash ? Number(last || Infinity) : Number(first)];
    if (!(first || last) || from < 1 || to < from) {
      throw new UsageError(
        `${show(item)} is not a line number or range. Write them as 3, 1-4,9 or 20-, counting from 1`,
      );
    }
    if (from > count) throw new UsageError(`There is no line ${from}: the file has ${count}`);
    return [from, to];
  });
  return ({ i }) => ranges.some(([from, to]) => i + 1 >= from && i + 1 <= to);
}

const KEYS = ["style", "actor", "effect", "lines", "from", "to"];

/** Those of `lines` that a selection takes. A name that none of `all`, the file's lines, has is an error. */
export function selectLines(lines: readonly Line[], selection: LineSelection, all: readonly Line[]): Line[] {
  const unknown = Object.keys(selection).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw new UsageError(unknownName("way to select lines", unknown, KEYS));
  const { from, to } = selection;
  const tests = (["style", "actor", "effect"] as const).flatMap((field) =>
    selection[field] === undefined ? [] : [fieldTest(field, selection[field], all)],
  );
  if (selection.lines !== undefined) tests.push(numberTest(String(selection.lines), all.length));
  if (finite(from ?? 0, "from") > finite(to ?? from ?? 0, "to"))
    throw new UsageError("The time range ends before it starts");
  if (from !== undefined) tests.push((line) => line.endTime > from);
  if (to !== undefined) tests.push((line) => line.startTime < to);
  return lines.filter((line) => tests.every((test) => test(line)));
}
