import { Ass } from "../../../ass/ass.ts";
import { Line } from "../../../ass/line.ts";
import { KirafxError } from "../../../base/error.ts";
import { checkLimit } from "../../../base/limits.ts";
import { EXTRADATA_MARK, type SignSummary } from "../../signs/apply.ts";
import { collisionsAmong, scrolls } from "../../signs/collisions.ts";
import { type Draft, NeedsFrames, Refusal, Sign } from "../../signs/sign.ts";
import { tagContext } from "../../tags/context.ts";
import { findTags } from "../../tags/read.ts";
import { during, settled, shotsOf } from "./shots.ts";

/** One line that a generator makes. `raise` is added to its source's layer. */
export interface Made extends Draft {
  readonly raise?: number;
}

/** The lines that take the place of a group of signs, or undefined if there is nothing to do. */
export type Generator = (signs: readonly Sign[]) => Made[] | undefined;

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
function overTime(io: Ass, signs: readonly Sign[], make: Generator): Made[] | undefined {
  try {
    return make(signs);
  } catch (error) {
    if (!(error instanceof NeedsFrames)) throw error;
    const [first] = signs;
    return shotsOf(io, first, ({ elapsed }) => signs.map((sign) => settled(sign, elapsed))).flatMap((shot) => {
      const made: Made[] = make(shot.texts.map((text, i) => signs[i].with(text))) ?? [first.draft(shot.texts[0])];
      return made.map((each) => ({ ...each, ...during(first.with(each.text), shot) }));
    });
  }
}

/** Replaces each group of signs by what `make` gives, in its first one's place. A refused group gets a warning. */
export function generate(io: Ass, groups: readonly (readonly Sign[])[], tool: string, make: Generator): SignSummary {
  const later = new Set(groups.flatMap((group) => group.slice(1).map(({ line }) => line.event)));
  const staying = io.lines.filter((line) => !later.has(line.event));
  const collisionOf = collisionsAmong(staying);
  const summary = { changed: 0, unchanged: 0, refused: 0 };
  let total = 0;
  for (const signs of groups) {
    const { line } = signs[0];
    let made: Made[] | undefined;
    try {
      made = overTime(io, signs, make);
      const isPinned = made?.some(({ text }) => findTags(text, "pos move").length > 0);
      if (isPinned && scrolls(line)) throw new Refusal("its Effect field scrolls it");
      if (isPinned && collisionOf(line)) throw new Refusal("it collides with another line. Give it a \\pos first");
    } catch (error) {
      // A fault of the file's, such as a missing font under strictFonts, shows in the line's own layout.
      if (error instanceof KirafxError) void line.layout;
      else if (!(error instanceof Refusal)) throw error;
      io.warn(`${tool} left this line alone: ${error.message}`, line);
      summary.refused += signs.length;
      continue;
    }
    summary[made ? "changed" : "unchanged"] += signs.length;
    if (!made) continue;
    total += made.length;
    checkLimit("outputLines", total, `Lines made by ${tool}`);
    for (const other of signs.slice(1)) io.replaceLine(other.line, []);
    const mark = markOf(line);
    io.replaceLine(
      line,
      made.map(({ text, start, end, raise = 0 }) => ({
        text: mark + text,
        layer: line.layer + raise,
        startTime: line.startTime + start,
        endTime: line.startTime + end,
      })),
    );
  }
  return summary;
}

/** `generate` for a tool that takes its signs one at a time. Those that are only tags are passed over. */
export function generateEach(
  io: Ass,
  signs: readonly Sign[],
  tool: string,
  make: (sign: Sign) => Made[] | undefined,
): SignSummary {
  const groups = signs.map((sign) => [sign]);
  return generate(io, groups, tool, ([sign]) => (sign.isEmpty ? undefined : make(sign)));
}
