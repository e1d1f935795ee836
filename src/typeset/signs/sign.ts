import type { Line } from "../../ass/line.ts";
import { Refusal } from "../../ass/tools/tool-run.ts";
import type { Point } from "../../base/geometry.ts";
import { clamp, formatNumber, lerp } from "../../base/number.ts";
import type { Work } from "../../base/work.ts";
import { TAGS } from "../../format/tags/definitions.ts";
import { type Evaluation, evaluate, type Run, type TagContext } from "../../format/tags/evaluate.ts";
import { isKaraokeTag, startsSyllable } from "../../format/tags/karaoke.ts";
import { cutStretch, fadeCuts } from "../../format/tags/order-fade.ts";
import {
  hasTimes,
  isEased,
  isPosition,
  keysMeaning,
  STATE_KEYS,
  slotsOf,
  type TagTest,
} from "../../format/tags/slots.ts";
import { flattenTags, type Tag, type TextPart } from "../../format/tags/tag.ts";
import { tagsDuring } from "../../format/tags/tags-during.ts";
import { formatText, parseText } from "../../format/tags/text.ts";
import { spanOf } from "../../format/tags/timing.ts";
import { walkTags } from "../../format/tags/walk.ts";
import { runsAndParts, withDrawnRuns } from "../../layout/drawn-runs.ts";
import type { Layout } from "../../layout/layout.ts";
import type { Path } from "../../shape/path.ts";
import { tagsOf } from "../tags/read.ts";
import { workForLine } from "./sign-work.ts";

/** One line that a tool makes. Its times count from the start of the sign that it was made from. */
export interface Draft {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many layers above the sign it goes. */
  readonly raise?: number;
}

/** Thrown when no tags can follow a line's animation, so that it has to be done frame by frame. */
export class NeedsFrames extends Refusal {}

/** The values that move glyphs within their line. */
const SIZE = STATE_KEYS.filter((key) => TAGS[key].reflows);
export const ROTATION = keysMeaning("angle");

/** What the things that tools do most cost, in steps of the `work` limit. They are measured, and rough. */
const STEPS = { text: 400, tag: 200, readsPerRewrite: 10, character: 6, layout: 6000, cell: 1000, point: 250 };

/** A point as precise as it is worth writing. */
export function rounded({ x, y }: Point): Point {
  return { x: Number(formatNumber(x)), y: Number(formatNumber(y)) };
}

/** A text in the place of a line, and how it changes over time. */
export class Sign {
  readonly line: Line;
  readonly context: TagContext;
  readonly text: string;
  readonly parts: readonly TextPart[];
  /** All its tags, with those inside each `\t`. */
  readonly tags: readonly Tag[];
  /** The times at which a `\t` or `\move` starts or stops, in order. */
  readonly keyTimes: readonly number[];
  /** Enough times to see all that its `\t` and `\move` tags do. */
  readonly times: readonly number[];
  /** What has been spent on its line. The signs made from it count on the same. */
  readonly work: Work;
  readonly #stepsToRead: number;
  readonly #animated = new Set<string>();
  readonly #layouts = new Map<number, Layout>();
  #clearestTime: number | undefined;
  #reflows: boolean | undefined;

  constructor(line: Line, context: TagContext, text: string, work = workForLine(context.duration, text)) {
    this.line = line;
    this.context = context;
    this.text = text;
    this.work = work;
    this.parts = parseText(text);
    this.tags = flattenTags(tagsOf(this.parts));
    this.#stepsToRead = STEPS.text + STEPS.tag * (this.tags.length + this.parts.length);
    work.spend(this.stepsToRewrite / 4);
    walkTags(tagsOf(this.parts), (tag, transform) => {
      if (transform && isEased(tag)) for (const slot of slotsOf(tag)) this.#animated.add(slot);
    });
    const place = this.tags.find(isPosition);
    if (place?.name === "move" && (place.x1 !== place.x2 || place.y1 !== place.y2)) this.#animated.add("position");
    const keys = this.tags.flatMap((tag) => {
      if (tag.name !== "t" && (tag.name !== "move" || tag !== place)) return [];
      const { t1, t2 } = spanOf(tag, context.duration);
      // With no time between them, a \t jumps at t1 and a \move just after it.
      return t1 < t2 ? [t1, t2] : [t1 - 1, t1, t1 + 1];
    });
    this.keyTimes = [...new Set(keys.map((time) => clamp(time, 0, this.duration)))].sort((a, b) => a - b);
    this.times = keys.length === 0 ? [0] : this.timesWithin(0, this.duration);
  }

  get duration(): number {
    return Math.max(0, this.context.duration);
  }

  /** The steps of work that it takes to write its text with other tags. */
  get stepsToRewrite(): number {
    return STEPS.readsPerRewrite * this.#stepsToRead + STEPS.character * this.text.length;
  }

