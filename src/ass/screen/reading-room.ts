// Goal: to keep readings clear of the line above them, and inside the frame. A player knows nothing of readings, so
// lines that it stacks, by collision or by their margins, have no room for them.
//
// Method. Lines start where libass puts them, and keep that order from top to bottom. Two lines are stacked if they are
// on screen together at any time, in any layers, and one is over the other. First each line that is not aligned to the
// bottom sinks until its readings clear what is over it. Then each line rises until it clears the readings that are still
// under it. Either move is passed on through the stack, and lasts as long as the line does.
//
// Edge cases. A line with a position stays where its author put it, and the others make the room. One that is neither
// timed nor has readings is a sign, and takes no part. Lines whose boxes overlap a little go on doing so. In a column
// the readings stand at the side, and need no room above.
import { anchorOf } from "../../base/geometry.ts";
import { lazy } from "../../base/lazy.ts";
import { oncePer } from "../../base/once-per.ts";
import type { Line } from "../line.ts";
import { collisionBox } from "./collision-box.ts";
import { type Collisions, SOURCE_VIEW } from "./collisions.ts";
import { hasPosition } from "./has-position.ts";
import { scrollOf } from "./scroll.ts";
import type { Timetable } from "./timetable.ts";

/** Where a line is after collisions, in script pixels. Its top and bottom include its border. */
interface Tier {
  readonly line: Line;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** How far its readings reach above its top. */
  readonly headroom: number;
  readonly isFixed: boolean;
  readonly isBottomAligned: boolean;
}

function isOver(upper: Tier, lower: Tier): boolean {
  return upper.left < lower.right && lower.left < upper.right && (upper.top + upper.bottom) / 2 < lower.top;
}

/** How much further from `edge`, the bottom of what is over it, a line must be. Negative if there is room to spare. */
const lackOfRoom = (lower: Tier, edge: number): number => lower.headroom - Math.max(0, lower.top - edge);

/** The room that the source lines of one file make for each other's readings. */
export class ReadingRoom {
  readonly #lines: readonly Line[];
  readonly #timetable: () => Timetable;
  readonly #collisions: Collisions;
  readonly #hasMarks: (text: string) => boolean;
  /** Whether any source has furigana marks. Most files have none, and then no line is laid out for another's sake. */
  readonly isNeeded = lazy(() =>
    this.#lines.some(({ fields }) => SOURCE_VIEW.isShown(fields) && this.#hasMarks(fields.text)),
  );

  /** `lines` are all of the file's, each at its index. `hasMarks` says if a text is read for furigana. */
  constructor(
    lines: readonly Line[],
    timetable: () => Timetable,
    collisions: Collisions,
    hasMarks: (text: string) => boolean,
  ) {
    this.#lines = lines;
    this.#timetable = timetable;
    this.#collisions = collisions;
    this.#hasMarks = hasMarks;
  }

  /** How far down a line moves, in script pixels, from where libass puts it. */
  shiftOf(line: Line): number {
    const tier = this.isNeeded() ? this.#tierOf(line) : undefined;
    return tier ? this.#sinkOf(tier) - this.#riseOf(tier) : 0;
  }

  readonly #tierOf = oncePer((line: Line): Tier | undefined => {
    const { fields } = line;
    if (!SOURCE_VIEW.isShown(fields) || fields.endTime <= fields.startTime || scrollOf(fields.effect)) return undefined;
    const isFixed = hasPosition(fields.text);
    if (isFixed && !line.isKaraoke && !this.#hasMarks(fields.text)) return undefined;
    const { layout } = line;
    const claimed = collisionBox(layout);
    if (!claimed) return undefined;
    const shift = this.#collisions.shiftOf(line);
    const readings = layout.flow.isStacked ? [] : layout.rubies.map(({ block }) => block.box);
    return {
      line,
      left: readings.reduce((least, { left }) => Math.min(least, left), layout.box.left),
      right: readings.reduce((most, { right }) => Math.max(most, right), layout.box.right),
      top: claimed.top / claimed.scaleY + shift,
      bottom: claimed.bottom / claimed.scaleY + shift,
      headroom: readings.reduce((most, { top }) => Math.max(most, layout.box.top - top), 0),
      isFixed,
      isBottomAligned: anchorOf(layout.evaluation.line.alignment).y === 1,
    };
  });

  /** The tiers that are on screen with one, from the top. Taken from the far end, a tall stack needs no deep recursion. */
  #company({ line: { fields, i } }: Tier): Tier[] {
    const timetable = this.#timetable();
    const indexes = [...timetable.shownBefore(fields, i), ...timetable.appearingDuring(fields, i)];
    return indexes.flatMap((other) => this.#tierOf(this.#lines[other]) ?? []).sort((a, b) => a.top - b.top);
  }

  readonly #sinkOf = oncePer((tier: Tier): number => {
    if (tier.isFixed || tier.isBottomAligned) return 0;
    const above = this.#company(tier).filter((other) => isOver(other, tier));
    const intoFrame = Math.max(0, lackOfRoom(tier, 0));
    return above.reduce(
      (most, upper) => Math.max(most, lackOfRoom(tier, upper.bottom) + this.#sinkOf(upper)),
      intoFrame,
    );
  });

  readonly #riseOf = oncePer((tier: Tier): number => {
    if (tier.isFixed) return 0;
    const below = this.#company(tier).filter((other) => isOver(tier, other));
    return below.reduceRight((most, lower) => {
      const closer = this.#sinkOf(tier) - this.#sinkOf(lower) + this.#riseOf(lower);
      return Math.max(most, lackOfRoom(lower, tier.bottom) + closer);
    }, 0);
  });
}
