import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { finite, wholeNumber } from "../../../base/arguments.ts";
import { KirafxError, show } from "../../../base/error.ts";
import { lazy } from "../../../base/lazy.ts";
import { unknownName } from "../../../base/names.ts";
import { formatNumber } from "../../../base/number.ts";
import { checkOptions } from "../../../base/options.ts";
import { intervalOf } from "../../../base/search.ts";
import { Color } from "../../../color/color.ts";
import { type ColorSpace, spaceNamed } from "../../../color/spaces.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import { argumentsOf, tagPattern } from "../../../format/tags/lookup.ts";
import { mapTags } from "../../../format/tags/rewrite.ts";
import { formatText, parseText } from "../../../format/tags/text.ts";
import { dropsFraction, inWholeNumbers } from "../../../format/tags/whole-numbers.ts";
import { isAlpha, mixerOf } from "../../../fx/interpolate.ts";
import { Shape } from "../../../shape/shape.ts";
import { type Easing, ease } from "../../../time/easing.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { type BusySpan, linesOfShots, type SignFrame, shotsOf } from "../../signs/shots.ts";
import { setTags } from "../../tags/set.ts";
import { generateEach } from "../shared/generate.ts";

/** Numbers, colours, shapes and alphas (`&HXX&`) change gradually. Any other text is ASS, and switches at its time. */
export type ZoneValue = number | string | Color | Shape;

/** A value, alone or with the easing of the zone that leads up to it. */
export type ZoneKey = ZoneValue | readonly [value: ZoneValue, easing: Easing];

/** The zones of a line and what changes in them. */
export interface AnimateZonesOptions {
  /** For each name, its value at each of `times`. A line's text holds it as `%name%`, or `%name:0%` for no decimals. */
  readonly variables?: Readonly<Record<string, readonly ZoneKey[]>>;
  /** The bounds of the zones: ms from the line's start, or shares such as `"50%"`. By default they are even. */
  readonly times?: readonly (number | `${number}%`)[];
  /** Tags to set on each line, which may hold variables. */
  readonly tags?: string;
  /** How many frames each new line lasts at least. Default 1. */
  readonly step?: number;
  /** The space that colours mix in. Default `"rgb"`. */
  readonly space?: ColorSpace;
}

interface Key {
  readonly value: ZoneValue;
  readonly easing?: Easing;
}

const STEPS_PER_CHARACTER = 60;

const PLACEHOLDER = /%([A-Za-z_]\w*)(?::([0-6]))?%/g;

function kindOf(value: ZoneValue): string {
  if (typeof value === "string") return isAlpha(value) ? "alpha" : "text";
  if (value instanceof Color || value instanceof Shape) return value instanceof Color ? "color" : "shape";
  finite(value, "A variable's value, unless it is text, a Color or a Shape,");
  return "number";
}

function readKeys(name: string, keys: readonly ZoneKey[], count: number | undefined): Key[] {
  if (!Array.isArray(keys) || keys.length < 2 || keys.length !== (count ?? keys.length)) {
    throw new KirafxError(`The variable ${name} needs a list of ${count ?? "two or more"} values, one for each time`);
  }
  return keys.map((key) => {
    const [value, easing] = Array.isArray(key) ? key : [key];
    kindOf(value);
    ease(0.5, easing);
    return { value, easing };
  });
}

function valueAt(keys: readonly Key[], times: readonly number[], time: number, space?: ColorSpace): ZoneValue {
  if (time >= times[times.length - 1]) return keys[keys.length - 1].value;
  const i = intervalOf(times, time);
  const [{ value: from }, { value: to, easing }] = keys.slice(i);
  if (time <= times[i] || kindOf(from) === "text" || kindOf(from) !== kindOf(to)) return from;
  return mixerOf(from, to)(from, to, ease((time - times[i]) / (times[i + 1] - times[i]), easing), space) as ZoneValue;
}

/** When a variable changes: all through a zone, or at its end if the value switches. */
function changesOf(keys: readonly Key[], times: readonly number[]): BusySpan[] {
  return keys.slice(1).flatMap(({ value: to }, i): BusySpan[] => {
    const from = keys[i].value;
    const isGradual = kindOf(from) !== "text" && kindOf(from) === kindOf(to) && `${from}` !== `${to}`;
    return [[isGradual ? times[i] : times[i + 1], times[i + 1]]];
  });
}

