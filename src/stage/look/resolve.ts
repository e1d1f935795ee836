import { finite, notNegative, positive } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { Point } from "../../base/geometry.ts";
import { choose } from "../../base/names.ts";
import { clamp } from "../../base/number.ts";
import { checkOptions } from "../../base/options.ts";
import { Color } from "../../color/color.ts";
import type { RunState } from "../../format/tags/state.ts";
import { fadedPaint, paintOf } from "./fill.ts";
import { extentOf, pixelsOf } from "./length.ts";
import { type LookName, looks } from "./library.ts";
import type { Paint } from "./paint.ts";
import type { Border, Glow, Look, LookState, Shadow, Shine } from "./types.ts";

export const MOST_BORDERS = 8;

/** A border, shadow or glow: the outline grown by `width`, in one colour. Lengths are script pixels. */
export interface Rim {
  readonly width: Point;
  readonly color: Color;
  readonly blur: number;
  readonly offset: Point;
}

/** A look's shine, with its defaults filled in. */
export interface FullShine {
  readonly color: Color;
  readonly opacity: number;
  readonly width: number;
  readonly slant: number;
  readonly duration: number;
  readonly delay: number;
  readonly every: number;
}

/** One state of a look, for one run of text at one time. */
export interface Finish {
  readonly fill: Paint | undefined;
  readonly fillBlur: number;
  /** From the innermost outwards. */
  readonly borders: readonly Rim[];
  /** The opaque box of a style that has one. Its width is its margin round the text's box. */
  readonly box: Rim | undefined;
  readonly shadow: Rim | undefined;
  readonly glow: Rim | undefined;
  readonly shine: FullShine | undefined;
}

/** Both states of a look. */
export interface Finishes {
  readonly unsung: Finish;
  readonly sung: Finish;
}

/** A look, and what it falls back on. */
export interface Dress {
  readonly look: Look;
  /** Whether what the look leaves out is the style's own. If not, there is only the style's fill. */
  readonly inherits: boolean;
  /** Whether a fill that is given for both states is faded until it is sung. */
  readonly fadesUnsung?: boolean;
}

/** What a look's lengths are measured against, in script pixels. */
export interface Measures {
  /** The font's size. */
  readonly size: number;
  /** What 1 stands for in `\bord` and `\shad`, and in `\blur`. */
  readonly border: Point;
  readonly blur: number;
}

const STATE_KEYS = ["fill", "borders", "shadow", "glow", "shine"] as const;
const NOWHERE: Point = { x: 0, y: 0 };
/** libass's numbers for a box behind each run, and for one behind the whole line. */
const OPAQUE_BOX = 3;
const BACKGROUND_BOX = 4;

/** A look, or the ready one of some name. Its keys are checked. */
export function lookOf(look: Look | LookName): Look {
  if (typeof look === "string") return choose(looks, look, "look");
  checkOptions(look, "look", [...STATE_KEYS, "unsung", "sung"]);
  for (const state of [look.unsung, look.sung]) checkOptions(state ?? {}, "look state", STATE_KEYS);
  return look;
}

const round = (width: number): Point => ({ x: width, y: width });

function bordersOf(borders: readonly Border[], state: RunState, { size, blur: unit }: Measures): Rim[] {
  if (!Array.isArray(borders) || borders.length > MOST_BORDERS) {
    const wanted = `a list of up to ${MOST_BORDERS}, such as [{ width: 3, color: "black" }]`;
    throw new KirafxError(`A look's borders must be ${wanted}, not ${show(borders)}`);
  }
  const sized = borders.map((border: Border) => {
    checkOptions(border, "border", ["width", "color", "blur"]);
    return { ...border, width: extentOf(border.width, size, "A border's width") };
  });
  const sorted = sized.filter(({ width }) => width > 0).sort((a, b) => a.width - b.width);
  return sorted.map(({ width, color, blur }, i) => ({
    width: round(width),
    color: color === undefined ? state["3c"].withAlpha(state["3a"]) : Color.from(color),
    blur: extentOf(blur ?? (i === sorted.length - 1 ? state.blur * unit : 0), size, "A border's blur"),
    offset: NOWHERE,
  }));
}

function shadowOf(shadow: Shadow, width: Point, size: number): Rim {
  const {
    x = "4%",
    y = x,
    color = "#000000a0",
    blur = "4%",
  } = checkOptions(shadow, "shadow", ["x", "y", "color", "blur"]);
  const offset = { x: pixelsOf(x, size, "A shadow's x"), y: pixelsOf(y, size, "A shadow's y") };
  return { width, color: Color.from(color), blur: extentOf(blur, size, "A shadow's blur"), offset };
}

