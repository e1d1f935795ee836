import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { notNegative } from "../../../base/arguments.ts";
import { type Bounds, grown } from "../../../base/geometry.ts";
import { choose } from "../../../base/names.ts";
import { checkOptions } from "../../../base/options.ts";
import { toByte } from "../../../color/alpha.ts";
import { Color, type ColorLike } from "../../../color/color.ts";
import { isDrawn } from "../../../layout/cell.ts";
import { cellOutline } from "../../../layout/outline.ts";
import { cellShear } from "../../../layout/transform.ts";
import { pathOf } from "../../../shape/arguments.ts";
import { pathBounds } from "../../../shape/bounds.ts";
import { Shape } from "../../../shape/shape.ts";
import { rectangle } from "../../signs/clips.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { borderUnit } from "../../signs/plates.ts";
import type { Sign } from "../../signs/sign.ts";
import { ROTATION } from "../../signs/sign.ts";
import { moved, unionOf } from "../gradient/ink.ts";
import { generateEach } from "../shared/generate.ts";
import { fainter, isAlways, type Look, steady, type Track } from "../shared/look.ts";
import { pinned, routeOf } from "../shared/route.ts";
import { companion, PLAIN } from "./companion.ts";

/** How a note's box looks. Lengths that are left out follow the size of the text. */
export interface NoteBoxOptions {
  /** Rounded or cut corners, a band across the frame, or a function from the box's size to a shape from (0, 0). */
  readonly shape?: "rounded" | "bevel" | "band" | ((width: number, height: number) => Shape);
  /** Pixels above and below the text. Its sides get twice as many. */
  readonly padding?: number;
  /** The size of the corners. */
  readonly radius?: number;
  /** Default black. */
  readonly color?: ColorLike;
  /** The box's transparency, 0 to 255. Default 80. */
  readonly alpha?: number;
  /** The width of a line round the box. Default 0. */
  readonly border?: number;
  /** The width of a bar down its left side. Default 0. */
  readonly bar?: number;
  /** The colour of the border and the bar. By default, the text's. */
  readonly accent?: ColorLike;
  /** The `\blur` of its edge. Default 0. */
  readonly blur?: number;
}

const OPTIONS = ["shape", "padding", "radius", "color", "alpha", "border", "bar", "accent", "blur"] as const;

function bevelled(width: number, height: number, cut: number): Shape {
  const xs = [cut, width - cut, width, width, width - cut, cut, 0, 0];
  const ys = [0, 0, cut, height - cut, height, height, height - cut, cut];
  return Shape.fromPoints(xs.map((x, i) => ({ x, y: ys[i] })));
}

const SHAPES: Record<string, (width: number, height: number, radius: number) => Shape> = {
  rounded: (width, height, radius) => Shape.rectangle(width, height, radius),
  bevel: bevelled,
  band: (width, height) => Shape.rectangle(width, height),
};

/** The box of a sign's sheared and bordered text over all its time, from its anchor, at the scale of its clearest time. */
function textBox(sign: Sign): Bounds | undefined {
  const scaleAt = (time: number): { fscx: number; fscy: number } => sign.at(time).runs[0].state;
  const boxes = sign.times.flatMap((time) => {
    const layout = sign.layoutAt(time);
    const unit = borderUnit(layout);
    const [x, y] = (["fscx", "fscy"] as const).map((key) => scaleAt(sign.clearestTime)[key] / scaleAt(time)[key]);
    if (!(x * y > 0 && x * y < 1e4)) return [];
    return layout.cells.filter(isDrawn).map((cell) => {
      const { xbord, ybord } = cell.run.state;
      const own = cell.face
        ? {
            left: cell.x,
            top: cell.y - cell.ascent,
            right: cell.x + Math.max(1, cell.advance),
            bottom: cell.y + cell.descent,
          }
        : pathBounds(cellOutline(cell, layout.flow.setting));
      const sheared = rectangle(own).transform(cellShear(cell, layout));
      const placed = sheared.move(-layout.anchor.x, -layout.anchor.y).scale(x, y);
      return grown(placed.bounds(), xbord * unit.x, ybord * unit.y);
    });
  });
  return boxes.length > 0 ? unionOf(boxes) : undefined;
}

/** A box's alpha. It follows that of the text only if that is animated, as a fade by `\t`. */
function alphaLike(look: Look, alpha: number): Track {
  const { value, steps } = look["1a"];
  const least = Math.min(...[value, ...steps.map((step) => step.value)].map(Number));
  return least === 255 ? steady(alpha) : fainter(look["1a"], (255 - alpha) / (255 - least));
}

/**
 * Puts a box behind each line, sized to its text. It moves, turns, scales and fades with the line.
 * @example
 * addNoteBoxes(io, io.sources, { color: "#102030", bar: 6, accent: "gold" });
 */
export function addNoteBoxes(io: Ass, lines: Iterable<Line>, options: NoteBoxOptions = {}): SignSummary {
  const {
    shape = "rounded",
    padding,
    radius,
    border = 0,
    bar = 0,
    blur = 0,
  } = checkOptions(options, "addNoteBoxes", OPTIONS);
  for (const [name, value] of Object.entries({ padding, radius, border, bar, blur })) notNegative(value ?? 0, name);
  const outline = typeof shape === "function" ? shape : choose(SHAPES, shape, "shape of box");
  const color = steady(Color.from(options.color ?? "black"));
  const alpha = toByte(options.alpha ?? 80, "alpha");
  const accent = options.accent === undefined ? undefined : steady(Color.from(options.accent));
  const run = new SignRun(io, lines, "addNoteBoxes", "note-box");
  return generateEach(run, (source) => {
    const sign = pinned(source);
    const text = textBox(sign);
    if (!text) return undefined;
    const { fs, fscx, fscy } = sign.at(sign.clearestTime).runs[0].state;
    const size = (fs * fscy) / 100;
    const gap = padding ?? size / 6;
    const padded = { ...grown(text, 2 * gap, gap), left: text.left - 2 * gap - bar };
    const frame = moved({ ...padded, left: 0, right: sign.context.meta.playResX }, { x: -routeOf(sign).from.x, y: 0 });
    const { left, top, right, bottom } = shape === "band" ? frame : padded;
    const width = right - left;
    const height = bottom - top;
    const box = new Shape(
      pathOf(outline(width, height, Math.min(radius ?? size / 4, width / 2, height / 2)), "A box's shape"),
    );
    const drawn = (own: Shape, paint: (look: Look) => Partial<Look>): string =>
      companion(sign, own.move(left, top).scale(100 / fscx, 100 / fscy), (look) => {
        // The text turns about a point that its shadow moves, so a box that turns keeps a clear shadow.
        const isTurned = ROTATION.some((slot) => !isAlways(look[slot], 0));
        const shadow = isTurned ? { xshad: look.xshad, yshad: look.yshad, "4a": steady(255) } : {};
        return { ...PLAIN, ...shadow, fax: steady(0), fay: steady(0), blur: steady(blur), ...paint(look) };
      });
    const trim = [
      border > 0 ? box.border(border) : [],
      bar > 0 ? box.intersect(Shape.rectangle(bar, height)) : [],
    ].flat();
    const under = [
      drawn(box, (look) => ({ "1c": color, "1a": alphaLike(look, alpha) })),
      ...(trim.length > 0
        ? [drawn(Shape.concat(trim).union(), (look) => ({ "1c": accent ?? look["1c"], "1a": alphaLike(look, 0) }))]
        : []),
    ];
    return [...under.map((each) => sign.draft(each)), { ...sign.draft(sign.text), raise: 1 }];
  });
}
