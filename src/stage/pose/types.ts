import type { ColorLike } from "../../color/color.ts";
import type { TrackKey } from "../../fx/keyframes.ts";

/** Where a piece or shape is and how it looks at one moment. What is left out stays as it is at home. */
export interface Pose {
  /** Pixels to the right of home, on screen. */
  readonly x?: number;
  /** Pixels below home, on screen. */
  readonly y?: number;
  /** A factor on its size. Borders keep their width, as under `\fscx`. */
  readonly scale?: number;
  /** A factor on its width. */
  readonly scaleX?: number;
  /** A factor on its height. */
  readonly scaleY?: number;
  /** Degrees anticlockwise, as `\frz`. */
  readonly rotate?: number;
  /** Degrees about the horizontal axis, as `\frx`. */
  readonly rotateX?: number;
  /** Degrees about the vertical axis, as `\fry`. */
  readonly rotateY?: number;
  /** From 0 for clear to 1 for solid. */
  readonly opacity?: number;
  /** The same for the fill alone. */
  readonly fillOpacity?: number;
  /** The same for the borders, shadow and glow alone. */
  readonly borderOpacity?: number;
  /** Pixels of blur, added to the look's own. */
  readonly blur?: number;
  /** A colour in place of the fill's. */
  readonly color?: ColorLike;
  /** How much of `color` is mixed into the fill, from 0 to 1 (the default). */
  readonly tint?: number;
  /** A colour in place of the innermost border's. */
  readonly borderColor?: ColorLike;
  /** How much of `borderColor` is mixed in, from 0 to 1 (the default). */
  readonly borderTint?: number;
  /** How much of it shows, from 0 to 1, counted from where reading starts. */
  readonly reveal?: number;
  /** How much of it is hidden again, counted from the same side. */
  readonly conceal?: number;
  /** The way that `reveal` and `conceal` run, in degrees: 0 is right and 90 is up. By default, as the text is read. */
  readonly revealAngle?: number;
  /** From 0 for the look's unsung state to 1 for its sung one. By default it follows the karaoke tags. */
  readonly sung?: number;
  /** How far the sung fill has run across it, from 0 to 1. */
  readonly wipe?: number;
  /** The way that `wipe` runs, as `revealAngle`. */
  readonly wipeAngle?: number;
  /** The width of the wipe's soft edge, in pixels. */
  readonly wipeSoftness?: number;
  /** The colour in the middle of that edge. */
  readonly wipeColor?: ColorLike;
  /** How far a band of light has run across it, from 0 to 1. The look's `shine` says what the band looks like. */
  readonly shine?: number;
}

/**
 * One value of a pose over time: fixed, a list that is spread evenly, a track of `[time, value, easing]` keys, or a
 * function of the progress from 0 to 1. A track's times are such fractions too, or else all milliseconds from the start.
 */
export type PoseValue<T> = T | readonly T[] | readonly TrackKey<T>[] | ((progress: number) => T);

/** A pose whose values may each change over time. */
export type PoseTracks = { readonly [Key in keyof Pose]?: PoseValue<NonNullable<Pose[Key]>> };

/** A pose as a function of the progress from 0 to 1, and of the milliseconds since the start. */
export type PoseFunction = (progress: number, elapsed: number) => Pose;

/** A pose over time. */
export type PoseInput = PoseTracks | PoseFunction;