/** The start of a tag that libass reads whole numbers in, up to a fraction. */
const wholeWithFraction = lazy(
  () => new RegExp(`${tagPattern((tag) => argumentsOf(tag).some(dropsFraction))}[^\\\\}]*\\.\\d`),
);

/** A text that was filled in from a template, with whole numbers where they belong. The template's own tags stay. */
function withWholeNumbers(text: string, template: string): string {
  if (!wholeWithFraction().test(text)) return text;
  const isFilledIn = (spelled: string): boolean => wholeWithFraction().test(spelled) && !template.includes(spelled);
  return formatText(mapTags(parseText(text), (tag) => (isFilledIn(formatTags([tag])) ? inWholeNumbers(tag) : tag)));
}

function timeIn(time: number | string, duration: number): number {
  if (typeof time === "number") return finite(time, "A zone's time");
  if (/^-?\d*\.?\d+%$/.test(time)) return (Number.parseFloat(time) * duration) / 100;
  throw new KirafxError(`A zone's time is milliseconds or a share such as "50%", not ${show(time)}`);
}

/**
 * Writes a line frame by frame, with each `%name%` in it replaced by a value that changes from zone to zone.
 * @example
 * animateZones(io, io.sources, { tags: "\\pos(%x%,360)", times: [0, 400, "100%"], variables: { x: [0, [600, "outQuad"], 680] } });
 */
export function animateZones(io: Ass, lines: Iterable<Line>, options: AnimateZonesOptions = {}): SignSummary {
  checkOptions(options, "animateZones", ["variables", "times", "tags", "step", "space"]);
  const { times, tags = "", step = 1, space = "rgb" } = options;
  if (times !== undefined && !Array.isArray(times)) throw new KirafxError(`times must be a list, not ${show(times)}`);
  for (const time of times ?? []) timeIn(time, 0);
  wholeNumber(step, "step", 1);
  spaceNamed(space);
  const variables = new Map(
    Object.entries(options.variables ?? {}).map(([name, keys]) => [name, readKeys(name, keys, times?.length)]),
  );
  const namesIn = (text: string): string[] => [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);
  const stray = namesIn(tags).find((name) => !variables.has(name));
  if (stray !== undefined) throw new KirafxError(unknownName("variable", stray, [...variables.keys()]));

  const run = new SignRun(io, lines, "animateZones", "zones");
  return generateEach(run, (sign) => {
    const names = namesIn(sign.text + tags);
    if (!names.some((name) => variables.has(name))) return undefined;
    const given = times?.map((time) => timeIn(time, sign.duration));
    if (given?.some((time, i) => time < given[i - 1]))
      throw new Refusal(`its zones' times are out of order: ${given.join(", ")}`);
    const timesOf = (keys: readonly Key[]): number[] =>
      given ?? keys.map((_, i) => (i * sign.duration) / (keys.length - 1));
    const filled = (text: string, time: number): string =>
      text.replace(PLACEHOLDER, (whole, name: string, decimals = "3") => {
        const keys = variables.get(name);
        if (!keys) return whole;
        const value = valueAt(keys, timesOf(keys), time, space);
        return typeof value === "number" ? formatNumber(value, Number(decimals)) : `${value}`;
      });
    // The first frame shows the first values, and the last the last.
    const timeOf = ({ i, count, elapsed }: SignFrame): number =>
      i === 0 ? 0 : i === count - 1 ? sign.duration : elapsed;
    const textAt = (time: number): string => {
      const text = setTags(filled(sign.text, time), filled(tags, time));
      sign.work.spend(STEPS_PER_CHARACTER * text.length);
      return withWholeNumbers(text, sign.text + tags);
    };
    const used = [...variables].flatMap(([name, keys]) => (names.includes(name) ? [keys] : []));
    const spans = used.flatMap((keys) => changesOf(keys, timesOf(keys)));
    const shots = shotsOf(io, sign, { spans: [...spans, [0, 0], [sign.duration, sign.duration]], step }, (frame) => [
      textAt(timeOf(frame)),
    ]);
    return linesOfShots(sign, shots);
  });
}
