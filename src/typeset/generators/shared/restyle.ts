import { groupBy } from "../../../base/group-by.ts";
import { clamp } from "../../../base/number.ts";
import { Color } from "../../../color/color.ts";
import { SHORTHANDS, type StateKey } from "../../../format/tags/state.ts";
import type { Tag, TextPart } from "../../../format/tags/tag.ts";
import { formatText } from "../../../format/tags/text.ts";
import { overrideRuns } from "../../signs/restate.ts";
import type { Sign } from "../../signs/sign.ts";
import { cleanParts } from "../../tags/clean.ts";
import { isSameTrack, type Look, looksOf, mapTrack, SLOTS, type Track, type Value } from "./look.ts";

/** A value that its tag can hold, after an easing that overshoots or a sum. */
function legal(name: string, value: Value): Value {
  if (typeof value !== "number") return value;
  if (/^(\da|alpha)$/.test(name)) return clamp(Math.round(value), 0, 255);
  if (name === "fs") return Math.max(0.01, value);
  // libass rounds it, and VSFilter does not.
  if (name === "be") return Math.max(0, Math.round(value));
  return /^(fsc.|.?bord|blur)$/.test(name) ? Math.max(0, value) : value;
}

/** The tags that give a run these tracks, whatever came before. */
function tagsFor(look: Look, slots: readonly StateKey[], duration: number): Tag[] {
  const tracks = new Map<string, Track>(slots.map((slot) => [slot, look[slot]]));
  for (const [name, parts] of Object.entries(SHORTHANDS)) {
    const track = look[parts[0]];
    const isNegative = [track, ...track.steps].some(({ value }) => (value as number) < 0);
    if (isNegative || !parts.every((slot) => tracks.has(slot) && isSameTrack(look[slot], track))) continue;
    for (const slot of parts) tracks.delete(slot);
    tracks.set(name, track);
  }
  const tagOf = (name: string, value: Value): Tag => ({ name, value: legal(name, value) }) as Tag;
  const steps = [...tracks].flatMap(([name, track]) => track.steps.map((step, rank) => ({ ...step, name, rank })));
  const ordered = steps.sort((a, b) => a.rank - b.rank);
  const transforms = groupBy(ordered, ({ rank, t1, t2, accel }) => `${[rank, t1, t2, accel]}`).map((group): Tag => {
    const [{ t1, t2, accel }] = group;
    const timing = { ...(t1 === 0 && t2 === duration ? {} : { t1, t2 }), ...(accel === 1 ? {} : { accel }) };
    return { name: "t", ...timing, tags: group.map(({ name, value }) => tagOf(name, value)) };
  });
  return [...[...tracks].map(([name, { value }]) => tagOf(name, value)), ...transforms];
}

const isSameLook = (a: Look, b: Look): boolean => SLOTS.every((slot) => isSameTrack(a[slot], b[slot]));

/** Style runs that have become alike would kern and join into each other, so `\2c` parts them by one level. */
function keptApart(before: readonly Look[], after: readonly Look[]): Look[] {
  const kept: Look[] = [];
  after.forEach((look, i) => {
    if (i === 0 || !isSameLook(after[i - 1], look)) kept.push(look);
    else if (isSameLook(before[i - 1], before[i])) kept.push(kept[i - 1]);
    else if (kept[i - 1]["2c"] !== after[i - 1]["2c"] && !isSameLook(kept[i - 1], look)) kept.push(look);
    else kept.push({ ...look, "2c": mapTrack<Color>(look["2c"], ({ r, g, b }) => Color.rgb(r ^ 1, g, b)) });
  });
  return kept;
}

const STEPS_PER_PART = 5000;

/** A sign's text with other values for its runs, whatever its `\r`, `\t` and inline tags say. */
export function restyle(
  sign: Sign,
  change: (look: Look, run: number) => Partial<Look>,
  parts: readonly TextPart[] = sign.parts,
): string {
  sign.work.spend(sign.stepsToRewrite + STEPS_PER_PART * parts.length);
  const before = looksOf(parts, sign.context).slice(0, -1);
  const after = keptApart(
    before,
    before.map((look, i) => ({ ...look, ...change(look, i) })),
  );
  const changed = SLOTS.filter((slot) => after.some((look, i) => !isSameTrack(look[slot], before[i][slot])));
  if (changed.length === 0) return sign.text;
  const restyled = overrideRuns(parts, (i) => tagsFor(after[i], changed, sign.duration));
  return formatText(cleanParts(restyled, sign.context));
}
