import type { Point } from "../../base/geometry.ts";
import { clamp, lerp } from "../../base/number.ts";
import { cutStretch, fadeCuts } from "../../format/tags/order-fade.ts";
import { isOrigin, isPosition } from "../../format/tags/slots.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { isRotated } from "../../layout/styled-text.ts";
import { cellRotation } from "../../layout/transform.ts";
import { transformPoint } from "../../shape/matrix.ts";
import { setTags } from "../tags/set.ts";
import { type Draft, NeedsFrames, ROTATION, rounded, type Sign } from "./sign.ts";

/** Where something is at each time. */
export type Course = (time: number) => Point;

/** How far a `\move` may stray from a course. libass itself places glyphs to an eighth of a pixel. */
const TOLERANCE = 0.08;
const CENTISECOND = 10;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

interface Leg {
  readonly start: number;
  readonly end: number;
  readonly tag: Tag;
}

/** The `\pos` or `\move` nearest to a course between two times, and how far it strays. */
function straight(sign: Sign, course: Course, start: number, end: number): { tag: Tag; error: number } {
  const times = sign.timesWithin(start, end);
  const points = times.map(course);
  const [from, to] = [points[0], points[points.length - 1]].map(rounded);
  const leaves = points.findIndex((point) => distance(point, points[0]) > 1e-6);
  if (leaves < 0) return { tag: { name: "pos", ...from }, error: 0 };
  const arrives = points.findLastIndex((point) => distance(point, points[points.length - 1]) > 1e-6) + 1;
  const t1 = times[leaves - 1];
  const t2 = times[Math.max(arrives, leaves)];
  const errors = times.map((time, i) => {
    const progress = clamp((time - t1) / (t2 - t1), 0, 1);
    return distance(points[i], { x: lerp(from.x, to.x, progress), y: lerp(from.y, to.y, progress) });
  });
  const timing = t1 === start && t2 === end ? {} : { t1: t1 - start, t2: t2 - start };
  return { tag: { name: "move", x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...timing }, error: Math.max(...errors) };
}

/** Cuts a course into as few straight legs as will follow it, each as long as it can be. */
function legsOf(sign: Sign, course: Course): Leg[] {
  const legs: Leg[] = [];
  // Lines can start only on whole centiseconds.
  const snap = (time: number): number =>
    Math.round((sign.line.startTime + time) / CENTISECOND) * CENTISECOND - sign.line.startTime;
  for (let start = 0; legs.length === 0 || start < sign.duration; start = legs[legs.length - 1].end) {
    let good = Math.min(snap(start + CENTISECOND), sign.duration);
    let bad = sign.duration;
    if (straight(sign, course, start, bad).error <= TOLERANCE) good = bad;
    for (let middle = snap((good + bad) / 2); middle > good && middle < bad; middle = snap((good + bad) / 2)) {
      if (straight(sign, course, start, middle).error <= TOLERANCE) good = middle;
      else bad = middle;
    }
    // One leg keeps its fade as written. Of several, none can hold the moment at which a fade jumps.
    const isOnly = start === 0 && good === sign.duration;
    for (const [from, to] of cutStretch(start, good, isOnly ? [] : fadeCuts(sign.tags, sign.duration))) {
      legs.push({ start: from, end: to, tag: straight(sign, course, from, to).tag });
    }
  }
  return legs;
}

/** Where a sign's own anchor is. */
export function anchorCourse(sign: Sign): Course {
  return (time) => sign.at(time).line.position ?? sign.layoutAt(sign.clearestTime).anchor;
}

/** The `\pos` that holds a sign where its margins put it, unless it has a position. */
export function pinOf(sign: Sign): Tag[] {
  return sign.has(isPosition) ? [] : [{ name: "pos", ...rounded(anchorCourse(sign)(0)) }];
}

/** How a piece keeps turning about its sign's pivot: by an `\org`, or by a position that turns with it. */
function pivotOf(sign: Sign, piece: Sign, anchor: Course): { course: Course; tags: Tag[] } {
  const states = sign.times.map((time) => piece.at(time).runs.map((run) => run.state));
  if (sign.has(isOrigin) || !states.flat().some(isRotated)) return { course: anchor, tags: [] };
  const pivot = anchorCourse(sign);
  const isFlat = states.every((all) => all.every(({ frx, fry, frz }) => !frx && !fry && frz === all[0].frz));
  // BorderStyle 4's box is not turned, so it would follow the position.
  const canTurn = isFlat && piece.at(0).finalState.style.borderStyle !== 4;
  if (!sign.animates(["position"]) && (!canTurn || piece.animates(ROTATION))) {
    return { course: anchor, tags: [{ name: "org", ...rounded(pivot(0)) }] };
  }
  // An \org cannot move.
  if (!canTurn) throw new NeedsFrames();
  const { flow, cells } = sign.layoutAt(sign.clearestTime);
  const course: Course = (time) => {
    const [run] = piece.at(time).runs;
    const cell = { ...cells[0], run: { ...run, state: { ...run.state, xshad: 0, yshad: 0 } } };
    return transformPoint(cellRotation(cell, { flow, origin: pivot(time) }), anchor(time));
  };
  return { course, tags: [] };
}

/**
 * Plans the lines that keep a piece of a sign in its place, given where its anchor is before rotation. The result
 * writes them for the piece, or for any text that is laid out like it.
 */
export function planPlacement(sign: Sign, piece: Sign, an: number, anchor: Course): (text: Sign) => Draft[] {
  const { course, tags } = pivotOf(sign, piece, anchor);
  const known = new Map<number, Point>();
  const legs = legsOf(sign, (time) => {
    const key = sign.times.length === 1 ? 0 : time;
    if (!known.has(key)) known.set(key, course(key));
    return known.get(key) as Point;
  });
  const placed = (text: string, tag: Tag): string => setTags(text, [{ name: "an", value: an }, tag, ...tags]);
  return (text) =>
    legs.length === 1
      ? [text.draft(placed(text.text, legs[0].tag))]
      : legs.flatMap(({ start, end, tag }) =>
          text.draftsDuring(start, end).map((draft) => ({ ...draft, text: placed(draft.text, tag) })),
        );
}