  /** Counts one pass that transforms, cuts or writes some outlines. */
  spendOnOutlines(paths: readonly Path[]): void {
    for (const { coords } of paths) this.work.spend((STEPS.point * coords.length) / 2);
  }

  /** The ends of an interval, the key times in it, and three more between each two of those. */
  timesWithin(start: number, end: number): number[] {
    const keys = [start, ...this.keyTimes.filter((time) => time > start && time < end), end];
    const between = keys.slice(1).flatMap((to, i) => {
      // On a coarse grid the same times come up again, and their layouts are known.
      const grid = to - keys[i] >= 40 ? 10 : to - keys[i] >= 10 ? 5 : 1;
      return [...[1, 2, 3].map((k) => Math.round(lerp(keys[i], to, k / 4) / grid) * grid), to];
    });
    return [...new Set([start, ...between])];
  }

  /** Whether any of these values changes over time; with none named, whether any does. `position` means `\move`. */
  animates(slots?: readonly string[]): boolean {
    return slots ? slots.some((slot) => this.#animated.has(slot)) : this.#animated.size > 0;
  }

  /** Whether glyphs may move within it. A \t on a colour can do that, by ending a ligature or the slope of `\fay`. */
  get reflows(): boolean {
    const breaks = (time: number): string => `${this.at(time).runs.map((run) => run.startsStyleRun)}`;
    this.#reflows ??= this.animates(SIZE) || new Set(this.times.map(breaks)).size > 1;
    return this.#reflows;
  }

  /** Whether it has a tag with this name, or one that passes this test. */
  has(wanted: Tag["name"] | TagTest): boolean {
    return this.tags.some(typeof wanted === "string" ? ({ name }) => name === wanted : wanted);
  }

  /** Whether it is only tags. */
  get isEmpty(): boolean {
    return this.parts.every((part) => part.type === "tags");
  }

  get isKaraoke(): boolean {
    return this.has(startsSyllable);
  }

  at(time: number): Evaluation {
    this.work.spend(this.#stepsToRead);
    return evaluate(this.parts, this.context, time);
  }

  layoutAt(wanted: number): Layout {
    // Karaoke alone leaves a layout as it is.
    const time = this.times.length === 1 && !this.has((tag) => hasTimes(tag) && !isKaraokeTag(tag)) ? 0 : wanted;
    const layout = this.#layouts.get(time) ?? withDrawnRuns(this.layoutOf(this.text, time));
    this.#layouts.set(time, layout);
    return layout;
  }

  /** The layout that another text would have in its line. */
  layoutOf(text: string, time: number): Layout {
    const layout = this.line.layoutAt(time, text);
    this.work.spend(
      STEPS.layout + STEPS.cell * (layout.cells.length + layout.parts.length) + STEPS.character * text.length,
    );
    return layout;
  }

  /** Its runs as karaoke lights them, with a part for each. Only karaoke needs the layout for this. */
  runsAt(time: number): { readonly runs: readonly Run[]; readonly parts: readonly TextPart[] } {
    return this.isKaraoke ? runsAndParts(this.layoutAt(time)) : { runs: this.at(time).runs, parts: this.parts };
  }

  /** The one of `times` at which `score`, summed over the runs, is highest. */
  bestTime(score: (run: Run) => number): number {
    if (this.times.length === 1) return 0;
    const scores = this.times.map((time) => this.at(time).runs.reduce((sum, run) => sum + score(run), 0));
    return this.times[Math.max(0, scores.indexOf(Math.max(...scores)))];
  }

  /** The time at which the most of it shows, with the most style runs. */
  get clearestTime(): number {
    this.#clearestTime ??= this.bestTime(({ state: { fscx, fscy }, startsStyleRun }) => {
      const scale = Math.min(fscx, fscy, 1000);
      return scale > 0 ? 1e4 + Number(startsStyleRun) * 1e4 + scale : 0;
    });
    return this.#clearestTime;
  }

  /** Another text in the same line. */
  with(text: string | readonly TextPart[]): Sign {
    return new Sign(this.line, this.context, typeof text === "string" ? text : formatText(text), this.work);
  }

  /**
   * The lines that show it from `start` to `end`, with all its animation still in step. That is one line, unless its
   * fade-in overlaps its fade-out and jumps in that time.
   */
  draftsDuring(start: number, end: number): Draft[] {
    return cutStretch(start, end, fadeCuts(this.tags, this.duration)).map(([from, to]) => {
      this.work.spend(this.stepsToRewrite / 2);
      return { text: formatText(tagsDuring(this.parts, this.duration, from, to)), start: from, end: to };
    });
  }

  /** A draft that lasts as long as the sign. */
  draft(text: string): Draft {
    return { text, start: 0, end: this.context.duration };
  }
}
