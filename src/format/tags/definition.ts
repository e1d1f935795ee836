// What an entry of the table in definitions.ts can say about a tag.
import type { Color } from "../../color/color.ts";
import type { Meta } from "../meta.ts";
import type { Style } from "../style.ts";
import type { LineState, RunState } from "./state.ts";

/**
 * One value of a line's tag state. Tags that set the same slot compete, as `\pos` and `\move` or `\bord` and `\xbord`.
 * `style` is the style that bare tags go back to.
 */
export type Slot =
  keyof RunState | keyof LineState | "drawingScale" | "baselineOffset" | "karaoke" | "karaokeClock" | "inlineFx";

/** What an argument stands for, and so how it changes when a line is scaled, moved, retimed or blended. */
export type Meaning =
  /** A coordinate on screen, in script pixels. */
  | "position"
  /** Script pixels within a run, before `\fscx` and `\fscy` act. */
  | "length"
  /** A percentage. */
  | "scale"
  /** Script pixels with ScaledBorderAndShadow, else the video's. */
  | "border"
  /** In the same pixels as a border. */
  | "shadow"
  /** A radius in the video's pixels, or those of LayoutRes. */
  | "blur"
  /** How many times a blur of one pixel is repeated. */
  | "passes"
  /** Degrees. */
  | "angle"
  | "shear"
  /** Milliseconds from the line's start. */
  | "time"
  /** So many milliseconds at the line's start. */
  | "openingTime"
  /** So many milliseconds at the line's end. */
  | "closingTime"
  /** Centiseconds of the karaoke clock. */
  | "beat"
  /** The power that a `\t`'s progress is raised to. */
  | "acceleration"
  | "color"
  /** 0 (opaque) to 255 (clear). */
  | "alpha"
  /** Off or on. */
  | "switch"
  /** One of a list of numbered things. */
  | "choice"
  | "name"
  | "drawing"
  | "tags";

/** One argument of a tag. */
export interface Argument {
  /** The field of the `Tag` object that holds it. */
  readonly key: string;
  /** What messages call it, if not by its key. */
  readonly label?: string;
  /** How it is spelled. An integer ends at its point, and `hex` is an alpha or a colour. */
  readonly syntax: "real" | "integer" | "hex" | "text" | "tags";
  readonly means: Meaning;
  /** The axis that it measures along. One for both axes has none. */
  readonly axis?: "x" | "y";
  /** What libass does with a real's fraction, if it does not keep it. Integers and alphas have none. */
  readonly fraction?: "cut" | "cutToTenths" | "rounded";
  /** How many decimals are worth writing, if not 4. */
  readonly decimals?: number;
}

/** The values that a tag takes. With any other it acts as if it were bare. */
export interface Accepted {
  /** For messages: "0 or 1". */
  readonly description: string;
  has(value: number): boolean;
  /** The least value worth writing, where the accepted ones have no least. */
  readonly smallest?: number;
}

/** What a tag for the whole line is read against. */
export interface Moment {
  /** Milliseconds from the line's start. */
  readonly time: number;
  readonly duration: number;
  readonly meta: Pick<Meta, "playResX" | "playResY" | "wrapStyle">;
  /** The style in effect: the line's, or the last `\r`'s. */
  readonly style: Style;
}

/** Every fact about one tag. */
export interface TagDefinition {
  /** Other spellings of its name. */
  readonly aliases?: readonly string[];
  /** The lists of arguments that it takes, shortest first. A lone argument with the key `value` needs no parentheses. */
  readonly forms: readonly (readonly Argument[])[];
  /** The tag that it is read as when it has that tag's number of arguments. */
  readonly twin?: "fad" | "fade";
  /** What it is instead when its last argument is a drawing. */
  readonly withDrawing?: TagDefinition;
  /** Whether a sign before its value makes that a change, in tenths of the value so far. */
  readonly canBeRelative?: boolean;
  /** Whether its text keeps the spaces before it. */
  readonly keepsSpaces?: boolean;

  /**
   * What it acts on. `run`: the look of the text after it, until a `\r`. `line`: the whole line. `drawing` and
   * `karaoke`: how the text after it is read and timed, which a `\r` leaves alone. `none`: nothing that is drawn.
   */
  readonly scope: "run" | "line" | "drawing" | "karaoke" | "none";
  readonly slots: readonly Slot[];
  /** Whether the first tag to set its slot holds for good. Otherwise the last one counts. */
  readonly firstWins?: boolean;
  /** Whether libass leaves the text before it alone, though it is a tag of the line. */
  readonly skipsEarlierText?: boolean;
  /** Whether it keeps its line out of collisions. */
  readonly stopsCollisions?: boolean;
  /** Whether it changes the size of glyphs or moves them within their line. */
  readonly reflows?: boolean;
  /** Whether it has a say in which font is used. */
  readonly choosesFont?: boolean;
  /** Whether it means nothing to a drawing. */
  readonly isTextOnly?: boolean;

  /** The value of the run's slot that has its name before any tag, and after this one when it is bare. */
  readonly fromStyle?: (style: Style) => number | string | Color;
  /** The number that a bare tag stands for, where no style has a say. */
  readonly whenBare?: number;
  /** A text that acts as if the tag were bare. */
  readonly bareText?: string;
  /** A value beyond these draws as the nearer one. A `\t` towards it stops there. */
  readonly range?: readonly [min: number, max: number];
  readonly accepts?: Accepted;
  /** Set if `\t` eases it, to an error too small to see in its own units. Any other tag in a `\t` acts at all times. */
  readonly easing?: { readonly tolerance: number };
  /** For a tag of the line, the value that it gives its slot. One that is eased goes from `before` to that. */
  readonly valueAt?: (tag: never, moment: Moment) => LineState[keyof LineState];
  /** For a tag of the line that is eased, where it starts from if no earlier tag has set its slot. */
  readonly before?: (moment: Moment) => LineState[keyof LineState];
}

/** The facts that hold for a tag unless its entry says otherwise. */
const USUAL: { readonly [Fact in keyof Required<TagDefinition>]: TagDefinition[Fact] } = {
  aliases: undefined,
  forms: [],
  twin: undefined,
  withDrawing: undefined,
  canBeRelative: false,
  keepsSpaces: false,
  scope: "none",
  slots: [],
  firstWins: false,
  skipsEarlierText: false,
  stopsCollisions: false,
  reflows: false,
  choosesFont: false,
  isTextOnly: false,
  fromStyle: undefined,
  whenBare: undefined,
  bareText: undefined,
  range: undefined,
  accepts: undefined,
  easing: undefined,
  valueAt: undefined,
  before: undefined,
};

/** An entry of the table. All get the same fields in the same order, which V8 reads several times as fast. */
export function define(facts: Partial<TagDefinition>): TagDefinition {
  return { ...USUAL, ...facts };
}
