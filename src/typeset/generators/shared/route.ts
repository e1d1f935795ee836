import type { Point } from "../../../base/geometry.ts";
import { isPosition } from "../../../format/tags/slots.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { spanOf } from "../../../format/tags/timing.ts";
import { anchorCourse, pinOf } from "../../signs/plan-placement.ts";
import type { Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";

/** Where a line's anchor goes, and when. For a line that stands still, `from` and `to` are alike. */
export interface Route {
  readonly from: Point;
  readonly to: Point;
  readonly t1: number;
  readonly t2: number;
}

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export function routeOf(sign: Sign): Route {
  const tag = sign.tags.find(isPosition);
  if (tag?.name === "move") {
    return { from: { x: tag.x1, y: tag.y1 }, to: { x: tag.x2, y: tag.y2 }, ...spanOf(tag, sign.duration) };
  }
  const anchor = anchorCourse(sign)(0);
  return { from: anchor, to: anchor, t1: 0, t2: sign.duration };
}

export function routeTag({ from, to, t1, t2 }: Route, duration: number): Tag {
  if (from.x === to.x && from.y === to.y) return { name: "pos", x: from.x, y: from.y };
  const timing = t1 === 0 && t2 === duration ? {} : { t1, t2 };
  return { name: "move", x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...timing };
}

/** The `\pos` or `\move` that takes a sign's route from another starting point. */
export function startingAt(sign: Sign, from: Point): Tag {
  const route = routeOf(sign);
  return routeTag({ ...route, from, to: plus(from, minus(route.to, route.from)) }, sign.duration);
}

/** A sign with a position, so that copies of it do not push each other away. */
export function pinned(sign: Sign): Sign {
  const pin = pinOf(sign);
  return pin.length > 0 ? sign.with(setTags(sign.text, pin)) : sign;
}

/** A sign's text with its position and `\org` moved. Its clips stay. */
export function shifted(sign: Sign, by: Point): string {
  const { origin } = sign.at(0).line;
  const org: Tag[] = origin ? [{ name: "org", ...plus(origin, by) }] : [];
  return setTags(sign.text, [startingAt(sign, plus(routeOf(sign).from, by)), ...org]);
}
