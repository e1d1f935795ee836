import type { Line } from "../ass/line.ts";
import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { checkOptions } from "../base/options.ts";
import { lastWhere } from "../base/search.ts";
import type { Color } from "../color/color.ts";
import type { Style } from "../format/style.ts";
import { formatTags } from "../format/tags/format-tags.ts";
import { SlotSources } from "../format/tags/slot-sources.ts";
import { isEased, keysMeaning, setsSlot } from "../format/tags/slots.ts";
import { differsIn, stateOfStyle } from "../format/tags/state.ts";
import type { ColorTag, TransformTag } from "../format/tags/tag.ts";
import { parseText } from "../format/tags/text.ts";
import { spanOf, transformProgress } from "../format/tags/timing.ts";
import { applyRunTag, TagState, walkParts } from "../format/tags/walk.ts";
import { toCentiseconds } from "../time/ass-time.ts";
import type { TimeSpan } from "../time/span.ts";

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

const NAMES = keysMeaning("color") as ColorTag["name"][];

function changesOf(line: Line, offset: number): Change[] {
  const origin = Math.round(line.startTime + offset);
  const style = line.styleref;
  const state = new TagState(line.tagContext);
  const sources = new SlotSources();
  const changes: Change[] = [];
  walkParts(parseText(line.rawText), (tag, transform) => {
    const before = state.run;
    // A \r sets every colour, but is a change only to those that it takes from a tag or from another style.
    const wasSet = NAMES.filter((name) => sources.of(name).some((source) => source.name !== "r"));
    state.apply(tag, transform);
    sources.apply(tag, transform);
    for (const name of NAMES) {
      if (!setsSlot(tag, name)) continue;
      if (tag.name === "r" && !wasSet.includes(name) && !differsIn(before, state.run, name)) continue;
      const timed = isEased(tag) ? transform : undefined;
      const { t1, t2 } = timed ? spanOf(timed, line.duration) : { t1: 0, t2: 0 };
      const tags = [{ name, value: state.run[name] }] as const;
      changes.push({ name: "t", t1: origin + t1, t2: origin + Math.max(t1, t2), accel: timed?.accel, tags, style });
    }
  });
  return changes;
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
      const state = stateOfStyle(changes[0].style);
      const [{ name }] = changes[0].tags;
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
