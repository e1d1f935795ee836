import { type Ass, type Bounds, evaluateTags, type Line, type Point, tagContext } from "kirafx";

/** Where a line is on screen, and how long it has that place to itself. */
export interface Seat {
  /** Its `\frz`. */
  readonly angle: number;
  /** Where a point of its boxes is on screen. */
  toScreen(point: Point): Point;
  /** The milliseconds it may take before its start: half the gap to the last line in its place. */
  before: number;
  /** The same after its end. Either is negative if the two lines overlap a little. */
  after: number;
}

/** Lines that overlap for longer than this are meant to be seen together. */
const SLIP = 200;
/** Lines further apart than this never meet: it is twice the longest lead. */
const FAR = 10_000;

/** The box round a box that has been moved or turned. */
export function boxOnScreen({ left, top, right, bottom }: Bounds, toScreen: Seat["toScreen"]): Bounds {
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => toScreen({ x, y })));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** Boxes are taller than their ink, so rows that only graze each other do not count. */
function meet(a: Bounds, b: Bounds): boolean {
  const graze = Math.min(a.bottom - a.top, b.bottom - b.top, a.right - a.left, b.right - b.left) / 5;
  return a.left < b.right && b.left < a.right && a.top + graze < b.bottom && b.top + graze < a.bottom;
}

/** Seats every line. Those without `\pos` that are on together are stacked, as a player stacks them. */
export function seatLines(io: Ass, lines: readonly Line[]): Map<number, Seat> {
  const seats = new Map<number, Seat>();
  let recent: { line: Line; seat: Seat; box: Bounds; isFloating: boolean }[] = [];
  for (const line of [...lines].sort((a, b) => a.startTime - b.startTime)) {
    const { line: tags, runs } = evaluateTags(line.rawText, tagContext(io, line));
    const angle = runs[0].state.frz;
    const pivot = tags.origin ?? tags.position ?? { x: line.x, y: line.y };
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    let push = 0;
    const toScreen = ({ x, y }: Point): Point => ({
      x: pivot.x + (x - pivot.x) * cos + (y - pivot.y) * sin,
      y: pivot.y + (y - pivot.y) * cos - (x - pivot.x) * sin + push,
    });

    recent = recent.filter((other) => other.line.endTime > line.startTime - FAR);
    const isTogether = (other: Line): boolean => other.endTime - line.startTime > Math.min(SLIP, line.duration / 2);
    const isFloating = !tags.position && !tags.origin;
    const goesUp = tags.alignment <= 3;
    const inTheWay = recent
      .filter((other) => isFloating && other.isFloating && other.line.layer === line.layer && isTogether(other.line))
      .sort((a, b) => (goesUp ? b.box.bottom - a.box.bottom : a.box.top - b.box.top));
    let box = boxOnScreen(line, toScreen);
    for (const other of inTheWay) {
      if (!meet(box, other.box)) continue;
      const borders = line.styleref.outline + other.line.styleref.outline;
      push += goesUp ? other.box.top - box.bottom - borders : other.box.bottom - box.top + borders;
      box = boxOnScreen(line, toScreen);
    }

    const seat = { angle, toScreen, before: line.startTime, after: FAR };
    for (const other of recent.filter((other) => !isTogether(other.line) && meet(box, other.box))) {
      const half = (line.startTime - other.line.endTime) / 2;
      seat.before = Math.min(seat.before, half);
      other.seat.after = Math.min(other.seat.after, half);
    }
    seats.set(line.i, seat);
    recent.push({ line, seat, box, isFloating });
  }
  return seats;
}
