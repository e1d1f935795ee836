// Plays a body under a pose, in few events.
//
// Goal: what libass shows at every frame is within a tolerance of what a still of that frame would show.
// Method: the body is sampled over time (`sampling.ts`), and its look is taken apart into coats: shadow, glow, each
// border, the fills and the shine. For each coat, all that `\t` can play is fitted once (`curve.ts`). Only three things
// end an event: the way bends (`legs.ts`), the coat's drawing or kind of clip changes (`stretches.ts`), or it goes out
// of sight. A drawn clip that moves takes a still a frame.
// Edge cases: no `\org` is ever written, since it cannot move. Text turns about its `\an5` centre, and a drawing has its
// pivot at (0, 0). Times before the video's start are cut off.
import { withWorkLimit } from "../../base/work.ts";
import { projectPoint } from "../../shape/transform.ts";
import { toCentiseconds } from "../../time/ass-time.ts";
import type { Body } from "./body.ts";
import { type Coat, LAYERS } from "./coat.ts";
import { channelOf } from "./curve.ts";
import { eventTexts, sharedCurves } from "./event-text.ts";
import { fillCoats } from "./fill-coats.ts";
import type { Job } from "./job.ts";
import { frameFrom, type Leg, legsOf, type Way } from "./legs.ts";
import { maskOf } from "./mask.ts";
import { type Moment, matrixOf, momentsOf } from "./moment.ts";
import { meetNeighbours, type Neighbour } from "./neighbours.ts";
import { rimCoats } from "./rim-coats.ts";
import { CENTISECOND, sampleMoments } from "./sampling.ts";
import { Scene } from "./scene.ts";
import { screenOf } from "./screen.ts";
import { shineCoats, shineTimes } from "./shine-coat.ts";
import { busyTimesOf } from "./source-line.ts";
import { type CoatSample, isVisible, stretchesOf } from "./stretches.ts";

const TASK = { name: "draw", advice: "give an earlier endTime or a larger tolerance" };

/** A border and a fill as one event, for a shape that has no neighbours to lie under. libass would blur only its border. */
function joinedCoats(scene: Scene, rims: readonly Coat[], fills: readonly Coat[]): Coat[] {
  const border = rims.at(-1);
  const isFree = scene.body.isUpright || !scene.body.anchor;
  if (!isFree || border?.layer !== LAYERS.border || fills.length > 1) return [...rims, ...fills];
  const differs = (moment: Moment): boolean => moment.pose.blur > 0 || fills[0].at(moment).art !== scene.whole(moment);
  if (scene.ever(differs)) return [...rims, ...fills];
  return [
    ...rims.slice(0, -1),
    { layer: LAYERS.fill, at: (moment) => ({ ...border.at(moment), fill: fills[0].at(moment).fill }) },
  ];
}

function coatsOf(scene: Scene, neighbours: readonly Neighbour[]): Coat[] {
  return [...joinedCoats(scene, rimCoats(scene, neighbours), fillCoats(scene)), ...shineCoats(scene)];
}

function sampleOf(coat: Coat, moment: Moment, scene: Scene): CoatSample {
  const dab = coat.at(moment);
  return { moment, dab, mask: maskOf(dab, moment, scene) };
}

/** Where a coat's `\pos` must be. */
function wayOf(samples: readonly CoatSample[], times: readonly number[], { screen, job }: Scene): Way {
  const position = samples.find(({ dab }) => dab.art)?.dab.art?.position;
  const isOffPivot = position !== undefined && (position.x !== 0 || position.y !== 0);
  const points = samples.map(({ moment, dab: { offset } }) => {
    const point = isOffPivot ? projectPoint(position, matrixOf(moment, screen)) : moment;
    return offset ? { x: point.x + offset.x, y: point.y + offset.y } : point;
  });
  return {
    times,
    x: channelOf(points, job.tolerance, ({ x }) => x),
    y: channelOf(points, job.tolerance, ({ y }) => y),
  };
}

function writeCoats(scene: Scene, coats: readonly Coat[], momentAt: (time: number) => Moment): void {
  const { body, job, moments } = scene;
  const { io } = job;
  const style = scene.isBoxed ? io.pixelStyle : undefined;
  const styleref = style === undefined ? body.line.styleref : io.styles[style];
  const sampled = coats.map((coat) => moments.map((moment) => sampleOf(coat, moment, scene)));
  const curves = sharedCurves(scene, moments, sampled);
  const { times } = curves;

  function write(coat: Coat, { startTime, endTime }: Leg, text: string | undefined): void {
    const layer =
      typeof job.layer === "string" ? body.line.layer + LAYERS[job.layer] : (job.layer ?? body.line.layer) + coat.layer;
    if (text !== undefined)
      io.writeLine(body.line, { layer, startTime, endTime, text, style: style ?? body.line.style });
  }

  function writeStills(coat: Coat, from: number, to: number): void {
    for (let startTime = from; startTime < to; ) {
      const frame = frameFrom(startTime, io.likelyTimestamps());
      const span = { startTime, endTime: Math.min(to, frame.endTime) };
      const moment = momentAt(frame.time < to ? frame.time : startTime);
      const still = [sampleOf(coat, moment, scene)];
      const { x, y } = wayOf(still, [], scene);
      const place = { x: x.samples[0], y: y.samples[0] };
      const leg = { ...span, from: place, to: place, glide: span };
      if (isVisible(still[0]))
        write(coat, leg, eventTexts(scene, coat, still, sharedCurves(scene, [moment], []), styleref)(leg, 0));
      startTime = span.endTime;
    }
  }

  coats.forEach((coat, i) => {
    const samples = sampled[i];
    const stretches = stretchesOf(samples);
    if (stretches.length === 0) return;
    const way = wayOf(samples, times, scene);
    const textOf = eventTexts(scene, coat, samples, curves, styleref);
    for (const { from, to, isRestless } of stretches) {
      if (isRestless) writeStills(coat, times[from], times[to]);
      else for (const leg of legsOf(way, from, to, io.likelyTimestamps)) write(coat, leg, textOf(leg, from));
    }
  });
}

/** Writes the events that play a body. */
export function play(body: Body, job: Job): void {
  const startTime = CENTISECOND * toCentiseconds(job.startTime);
  const endTime = CENTISECOND * toCentiseconds(job.endTime);
  if (endTime <= startTime) return;
  const screen = screenOf(job.io);
  const momentAt = momentsOf(body, job, screen);
  withWorkLimit(TASK, () => {
    const moving = [job.motion, job.parent, job.singing].flatMap((each) => each?.busy ?? []);
    const busy = body.anchor ? [...moving, ...busyTimesOf(body.line)] : moving;
    const neighbours = meetNeighbours({ body, startTime, endTime, busy, momentAt });
    const theirs = neighbours.flatMap((other) =>
      [other.startTime, other.endTime]
        .map((time) => ({ startTime: time, endTime: time + CENTISECOND }))
        .concat(other.busy),
    );
    const hectic = shineTimes(body, momentAt(startTime).finishes, { startTime, endTime });
    const moments = sampleMoments({
      startTime,
      endTime,
      momentAt,
      busy: [...busy, ...theirs],
      hectic,
      radius: body.radius,
      tolerance: job.tolerance,
    });
    const scene = new Scene(body, job, screen, moments);
    writeCoats(scene, coatsOf(scene, neighbours), momentAt);
  });
}
