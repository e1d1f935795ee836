import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { directionOf, rangeAlong } from "../look/polygons.ts";
import type { Finish, Rim } from "../look/resolve.ts";
import type { Slab } from "./mask.ts";
import type { Moment } from "./moment.ts";
import type { Scene } from "./scene.ts";

const NO_SLABS: readonly Slab[] = [];

/** How far past the outline a rim can be seen. */
export function reachOf(rim: Rim | undefined): number {
  if (!rim) return 0;
  return Math.max(rim.width.x + Math.abs(rim.offset.x), rim.width.y + Math.abs(rim.offset.y)) + 2 * rim.blur;
}

/** The way that a wipe or a reveal runs: at an angle, or else as the text is read. */
export const wayOf = (angle: number | undefined, { body }: Scene): Point =>
  angle === undefined ? body.forward : directionOf(angle);

const edgeReach = ({ borders, box, shadow }: Finish): number =>
  Math.max(reachOf(borders.at(-1)), reachOf(box), reachOf(shadow));

/**
 * Gives what a pose's `reveal` and `conceal` leave of a body. They run from one end of its borders to the other, so that
 * all its coats are cut along one line. A glow reaches too far for that, and has a way of its own.
 */
export function revealOf(scene: Scene, hasGlow = false): (moment: Moment) => readonly Slab[] {
  const isRevealed = scene.ever(({ pose }) => pose.reveal < 1);
  const isConcealed = scene.ever(({ pose }) => pose.conceal > 0);
  if (!isRevealed && !isConcealed) return () => NO_SLABS;
  const ink = scene.body.ink();
  return ({ pose, finishes: { sung, unsung } }) => {
    const glow = hasGlow ? Math.max(reachOf(sung.glow), reachOf(unsung.glow)) : 0;
    const reach = Math.max(edgeReach(sung), edgeReach(unsung), glow) + 2 * pose.blur + scene.screen.pixel;
    const direction = wayOf(pose.revealAngle, scene);
    const { from, to } = rangeAlong(ink, direction);
    const at = (fraction: number): number => lerp(from - reach, to + reach, fraction);
    const isOpen = pose.reveal === 1 && pose.conceal === 0;
    return [{ direction, from: isConcealed ? at(pose.conceal) : -Infinity, to: at(pose.reveal), isOpen }];
  };
}
