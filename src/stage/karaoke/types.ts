import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import type { Piece } from "../../ass/piece.ts";
import type { Point } from "../../base/geometry.ts";
import type { Color } from "../../color/color.ts";
import type { Params, ParamValues } from "../../effect/params/types.ts";
import type { EffectSettings } from "../../effect/types.ts";
import type { Random } from "../../fx/random.ts";
import type { Times } from "../../fx/retime.ts";
import type { Shape } from "../../shape/shape.ts";
import type { Easing } from "../../time/easing.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { DrawOptions } from "../draw/draw.ts";
import type { LookName } from "../look/library.ts";
import type { Look } from "../look/types.ts";
import type { Pose, PoseFunction, PoseInput, PoseTracks } from "../pose/types.ts";
import type { ReadyPart } from "./ready-part.ts";

/** The phases that take parts. */
export type PhaseName = "enter" | "sing" | "leave";

/** A piece's life, in five spans that follow each other with no gap. Any may be empty. */
export interface Phases {
  /** The lead-in. */
  readonly enter: Times;
  /** In place, not yet sung. */
  readonly wait: Times;
  /** The highlight. It is empty on a line with no karaoke tags. */
  readonly sing: Times;
  /** In place, sung. */
  readonly rest: Times;
  /** The lead-out. */
  readonly leave: Times;
}

/** How long pieces take to come and go, in milliseconds. A line with little room takes less. */
export interface KaraokeTiming {
  /** How long one piece takes to arrive. */
  readonly leadIn?: number;
  /** How long one piece takes to leave. */
  readonly leadOut?: number;
  /** How far a line's last piece lags behind its first. */
  readonly stagger?: number;
}

/** A piece of a line with what parts need to know of it. Times are in the video. */
export interface StagedPiece {
  /** A syllable, character, word, row or reading. */
  readonly piece: Piece;
  readonly line: Line;
  /** Its place among the pieces of its line, from 0, and their number. Readings are counted apart. */
  readonly i: number;
  readonly count: number;
  /** The pieces before and after it in its line. Spaces and pauses are not pieces. */
  readonly previous: StagedPiece | undefined;
  readonly next: StagedPiece | undefined;
  /** All the pieces of its line in the order of the text, itself among them. For a reading, all the readings. */
  readonly siblings: readonly StagedPiece[];
  /** Whether it is furigana. */
  readonly isReading: boolean;
  readonly phases: Phases;
  /** All the time that its line is on screen. */
  readonly stay: Times;
  /** When it is sung, within `phases.sing`: once, once for each syllable or `#` in it, or never. */
  readonly beats: readonly Times[];
  /** The height of its font. Distances that follow it look right at any resolution. */
  readonly size: number;
  /** One step the way that it is read, on screen, as a pose's `x` and `y` count. */
  readonly forward: Point;
  /** One step towards where its readings go, on screen: above a row, and to the right of a column. */
  readonly up: Point;
  /** `forward` in its own box, as `outline` and `at` count. It differs on a line that is turned. */
  readonly along: Point;
  /** The degrees by which its line is turned, as `\frz` gives them. */
  readonly angle: number;
  /** Its look. */
  readonly look: Look;
  /** A bright colour for highlights: the effect's `accent`, or one that goes with its look. */
  readonly accent: Color;
  /** The colour of its fill before and after it is sung. A gradient or a texture gives its mean. */
  readonly unsungColor: Color;
  readonly sungColor: Color;
  /** How far its outermost border reaches. */
  readonly borderWidth: number;
  /** Its innermost border before and after it is sung, if it has one. */
  readonly unsungBorder: StagedBorder | undefined;
  readonly sungBorder: StagedBorder | undefined;
  /** A step in its own box as a pose's `x` and `y`, which count on screen. They differ on a line that is turned. */
  stepOnScreen(step: Point): Point;
  /** Its outline about its centre. It is the same wherever on screen the same text stands. */
  outline(): Shape;
  /** Its letters in the order they are read. */
  letters(): readonly StagedLetter[];
  /** How far the sung side has come at a time, from 0 to 1, by its `beats`. It suits a pose's `wipe`. */
  sungAt(time: number): number;
}

/** A border as it is drawn, whether the look gives it or the style. */
export interface StagedBorder {
  /** In pixels. */
  readonly width: number;
  readonly color: Color;
}

/** One glyph of a piece. Its `x` and `y` are the centre of its ink, from the piece's centre. */
export interface StagedLetter extends Point {
  /** Its outline about its own centre. */
  readonly outline: Shape;
  /** That outline as drawing commands, and so the same for all letters that look the same. */
  readonly key: string;
}

/** How a part draws something. Times are those of the phase unless they are given. A shape is `on` the piece. */
export interface CueDrawOptions extends Omit<DrawOptions, "on"> {
  /** Makes it ride on the text: it moves, turns and fades with the poses that all parts give the piece. */
  readonly follow?: boolean;
}