function glowOf(glow: Glow, inner: Point, usual: Color, size: number): Rim {
  const { color = usual, size: length = "20%", opacity = 1 } = checkOptions(glow, "glow", ["color", "size", "opacity"]);
  const reach = extentOf(length, size, "A glow's size");
  const given = Color.from(color);
  const alpha = 255 - (255 - given.alpha) * clamp(finite(opacity, "A glow's opacity"), 0, 1);
  const width = { x: inner.x + reach * 0.4, y: inner.y + reach * 0.4 };
  return { width, color: given.withAlpha(alpha), blur: reach * 0.6, offset: NOWHERE };
}

/** A shine for text of some size. */
export function shineOf(shine: Shine, size: number): FullShine {
  checkOptions(shine, "shine", ["color", "opacity", "width", "slant", "duration", "delay", "every"]);
  return {
    color: Color.from(shine.color ?? "white"),
    opacity: clamp(finite(shine.opacity ?? 0.8, "A shine's opacity"), 0, 1),
    width: positive(extentOf(shine.width ?? "70%", size, "A shine's width"), "A shine's width"),
    slant: clamp(finite(shine.slant ?? 20, "A shine's slant"), -75, 75),
    duration: positive(shine.duration ?? 1200, "A shine's duration"),
    delay: finite(shine.delay ?? 300, "A shine's delay"),
    every: notNegative(shine.every ?? 3000, "A shine's every"),
  };
}

/** The border, box and shadow that a run's style and tags give it. */
function ownRims(
  state: RunState,
  { border: unit, blur: blurUnit }: Measures,
): { border?: Rim; box?: Rim; shadow?: Rim } {
  const blur = state.blur * blurUnit;
  const width = { x: state.xbord * unit.x, y: state.ybord * unit.y };
  const offset = { x: state.xshad * unit.x, y: state.yshad * unit.y };
  const edge = { width, color: state["3c"].withAlpha(state["3a"]), blur, offset: NOWHERE };
  const cast = { width, color: state["4c"].withAlpha(state["4a"]), blur, offset };
  const border = width.x > 0 || width.y > 0 ? edge : undefined;
  const shadow = offset.x !== 0 || offset.y !== 0 ? cast : undefined;
  if (state.style.borderStyle === OPAQUE_BOX) return { box: border, shadow };
  if (state.style.borderStyle !== BACKGROUND_BOX) return { border, shadow };
  const margin = { x: width.x + Math.max(0, offset.x), y: width.y + Math.max(0, offset.y) };
  return { border, box: { ...cast, width: margin, blur: 0, offset: NOWHERE } };
}

/** `true` stands for the defaults. */
const settingsOf = <T extends object>(given: T | true): T => (given === true ? ({} as T) : given);

function finishOf(
  look: LookState,
  fill: Paint | undefined,
  state: RunState,
  inherits: boolean,
  measures: Measures,
): Finish {
  const { size } = measures;
  const own = inherits ? ownRims(state, measures) : {};
  const borders = look.borders ? bordersOf(look.borders, state, measures) : own.border ? [own.border] : [];
  const box = look.borders ? undefined : own.box;
  const width = (box ?? borders.at(-1))?.width ?? NOWHERE;
  const ownShadow = look.shadow === undefined && own.shadow ? { ...own.shadow, width } : undefined;
  return {
    fill,
    // libass blurs only the border of text that has one.
    fillBlur: borders.length > 0 || box ? 0 : state.blur * measures.blur,
    borders,
    box,
    shadow: look.shadow ? shadowOf(settingsOf(look.shadow), width, size) : ownShadow,
    glow: look.glow ? glowOf(settingsOf(look.glow), width, fill?.color ?? state["1c"], size) : undefined,
    shine: look.shine ? shineOf(settingsOf(look.shine), size) : undefined,
  };
}

/** Gives a look's two states for any state of a run's tags. Its fills are made once, so their drawings can be kept. */
export function finishesOf({ look, inherits, fadesUnsung }: Dress, measures: Measures): (state: RunState) => Finishes {
  const sungLook = { ...look, ...look.sung };
  const unsungLook = { ...look, ...look.unsung };
  const sungFill = sungLook.fill === undefined ? undefined : paintOf(sungLook.fill);
  const isShared = unsungLook.fill === sungLook.fill;
  const sharedFill = fadesUnsung && sungFill && look.unsung?.fill === undefined ? fadedPaint(sungFill) : sungFill;
  const unsungFill = isShared || unsungLook.fill === undefined ? sharedFill : paintOf(unsungLook.fill);
  return (run) => {
    const state = inherits ? run : { ...run, blur: 0, "1a": 0, "3a": 0 };
    const sung = sungLook.fill === undefined ? { color: state["1c"].withAlpha(state["1a"]) } : sungFill;
    const unsung = unsungLook.fill === undefined ? { color: state["2c"].withAlpha(state["2a"]) } : unsungFill;
    return {
      unsung: finishOf(unsungLook, unsung, state, inherits, measures),
      sung: finishOf(sungLook, sung, state, inherits, measures),
    };
  };
}
