import type { Point } from "../../base/geometry.ts";
import { groupBy } from "../../base/group-by.ts";
import { memo } from "../../base/memo.ts";
import type { Style } from "../../format/style.ts";
import { projectPoint } from "../../shape/transform.ts";
import type { TimeSpan } from "../../time/span.ts";
import { type Coat, LAYERS } from "./coat.ts";
import { channelOf } from "./curve.ts";
import { eventTexts, rectangleCurve, shapeCurves } from "./event-text.ts";
import { frameFrom, isOnGrid, type Leg, legAcross, legsDuring, legsOf } from "./legs.ts";
import { maskOf } from "./mask.ts";
import { type Moment, matrixOf } from "./moment.ts";
import type { Scene } from "./scene.ts";
import { type CoatSample, isVisible, stretchesOf } from "./stretches.ts";

function sampleOf(coat: Coat, moment: Moment, scene: Scene): CoatSample {
  const dab = coat.at(moment);
  return { moment, dab, mask: maskOf(dab, moment, scene) };
}

/** The moments from just before a coat is first used to just after it is last used. */
function momentsFor({ isUsed }: Coat, moments: readonly Moment[]): readonly Moment[] {
  if (!isUsed) return moments;
  const first = moments.findIndex(isUsed);
  if (first < 0) return [];
  const last = moments.findLastIndex(isUsed);
  const from = moments.findLastIndex(({ time }, i) => i < first && isOnGrid(time));
  const to = moments.findIndex(({ time }, i) => i > last && isOnGrid(time));
  return moments.slice(Math.max(0, from), to < 0 ? undefined : to + 1);
}

/** Where `\pos` must be, for art that is placed by its point `position`. */
function placeOf(moment: Moment, position: Point, offset: Point | undefined, { screen }: Scene): Point {
  const point = position.x === 0 && position.y === 0 ? moment : projectPoint(position, matrixOf(moment, screen));
  return offset ? { x: point.x + offset.x, y: point.y + offset.y } : point;
}

/** The style of a body's events. */
function styleOf({ isBoxed, body, job: { io } }: Scene): { name: string; style: Style } {
  return isBoxed
    ? { name: io.pixelStyle, style: io.styles[io.pixelStyle] }
    : { name: body.line.style, style: body.line.styleref };
}

function write(scene: Scene, coat: Coat, { startTime, endTime }: TimeSpan, text: string | undefined): void {
  const { line } = scene.body;
  const { io, layer: given = line.layer } = scene.job;
  const layer = typeof given === "string" ? line.layer + LAYERS[given] : given + coat.layer;
  if (text !== undefined) io.writeLine(line, { layer, startTime, endTime, text, style: styleOf(scene).name });
}

/** The frames of a span, each with the time at which the video shows it. */
function* framesOf(whole: TimeSpan, { job }: Scene): Generator<TimeSpan & { readonly time: number }> {
  for (let { startTime } = whole; startTime < whole.endTime; ) {
    const frame = frameFrom(startTime, job.io.likelyTimestamps());
    const endTime = Math.min(whole.endTime, frame.endTime);
    yield { startTime, endTime, time: frame.time < endTime ? frame.time : startTime };
    startTime = endTime;
  }
}

/** Gives the legs of a coat whose art is placed by some point. Coats that go the same way get the same ones. */
function legFinder(scene: Scene): (coat: Coat, position: Point) => readonly Leg[] {
  const { moments, job } = scene;
  const known = new Map<string | Coat, readonly Leg[]>();
  return (coat, position) =>
    memo(known, coat.isOffset ? coat : `${position.x},${position.y}`, () => {
      const places = moments.map((moment) =>
        placeOf(moment, position, coat.isOffset ? coat.at(moment).offset : undefined, scene),
      );
      const x = channelOf(places, job.tolerance, (place) => place.x);
      const y = channelOf(places, job.tolerance, (place) => place.y);
      return legsOf({ times: moments.map(({ time }) => time), x, y }, job.io.likelyTimestamps);
    });
}

/** Writes the events of all coats of a body, from the lowest. */
export function writeCoats(scene: Scene, coats: readonly Coat[], momentAt: (time: number) => Moment): void {
  const shape = shapeCurves(scene, scene.moments);
  const legsFor = legFinder(scene);
  const sampled = coats.map((coat) => ({
    coat,
    samples: momentsFor(coat, scene.moments).map((moment) => sampleOf(coat, moment, scene)),
  }));
  const used = sampled.filter(({ samples }) => samples.length > 0);
  const families = groupBy(used, ({ samples }) => `${samples[0].moment.time},${samples.length}`);
  const rectangles = families.map((family) => rectangleCurve(family.map(({ samples }) => samples)));
  for (const entry of used) {
    const { coat, samples } = entry;
    const stretches = stretchesOf(samples);
    if (stretches.length === 0) continue;
    const rectangle = rectangles[families.findIndex((family) => family.includes(entry))];
    const textOf = eventTexts(scene, coat, samples, { ...shape, rectangle }, styleOf(scene).style);
    for (const { from, to, art, isRestless } of stretches) {
      const span = { startTime: samples[from].moment.time, endTime: samples[to].moment.time };
      const legs = legsFor(coat, art.position);
      if (!isRestless) {
        for (const leg of legsDuring(legs, span)) write(scene, coat, leg, textOf(leg, samples[from]));
        continue;
      }
      // Only the art and the drawn clip stand still for a frame. All else runs on, in step with the other coats.
      for (const frame of framesOf(span, scene)) {
        const sample = sampleOf(coat, momentAt(frame.time), scene);
        if (isVisible(sample)) write(scene, coat, frame, textOf(legAcross(legs, frame), sample));
      }
    }
  }
}
