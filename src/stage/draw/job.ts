import type { Ass } from "../../ass/ass.ts";
import type { Point } from "../../base/geometry.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { Dress } from "../look/resolve.ts";
import type { Motion } from "../pose/tracks.ts";
import type { Singing } from "./singing.ts";

/** Where all of something goes among the layers of the text: under its shadow, over its fill, or over that too. */
export type DrawLayer = "under" | "over" | "top";

/** What to do with a body. */
export interface Job extends TimeSpan {
  readonly io: Ass;
  readonly motion: Motion;
  /** The motion of the piece that it is a part of, which carries it along. */
  readonly parent?: Motion;
  readonly singing?: Singing;
  readonly dress: Dress;
  /** The lowest of its layers, or a place among those of its line's text. */
  readonly layer?: number | DrawLayer;
  /** How many pixels it may stray from where it should be. */
  readonly tolerance: number;
  /** How far its line has been moved on screen. */
  readonly shift?: Point;
}
