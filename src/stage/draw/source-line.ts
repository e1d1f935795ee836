// What a line's own tags do to it over time: its `\t`, `\move`, fades and scrolls.
import type { Line } from "../../ass/line.ts";
import { scrollOf } from "../../ass/screen/scroll.ts";
import { memo } from "../../base/memo.ts";
import { clamp } from "../../base/number.ts";
import { oncePer } from "../../base/once-per.ts";
import { type Evaluation, evaluate } from "../../format/tags/evaluate.ts";
import { definitionOf, hasMeaning } from "../../format/tags/lookup.ts";
import { appliedTags } from "../../format/tags/map-times.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { fullFade, spanOf } from "../../format/tags/timing.ts";
import type { Layout } from "../../layout/layout.ts";
import type { TimeSpan } from "../../time/span.ts";

/** A line at one time. */
export interface Snapshot {
  readonly evaluation: Evaluation;
  readonly layout: Layout;
}

const durationOf = ({ fields }: Line): number => Math.max(0, fields.endTime - fields.startTime);

function spansOf(tag: Tag, duration: number): number[][] {
  if (tag.name === "t" || tag.name === "move") {
    const { t1, t2 } = spanOf(tag, duration);
    return [[t1, Math.max(t1, t2)]];
  }
  if (tag.name !== "fad" && tag.name !== "fade") return [];
  const { t1, t2, t3, t4 } = fullFade(tag, duration);
  return [
    [t1, t2],
    [t3, t4],
  ];
}

/** The spans in which a line changes, in ms from its start. */
const changesOf = /* @__PURE__ */ oncePer((line: Line): TimeSpan[] => {
  const duration = durationOf(line);
  const scroll = scrollOf(line.fields.effect) ? [[0, duration]] : [];
  const spans = [...scroll, ...appliedTags(line.layout.parts).flatMap((tag) => spansOf(tag, duration))];
  const inside = spans.filter(([from, to]) => to > 0 && from < duration);
  return inside.map(([from, to]) => ({ startTime: Math.max(0, Math.min(from, to)), endTime: Math.min(duration, to) }));
});

const keepsPlaces = (tag: Tag): boolean => (tag.name === "t" ? tag.tags.every(onlyPaints) : tag.name !== "move");
const onlyPaints = (tag: Tag): boolean =>
  (["color", "alpha", "border", "blur"] as const).some((meaning) => hasMeaning(definitionOf(tag), meaning));

/** Whether a line's glyphs keep their places. One layout then does for all times, and layouts are what takes long. */
const staysPut = /* @__PURE__ */ oncePer(
  ({ fields, layout }: Line): boolean => !scrollOf(fields.effect) && appliedTags(layout.parts).every(keepsPlaces),
);

const originals = new WeakMap<Line, Line>();

/** Makes `copy`, which has the same parts as `line` but is laid out as at another time, change over time as `line` does. */
export function animateLike(copy: Line, line: Line): void {
  originals.set(copy, line);
}

/** The spans of the video in which a line changes by itself. */
export function busyTimesOf(given: Line): TimeSpan[] {
  const line = originals.get(given) ?? given;
  const { startTime: origin } = line;
  return changesOf(line).map(({ startTime, endTime }) => ({
    startTime: origin + startTime,
    endTime: origin + endTime,
  }));
}

/** The earliest time, from the line's start, at which it looks as it does at `time`. */
function firstAlike(line: Line, time: number): number {
  let latest = 0;
  for (const { startTime, endTime } of changesOf(line)) {
    if (time >= startTime) latest = Math.max(latest, Math.min(time, endTime));
  }
  return latest;
}

/** The snapshots of the line that was last asked about. All its pieces ask for the same times, one after another. */
let recent: { readonly line: WeakRef<Line>; readonly snapshots: Map<number, Snapshot> } | undefined;
const MOST_KEPT = 2000;

/** A line at a time of the video. Before its start it is as at its start, and after its end as at its end. */
export function snapshotOf(given: Line, time: number): Snapshot {
  const line = originals.get(given) ?? given;
  const duration = durationOf(line);
  const elapsed = firstAlike(line, clamp(time - line.startTime, 0, duration));
  if (elapsed === 0 && !scrollOf(line.fields.effect)) return snapshotAtStart(line);
  if (recent?.line.deref() !== line || recent.snapshots.size > MOST_KEPT) {
    recent = { line: new WeakRef(line), snapshots: new Map() };
  }
  return memo(recent.snapshots, elapsed, () => {
    const layout = staysPut(line) ? line.layout : line.movedLayout(elapsed);
    if (layout !== line.layout) return { layout, evaluation: layout.evaluation };
    return { layout, evaluation: evaluate(layout.parts, { ...line.tagContext, duration }, elapsed) };
  });
}

const snapshotAtStart = /* @__PURE__ */ oncePer(
  ({ layout }: Line): Snapshot => ({ layout, evaluation: layout.evaluation }),
);
