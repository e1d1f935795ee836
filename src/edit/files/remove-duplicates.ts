import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { scrollOf } from "../../ass/screen/scroll.ts";
import { ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { memo } from "../../base/memo.ts";
import { checkOptions } from "../../base/options.ts";
import { splitExtradataIds } from "../../format/store/extradata.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { mayHaveTimes } from "../../format/tags/map-times.ts";

/** The options of `removeDuplicates`. */
export interface DuplicateOptions {
  /** What must be equal besides the times: `all` fields (the default), or only the style and `text`. */
  readonly compare?: "all" | "text";
  /** Also makes one line of equal lines that touch or overlap in time, unless they have timed tags or a scroll effect. */
  readonly merge?: boolean;
}

const isStill = ({ text, effect }: AssEvent): boolean => !mayHaveTimes(text) && !scrollOf(effect);

/**
 * Removes each line that repeats an earlier one.
 * @example
 * stripTags(io, io.lines);
 * removeDuplicates(io, io.lines, { compare: "text" });
 */
export function removeDuplicates(io: Ass, lines: Iterable<Line>, options: DuplicateOptions = {}): ToolSummary {
  checkOptions(options, "removeDuplicates", { compare: ["all", "text"], merge: "boolean" });
  const run = new ToolRun(io, lines, "removeDuplicates");
  const groups = new Map<string, Line[]>();
  for (const line of run.lines) {
    run.visit(line);
    const { event } = line;
    const { comment, style, layer, actor, marginL, marginR, marginV, effect, startTime, endTime } = event;
    const others = options.compare === "text" ? [] : [layer, actor, marginL, marginR, marginV, effect];
    const times = options.merge && isStill(event) && endTime > startTime ? [] : [startTime, endTime];
    const key = `${[comment, style, ...others]}\n${times}\n${splitExtradataIds(event.text).rest}`;
    memo(groups, key, (): Line[] => []).push(line);
  }
  for (const group of groups.values()) {
    const [first, ...later] = group.sort((a, b) => a.event.startTime - b.event.startTime);
    let kept = first;
    let keptUntil = first.event.endTime;
    for (const line of later) {
      const { startTime, endTime } = line.event;
      if (startTime > Math.max(kept.event.startTime, keptUntil)) kept = line;
      else if (endTime > keptUntil) run.join(kept, [line], [{ endTime }]);
      else run.replace(line, []);
      keptUntil = kept === line ? endTime : Math.max(keptUntil, endTime);
    }
  }
  return run.summary();
}
