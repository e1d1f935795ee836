import { groupBy } from "../../../base/group-by.ts";
import { Color } from "../../../color/color.ts";
import { TAGS, type TagName } from "../../../format/tags/definitions.ts";
import { nearestValue } from "../../../format/tags/range.ts";
import { SHORTHANDS, type StateKey } from "../../../format/tags/state.ts";
import type { Tag, TextPart } from "../../../format/tags/tag.ts";
import { formatText } from "../../../format/tags/text.ts";
import { overrideRuns } from "../../signs/restate.ts";
import type { Sign } from "../../signs/sign.ts";
import { cleanParts } from "../../tags/clean.ts";
import { isSameTrack, type Look, looksOf, mapTrack, SLOTS, type Track, type Value } from "./look.ts";

/** A tag with the nearest value that it can hold, after an easing that overshoots or a sum. */
function tagOf(name: TagName, value: Value): Tag {
  return { name, value: typeof value === "number" ? nearestValue(TAGS[name], value) : value } as Tag;
}

/** The tags that give a run these tracks, whatever came before. */
function tagsFor(look: Look, slots: readonly StateKey[], duration: number): Tag[] {
  const tracks = new Map<TagName, Track>(slots.map((slot) => [slot, look[slot]]));
  for (const { name, keys, min } of SHORTHANDS) {
    const track = look[keys[0]];
    const isOutOfRange = [track, ...track.steps].some(({ value }) => (value as number) < min);
    if (isOutOfRange || !keys.every((slot) => tracks.has(slot) && isSameTrack(look[slot], track))) continue;
    for (const slot of keys) tracks.delete(slot);
    tracks.set(name, track);
  }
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
