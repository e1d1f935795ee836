// The table of tags: every fact about each, as libass has it. The parser, the writer, the walker, the `ass` template,
// the tools and the checks all ask this table, and test/format/tags/definitions.test.ts holds its facts against libass.
// The order counts: a run's state has its values in this order, and tags that are made from one are written in it.
import {
  type Accepted,
  type Argument,
  define,
  type Meaning,
  type Moment,
  type Slot,
  type TagDefinition,
} from "./definition.ts";
import type { DrawingClipTag, FadeTag, FadTag, MoveTag, NumberTag, PointTag, RectangleClipTag, Tag } from "./tag.ts";
import { fadeAlpha, movePosition } from "./timing.ts";

/** The name of a tag that libass knows. */
export type TagName = Exclude<Tag["name"], "comment" | "unknown">;

type Facts = Partial<TagDefinition>;

const x = (key: string, more?: Partial<Argument>): Argument => ({
  key,
  syntax: "real",
  means: "position",
  axis: "x",
  ...more,
});
const y = (key: string, more?: Partial<Argument>): Argument => x(key, { axis: "y", ...more });
const integer = (means: Meaning, key = "value", label?: string): Argument => ({ key, label, syntax: "integer", means });
const real = (means: Meaning, more?: Partial<Argument>): Argument => ({ key: "value", syntax: "real", means, ...more });
const hex = (means: "alpha" | "color"): Argument => ({ key: "value", syntax: "hex", means });

const NAME: Argument = { key: "value", syntax: "text", means: "name" };
const DRAWING: Argument = { key: "drawing", syntax: "text", means: "drawing" };
const INNER_TAGS: Argument = { key: "tags", syntax: "tags", means: "tags" };
const ACCELERATION = real("acceleration", { key: "accel" });
const TRANSFORM_TIMES = [real("time", { key: "t1", fraction: "cut" }), real("time", { key: "t2", fraction: "cut" })];
const ROUTE = [x("x1"), y("y1"), x("x2"), y("y2")];

const NOT_NEGATIVE = [0, Number.POSITIVE_INFINITY] as const;
const OFF_OR_ON: Accepted = { description: "0 or 1", has: (value) => value === 0 || value === 1 };
const between = (min: number, max: number): Accepted => ({
  description: `${min} to ${max}`,
  has: (value) => value >= min && value <= max,
});

const zero = (): number => 0;
/** libass reads a negative size in a style as 0. */
const notNegative = (value: number): number => Math.max(0, value);

/** A tag with one value, which it gives to these slots of a run. */
const run = (slots: readonly Slot[], argument: Argument, facts: Facts): TagDefinition =>
  define({
    forms: [[argument]],
    scope: "run",
    slots,
    ...facts,
  });

/** A tag for one slot of the whole line. */
const line = (slot: Slot, forms: TagDefinition["forms"], facts: Facts): TagDefinition =>
  define({
    forms,
    scope: "line",
    slots: [slot],
    ...facts,
  });

const color = (layer: 1 | 2 | 3 | 4, facts?: Facts): TagDefinition =>
  run([`${layer}c`], hex("color"), {
    fromStyle: (style) => style[`color${layer}`],
    easing: { tolerance: 2 },
    ...facts,
  });

const ALPHA: Facts = { range: [0, 255], easing: { tolerance: 2 } };
const alpha = (layer: 1 | 2 | 3 | 4): TagDefinition =>
  run([`${layer}a`], hex("alpha"), { ...ALPHA, fromStyle: (style) => style[`alpha${layer}`] });

const SCALE: Facts = { range: NOT_NEGATIVE, easing: { tolerance: 0.5 }, reflows: true };
const ROTATION: Facts = { easing: { tolerance: 0.25 } };
const EDGE: Facts = { easing: { tolerance: 0.1 } };

const karaoke = (facts?: Facts): TagDefinition =>
  define({
    forms: [[real("beat", { fraction: "cutToTenths" })]],
    scope: "karaoke",
    slots: ["karaoke"],
    whenBare: 100,
    ...facts,
  });

const FADE: Facts = {
  firstWins: true,
  skipsEarlierText: true,
  valueAt: (tag: FadTag | FadeTag, { time, duration }) => fadeAlpha(tag, time, duration),
};

