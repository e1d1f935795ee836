import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { checkPoints } from "../../../base/arguments.ts";
import { KirafxError } from "../../../base/error.ts";
import type { Bounds, Point, Quad } from "../../../base/geometry.ts";
import { choose } from "../../../base/names.ts";
import { checkOptions } from "../../../base/options.ts";
import { isDrawn } from "../../../layout/cell.ts";
import type { Layout } from "../../../layout/layout.ts";
import { outlineOf } from "../../../layout/outline.ts";
import { glyphAspect, layoutSize } from "../../../layout/setting.ts";
import { pathBounds } from "../../../shape/bounds.ts";
import { isConvex } from "../../../shape/homography.ts";
import { cameraDistance } from "../../../shape/projection.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { piecesOf, UNITS } from "../../signs/pieces.ts";
import { isBoxed } from "../../signs/plates.ts";
import type { Draft, Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { drawnClipOf } from "../shared/clips.ts";
import { generateEach } from "../shared/generate.ts";
import { mapTrack, steady } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { minus, plus, routeOf, shifted } from "../shared/route.ts";
import { detached, shadowOffset, withFixedRows } from "./flat.ts";
import { type Plane, planeOf } from "./plane.ts";

/** Where text is fitted, and how. */
export interface FitToCornersOptions {
  /** Top left, top right, bottom right and bottom left. By default, the four points of each line's vector clip. */
  readonly corners?: readonly Point[];
  /** What goes to the corners: the box of the glyphs (the default), or that of the rows, which is alike for any text. */
  readonly box?: "ink" | "rows";
  /** Fills the corners (the default), fits inside them in proportion, or keeps the text's size and takes the plane. */
  readonly size?: "stretch" | "contain" | "keep";
}

const BOXES: Record<string, (layout: Layout) => Bounds> = {
  ink: ({ cells, flow }) => pathBounds(outlineOf(cells, flow.setting)),
  rows: ({ box }) => box,
};

const SIZES: Record<string, (scale: Point) => Point> = {
  stretch: (scale) => scale,
  contain: ({ x, y }) => ({ x: Math.min(x, y), y: Math.min(x, y) }),
  keep: () => ({ x: 1, y: 1 }),
};

const NOT_CONVEX = "four corners that go round a convex shape in order, from the text's top left";
/** libass applies `\fscx` and `\fscy` twice to BorderStyle 3's box, as VSFilter does. */
const BOXED = "its opaque box would not scale with the text. Set size=keep, or fit it without a box and run note-box";
const NONE = steady(0);

const isQuad = (points: readonly Point[]): points is Quad => points.length === 4 && isConvex(points as Quad);

function cornersOfClip(sign: Sign): Quad {
  const points = drawnClipOf(sign)?.points() ?? [];
  const corners = points.filter((point, i) => i === 0 || point.x !== points[0].x || point.y !== points[0].y);
  if (isQuad(corners)) return corners;
  throw new Refusal(`it needs corners, or a vector clip with ${NOT_CONVEX}`);
}

/** The top of each cell that is drawn. libass shears each glyph from its own top. */
const topsOf = ({ cells }: Layout): number[] => cells.filter(isDrawn).map((cell) => cell.y - cell.ascent);

/** A flat sign as lines that can each be sheared as a whole: its rows, or its blocks if their fonts differ. */
function shearable(sign: Sign, slant: number): Draft[] {
  const layout = sign.layoutAt(sign.clearestTime);
  const isLevel = (tops: readonly number[]): boolean => tops.every((top) => Math.abs((top - tops[0]) * slant) < 0.1);
  if (isLevel(topsOf(layout))) return [sign.draft(sign.text)];
  const isByRow = layout.rows.every(({ start, end }) =>
    isLevel(topsOf({ ...layout, cells: layout.cells.slice(start, end) })),
  );
  const pieces = piecesOf(sign, isByRow ? UNITS.row : UNITS.block, layout.evaluation.line.alignment);
  return pieces.flatMap(({ text, place }) => place(text));
}

/** Where a box's centre is while its sign's `\move` has not started. */
function centerOf(sign: Sign, boxOf: (layout: Layout) => Bounds): Point {
  const layout = sign.layoutAt(sign.clearestTime);
  const { left, top, right, bottom } = boxOf(layout);
  return plus({ x: (left + right) / 2, y: (top + bottom) / 2 }, minus(routeOf(sign).from, layout.anchor));
}

/** A flat piece on the plane. `middle` is the centre of the whole flat sign. */
function laid(piece: Sign, middle: Point, { center, frx, fry, frz, slant }: Plane, aspect: number): string {
  const layout = piece.layoutAt(piece.clearestTime);
  const top = (topsOf(layout)[0] ?? layout.box.top) + routeOf(piece).from.y - layout.anchor.y;
  const pivot = { x: center.x * aspect, y: center.y };
  const placed = piece.with(shifted(piece, plus(minus(pivot, middle), { x: slant * aspect * (top - middle.y), y: 0 })));
  const text = restyle(placed, (_, i) => {
    const { fscx, fscy } = layout.evaluation.runs[i].state;
    return { frx: steady(frx), fry: steady(fry), frz: steady(frz), fax: steady(fscx > 0 ? (slant * fscy) / fscx : 0) };
  });
  return setTags(text, { name: "org", ...plus(pivot, shadowOffset(piece)) });
}

/**
 * Fits text or drawings to four corners with `\frx`, `\fry`, `\frz`, `\fax`, `\org` and scale, so that it stays text.
 * @example
 * fitToCorners(io, [line], { corners: [{ x: 100, y: 80 }, { x: 500, y: 140 }, { x: 480, y: 220 }, { x: 110, y: 200 }] });
 */
export function fitToCorners(io: Ass, lines: Iterable<Line>, options: FitToCornersOptions = {}): SignSummary {
  const { corners, box = "ink", size = "stretch" } = checkOptions(options, "fitToCorners", ["corners", "box", "size"]);
  const boxOf = choose(BOXES, box, "box");
  const sized = choose(SIZES, size, "size");
  if (corners !== undefined && !isQuad(checkPoints(corners, "corners")))
    throw new KirafxError(`Text is fitted to ${NOT_CONVEX}`);
  const run = new SignRun(io, lines, "fitToCorners", "perspective");
  return generateEach(run, (source) => {
    const quad = corners ?? cornersOfClip(source);
    const upright = withFixedRows(detached(source, !corners));
    const flat = upright.with(restyle(upright, () => ({ frx: NONE, fry: NONE, frz: NONE, fax: NONE, fay: NONE })));
    const layout = flat.layoutAt(flat.clearestTime);
    const { setting } = layout.flow;
    // libass shears and turns in square pixels.
    const aspect = glyphAspect(setting);
    const own = boxOf(layout);
    const plane = planeOf(
      { ...own, left: own.left / aspect, right: own.right / aspect },
      quad.map(({ x, y }) => ({ x: x / aspect, y })) as unknown as Quad,
      cameraDistance(setting.meta.playResY, layoutSize(setting).height),
    );
    if (!plane) throw new Refusal("it draws nothing to fit");
    const { x, y } = sized(plane.scale);
    const isResized = Math.abs(x - 1) > 0.01 || Math.abs(y - 1) > 0.01;
    if (isResized && layout.evaluation.runs.some(({ state }) => isBoxed(state))) throw new Refusal(BOXED);
    const scaled = flat.with(
      restyle(flat, ({ fscx, fscy }) => ({
        fscx: mapTrack(fscx, (own) => own * x),
        fscy: mapTrack(fscy, (own) => own * y),
      })),
    );
    const middle = centerOf(scaled, boxOf);
    return shearable(scaled, plane.slant).map((made) => ({
      ...made,
      text: laid(source.with(made.text), middle, plane, aspect),
    }));
  });
}
