import type { Point } from "../../base/geometry.ts";
import { inScriptPixels } from "../../layout/transform.ts";
import { compose, IDENTITY, type Matrix, scaling, translation } from "../../shape/matrix.ts";
import { type Rotation, rotationMatrix } from "../../shape/projection.ts";
import { projectPoint } from "../../shape/transform.ts";
import { type Finishes, finishesOf } from "../look/resolve.ts";
import { type FullPose, mergePoses } from "../pose/full-pose.ts";
import type { Body } from "./body.ts";
import { type Home, homesOf } from "./home.ts";
import type { Job } from "./job.ts";
import type { Screen } from "./screen.ts";

/** A body at one time: its pose on top of what its line's own tags do. */
export interface Moment extends Point {
  readonly time: number;
  readonly pose: FullPose;
  readonly home: Home;
  readonly finishes: Finishes;
  /** Factors on the body's outline. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly frz: number;
  /** From 0 for unsung to 1 for sung. Under a wipe the fill goes by the wipe instead. */
  readonly sung: number;
  readonly wipe: number | undefined;
  /** How far along it the borders have come, under `\ko`. */
  readonly borderFront: number;
}

const turning = (rotation: Rotation, { aspect, distance }: Screen): Matrix =>
  inScriptPixels(rotationMatrix({ ...rotation, distance }), aspect);

/** Takes a point of a body's outline to the screen. */
export function matrixOf({ x, y, pose, home, scaleX, scaleY, frz }: Moment, screen: Screen): Matrix {
  const isTurned = frz !== 0 || pose.rotateX !== 0 || pose.rotateY !== 0;
  if (!isTurned && !home.warp) return [scaleX, 0, x, 0, scaleY, y, 0, 0, 1];
  const turn = turning({ frz, frx: pose.rotateX, fry: pose.rotateY }, screen);
  return compose(home.warp ?? IDENTITY, scaling(scaleX, scaleY), turn, translation(x, y));
}

/** Where the pose of a body's piece takes the body's pivot. */
function carried({ pivot, center, angle }: Home, parent: FullPose, screen: Screen): Point {
  const { scaleX, scaleY, rotate, rotateX: frx, rotateY: fry } = parent;
  if (scaleX === 1 && scaleY === 1 && !rotate && !frx && !fry) return { x: pivot.x + parent.x, y: pivot.y + parent.y };
  const matrix = compose(
    translation(-center.x, -center.y),
    turning({ frz: -angle }, screen),
    scaling(scaleX, scaleY),
    turning({ frz: angle + rotate, frx, fry }, screen),
    translation(center.x + parent.x, center.y + parent.y),
  );
  return projectPoint(pivot, matrix);
}

/** Gives a body's moment at any time of the video. */
export function momentsOf(body: Body, job: Job, screen: Screen): (time: number) => Moment {
  const homeAt = homesOf(body, job.shift ?? { x: 0, y: 0 });
  const finishesFor = finishesOf(job.dress, { size: body.size, border: screen.border, blur: screen.pixel });
  let last: { readonly home: Home; readonly finishes: Finishes } | undefined;
  return (time) => {
    const home = homeAt(time);
    if (last?.home !== home) last = { home, finishes: finishesFor(home.state) };
    const own = job.motion.at(time);
    const parent = job.parent?.at(time);
    const pose = parent ? mergePoses(parent, own) : own;
    const place = parent ? carried(home, parent, screen) : home.pivot;
    const isSaid = pose.sung !== undefined || pose.wipe !== undefined;
    const { sung, wipe } = isSaid || !job.singing ? pose : job.singing.at(time);
    return {
      time,
      pose,
      home,
      finishes: last.finishes,
      x: place.x + own.x,
      y: place.y + own.y,
      scaleX: home.scaleX * pose.scaleX,
      scaleY: home.scaleY * pose.scaleY,
      frz: home.angle + pose.rotate,
      sung: sung ?? wipe ?? 1,
      wipe,
      borderFront: job.singing?.borderAt?.(time) ?? 1,
    };
  };
}
