import { Ass } from "../../../ass/ass.ts";
import { Line } from "../../../ass/line.ts";
import { KirafxError } from "../../../base/error.ts";
import { checkLimit } from "../../../base/limits.ts";
import { isPosition } from "../../../format/tags/slots.ts";
import { applyTool, EXTRADATA_MARK, type SignSummary } from "../../signs/apply.ts";
import { type Shot, shotsOf, tooManyFrames } from "../../signs/shots.ts";
import { type Draft, NeedsFrames, Sign } from "../../signs/sign.ts";
import { tagContext } from "../../tags/context.ts";
import { findTags } from "../../tags/read.ts";
import { setTags } from "../../tags/set.ts";
import { during, settled, settledSpans } from "./shots.ts";

/** The lines that take the place of a group of signs, or undefined if there is nothing to do. */
export type Generator = (signs: readonly Sign[]) => Draft[] | undefined;

const markOf = (line: Line): string => EXTRADATA_MARK.exec(line.rawText)?.[0] ?? "";

/** The signs of the lines given to a tool, without their extradata marks. */
export function signsOf(io: Ass, lines: Iterable<Line>, tool: string): Sign[] {
  const list = io instanceof Ass && typeof lines?.[Symbol.iterator] === "function" ? [...new Set(lines)] : undefined;
  if (!list?.every((line) => line instanceof Line)) {
    throw new KirafxError(`${tool} takes an open file and a list of its lines, such as (io, io.sources)`);
  }
  const { styles, meta } = io;
  return list.map(
    (line) => new Sign(line, tagContext({ styles, meta }, line), line.rawText.slice(markOf(line).length)),
  );
}

/** A generator that cannot follow a `\move` or an animated clip is run on each frame, with those held still. */
function overTime(io: Ass, signs: readonly Sign[], make: Generator): Draft[] | undefined {
  try {
    return make(signs);
  } catch (error) {
    if (!(error instanceof NeedsFrames)) throw error;
    const [first] = signs;
    const spans = signs.flatMap(settledSpans);
    const shots = shotsOf(io, first, { spans }, ({ elapsed }) => signs.map((sign) => settled(sign, elapsed)));
    const makeShot = (shot: Shot): Draft[] => {
      const made: Draft[] = make(shot.texts.map((text, i) => signs[i].with(text))) ?? [first.draft(shot.texts[0])];
      return made.flatMap((each) => during(first.with(each.text), shot).map((part) => ({ ...each, ...part })));
    };
    return first.work.map(shots, tooManyFrames(shots.length), makeShot).flat();
  }
}

interface GenerateOptions {
  /** Whether the tool's lines need no position, and so can go on colliding as they did. */
  readonly isFree?: boolean;
}

/** Replaces each group of signs by what `make` gives, in its first one's place. A refused group gets a warning. */
export function generate(
  io: Ass,
  groups: readonly (readonly Sign[])[],
  tool: string,
  make: Generator,
  { isFree }: GenerateOptions = {},
): SignSummary {
  const laterOf = new Map(groups.map(([first, ...later]) => [first.line, later]));
  const going = new Set([...laterOf.values()].flat().map(({ line }) => line.event));
  const others = going.size > 0 ? groups[0][0].line.collisions.without(going) : undefined;
  const among = (line: Line) => (isFree ? undefined : (others ?? line.collisions.forPicture(line)));
  const outcomes = new Map<Line, "unchanged" | "alike" | "different">();
  let total = 0;
  const convert = (first: Sign): Draft[] | undefined => {
    // A key that a collision holds in its place takes the other keys with it.
    const pin = first.text === first.line.rawText.slice(markOf(first.line).length) ? [] : findTags(first.text, "pos");
    const later = (laterOf.get(first.line) ?? []).map((key) =>
      key.has(isPosition) ? key : key.with(setTags(key.text, pin)),
    );
    const drafts = overTime(io, [first, ...later], make);
    total += drafts?.length ?? 0;
    checkLimit("outputLines", total, `Lines made by ${tool}`);
    const isAlike = drafts?.length === 1 && markOf(first.line) + drafts[0].text === first.line.rawText;
    outcomes.set(first.line, isAlike ? "alike" : drafts ? "different" : "unchanged");
    return drafts;
  };
  const summary = { ...applyTool(io, laterOf.keys(), tool, convert, true, among) };
  const events = new Set(io.document.events);
  for (const [first, later] of laterOf) {
    const outcome = outcomes.get(first);
    // A line that was converted can still be refused, for the lines that it pushes.
    const isReplaced = outcome === "alike" || (outcome === "different" && !events.has(first.event));
    if (isReplaced) for (const { line } of later) io.replaceLine(line, []);
    summary[isReplaced ? "changed" : outcome === "unchanged" ? "unchanged" : "refused"] += later.length;
  }
  return summary;
}

/** `generate` for a tool that takes its signs one at a time. Those that are only tags are passed over. */
export function generateEach(
  io: Ass,
  signs: readonly Sign[],
  tool: string,
  make: (sign: Sign) => Draft[] | undefined,
  options?: GenerateOptions,
): SignSummary {
  const groups = signs.map((sign) => [sign]);
  return generate(io, groups, tool, ([sign]) => (sign.isEmpty ? undefined : make(sign)), options);
}