/** What a part is given: one piece in one phase. `startTime` and `endTime` are those of the phase. */
export interface Cue<P extends Params = Params> extends StagedPiece, TimeSpan {
  readonly io: Ass;
  readonly phase: PhaseName;
  readonly duration: number;
  /** The effect's parameters, and inside `definePart` that part's own. */
  readonly params: ParamValues<P>;
  /** Random numbers of its own, fixed by the seed, the line, the piece and the phase. */
  readonly random: Random;
  /** The stretch of the phase between two fractions of it: `between(0, 0.5)` is its first half. */
  between(from: number, to: number): Times;
  /** A span from some time, cut short if it would outlast the line: for sparks and other things left behind. */
  lasting(startTime: number, duration: number): Times;
  /**
   * Draws something besides the text, on the layer `"over"` by default. It has only the look that it is given. With
   * none, a shape is in the accent colour, and a piece is in its own look.
   */
  draw(subject: Piece | Shape, options?: CueDrawOptions): void;
  /**
   * Draws something in place of the text, such as a shard or a letter: in the text's look and layers, under the poses of
   * all parts. A `look` changes only what it gives. Of several parts in a list that do this, the last is drawn.
   */
  standIn(subject: Piece | Shape, options?: Omit<CueDrawOptions, "follow">): void;
  /** Gives the text itself a pose that its stand-ins do not share, over the phase or another span. */
  poseText(pose: PoseInput, span?: TimeSpan): void;
  /**
   * Works something out once for all pieces with the same text and look, or once for each `key`. So that no line
   * depends on another, `make` must use the `random` that it is given, and nothing that differs between those pieces.
   */
  once<T>(name: string, make: (random: Random) => T, key?: string): T;
}

/** A part that only moves and colours the text. Its other values are those of a pose over time. */
export interface PoseAnimation extends PoseTracks {
  /** The pose that it starts from. It ends at home, or at `to`. */
  readonly from?: Pose;
  /** The pose that it ends at. */
  readonly to?: Pose;
  /** All of the pose as one function, for values that are worked out together. */
  readonly pose?: PoseFunction;
  /** Bends the progress. Linear by default. */
  readonly easing?: Easing;
  /** Its milliseconds: 400 by default in a lead-in or lead-out, and the syllable's own in `sing`. */
  readonly duration?: number;
  /** In a lead-in or lead-out, how far a line's last piece lags behind its first; 300 ms by default. */
  readonly stagger?: number;
}

/** A part that draws anything, chooses other parts, or both. What it returns is played as a part. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that only draws has no return statement
export type PartFunction<P extends Params = Params> = (cue: Cue<P>) => Part<P> | void;

/** What plays a phase: a ready part or its name, a pose animation, a function, or a list of these. `false` is nothing. */
export type Part<P extends Params = Params> =
  string | ReadyPart | PoseAnimation | PartFunction<P> | readonly Part<P>[] | false | undefined;

/** What `definePart` takes. */
export interface PartDefinition<P extends Params = Params> {
  /** One sentence on what it does. */
  readonly description?: string;
  /** Its settings, each made by `param`. An effect that lists the same ones among its own `params` gets controls for them. */
  readonly params?: P;
  /** The times that it looks best at. */
  readonly timing?: KaraokeTiming;
  /** What it does in each phase. */
  readonly enter?: Part<NoInfer<P>>;
  readonly sing?: Part<NoInfer<P>>;
  readonly leave?: Part<NoInfer<P>>;
}

/** What a line is cut into. */
export type KaraokeUnit = "char" | "syl" | "word" | "line";

/** What the choice of a unit or a look can go by. */
export interface KaraokeChoice<P extends Params = Params> {
  readonly line: Line;
  readonly params: ParamValues<P>;
}

/** What `defineKaraoke` takes. */
export interface KaraokeDefinition<P extends Params = Params>
  extends Omit<EffectSettings<P>, "lines" | "selects" | "presets"> {
  /** Named sets of values, chosen with `--preset`. They may also set `accent` and the others that every karaoke has. */
  readonly presets?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** `"syl"` by default, which on a line with no karaoke tags means words. */
  readonly by?: KaraokeUnit | ((choice: KaraokeChoice<NoInfer<P>>) => KaraokeUnit);
  /** A look, a ready one's name, or a function that chooses for each piece. The style's own by default. */
  readonly look?:
    | Look
    | LookName
    | ((choice: KaraokeChoice<NoInfer<P>> & { readonly piece: Piece }) => Look | LookName);
  /** How pieces arrive; a fade by default. */
  readonly enter?: Part<NoInfer<P>>;
  /** What they do as they are sung, besides turning to the look's sung state. */
  readonly sing?: Part<NoInfer<P>>;
  /** How they leave; a fade by default. */
  readonly leave?: Part<NoInfer<P>>;
  /** Adds the parameters `leadIn`, `leadOut` and `stagger` with these defaults. They override the parts' own times. */
  readonly timing?: KaraokeTiming;
  /** The default of the parameter `transition`: lines in one place take `"turns"`, or overlap in a `"crossfade"`. */
  readonly transition?: "turns" | "crossfade";
  /** The default of `layout`: lines stand as in the `"source"`, or alternate and show early in `"two-row"`. */
  readonly layout?: "source" | "two-row";
  /** The default of `countdown`: whether dots count down to a line after a long gap. Left out, only two rows have them. */
  readonly countdown?: boolean;
}
