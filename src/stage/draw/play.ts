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
import { CENTISECOND, toCentiseconds } from "../../time/ass-time.ts";
import type { Body } from "./body.ts";
import { type Coat, LAYERS } from "./coat.ts";
import { fillCoats } from "./fill-coats.ts";
import type { Job } from "./job.ts";
import { type Moment, momentsOf } from "./moment.ts";
import { meetNeighbours, type Neighbour } from "./neighbours.ts";
import { rimCoats } from "./rim-coats.ts";
import { sampleMoments } from "./sampling.ts";
import { Scene } from "./scene.ts";
import { screenOf } from "./screen.ts";
import { shineCoats, shineTimes } from "./shine-coat.ts";
import { busyTimesOf } from "./source-line.ts";
import { writeCoats } from "./write-coats.ts";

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
