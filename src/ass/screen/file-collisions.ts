import { lazy } from "../../base/lazy.ts";
import type { EventFields } from "../../format/event.ts";
import type { Line } from "../line.ts";
import { canCollide } from "./collision-box.ts";
import { Collisions, PLAYER_VIEW, SOURCE_VIEW } from "./collisions.ts";
import { ReadingRoom } from "./reading-room.ts";
import { Timetable } from "./timetable.ts";

/** The collisions of a file as it was at one revision, in both views. Nothing is worked out until it is asked for. */
export class FileCollisions {
  readonly #timetable: () => Timetable;
  readonly #sources: () => Collisions;
  readonly #player: () => Collisions;
  readonly #readingRoom: () => ReadingRoom;
  readonly #lines: () => readonly Line[];
  readonly #hasMarks: (text: string) => boolean;

  /** `lines` gives all of the file's lines, each at its index. `hasMarks` says if a text is read for furigana. */
  constructor(lines: () => readonly Line[], hasMarks: (text: string) => boolean) {
    this.#lines = lines;
    this.#hasMarks = hasMarks;
    this.#timetable = lazy(() => new Timetable(lines().map((line) => line.fields)));
    this.#sources = lazy(() => new Collisions(lines(), this.#timetable, SOURCE_VIEW));
    this.#player = lazy(() => new Collisions(lines(), this.#timetable, PLAYER_VIEW));
    this.#readingRoom = lazy(() => new ReadingRoom(lines(), this.#timetable, this.#sources(), hasMarks));
  }

  /**
   * The shift that an effect must follow. A source line is where it was before any run, so every run puts it there,
   * but for the room that readings need.
   */
  shiftForEffects(line: Line): number {
    if (!SOURCE_VIEW.isShown(line.fields)) return this.#player().shiftOf(line);
    return this.#sources().shiftOf(line) + this.#readingRoom().shiftOf(line);
  }

  /** Those that keep the picture as it is. A `karaoke` comment is not in it, so it is where the next run will draw it. */
  forPicture({ fields }: Line): Collisions {
    return PLAYER_VIEW.isShown(fields) ? this.#player() : this.#sources();
  }

  /** The collisions in the picture if some lines were gone. */
  without(gone: ReadonlySet<Readonly<EventFields>>): Collisions {
    const isShown = (fields: Readonly<EventFields>): boolean => PLAYER_VIEW.isShown(fields) && !gone.has(fields);
    return new Collisions(this.#lines(), this.#timetable, { ...PLAYER_VIEW, isShown });
  }

  /** Those in a player that draws only some frames: `firstDrawn` gives the time of the first from a given time on. */
  inPlayback(firstDrawn: (time: number) => number): Collisions {
    const lines = this.#lines();
    const timetable = lazy(
      () =>
        new Timetable(
          lines.map((line) => line.fields),
          firstDrawn,
        ),
    );
    return new Collisions(lines, timetable, PLAYER_VIEW);
  }

  /** Whether another line might move if this one had other fields, with the same times and Effect. */
  mayMoveOthers({ fields, i }: Line, changed: Readonly<EventFields>): boolean {
    // Marks may be the first sign that the file has furigana, which concerns lines at any time.
    if (this.#hasMarks(changed.text) !== this.#hasMarks(fields.text)) return true;
    const isPart = canCollide(fields) || (changed.text !== fields.text && canCollide(changed));
    if (!isPart && !this.#readingRoom().isNeeded()) return false;
    const timetable = this.#timetable();
    return timetable.shownBefore(fields, i).length > 0 || timetable.appearingDuring(fields, i).length > 0;
  }
}