function clip(inverse: boolean): TagDefinition {
  const corners = ROUTE.map((corner): Argument => ({ ...corner, fraction: "cut" }));
  return line("rectangleClip", [corners], {
    easing: { tolerance: 1 },
    valueAt: ({ x1, y1, x2, y2 }: RectangleClipTag) => ({ left: x1, top: y1, right: x2, bottom: y2, inverse }),
    before: ({ meta }) => ({ left: 0, top: 0, right: meta.playResX, bottom: meta.playResY, inverse }),
    withDrawing: line("drawingClip", [[DRAWING], [integer("choice", "scale"), DRAWING]], {
      firstWins: true,
      valueAt: ({ drawing, scale = 1 }: DrawingClipTag) => ({ drawing, scale, inverse }),
    }),
  });
}

/** A tag that picks one of a list for the whole line. `pick` gets only an accepted value. */
function choice(
  slot: Slot,
  accepts: Accepted,
  pick: (value: number | null, moment: Moment) => number,
  facts: Facts,
): TagDefinition {
  return line(slot, [[integer("choice")]], {
    accepts,
    valueAt: ({ value }: NumberTag, moment) => pick(value !== null && accepts.has(value) ? value : null, moment),
    ...facts,
  });
}

/** `\a` values 1 to 11 as `\an` values. VSFilter draws 4 and 8 as 5. */
const FROM_LEGACY_ALIGNMENT = [1, 2, 3, 7, 7, 8, 9, 7, 4, 5, 6];

/** The tags that each set the slot of a run that has their name. */
const RUN_VALUES = {
  fn: run(["fn"], NAME, { fromStyle: (style) => style.fontname, bareText: "0", choosesFont: true, isTextOnly: true }),
  fs: run(["fs"], real("length", { axis: "y" }), {
    fromStyle: (style) => style.fontsize,
    canBeRelative: true,
    accepts: { description: "a size above 0", has: (value) => value > 0, smallest: 0.01 },
    easing: { tolerance: 0.2 },
    reflows: true,
    isTextOnly: true,
  }),
  fscx: run(["fscx"], real("scale", { axis: "x" }), { ...SCALE, fromStyle: (style) => notNegative(style.scaleX) }),
  fscy: run(["fscy"], real("scale", { axis: "y" }), { ...SCALE, fromStyle: (style) => notNegative(style.scaleY) }),
  fsp: run(["fsp"], real("length", { axis: "x" }), {
    fromStyle: (style) => notNegative(style.spacing),
    easing: { tolerance: 0.05 },
    reflows: true,
    isTextOnly: true,
  }),
  fe: run(["fe"], integer("choice"), { fromStyle: (style) => style.encoding, isTextOnly: true }),
  b: run(["b"], integer("switch"), {
    fromStyle: (style) => Number(style.bold),
    accepts: { description: "0, 1 or a weight from 100", has: (value) => OFF_OR_ON.has(value) || value >= 100 },
    choosesFont: true,
    isTextOnly: true,
  }),
  i: run(["i"], integer("switch"), {
    fromStyle: (style) => Number(style.italic),
    accepts: OFF_OR_ON,
    choosesFont: true,
    isTextOnly: true,
  }),
  u: run(["u"], integer("switch"), {
    fromStyle: (style) => Number(style.underline),
    accepts: OFF_OR_ON,
    isTextOnly: true,
  }),
  s: run(["s"], integer("switch"), {
    fromStyle: (style) => Number(style.strikeout),
    accepts: OFF_OR_ON,
    isTextOnly: true,
  }),
  frx: run(["frx"], real("angle"), { ...ROTATION, fromStyle: zero }),
  fry: run(["fry"], real("angle"), { ...ROTATION, fromStyle: zero }),
  frz: run(["frz"], real("angle"), { ...ROTATION, fromStyle: (style) => style.angle, aliases: ["fr"] }),
  // Shear multiplies long distances, so it keeps more decimals than a position needs.
  fax: run(["fax"], real("shear", { axis: "x", decimals: 6 }), { fromStyle: zero, easing: { tolerance: 0.005 } }),
  fay: run(["fay"], real("shear", { axis: "y", decimals: 6 }), {
    fromStyle: zero,
    easing: { tolerance: 0.005 },
    reflows: true,
  }),
  xbord: run(["xbord"], real("border", { axis: "x" }), {
    ...EDGE,
    fromStyle: (style) => notNegative(style.outline),
    range: NOT_NEGATIVE,
  }),
  ybord: run(["ybord"], real("border", { axis: "y" }), {
    ...EDGE,
    fromStyle: (style) => notNegative(style.outline),
    range: NOT_NEGATIVE,
  }),
  xshad: run(["xshad"], real("shadow", { axis: "x" }), { ...EDGE, fromStyle: (style) => notNegative(style.shadow) }),
  yshad: run(["yshad"], real("shadow", { axis: "y" }), { ...EDGE, fromStyle: (style) => notNegative(style.shadow) }),
  blur: run(["blur"], real("blur"), { fromStyle: zero, range: [0, 100], easing: { tolerance: 0.1 } }),
  be: run(["be"], real("passes", { fraction: "rounded" }), {
    fromStyle: zero,
    range: [0, 127],
    easing: { tolerance: 0.5 },
  }),
  "1c": color(1, { aliases: ["c"] }),
  "2c": color(2),
  "3c": color(3),
  "4c": color(4),
  "1a": alpha(1),
  "2a": alpha(2),
  "3a": alpha(3),
  "4a": alpha(4),
};

