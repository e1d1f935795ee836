import type { Line } from "../ass/line.ts";
import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { checkOptions } from "../base/options.ts";
import { lastWhere } from "../base/search.ts";
import type { Color } from "../color/color.ts";
import type { Style } from "../format/style.ts";
import { applyRunTag } from "../format/tags/apply-run-tag.ts";
import { formatTags } from "../format/tags/format-tags.ts";
import { stateOfStyle } from "../format/tags/state.ts";
import type { ColorTag, Tag, TransformTag } from "../format/tags/tag.ts";
import { parseText } from "../format/tags/text.ts";
import { spanOf, transformProgress } from "../format/tags/timing.ts";
import type { TimeSpan } from "../layout/syllables.ts";
import { toCentiseconds } from "../time/ass-time.ts";

/** Which changes a `ColorTimeline` takes. */
export interface ColorTimelineOptions {
  /** Milliseconds to add to the time of every change. */
  readonly offset?: number;
  /** Which of `\1c` to `\4c` to follow; all by default. */
  readonly colors?: readonly (1 | 2 | 3 | 4)[];
}

/** One colour's change, as a `\t` whose times count from the start of the video. */
interface Change extends TransformTag {
  readonly t1: number;
  readonly t2: number;
  readonly tags: readonly [ColorTag];
  /** The style of the line that it came from. */
  readonly style: Style;
}

const NAMES = ["1c", "2c", "3c", "4c"] as const;
const isColorTag = (tag: Tag): tag is ColorTag => /^\dc$/.test(tag.name);

function changesOf(line: Line, offset: number): Change[] {
  const [origin, style] = [Math.round(line.startTime + offset), line.styleref];
  const read = (tag: Tag, within?: TransformTag): Change[] => {
    if (tag.name === "t") return tag.tags.flatMap((inner) => read(inner, tag));
    if (!isColorTag(tag)) return [];
    // A bare tag restores the style's colour at once, even inside a \t.
    const timed = tag.value ? within : undefined;
    const { t1, t2 } = timed ? spanOf(timed, line.duration) : { t1: 0, t2: 0 };
    const tags = [{ name: tag.name, value: tag.value ?? stateOfStyle(style)[tag.name] }] as const;
    return [{ name: "t", t1: origin + t1, t2: origin + Math.max(t1, t2), accel: timed?.accel, tags, style }];
  };
  return parseText(line.rawText).flatMap((part) => (part.type === "tags" ? part.tags.flatMap((tag) => read(tag)) : []));
}

/** The changes of one colour, in the order they apply. */
class History {
  readonly #changes: readonly Change[];
  /** For each change, the earliest start from it on, which is where a search can stop. */
  readonly #earliest: number[] = [];

  constructor(changes: readonly Change[]) {
    this.#changes = changes;
    for (let i = changes.length - 1; i >= 0; i--)
      this.#earliest.push(Math.min(changes[i].t1, this.#earliest.at(-1) ?? Number.POSITIVE_INFINITY));
    this.#earliest.reverse();
  }

  /** What matters from `start` to `end`: the last change that is over by the start, and those under way after it. */
  during(start: number, end: number): Change[] {
    const found: Change[] = [];
    for (let i = lastWhere(-1, (n) => n < 0 || this.#earliest[n] <= end); i >= 0; i--) {
      const change = this.#changes[i];
      if (change.t1 <= end) found.push(change);
      if (change.t2 <= start) break;
    }
    return found.reverse();
  }
}

/**
 * The colour changes and colour `\t`s of some lines, laid along the whole video, for generated lines to follow.
 * A colour lasts until the next change to it, across lines.
 * @example
 * const colors = new ColorTimeline(io.sources);
 * const times = retime(line, syl, "syl");
 * io.writeLine(line, { ...times, text: ass`{${colors.tags(times)}}${syl.text}` });
 */
export class ColorTimeline {
  readonly #histories: readonly History[];

  constructor(lines: Iterable<Line>, options: ColorTimelineOptions = {}) {
    const { offset = 0, colors = [1, 2, 3, 4] } = checkOptions(options, "ColorTimeline", ["offset", "colors"]);
    const list = typeof lines?.[Symbol.iterator] === "function" ? [...lines] : undefined;
    if (!list?.every((line) => typeof line?.rawText === "string")) {
      throw new KirafxError(`A ColorTimeline is made from a list of lines, not ${show(lines)}`);
    }
    if (!Array.isArray(colors) || !colors.every((n) => NAMES[n - 1])) {
      throw new KirafxError("The colors of a ColorTimeline must be a list of numbers from 1 to 4");
    }
    finite(offset, "The offset of a ColorTimeline");
    const changes = list.sort((a, b) => a.startTime - b.startTime).flatMap((line) => changesOf(line, offset));
    const followed = NAMES.filter((_, i) => colors.includes(i + 1));
    this.#histories = followed.map((name) => new History(changes.filter(({ tags }) => tags[0].name === name)));
  }

  /** The tags that make a line with these times follow the colours. A colour that nothing has set yet is left out. */
  tags({ startTime, endTime }: TimeSpan): string {
    const start = 10 * toCentiseconds(finite(startTime, "The startTime to get colours for"));
    const end = 10 * toCentiseconds(finite(endTime, "The endTime to get colours for"));
    const changes = this.#histories.flatMap((history) => history.during(start, Math.max(start, end - 1)));
    return formatTags(
      changes.map(({ name, t1, t2, accel, tags }) =>
        t2 <= start ? tags[0] : { name, t1: t1 - start, t2: t2 - start, accel, tags },
      ),
    );
  }

  /**
   * The colours at one time, by tag name; those that nothing has set yet are missing.
   * @example
   * const fill = colors.at(frame.time)["1c"] ?? line.styleref.color1;
   */
  at(time: number): Partial<Record<ColorTag["name"], Color>> {
    const colors: Partial<Record<ColorTag["name"], Color>> = {};
    for (const history of this.#histories) {
      const changes = history.during(finite(time, "The time to get colours at"), time);
      if (changes.length === 0) continue;
      const [state, { name }] = [stateOfStyle(changes[0].style), changes[0].tags[0]];
      // These times are absolute, so an end of 0 is the start of the video: a duration of 0 says so.
      for (const change of changes) applyRunTag(state, change.tags[0], transformProgress(change, time, 0));
      colors[name] = state[name];
    }
    return colors;
  }

  /**
   * The colours at one time as tags, for a line that lasts one frame.
   * @example
   * ass`{${colors.tagsAt(frame.time)}}${syl.text}`;
   */
  tagsAt(time: number): string {
    return formatTags(Object.entries(this.at(time)).map(([name, value]) => ({ name, value }) as ColorTag));
  }
}
