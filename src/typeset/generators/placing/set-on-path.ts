import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { checkPoint, finite, positive } from "../../../base/arguments.ts";
import { anchorOf, type Bounds, type Point } from "../../../base/geometry.ts";
import { choose } from "../../../base/names.ts";
import { lerp } from "../../../base/number.ts";
import { checkOptions } from "../../../base/options.ts";
import { keysMeaning } from "../../../format/tags/slots.ts";
import { isDrawn, type PlacedCell } from "../../../layout/cell.ts";
import { glyphAspect } from "../../../layout/setting.ts";
import { cellRotation } from "../../../layout/transform.ts";
import { pathOf } from "../../../shape/arguments.ts";
import { transformPoint } from "../../../shape/matrix.ts";
import { rotationMatrix } from "../../../shape/projection.ts";
import type { Shape } from "../../../shape/shape.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { piecesOf, UNITS } from "../../signs/pieces.ts";
import { NeedsFrames, type Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { backingOf, fillOf, hasBacking } from "../layers/split-borders.ts";
import { drawnClipOf } from "../shared/clips.ts";
import { generateEach } from "../shared/generate.ts";
import { mapTrack, steady } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { minus, plus, routeOf, startingAt } from "../shared/route.ts";
import { detached } from "./flat.ts";
import { circleGuide, type Guide, pathGuide, type Rail } from "./guides.ts";

/** What text is set along, and where on it. */
export interface SetOnPathOptions {
  /** By default a path if there is one, in `path` or as the line's vector clip, and else a circle. */
  readonly along?: "circle" | "path";
  /** The course of the first row's baseline, on screen. It is followed as drawn, without a closing edge. */
  readonly path?: Shape;
  /** The circle's centre. By default the line's `\org`, or else `radius` below the middle of its text. */
  readonly center?: Point;
  /** By default it reaches from the centre to the text, or with no centre, makes the text span a quarter turn. */
  readonly radius?: number;
  /** Runs a path backwards, or sets text on the other side of a circle. Default false. */
  readonly flip?: boolean;
  /** Where on a path the text goes, from 0 (its start) to 1 (its end). By default, as the line is aligned. */
  readonly align?: number;
  /** Pixels to slide the text along. */
  readonly offset?: number;
  /** Pixels to lift the text off its course. */
  readonly lift?: number;
}

const OPTIONS = ["along", "path", "center", "radius", "flip", "align", "offset", "lift"] as const;

/** Letters are spaced at this share of their ascent, about half way up: at the baseline they would crowd in a dip. */
const WAIST = 0.25;

/** Letters are placed for one size, and would run into each other or leave the path at another. */
const SIZES = keysMeaning("length", "scale");

/** The middle of some cells at a height above their baseline, and their width. */
function waistOf(cells: readonly PlacedCell[], height: number): Point & { readonly width: number } {
  const drawn = cells.some(isDrawn) ? cells.filter(isDrawn) : cells;
  const left = drawn.reduce((least, { x }) => Math.min(least, x), Number.POSITIVE_INFINITY);
  const right = drawn.reduce((most, { x, advance }) => Math.max(most, x + advance), left);
  return { x: (left + right) / 2, y: drawn[0].y - height, width: right - left };
}

/**
 * The circle that runs through `foot`, a point of the first baseline. About a given centre, `\frz` slides the text
 * round. Without one, the text bends where it stands.
 */
function circleOf(sign: Sign, foot: Point, box: Bounds, { flip = false, ...options }: SetOnPathOptions): Guide {
  const { line, runs } = sign.at(0);
  const { frz } = runs[0].state;
  const center = options.center ?? line.origin;
  if (!center) {
    const radius = options.radius ?? Math.max((2 * (box.right - box.left)) / Math.PI, 1.5 * (box.bottom - box.top));
    const turn = rotationMatrix({ frz, origin: routeOf(sign).from });
    const own = transformPoint(turn, plus(foot, { x: 0, y: flip ? -radius : radius }));
    return circleGuide(own, radius, frz + (flip ? 180 : 0), flip);
  }
  const { x, y } = minus(foot, center);
  const angle = x === 0 && y === 0 ? 0 : (Math.atan2(-x, -y) * 180) / Math.PI;
  // Below its centre text stands inside the circle, or it would be upside down.
  return circleGuide(center, options.radius ?? Math.hypot(x, y), angle + frz, y > 0 !== flip);
}

/** A piece with its waist on a point, turned by an angle. */
function stood(piece: Sign, sign: Sign, point: Point, angle: number, height: number): string {
  const turned = piece.with(restyle(piece, ({ frz }) => ({ frz: mapTrack(frz, (own) => own + angle) })));
  const placed = piece.with(setTags(turned.text, "\\an5\\pos(0,0)"));
  const layout = placed.layoutAt(sign.clearestTime);
  // Only the angle of the path moves the piece's waist: its own rotation is about its centre.
  const [cell] = layout.cells;
  const run = { ...cell.run, state: { ...cell.run.state, frx: 0, fry: 0, frz: angle } };
  const waist = transformPoint(cellRotation({ ...cell, run }, layout), waistOf(layout.cells, height));
  return setTags(placed.text, startingAt(sign, minus(point, waist)));
}

function alongGuide(source: Sign, options: SetOnPathOptions): string[] {
  const { offset = 0, lift = 0, flip } = options;
  const drawn = options.along === "circle" ? undefined : (options.path ?? drawnClipOf(source));
  if (!drawn && options.along === "path") throw new Refusal("it needs a path, or a vector clip to follow");
  if (source.animates(SIZES)) throw new NeedsFrames();
  const loose = detached(source, drawn !== undefined && !options.path);
  const { frz } = source.at(0).runs[0].state;
  const sign = loose.with(restyle(loose, (look) => ({ frz: mapTrack(look.frz, (own) => own - frz), fay: steady(0) })));
  const layout = sign.layoutAt(sign.clearestTime);
  const { box, cells, anchor } = layout;
  const first = cells.find(isDrawn);
  if (!first) throw new Refusal("it has no text to set");
  const align = options.align ?? anchorOf(layout.evaluation.line.alignment).x;
  const hasCenter = (options.center ?? source.at(0).line.origin) !== undefined;
  const start = !drawn && hasCenter ? anchor.x : lerp(box.left, box.right, drawn ? align : 0.5);
  const foot = plus({ x: start, y: first.y }, minus(routeOf(sign).from, anchor));
  const guide = drawn
    ? pathGuide(flip ? drawn.open().reverse() : drawn.open(), align)
    : circleOf(source, foot, box, options);
  const height = WAIST * first.ascent;
  const rails = new Map<number, Rail>();
  // A piece is placed afresh, so it is cut from a sign that stands still.
  const still = sign.with(
    setTags(sign.text, [
      { name: "pos", ...anchor },
      { name: "org", ...anchor },
    ]),
  );
  return piecesOf(still, UNITS.char, 5).map(({ range, text }) => {
    const { x, y, width } = waistOf(cells.slice(...range), height);
    const rail = rails.get(y) ?? guide(y - first.y - lift);
    rails.set(y, rail);
    const middle = rail.anchor + offset + x - start;
    // The chord, not the tangent, so that a letter turns a corner evenly.
    const chord = minus(rail.at(middle + Math.max(0.5, width / 2)), rail.at(middle - Math.max(0.5, width / 2)));
    const angle = (Math.atan2(-chord.y, chord.x / glyphAspect(layout.flow.setting)) * 180) / Math.PI;
    return stood(detached(text, false), sign, rail.at(middle), angle, height);
  });
}

/**
 * Sets each character of a line upright on a circle or a path. Borders and shadows get lines of their own, underneath.
 * @example
 * setOnPath(io, [line], { path: Shape.parse("m 100 400 b 400 200 800 600 1100 400") });
 */
export function setOnPath(io: Ass, lines: Iterable<Line>, options: SetOnPathOptions = {}): SignSummary {
  const { along = "path", path, center, radius = 1, align, offset, lift } = checkOptions(options, "setOnPath", OPTIONS);
  choose({ circle: true, path: true }, along, "thing to set text along");
  if (path !== undefined) pathOf(path, "path");
  if (center !== undefined) checkPoint(center, "center");
  positive(radius, "radius");
  for (const [name, value] of Object.entries({ align, offset, lift })) finite(value ?? 0, name);
  const run = new SignRun(io, lines, "setOnPath", "text-on-path");
  return generateEach(run, (sign) => {
    const pieces = alongGuide(sign, options).map((text) => sign.with(text));
    const backed = pieces.filter(hasBacking);
    const fills = pieces.map((piece) => (hasBacking(piece) ? fillOf(piece, false) : piece.text));
    return [...backed.map(backingOf), ...fills].map((text) => sign.draft(text));
  });
}