/** Every tag, by the name that its `Tag` object has. */
export const TAGS: Readonly<Record<TagName, TagDefinition>> = {
  ...RUN_VALUES,
  bord: run(["xbord", "ybord"], real("border"), { ...EDGE, range: NOT_NEGATIVE }),
  shad: run(["xshad", "yshad"], real("shadow"), { ...EDGE, range: NOT_NEGATIVE }),
  alpha: run(["1a", "2a", "3a", "4a"], hex("alpha"), ALPHA),
  fsc: define({ forms: [[]], scope: "run", slots: ["fscx", "fscy"], reflows: true }),
  r: run([...(Object.keys(RUN_VALUES) as Slot[]), "style"], NAME, {
    keepsSpaces: true,
    reflows: true,
    choosesFont: true,
  }),

  an: choice("alignment", between(1, 9), (value, { style }) => value ?? style.alignment, { firstWins: true }),
  a: choice(
    "alignment",
    between(1, 11),
    (value, { style }) => (value === null ? style.alignment : FROM_LEGACY_ALIGNMENT[value - 1]),
    { firstWins: true },
  ),
  q: choice("wrapStyle", between(0, 3), (value, { meta }) => value ?? meta.wrapStyle, { isTextOnly: true }),
  pos: line("position", [[x("x"), y("y")]], {
    firstWins: true,
    stopsCollisions: true,
    valueAt: ({ x, y }: PointTag) => ({ x, y }),
  }),
  move: line("position", [ROUTE, [...ROUTE, integer("time", "t1"), integer("time", "t2")]], {
    firstWins: true,
    stopsCollisions: true,
    valueAt: (tag: MoveTag, { time, duration }) => movePosition(tag, time, duration),
  }),
  org: line("origin", [[x("x"), y("y")]], {
    firstWins: true,
    stopsCollisions: true,
    valueAt: ({ x, y }: PointTag) => ({ x, y }),
  }),
  fad: line("fade", [[integer("openingTime", "fadeIn", "in"), integer("closingTime", "fadeOut", "out")]], {
    ...FADE,
    twin: "fade",
  }),
  fade: line(
    "fade",
    [
      [
        ...["a1", "a2", "a3"].map((key) => integer("alpha", key)),
        ...["t1", "t2", "t3", "t4"].map((key) => integer("time", key)),
      ],
    ],
    { ...FADE, twin: "fad" },
  ),
  clip: clip(false),
  iclip: clip(true),

  p: define({ forms: [[integer("choice")]], scope: "drawing", slots: ["drawingScale"], whenBare: 0 }),
  pbo: define({
    forms: [[real("length", { axis: "y", fraction: "cut" })]],
    scope: "drawing",
    slots: ["baselineOffset"],
    whenBare: 0,
  }),

  k: karaoke(),
  kf: karaoke({ aliases: ["K"] }),
  ko: karaoke(),
  kt: karaoke({ slots: ["karaokeClock"], whenBare: 0 }),

  t: define({
    forms: [
      [INNER_TAGS],
      [ACCELERATION, INNER_TAGS],
      [...TRANSFORM_TIMES, INNER_TAGS],
      [...TRANSFORM_TIMES, ACCELERATION, INNER_TAGS],
    ],
    scope: "none",
    slots: [],
    stopsCollisions: true,
  }),
  // Aegisub's name for an inline effect, which libass skips.
  "-": define({ forms: [[NAME]], scope: "none", slots: ["inlineFx"] }),
};
