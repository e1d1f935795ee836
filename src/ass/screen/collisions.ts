// Goal: to say where libass puts lines that have no position when they would cover each other.
//
// Method. Each layer is dealt with alone. Lines take their places as they appear, those that appear together in the
// file's order, and keep them until they end. A new line starts where its alignment puts it. It goes through the lines
// that are showing, in the direction that it gives way, and steps just past each one that it overlaps. So it takes the
// first gap that is large enough. Its place depends on those lines' places and theirs on earlier ones', so only that
// chain is laid out, and each place is worked out once.
//
// Edge cases. A line with `\pos`, `\move`, `\org`, `\t` or a scroll takes no part, nor does one with an empty box. A
// line can be pushed off the screen. The file is taken to play from its start with a frame every millisecond: a player
// that seeks, or has no frame in a brief overlap, can place lines otherwise.
import { type Bounds, overlaps } from "../../base/geometry.ts";
import type { EventFields } from "../../format/event.ts";
import type { Layout } from "../../layout/layout.ts";
import { roleOf } from "../io/roles.ts";
import type { Line } from "../line.ts";
import { type CollisionBox, canCollide, collisionBox } from "./collision-box.ts";
import type { Timetable } from "./timetable.ts";

/** Which of a file's lines are taken to be on screen, and how they are measured. */
export interface CollisionView {
  isShown(fields: Readonly<EventFields>): boolean;
  layoutOf(line: Line): Layout;
}

/** The file as an effect sees it: its source lines, whether or not a run has made comments of them, and no `fx` lines. */
export const SOURCE_VIEW: CollisionView = {
  isShown: (fields) => roleOf(fields) === "source",
  layoutOf: (line) => line.layout,
};

/** The file as a player shows it now. */
export const PLAYER_VIEW: CollisionView = {
  isShown: ({ comment }) => !comment,
  layoutOf: (line) => line.layoutAt(0),
};

/** Where a line ends up. */
interface Place {
  /** How far down it was pushed, in script pixels. */
  readonly shift: number;
  /** The room that it holds, in pixels of the picture. */
  readonly room?: Bounds;
  /** The lines that it stepped past. */
  readonly pushedBy: readonly Line[];
}

const UNMOVED: Place = { shift: 0, pushedBy: [] };

/** Steps a box past the rooms that other lines hold. */
function fit(box: CollisionBox, taken: readonly { line: Line; room: Bounds }[]): Place {
  const { left, right, movesUp } = box;
  const height = box.bottom - box.top;
  const downwards = taken.toSorted((a, b) => a.room.top - b.room.top);
  const pushedBy: Line[] = [];
  let room: Bounds = box;
  for (const other of movesUp ? downwards.reverse() : downwards) {
    if (!overlaps(room, other.room)) continue;
    const top = movesUp ? other.room.top - height : other.room.bottom;
    room = { left, top, right, bottom: top + height };
    pushedBy.push(other.line);
  }
  return { shift: (room.top - box.top) / box.scaleY, room, pushedBy };
}

/** The collisions among the lines of one file, in one view of it. */
export class Collisions {
  readonly #lines: readonly Line[];
  readonly #view: CollisionView;
  readonly #timetable: () => Timetable;
  readonly #takesPart = new WeakMap<object, boolean>();
  readonly #boxes = new WeakMap<object, CollisionBox | undefined>();
  readonly #places = new WeakMap<object, Place>();

  /** `lines` are all of the file's, each at its index. */
  constructor(lines: readonly Line[], timetable: () => Timetable, view: CollisionView) {
    this.#lines = lines;
    this.#view = view;
    this.#timetable = timetable;
  }

  /** How far down a line is pushed, in script pixels. A line from `with` stands in the place of its original. */
  shiftOf(line: Line): number {
    return this.#isPart(line) && this.#shownBefore(line).length > 0 ? this.#placeOf(line).shift : 0;
  }

  /** The lines that a line pushes aside itself. */
  pushes(line: Line): Line[] {
    if (!this.#isPart(line)) return [];
    const later = this.#rivals(line, this.#timetable().appearingDuring(line.fields, line.i));
    return later.filter((other) => this.#placeOf(other).pushedBy.some(({ i }) => i === line.i));
  }

  #isPart({ fields }: Line): boolean {
    const takesPart = this.#takesPart.get(fields) ?? (this.#view.isShown(fields) && canCollide(fields));
    this.#takesPart.set(fields, takesPart);
    return takesPart;
  }

  #boxOf(line: Line): CollisionBox | undefined {
    if (!this.#boxes.has(line.fields)) this.#boxes.set(line.fields, collisionBox(this.#view.layoutOf(line)));
    return this.#boxes.get(line.fields);
  }

  /** Those of the lines at some indexes that can collide with a line. */
  #rivals({ fields }: Line, indexes: readonly number[]): Line[] {
    const others = indexes.map((i) => this.#lines[i]);
    return others.filter((other) => other.fields.layer === fields.layer && this.#isPart(other));
  }

  #shownBefore(line: Line): Line[] {
    return this.#rivals(line, this.#timetable().shownBefore(line.fields, line.i));
  }

  /** The lines that may be in a line's way. Lines only move up and down, so one that is off to a side never is. */
  #obstacles(line: Line, box: CollisionBox): Line[] {
    return this.#shownBefore(line).filter((other) => {
      const otherBox = this.#boxOf(other);
      return otherBox !== undefined && otherBox.left < box.right && box.left < otherBox.right;
    });
  }

  /** A chain of overlaps may be as long as the file, so it is followed with a stack and not by recursion. */
  #placeOf(wanted: Line): Place {
    const placeOf = ({ fields }: Line): Place => this.#places.get(fields) as Place;
    const stack = [wanted];
    while (stack.length > 0) {
      const line = stack[stack.length - 1];
      if (placeOf(line)) {
        stack.pop();
        continue;
      }
      const box = this.#boxOf(line);
      const obstacles = box ? this.#obstacles(line, box) : [];
      const unplaced = obstacles.filter((other) => !placeOf(other));
      for (const other of unplaced.toReversed()) stack.push(other);
      if (unplaced.length > 0) continue;
      const taken = obstacles.map((other) => ({ line: other, room: placeOf(other).room as Bounds }));
      this.#places.set(line.fields, box ? fit(box, taken) : UNMOVED);
    }
    return placeOf(wanted);
  }
}
