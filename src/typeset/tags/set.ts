import { Line } from "../../ass/line.ts";
import { finite } from "../../base/arguments.ts";
import { KirafxError } from "../../base/error.ts";
import { warnOfUnknownOptions } from "../../base/options.ts";
import { warnOfStrayFields } from "../../base/stray-fields.ts";
import { warnOnce } from "../../base/warn.ts";
import { formatTags } from "../../format/tags/format-tags.ts";
import { rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { buildsOn, competes, isEased, isLineTag, isRunTag, slotsOf } from "../../format/tags/slots.ts";
import { flattenTags, type Tag, type TextPart, type TransformTag } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { readTags, type TagsLike } from "./arguments.ts";
import { openBlock, readParts } from "./blocks.ts";

/** Which text a tag is for. */
export interface SetTagsOptions {
  /** Writes it just before this run, counted from 0 or back from -1, and leaves later tags to override it. */
  readonly run?: number;
}

/** When a `\t` acts, and on which text. */
export interface TransformOptions extends SetTagsOptions, Pick<TransformTag, "t1" | "t2" | "accel"> {
  /** When it starts, in ms from the line's start, as a syllable's times are. Another name for `t1`. */
  readonly startTime?: number;
  /** When it ends. Unlike a `t2` of 0, which is the line's end, an `endTime` of 0 is the line's start. */
  readonly endTime?: number;
}

const TRANSFORM_OPTIONS = ["startTime", "endTime", "t1", "t2", "accel", "run"];

/** Whether `old` would hide `tag` if it stood after it. */
function overrides(old: Tag, tag: Tag): boolean {
  return flattenTags([old]).some((each) => competes(each, tag) && !buildsOn(each, each !== old));
}

/** Whether nothing is left of `old` once `tag` is set. A `\r` gives way only to another. */
function isReplaced(old: Tag, tag: Tag, isAnimated: boolean): boolean {
  if (old.name === "r" || tag.name === "r") return old.name === tag.name;
  const slots = slotsOf(tag);
  return !(isAnimated && isEased(old)) && competes(old, tag) && slotsOf(old).every((slot) => slots.includes(slot));
}

/** A block with `tag` after all that would override it, and before what animates it. */
function withTag(tags: readonly Tag[], tag: Tag, isNeeded: boolean): readonly Tag[] {
  const isGone = (old: Tag, isAnimated: boolean): boolean => isReplaced(old, tag, isAnimated);
  const without = (some: readonly Tag[]): readonly Tag[] =>
    rewriteTags(some, (old, isAnimated) => (isGone(old, isAnimated) ? [] : old));
  const replaced = tags.findLastIndex((old) => isGone(old, false));
  const rest = without(tags);
  const floor = tag.name === "r" ? 0 : rest.findLastIndex((old) => overrides(old, tag)) + 1;
  if (!isNeeded && floor === 0 && !(tag.name === "r" && replaced >= 0)) return rest;
  const animation = rest.findIndex((old, i) => i >= floor && flattenTags([old]).some((each) => competes(each, tag)));
  const free = animation < 0 ? rest.length : animation;
  const at = Math.max(floor, replaced < 0 ? free : without(tags.slice(0, replaced)).length);
  return rest.toSpliced(at, 0, tag);
}

function setTag(parts: TextPart[], tag: Tag, run: number | undefined): TextPart[] {
  const isWhole = run === undefined || isLineTag(tag);
  const home = openBlock(parts, isWhole ? 0 : run);
  return rewriteBlocks(parts, (tags, _, i) => (isWhole || i === home ? withTag(tags, tag, i === home) : tags));
}

function appendTransform(parts: TextPart[], transform: TransformTag, run: number | undefined): TextPart[] {
  const home = openBlock(parts, run ?? 0);
  const last = parts.findLastIndex((part) => part.type !== "tags");
  return rewriteBlocks(parts, (tags, _, i) => {
    if (i === home) return [...tags, transform];
    if (run !== undefined || i < home) return tags;
    const lost = transform.tags.filter(
      (tag) => (i < last || !isRunTag(tag)) && tags.some((old) => overrides(old, tag)),
    );
    return lost.length > 0 ? [...tags, { ...transform, tags: lost }] : tags;
  });
}

/**
 * Makes tags hold for the whole line: they replace their rivals (`\pos` a `\move`, `\bord` an `\xbord`) and are
 * repeated after each `\r`. A `\t` that animates the value stays, and starts from the new one.
 * @example
 * setTags("{\\fs20}a{\\r}b{\\fs30}c", "\\fs40"); // {\fs40}a{\r\fs40}bc
 */
export function setTags(text: string, tags: TagsLike, options: SetTagsOptions = {}): string {
  const { run } = warnOfUnknownOptions(options, "setTags", ["run"]);
  const add = (parts: TextPart[], tag: Tag): TextPart[] =>
    tag.name === "t" ? appendTransform(parts, tag, run) : setTag(parts, tag, run);
  return formatText(readTags(tags).reduce(add, readParts(text)));
}

/** The `t1` and `t2` that the options ask for, by either of their names. */
function timesOf(options: TransformOptions): Pick<TransformTag, "t1" | "t2"> {
  // A line's own times count from the video's start. As a span it is the whole line, which needs no times.
  if (options instanceof Line) return {};
  const { t1, t2, startTime, endTime } = options;
  if ((t1 !== undefined && startTime !== undefined) || (t2 !== undefined && endTime !== undefined)) {
    const message = "addTransform takes t1 and t2, or startTime and endTime. Where it has both, t1 and t2 count";
    warnOnce({ code: "unknown-option", message });
  }
  // A \t that ends at 0 would last the whole line.
  const end = endTime !== undefined && Math.round(endTime) === 0 ? 1 : endTime;
  return { t1: t1 ?? startTime, t2: t2 ?? end };
}

/**
 * Adds a `\t` towards these tags, and repeats it wherever a `\r` or a later tag would cut it off.
 * @example
 * addTransform("a{\\r}b", "\\blur4", { startTime: 0, endTime: 300 }); // {\t(0,300,\blur4)}a{\r\t(0,300,\blur4)}b
 */
export function addTransform(text: string, tags: TagsLike, options: TransformOptions = {}): string {
  // Any span may stand for the options, and one with both its ends may bring its duration.
  const isSpan = options?.startTime !== undefined && options.endTime !== undefined;
  warnOfStrayFields(options, "addTransform", isSpan ? [...TRANSFORM_OPTIONS, "duration"] : TRANSFORM_OPTIONS);
  const inner = readTags(tags);
  const abrupt = inner.find((tag) => !isEased(tag));
  if (abrupt) throw new KirafxError(`\\t cannot animate ${formatTags([abrupt])}. Set it outright instead`);
  for (const key of ["startTime", "endTime", "t1", "t2", "accel"] as const) {
    finite(options[key] ?? 0, `The ${key} of a \\t`);
  }
  const transform: TransformTag = { name: "t", ...timesOf(options), accel: options.accel, tags: inner };
  return inner.length === 0 ? text : setTags(text, transform, { run: options.run });
}
