import type { Ass } from "../ass/ass.ts";
import type { Line } from "../ass/line.ts";
import { finite } from "../base/arguments.ts";
import { show } from "../base/error.ts";
import { comparable, splitList, splitNames } from "../base/lists.ts";
import { unknownName } from "../base/names.ts";
import { UsageError } from "../base/usage-error.ts";
import { spanOptions } from "../time/span.ts";
import type { EffectSettings } from "./types.ts";

/** Which lines an effect gets. A line must pass every test that is given. */
export interface LineSelection {
  /** A style's name, or several. Case is ignored, and `*` stands for any text. */
  readonly style?: string | readonly string[];
  /** An Actor field, or several, matched like `style`. */
  readonly actor?: string | readonly string[];
  /** An Effect field, or several, matched like `style`. */
  readonly effect?: string | readonly string[];
  /** Numbers as in Aegisub's grid, where the first event is 1: `"3"`, `"1-4,9"`, `"1 3"` or `"20-"`. */
  readonly lines?: string;
  /** Only lines that are still on screen after this time, in ms. */
  readonly startTime?: number;
  /** Only lines that appear before this time, in ms. */
  readonly endTime?: number;
  /** Another name for `startTime`, as on the command line. */
  readonly from?: number;
  /** Another name for `endTime`. */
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

/** Those of `present` that a typed name stands for: the one spelt just so, else all that fit it in any case. */
function namesFor(typed: string, present: readonly string[]): string[] {
  const name = comparable(typed);
  const exact = present.filter((value) => comparable(value) === name);
  if (exact.length > 0) return exact;
  const parts = name.toLowerCase().split("*");
  return present.filter((value) => fits(comparable(value).toLowerCase(), parts));
}

function fieldTest(field: "style" | "actor" | "effect", wanted: unknown, all: readonly Line[]): Test {
  const present = [...new Set(all.map((line) => line[field]))];
  const isKnown = (name: string): boolean => namesFor(name, present).length > 0;
  // No field can hold a comma, so a comma always parts names.
  const names = [wanted].flat().flatMap((list) => splitNames(String(list), isKnown));
  const unknown = names.find((name) => !isKnown(name));
  if (unknown !== undefined) throw new UsageError(unknownName(field, unknown, present.filter(Boolean).slice(0, 40)));
  const chosen = new Set(names.flatMap((name) => namesFor(name, present)));
  return (line) => chosen.has(line[field]);
}

/** The ranges of line numbers in a list such as `1-4,9 20-`, each from its first to its last. */
export function lineRanges(list: string): [from: number, to: number][] {
  // A dash with a space on both sides is within a range. With one on a single side, it ends or begins one: `20- 3`.
  const items = splitList(list.replace(/(?<=\d)\s+-\s+(?=\d)/g, "-"));
  return (items.length > 0 ? items : [list]).map((item) => {
    const [, first, dash, last] = /^(\d*)(-?)(\d*)$/.exec(item) ?? [];
    const from = Number(first || 1);
    const to = dash ? Number(last || Infinity) : from;
    if (!(first || last) || from < 1 || to < from) {
      throw new UsageError(
        `${show(item)} is not a line number or range. Write them as 3, 1-4,9 or 20-, counting from 1`,
      );
    }
    return [from, to];
  });
}

function numberTest(list: string, count: number): Test {
  const ranges = lineRanges(list);
  const beyond = ranges.find(([from]) => from > count);
  if (beyond) throw new UsageError(`There is no line ${beyond[0]}: the file has ${count}`);
  return ({ i }) => ranges.some(([from, to]) => i + 1 >= from && i + 1 <= to);
}

const KEYS = ["style", "actor", "effect", "lines", "startTime", "endTime", "from", "to"];

/** Whether a selection has any test. */
export const isSelection = (selection: LineSelection): boolean =>
  Object.values(selection).some((value) => value !== undefined);

/** Those of `lines` that a selection takes. A name that none of `all`, the file's lines, has is an error. */
export function selectLines(lines: readonly Line[], selection: LineSelection, all: readonly Line[]): Line[] {
  const unknown = Object.keys(selection).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw new UsageError(unknownName("way to select lines", unknown, KEYS));
  const { startTime: from, endTime: to } = spanOptions(selection, ["from", "to"]);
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

/** The lines that an effect works on when nothing is selected. */
export function linesFor({ lines = "sources" }: Pick<EffectSettings, "lines">, io: Ass): readonly Line[] {
  if (lines === "sources") return io.sources;
  return lines === "all" ? io.lines : io.lines.filter((line) => !line.comment);
}
