import type { Line } from "../../ass/line.ts";
import { anchorOf, type Bounds } from "../../base/geometry.ts";
import { findTags } from "../tags/read.ts";

/** Whether libass moves this line out of the way of others. */
export function canCollide(line: Line): boolean {
  return !line.comment && line.duration > 0 && findTags(line.rawText, "pos move org t").length === 0;
}

interface Occupant extends Bounds {
  readonly movesUp: boolean;
}

function occupantOf(line: Line): Occupant {
  const { box, cells, evaluation } = line.layoutAt(0);
  const widest = (key: "xbord" | "ybord"): number => cells.reduce((most, { run }) => Math.max(most, run.state[key]), 0);
  const [x, y] = box.right > box.left ? [widest("xbord"), widest("ybord")] : [0, 0];
  const movesUp = anchorOf(evaluation.line.alignment).y === 1;
  return { left: box.left - x, top: box.top - y, right: box.right + x, bottom: box.bottom + y, movesUp };
}

const sharesColumns = (a: Bounds, b: Bounds): boolean => Math.max(a.left, b.left) < Math.min(a.right, b.right);

export function overlaps(a: Bounds, b: Bounds): boolean {
  return sharesColumns(a, b) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
}

/** A test for the lines that push others, are pushed, or may stand in the way of one that is. */
export function collisionTest(lines: readonly Line[]): (line: Line) => boolean {
  const free = lines.filter(canCollide);
  const occupants = new Map<Line, Occupant>();
  const place = (line: Line): Occupant => {
    if (!occupants.has(line)) occupants.set(line, occupantOf(line));
    return occupants.get(line) as Occupant;
  };
  const meets = (a: Line, b: Line): boolean =>
    a.layer === b.layer && a.startTime < b.endTime && b.startTime < a.endTime && a.event !== b.event;
  const hits = (a: Line, b: Line): boolean => meets(a, b) && overlaps(place(a), place(b));
  return (line) => {
    const company = free.filter((other) => meets(line, other));
    if (company.some((other) => hits(line, other))) return true;
    const isInLine = (other: Line): boolean =>
      place(other).movesUp === place(line).movesUp && sharesColumns(place(other), place(line));
    return company.filter(isInLine).some((other) => free.some((third) => hits(other, third)));
  };
}
