import { finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import type { Bounds } from "../base/geometry.ts";
import { checkLimit } from "../base/limits.ts";
import { unknownName } from "../base/names.ts";
import { lerp } from "../base/number.ts";
import { spend, withWorkLimit } from "../base/work.ts";
import type { ColorLike } from "../color/color.ts";
import { formatTags } from "../format/tags/format-tags.ts";
import { isPosition } from "../format/tags/slots.ts";
import type { Tag } from "../format/tags/tag.ts";
import { type Easing, ease } from "../time/easing.ts";
import { isSpan, type TimeSpan } from "../time/span.ts";
import { type AnimatedTag, animatedTags } from "./animated-tags.ts";
import { type Channel, fitLegs, type Leg, toleranceOf } from "./fit.ts";
import { type InterpolateOptions, mixerOf } from "./interpolate.ts";
import { withEasing } from "./with-easing.ts";

/** How a value changes: from and to, or as a function of the line's time in ms and the eased progress. */
export type Animated<T> = readonly [from: T, to: T] | ((time: number, progress: number) => T);

/** The tags that `animate` takes numbers for. `scale` is `\fscx` and `\fscy` together. */
export type AnimatedNumberName =
  | ("scale" | "fs" | "fscx" | "fscy" | "fsp" | "frx" | "fry" | "frz" | "fax" | "fay" | "blur" | "be")
  | `${"" | "x" | "y"}${"bord" | "shad"}`
  | ("alpha" | `${1 | 2 | 3 | 4}a`);

/** What to animate, by tag name. */
export type AnimatedTags = { readonly [Name in AnimatedNumberName]?: Animated<number> } & {
  readonly [Name in `${1 | 2 | 3 | 4}c`]?: Animated<ColorLike>;
} & { readonly [Name in "clip" | "iclip"]?: Animated<Bounds> };

/** How `animate` follows its curves. */
export interface AnimateOptions extends InterpolateOptions {
  /** How far the chain may stray, in each tag's own units. Each tag has a default too small to see. */
  readonly tolerance?: number;
  /** Whether the first values also hold before `start`. By default the line is left alone until then, as with `\t`. */
  readonly hold?: boolean;
}

interface Sampled {
  readonly tag: AnimatedTag;
  readonly channels: readonly Channel[];
}

type Curve = (time: number, progress: number) => unknown;

function curveOf(name: string, change: unknown, { space }: AnimateOptions): Curve {
  if (typeof change === "function") return change as Curve;
  if (Array.isArray(change) && change.length === 2) {
    const [from, to] = change;
    const mix = mixerOf(from, to);
    return (_, t) => mix(from, to, t, space);
  }
  throw new KirafxError(`To animate ${name}, give [from, to] or a function of time, not ${show(change)}`);
}

function refuseName(name: string): never {
  const isMotion = name === "x" || name === "y" || isPosition({ name } as Tag);
  const remedy = isMotion ? ". \\t cannot move a line: use moveAlong" : "";
  throw new KirafxError(unknownName("tag to animate", name, [...animatedTags().keys()]) + remedy);
}

function entriesOf(values: AnimatedTags): { name: string; tag: AnimatedTag; change: unknown }[] {
  if (typeof values !== "object" || values === null) {
    throw new KirafxError(`animate needs tags such as { frz: [0, 90] } after its two times, not ${show(values)}`);
  }
  const entries = Object.entries(values)
    .map(([name, change]) => ({ name, tag: animatedTags().get(name) ?? refuseName(name), change }))
    .filter(({ change }) => change !== undefined);
  for (const { name, tag } of entries) {
    const twice = tag.slots.find((slot) => slot !== name && entries.some((other) => other.name === slot));
    if (twice) {
      throw new KirafxError(`${name} animates ${twice} too. Give one of them, or each of ${tag.slots.join(", ")}`);
    }
  }
  return entries;
}

function sample(values: AnimatedTags, start: number, end: number, options: AnimateOptions): Sampled[] {
  // Nothing before the line's start is seen, and a \t that ended at 0 would be taken to last the whole line.
  const first = Math.max(0, start);
  const count = Math.max(first, end) - first + 1;
  checkLimit("samples", count, "Milliseconds to animate");
  spend(12 * count);
  const progress = Float64Array.from({ length: count }, (_, i) =>
    ease(end > start ? (first + i - start) / (end - start) : 1, options.easing),
  );
  return entriesOf(values).map(({ name, tag, change }) => {
    const curve = curveOf(name, change, options);
    const tolerance = toleranceOf(options.tolerance ?? tag.tolerance);
    spend(tag.work * count);
    const channels: Channel[] = [];
    for (let i = 0; i < count; i++) {
      // Without an easing the time stays whole, so that a track's jump falls on its own millisecond.
      const time = options.easing === undefined && end > start ? first + i : lerp(start, end, progress[i]);
      const numbers = tag.numbers(curve(time, progress[i]));
      for (let k = 0; k < numbers.length; k++) {
        channels[k] ??= { samples: new Float64Array(count), tolerance };
        channels[k].samples[i] = numbers[k];
      }
    }
    return { tag, channels };
  });
}

const tagsAt = (sampled: readonly Sampled[], i: number): Tag[] =>
  sampled.flatMap(({ tag, channels }) => tag.tags(channels.map(({ samples }) => samples[i])));

function transformOf(sampled: readonly Sampled[], { from, to, accel }: Leg, offset: number): Tag[] {
  const changes = ({ samples }: Channel): boolean => Math.abs(samples[to] - samples[from]) > 1e-9;
  const tags = tagsAt(
    sampled.filter(({ channels }) => channels.some(changes)),
    to,
  );
  spend(300 + 200 * tags.length);
  if (tags.length === 0) return [];
  return [{ name: "t", t1: offset + from, t2: offset + to, accel: accel === 1 ? undefined : accel, tags }];
}

function chainOf(values: AnimatedTags, from: number, to: number, settings: AnimateOptions): string {
  const sampled = sample(values, from, to, settings);
  if (sampled.length === 0) return "";
  const offset = Math.max(0, from);
  const opening = tagsAt(sampled, 0);
  const held = settings.hold || offset === 0;
  // An animation of no length is only a jump, and the values to hold before it are not among its samples.
  const before = settings.hold && to === from && offset > 0 ? tagsAt(sample(values, from, to + 1, settings), 0) : [];
  const jump: Tag[] = held && before.length === 0 ? opening : [{ name: "t", t1: offset, t2: offset, tags: opening }];
  const legs = fitLegs(
    sampled.flatMap(({ channels }) => channels),
    Math.max(0, to - offset),
  );
  return formatTags([...before, ...jump, ...legs.flatMap((leg) => transformOf(sampled, leg, offset))]);
}

/** A line's own times are the video's, so they are counted from its start here. */
function timesInLine(span: TimeSpan): [start: number, end: number] {
  const origin = "rawText" in span ? span.startTime : 0;
  return [span.startTime - origin, span.endTime - origin];
}

/**
 * Tags that play any easing or keyframe track as a short chain of `\t`. Times count from the line's start.
 * @example
 * ass`{${animate(0, 400, { scale: [0, 100], "1c": ["white", "gold"] }, "outBack")}}${syl.styledText}`;
 */
export function animate(start: number, end: number, values: AnimatedTags, options?: Easing | AnimateOptions): string;
/**
 * The same over a span that counts from the line's start, such as a syllable. A line stands for all of its time.
 * @example
 * ass`{${animate(syl, { frz: [0, 360] }, "inOutSine")}}${syl.styledText}`;
 */
export function animate(span: TimeSpan, values: AnimatedTags, options?: Easing | AnimateOptions): string;
export function animate(first: number | TimeSpan, ...rest: unknown[]): string {
  const given = isSpan(first) ? [...timesInLine(first), ...rest] : [first, ...rest];
  const [start, end, values, options] = given as [number, number, AnimatedTags, (Easing | AnimateOptions)?];
  const settings: AnimateOptions = withEasing(options, "animate", ["easing", "space", "tolerance", "hold"]);
  const from = Math.round(finite(start, "The start of animate"));
  const to = Math.max(from, Math.round(finite(end, "The end of animate")));
  const task = { name: "animate", advice: "give a shorter time from start to end, or a larger tolerance" };
  return withWorkLimit(task, () => chainOf(values, from, to, settings));
}
