import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { checkOptions } from "../../base/options.ts";
import { splitExtradataIds } from "../../format/store/extradata.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { HAS_TIMES } from "../../format/tags/map-times.ts";
import { chosenLines } from "./edit-lines.ts";

/** The options of `removeDuplicates`. */
export interface DuplicateOptions {
  /** What must be equal besides the times: `all` fields (the default), or only the style and `text`. */
  readonly compare?: "all" | "text";
  /** Also makes one line of equal lines that touch or overlap in time, unless they have timed tags or a scroll effect. */
  readonly merge?: boolean;
}

const isStill = ({ text, effect }: AssEvent): boolean => !HAS_TIMES.test(text) && !/^(?:Banner|Scroll)/.test(effect);

/**
 * Removes each line that repeats an earlier one.
 * @example
 * stripTags(io, io.lines);
 * removeDuplicates(io, io.lines, { compare: "text" });
 */
export function removeDuplicates(io: Ass, lines: readonly Line[], options: DuplicateOptions = {}): void {
  checkOptions(options, "removeDuplicates", { compare: ["all", "text"], merge: "boolean" });
  const groups = new Map<string, AssEvent[]>();
  for (const { event } of chosenLines(io, lines)) {
    const { comment, style, layer, actor, marginL, marginR, marginV, effect, startTime, endTime } = event;
    const others = options.compare === "text" ? [] : [layer, actor, marginL, marginR, marginV, effect];
    const times = options.merge && isStill(event) && endTime > startTime ? [] : [startTime, endTime];
    const key = `${[comment, style, ...others]}\n${times}\n${splitExtradataIds(event.text).rest}`;
    if (!groups.get(key)?.push(event)) groups.set(key, [event]);
  }
  for (const group of groups.values()) {
    const [first, ...later] = group.sort((a, b) => a.startTime - b.startTime);
    let kept = first;
    for (const event of later) {
      if (event.startTime > Math.max(kept.startTime, kept.endTime)) kept = event;
      else {
        kept = io.document.changeEvent(kept, { endTime: Math.max(kept.endTime, event.endTime) });
        io.document.replaceEvent(event, []);
      }
    }
  }
}
