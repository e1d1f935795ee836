import type { Ass } from "../../ass/ass.ts";
import type { Bounds } from "../../base/geometry.ts";
import type { Run } from "../../format/tags/evaluate.ts";
import { isFade } from "../../format/tags/slots.ts";
import type { LineState } from "../../format/tags/state.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { fullFade } from "../../format/tags/timing.ts";
import type { PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { setTags } from "../tags/set.ts";
import { freeze } from "./freeze.ts";
import { type BusySpan, motionSpan, shotsOf } from "./shots.ts";
import { type Draft, rounded, type Sign } from "./sign.ts";
import { type Sweep, styleRuns, sweepOf } from "./sweep.ts";

const STEPS_PER_SWEPT_CELL = 8000;

/** The sweep of each style run, by its first cell. Frames that share a layout share these. */
const sweeps = new WeakMap<PlacedCell, Sweep>();

function knownSweep(sign: Sign, cells: readonly PlacedCell[], layout: Layout): Sweep {
  const known = sweeps.get(cells[0]);
  if (known) return known;
  sign.work.spend(STEPS_PER_SWEPT_CELL * cells.length);
  const sweep = sweepOf(cells, layout);
  sweeps.set(cells[0], sweep);
  return sweep;
}

/** The rectangles of a band of the screen that a line's own rectangular clip lets through. */
function visibleParts(band: Bounds, clip: LineState["rectangleClip"]): Bounds[] {
  const { left, top, right, bottom, inverse } = clip ?? { ...band, inverse: false };
  const around = [{ bottom: top }, { top: bottom }, { top, bottom, right: left }, { top, bottom, left: right }];
  return (inverse ? around : [{ left, top, right, bottom }])
    .map((part) => ({ ...band, ...part }))
    .map((part) => ({ ...part, left: Math.max(part.left, band.left), right: Math.min(part.right, band.right) }))
    .filter((part) => part.left < part.right && part.top < part.bottom);
}

/** The texts that draw a sign at one time: one, or one for each side of a `\kf` that is under way. */
export function stillsAt(sign: Sign, time: number): string[] {
  const hasStarted = ({ karaoke }: Run): boolean => !karaoke || time >= karaoke.startTime;
  const isSweeping = (run: Run): boolean => run.karaoke?.type === "kf" && hasStarted(run) && time < run.karaoke.endTime;
  const { line } = sign.at(time);
  const hasSweep = sign.runsAt(time).runs.some(isSweeping);
  // Without a position, a line that loses its \t would start to collide, and so would the sides of a sweep.
  const mustPin = !line.position && !line.origin && (hasSweep || sign.has("t"));
  const pin: Tag[] = mustPin ? [{ name: "pos", ...rounded(sign.layoutAt(time).anchor) }] : [];
  const text = (isSung: (run: Run) => boolean, more: Tag[]): string =>
    setTags(formatText(freeze(sign, time, isSung)), [...pin, ...more]);
  if (!hasSweep) return [text(hasStarted, [])];

  const layout = sign.layoutAt(time);
  const edges = new Map<Run, { x: number; isReversed: boolean }>();
  for (const cells of styleRuns(layout.cells)) {
    const { karaoke } = cells[0].run;
    if (!karaoke || !isSweeping(cells[0].run)) continue;
    const { left, width, isReversed } = knownSweep(sign, cells, layout);
    const progress = (time - karaoke.startTime) / (karaoke.endTime - karaoke.startTime);
    edges.set(cells[0].run, { x: Math.round(left + width * (isReversed ? 1 - progress : progress)), isReversed });
  }
  const { playResX, playResY } = sign.context.meta;
  const inside = [...edges.values()].map(({ x }) => x).filter((x) => x > 0 && x < playResX);
  const cuts = [0, ...inside.sort((a, b) => a - b), playResX];
  return cuts.slice(1).flatMap((right, i) => {
    const isSung = (run: Run): boolean => {
      const edge = edges.get(run);
      return edge ? right <= edge.x !== edge.isReversed : hasStarted(run);
    };
    return visibleParts({ left: cuts[i], top: 0, right, bottom: playResY }, line.rectangleClip).map((part) =>
      text(isSung, [{ name: "clip", x1: part.left, y1: part.top, x2: part.right, y2: part.bottom }]),
    );
  });
}

/** The intervals outside which nothing about a sign changes. */
export function busySpans(sign: Sign): BusySpan[] {
  const ofTags = sign.tags.flatMap((tag): BusySpan[] => {
    if (!isFade(tag)) return motionSpan(sign, tag);
    const { t1, t2, t3, t4 } = fullFade(tag, sign.duration);
    return [
      [t1, t2],
      [t3, t4],
    ];
  });
  const ofRuns = sign.times.flatMap((time) =>
    sign.runsAt(time).runs.flatMap(({ karaoke }): BusySpan[] => {
      return karaoke ? [[karaoke.startTime, karaoke.type === "kf" ? karaoke.endTime : karaoke.startTime]] : [];
    }),
  );
  return [...ofTags, ...ofRuns];
}

/** A sign as static lines, one for each stretch of video frames on which it looks the same. */
export function stills(io: Ass, sign: Sign, step = 1): Draft[] {
  const shots = shotsOf(io, sign, { spans: busySpans(sign), step }, ({ elapsed }) => stillsAt(sign, elapsed));
  return shots.flatMap(({ texts, start, end }) => texts.map((text) => ({ text, start, end })));
}
