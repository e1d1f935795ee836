import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { checkFunction } from "../../../base/arguments.ts";
import { groupBy } from "../../../base/group-by.ts";
import { checkOptions } from "../../../base/options.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import type { Draft, Sign } from "../../signs/sign.ts";
import { generateEach } from "../shared/generate.ts";
import { carried } from "./carried.ts";

/** Which lines hold the edit. */
export interface CarryEditOptions {
  /** Picks the edited copies. By default they are the later half of the one frame that has twice its lines. */
  readonly isEdit?: (line: Line) => boolean;
}

const TOOL = "carry-edit";

const timesOf = ({ line }: Sign): string => `${line.startTime},${line.endTime}`;

/** The lines of one frame by what makes them the same line in another: their layer, and their place in it. */
function byRole(frame: readonly Sign[]): Map<string, Sign> {
  const layers = groupBy(frame, ({ line }) => `${line.layer}`);
  return new Map(layers.flatMap((signs) => signs.map((sign, i) => [`${sign.line.layer},${i}`, sign] as const)));
}

function doubledLines(signs: readonly Sign[]): Sign[] {
  const [fullest, ...others] = groupBy(signs, timesOf).sort((a, b) => b.length - a.length);
  if (others.length === 0 || others.some((frame) => 2 * frame.length !== fullest.length)) return [];
  const layers = groupBy(fullest, ({ line }) => `${line.layer}`);
  return layers.some((own) => own.length % 2 === 1) ? [] : layers.flatMap((own) => own.slice(own.length / 2));
}

/**
 * Repeats an edit on every frame of a tracked sign. Duplicate one frame, edit the copies, and give all the lines.
 * @example
 * carryEdit(io, io.sources, { isEdit: (line) => line.actor === "edit" });
 */
export function carryEdit(io: Ass, lines: Iterable<Line>, options: CarryEditOptions = {}): SignSummary {
  const { isEdit } = checkOptions(options, "carryEdit", ["isEdit"]);
  if (isEdit !== undefined) checkFunction(isEdit, "isEdit");
  const run = new SignRun(io, lines, "carryEdit", TOOL);
  const signs = [...run.signs()];
  const edits = new Set(isEdit ? signs.filter(({ line }) => isEdit(run.forScript(line))) : doubledLines(signs));
  const frames = groupBy(
    signs.filter((sign) => !edits.has(sign)),
    timesOf,
  );
  const [first] = edits;
  const originals = byRole(frames.find(([sign]) => first && timesOf(sign) === timesOf(first)) ?? []);
  const copies = byRole([...edits]);
  const stray = [...copies].find(([role, copy]) => !originals.has(role) || timesOf(copy) !== timesOf(first));
  if (!first || stray) {
    const cause = stray ? "this edited line has no original with its times and layer" : "it found no edited lines";
    io.warn(
      `${TOOL} did nothing: ${cause}. Duplicate one frame of the sign, edit the copies and select it all`,
      stray?.[1].line,
    );
    for (const { line } of signs) run.refuse(line);
    return run.summary();
  }
  const roles = new Map(
    frames.flatMap((frame) => [...byRole(frame)].map(([role, sign]) => [sign.line, role] as const)),
  );
  const carry = (sign: Sign): Draft[] | undefined => {
    const [before, after] = [originals, copies].map((frame) => frame.get(roles.get(sign.line) ?? ""));
    const text = before && after ? carried(before, after, sign) : sign.text;
    return text === sign.text ? undefined : [sign.draft(text)];
  };
  const { refused } = generateEach(run, carry, { signs: frames.flat(), isFree: true });
  // While any frame lacks the edit, its copies are the only record of it.
  if (refused === 0) for (const { line } of edits) run.replace(line, []);
  return run.summary();
}
