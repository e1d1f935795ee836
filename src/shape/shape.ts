import { checkFunction, checkPoints, finite } from "../base/arguments.ts";
import { KirafxError, show } from "../base/error.ts";
import { flatMap } from "../base/flat-map.ts";
import type { Bounds, Point } from "../base/geometry.ts";
import { checkOptions } from "../base/options.ts";
import { warnOfStrayFields } from "../base/stray-fields.ts";
import { pathOf, pathsOf } from "./arguments.ts";
import { boundsOfPoints, pathBounds } from "./bounds.ts";
import type { ChanceOptions } from "./chance.ts";
import { commandsOf, reversePath, type ShapeCommand, setClosed, toPoints } from "./contours.ts";
import { type ParseShapeOptions, parseDrawing } from "./drawing/parse.ts";
import { type WriteShapeOptions, writeDrawing } from "./drawing/write.ts";
import { extrudePath } from "./extrude.ts";
import { glance, polygon, rectangle, star, triangle } from "./generators/pointed.ts";
import { arc, ellipse, heart, ring } from "./generators/round.ts";
import { islandsOf, pathOfIsland } from "./islands.ts";
import { limited } from "./limited.ts";
import { type Matrix, scaling, translation } from "./matrix.ts";
import { fillOf } from "./measure/fill.ts";
import { filledMass } from "./measure/mass.ts";
import { pointsInside, pointsOnOutline } from "./measure/sample.ts";
import { type OutlinePoint, trackOf, trimPath } from "./measure/track.ts";
import { morphPath, morphPathSets } from "./morph/morph.ts";
import { concatPaths, contoursOf, EMPTY_PATH, MOVE, type Path, PathBuilder } from "./path.ts";
import { combinePaths } from "./pathfinder/boolean.ts";
import { borderPath, offsetPath } from "./pathfinder/offset.ts";
import type { OffsetOptions, PathfinderOptions, StrokeOptions } from "./pathfinder/options.ts";
import type { Operation } from "./pathfinder/rings.ts";
import { strokePath } from "./pathfinder/stroke.ts";
import { alignPath, checkMatrix, fitPath, rotatePath, type Shear, shearPath, transformAbout } from "./place.ts";
import type { Rotation } from "./projection.ts";
import { roundCorners } from "./refine/round-corners.ts";
import { type SimplifyOptions, simplifyPath } from "./refine/simplify.ts";
import { flattenPath, splitPath } from "./refine/split.ts";
import { type ShatterOptions, shatterPath } from "./shatter/shatter.ts";
import { parseSvgPath } from "./svg/parse.ts";
import { writeSvg, writeSvgPath } from "./svg/write.ts";
import { mapPath, type PointMapper, transformPath } from "./transform.ts";
import { warpPath } from "./warp/adaptive.ts";
import { type BendOptions, bendPath } from "./warp/bend.ts";
import { envelopePath, gridSurface, ruledSurface, type Surface } from "./warp/envelope.ts";
import type { WarpOptions } from "./warp/frame.ts";
import { perspectivePath } from "./warp/perspective.ts";

/** A part of a morph between sets of shapes. */
export interface MorphPart {
  readonly shape: Shape;
  /** The index of the shape that it comes from. */
  readonly from: number;
  /** The index of the shape that it becomes. */
  readonly to: number;
}

/** What `envelope` fits a shape to: rows of points, or a top and a bottom curve that both run left to right. */
export type Envelope = readonly (readonly Point[])[] | { readonly top: Shape; readonly bottom: Shape };

function surfaceOf(envelope: Envelope): Surface {
  if (Array.isArray(envelope)) return gridSurface(envelope);
  const curves: { top: Shape; bottom: Shape } = Object(envelope);
  const top = pathOf(curves.top, "The envelope's top");
  const bottom = pathOf(curves.bottom, "The envelope's bottom");
  warnOfStrayFields(curves, "envelope", ["top", "bottom"]);
  return ruledSurface(top, bottom);
}

function combine(
  operation: Operation,
  shape: Shape,
  others: Shape | readonly Shape[],
  options?: PathfinderOptions,
): Shape {
  const work = () => combinePaths(operation, shape.path, pathsOf(others, "The other shape"), options);
  return new Shape(limited(operation, work));
}

/**
 * An ASS drawing, filled by the nonzero rule. It never changes: every method gives a new shape.
 * @example
 * ass`{\an5\pos(640,360)\p1}${Shape.star(5, 12, 30).roundCorners(2)}`;
 */
export class Shape {
  /** The shape with nothing in it. */
  static readonly EMPTY: Shape = new Shape(EMPTY_PATH);
  /** The square from (0, 0) to (1, 1). */
  static readonly PIXEL: Shape = Shape.rectangle(1, 1);

  /** @internal */
  readonly path: Path;
  #text: string | undefined;

  /** @internal */
  constructor(path: Path) {
    if (!path?.verbs) throw new KirafxError('Make a shape with Shape.parse("m 0 0 l …") or the like, not with new');
    this.path = path;
  }

  /**
   * Reads ASS drawing commands; an error names the place of a fault.
   * @example Shape.parse("m 0 0 l 100 0 50 80")
   */
  static parse(drawing: string, options: ParseShapeOptions = {}): Shape {
    return new Shape(parseDrawing(drawing, checkOptions(options, "Shape.parse", ["scale", "lenient"])).path);
  }

  /**
   * Reads the `d` attribute of an SVG path.
   * @example Shape.fromSvgPath("M0 0h40a20 20 0 0 1 0 40H0z")
   */
  static fromSvgPath(data: string): Shape {
    return new Shape(parseSvgPath(data));
  }

  /** A polygon through points, or with `closed: false` an open line. */
  static fromPoints(points: readonly Point[], options: { readonly closed?: boolean } = {}): Shape {
    const { closed } = checkOptions(options, "Shape.fromPoints", ["closed"]);
    const coords = flatMap(checkPoints(points, "points"), ({ x, y }) => [x, y]);
    return new Shape(new PathBuilder().polygon(coords, closed).build());
  }

  /** The contours of all the shapes in one drawing. Unlike `union`, it keeps curves and overlaps. */
  static concat(shapes: readonly Shape[]): Shape {
    return new Shape(concatPaths(pathsOf(shapes, "shapes")));
  }

  /** A rectangle from (0, 0), with corners rounded to `radius`. */
  static rectangle(width: number, height: number = width, radius = 0): Shape {
    return new Shape(rectangle(width, height, radius));
  }

  /** A triangle that points up, equilateral unless a height is given. */
  static triangle(width: number, height: number = (width * Math.sqrt(3)) / 2): Shape {
    return new Shape(triangle(width, height));
  }

  /** A regular polygon that stands on one side. */
  static polygon(edges: number, sideLength: number): Shape {
    return new Shape(limited("polygon", () => polygon(edges, sideLength)));
  }

  /** An ellipse in the box from (0, 0) to (width, height). */
  static ellipse(width: number, height: number = width): Shape {
    return new Shape(ellipse(width, height));
  }

  /** A disc with a round hole, centred on (outerRadius, outerRadius). */
  static ring(outerRadius: number, innerRadius: number): Shape {
    return new Shape(ring(outerRadius, innerRadius));
  }

  /**
   * Part of `ring`, in degrees clockwise from twelve o'clock. Equal radii give an open line; inner radius 0, a wedge.
   * @example Shape.arc(30, 24, 0, 270)
   */
  static arc(outerRadius: number, innerRadius: number, from: number, to: number): Shape {
    return new Shape(arc(outerRadius, innerRadius, from, to));
  }

  /** A heart `size` wide and high; `offset` moves its dip down. */
  static heart(size: number, offset = 0): Shape {
    return new Shape(heart(size, offset));
  }

  /**
   * A star with one tip straight up.
   * @example Shape.star(5, 12, 30)
   */
  static star(tips: number, innerRadius: number, outerRadius: number): Shape {
    return new Shape(limited("star", () => star(tips, innerRadius, outerRadius)));
  }

  /**
   * A sparkle: a star with curved sides.
   * @example Shape.glance(4, 3, 30)
   */
  static glance(tips: number, innerRadius: number, outerRadius: number): Shape {
    return new Shape(limited("glance", () => glance(tips, innerRadius, outerRadius)));
  }

  /**
   * Morphs several shapes into several others, in parts that can each have their own colour.
   * @example for (const part of Shape.morphSets([word], letters, 0.5)) draw(part.shape, colors[part.to]);
   */
  static morphSets(from: readonly Shape[], to: readonly Shape[], t: number): MorphPart[] {
    const parts = limited("morphSets", () => morphPathSets(pathsOf(from, "from"), pathsOf(to, "to"), t));
    return parts.map(({ path, ...ends }) => ({ shape: new Shape(path), ...ends }));
  }

  /**
   * The shape as compact ASS drawing commands.
   * @example shape.toString({ decimals: 0, scale: 4 }) // whole numbers for \p4
   */
  toString(options?: WriteShapeOptions): string {
    if (options !== undefined) return writeDrawing(this.path, checkOptions(options, "toString", ["decimals", "scale"]));
    this.#text ??= writeDrawing(this.path);
    return this.#text;
  }

  /** The drawing, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Shape(${show(this.toString())})`;
  }

  /** The shape as the `d` attribute of an SVG path, which a canvas's `Path2D` also takes. */
  toSvgPath(options: Pick<WriteShapeOptions, "decimals"> = {}): string {
    return limited("toSvgPath", () => writeSvgPath(this.path, options));
  }

  /** The text of an SVG file that shows the shape. */
  toSvg(options: Pick<WriteShapeOptions, "decimals"> = {}): string {
    return limited("toSvg", () => writeSvg(this.path, options));
  }

  /** Whether the shape has no line or curve. */
  isEmpty(): boolean {
    return this.path.verbs.every((verb) => verb === MOVE);
  }

  /** Every point, control points included. */
  points(): Point[] {
    return limited("points", () => toPoints(this.path.coords));
  }

  /** Every move, line and curve, with its points. */
  commands(): ShapeCommand[] {
    return limited("commands", () => commandsOf(this.path));
  }

  /** One shape for each contour; a hole becomes a solid shape of its own. */
  contours(): Shape[] {
    return limited("contours", () => contoursOf(this.path).map((path) => new Shape(path)));
  }

  /** One shape for each connected patch of ink, with its holes: the stem and the dot of an i. */
  islands(): Shape[] {
    return limited("islands", () => islandsOf(this.path).map((island) => new Shape(pathOfIsland(island))));
  }

  /** The same contours without their closing edges, to follow, trim or stroke as lines. The fill stays. */
  open(): Shape {
    return new Shape(limited("open", () => setClosed(this.path, false)));
  }

  /** The same contours, each joined back to its start. */
  close(): Shape {
    return new Shape(limited("close", () => setClosed(this.path, true)));
  }

  /** The same outline, run backwards. */
  reverse(): Shape {
    return new Shape(limited("reverse", () => reversePath(this.path)));
  }

  /**
   * Moves every point, control points included. `split` first to bend straight edges.
   * @example shape.split(4).map((x, y) => [x + 2 * Math.sin(y / 5), y])
   */
  map(mapper: PointMapper): Shape {
    return new Shape(mapPath(this.path, checkFunction(mapper, "The argument of map")));
  }

  /**
   * Folds every point into one value.
   * @example const reach = shape.fold((most, x, y) => Math.max(most, Math.hypot(x, y)), 0);
   */
  fold<T>(step: (value: T, x: number, y: number, i: number) => T, initial: T): T {
    checkFunction(step, "The first argument of fold");
    return this.points().reduce((value, { x, y }, i) => step(value, x, y, i), initial);
  }

  /** The exact box of the outline; all zeros for an empty shape. */
  bounds(): Bounds {
    return pathBounds(this.path);
  }

  /** The box of all points, control points included, by whose size libass aligns a drawing. */
  controlBounds(): Bounds {
    return boundsOfPoints(this.path.coords);
  }

  /** The filled area in square pixels: holes are left out and overlaps count once. */
  area(): number {
    return limited("area", () => filledMass(this.path).area);
  }

  /** The centre of gravity of the filled area. */
  centroid(): Point {
    const { x, y } = limited("centroid", () => filledMass(this.path));
    return { x, y };
  }

  /** The length of all contours together. */
  length(): number {
    return limited("length", () => trackOf(this.path).length);
  }

  /** Whether the shape fills this point. */
  contains(x: number, y: number): boolean {
    return limited("contains", () => fillOf(this.path).winding(finite(x, "x"), finite(y, "y")) !== 0);
  }

  /**
   * The point and tangent `distance` pixels along the outline.
   * @example const { x, y, angle } = shape.pointAt(progress * shape.length());
   */
  pointAt(distance: number): OutlinePoint {
    return limited("pointAt", () => trackOf(this.path).at(finite(distance, "distance")));
  }

  /**
   * The open line between two fractions of the length, or with `each`, of every contour's own length.
   * @example shape.trim(0, progress).stroke(2) // handwriting
   */
  trim(from: number, to: number, options: { readonly each?: boolean } = {}): Shape {
    return new Shape(limited("trim", () => trimPath(this.path, from, to, options)));
  }

  /** Points along the outline: evenly spaced, or scattered if given `random` or `seed`. */
  pointsOnOutline(count: number, options: ChanceOptions = {}): OutlinePoint[] {
    return limited("pointsOnOutline", () => pointsOnOutline(this.path, count, options));
  }

  /**
   * Points in the filled area: evenly spaced, or scattered if given `random` or `seed`.
   * @example shape.pointsInside(40, { random })
   */
  pointsInside(count: number, options: ChanceOptions = {}): Point[] {
    return limited("pointsInside", () => pointsInside(this.path, count, options));
  }

  /** Moves the shape right by `x` and down by `y`. */
  move(x: number, y: number): Shape {
    return new Shape(transformPath(this.path, translation(finite(x, "x"), finite(y, "y"))));
  }

  /**
   * Scales by factors, not percentages, about `origin` or (0, 0). A negative factor mirrors.
   * @example shape.scale(1.5, 1.5, shape.centroid())
   */
  scale(x: number, y: number = x, origin?: Point): Shape {
    return new Shape(transformAbout(this.path, scaling(finite(x, "x"), finite(y, "y")), origin));
  }

  /** Slants the shape as `\fax` and `\fay` do. */
  shear(shear: Shear): Shape {
    return new Shape(shearPath(this.path, shear));
  }

  /**
   * Turns the shape as `\frx`, `\fry` and `\frz` do, with libass's perspective. A number alone is `frz`.
   * @example shape.rotate({ fry: 40, origin: shape.centroid() })
   */
  rotate(rotation: Rotation | number): Shape {
    return new Shape(rotatePath(this.path, typeof rotation === "number" ? { frz: rotation } : rotation));
  }

  /** Applies a 3×3 matrix to every point. */
  transform(matrix: Matrix): Shape {
    return new Shape(transformPath(this.path, checkMatrix(matrix)));
  }

  /**
   * Moves the shape so that, in a line with this `\an`, its `anchor` (a keypad position too) lands on `\pos`.
   * @example shape.align(7, 5) // centred on (0, 0)
   */
  align(an = 5, anchor: number = an): Shape {
    return new Shape(alignPath(this.path, an, anchor));
  }

  /** Scales and centres the shape in a box, keeping its proportions unless `stretch` is set. */
  fit(box: Bounds, options: { readonly stretch?: boolean } = {}): Shape {
    return new Shape(fitPath(this.path, box, options));
  }

  /** Pins the shape's box to four corners, in perspective: top left, top right, bottom right, bottom left. */
  perspective(corners: readonly Point[], options: WarpOptions = {}): Shape {
    return new Shape(limited("perspective", () => perspectivePath(this.path, corners, options)));
  }

  /**
   * Stretches the shape's box smoothly over a grid of points, or between two curves.
   * @example shape.envelope({ top: Shape.parse("m 0 40 b 60 0 140 0 200 40"), bottom: Shape.parse("m 0 90 l 200 90") })
   */
  envelope(envelope: Envelope, options: WarpOptions = {}): Shape {
    return new Shape(limited("envelope", () => envelopePath(this.path, surfaceOf(envelope), options)));
  }

  /**
   * Bends the shape so that it stands on the outline of `guide`.
   * @example shape.bend(Shape.arc(300, 300, -60, 60), { align: 0.5 })
   */
  bend(guide: Shape, options: BendOptions = {}): Shape {
    return new Shape(limited("bend", () => bendPath(this.path, pathOf(guide, "guide"), options)));
  }

  /**
   * Like `map`, but moves the whole outline and fits curves to it, within `tolerance` pixels (default 0.05).
   * @example shape.warp((x, y) => [x, y + 8 * Math.sin(x / 30)])
   */
  warp(mapper: (x: number, y: number) => readonly number[] | Point, tolerance?: number): Shape {
    return new Shape(
      limited("warp", () => warpPath(this.path, checkFunction(mapper, "The argument of warp"), tolerance)),
    );
  }

  /** Turns curves into straight edges that stray at most `tolerance` pixels (default 0.02). */
  flatten(tolerance?: number): Shape {
    return new Shape(limited("flatten", () => flattenPath(this.path, tolerance)));
  }

  /** Flattens the shape and cuts its edges so that none is longer than `maxLength`. */
  split(maxLength = 16, tolerance?: number): Shape {
    return new Shape(limited("split", () => splitPath(this.path, maxLength, tolerance)));
  }

  /** Redraws the outline with fewer points, fitting curves, within `tolerance` pixels. */
  simplify(tolerance = 0.1, options?: SimplifyOptions): Shape {
    return new Shape(limited("simplify", () => simplifyPath(this.path, tolerance, options)));
  }

  /** Rounds every corner to `radius`, or as far as its edges allow. */
  roundCorners(radius: number): Shape {
    return new Shape(limited("roundCorners", () => roundCorners(this.path, radius)));
  }

  /** What this shape or any other fills. With no other, it merges this shape's own overlaps. */
  union(others: Shape | readonly Shape[] = [], options?: PathfinderOptions): Shape {
    return combine("union", this, others, options);
  }

  /** The part of this shape that the others cover. */
  intersect(others: Shape | readonly Shape[], options?: PathfinderOptions): Shape {
    return combine("intersect", this, others, options);
  }

  /** This shape with the others cut out of it. */
  difference(others: Shape | readonly Shape[], options?: PathfinderOptions): Shape {
    return combine("difference", this, others, options);
  }

  /** What either this shape or the others fill, but not both. */
  xor(others: Shape | readonly Shape[], options?: PathfinderOptions): Shape {
    return combine("xor", this, others, options);
  }

  /**
   * Grows the shape by a distance, or shrinks it by a negative one; `{ x, y }` gives each axis its own.
   * @example shape.offset(4, { join: "miter" })
   */
  offset(distance: number | Point, options?: OffsetOptions): Shape {
    return new Shape(limited("offset", () => offsetPath(this.path, distance, options)));
  }

  /** The band that `\bord` (or with `{ x, y }`, `\xbord` and `\ybord`) adds round the shape, without the shape. */
  border(width: number | Point, options?: PathfinderOptions): Shape {
    return new Shape(limited("border", () => borderPath(this.path, width, options)));
  }

  /**
   * The ink of a pen that follows the outline.
   * @example Shape.parse("m 0 0 l 50 30 100 0").open().stroke(4, { dash: [10, 8] })
   */
  stroke(width: number, options?: StrokeOptions): Shape {
    return new Shape(limited("stroke", () => strokePath(this.path, width, options)));
  }

  /** All that the shape passes over as it slides by (x, y): a long shadow, or the sides of block letters. */
  extrude(x: number, y: number): Shape {
    return new Shape(limited("extrude", () => extrudePath(this.path, x, y)));
  }

  /**
   * The shape `t` (0 to 1) of the way to `target`. Keep both shapes between frames: they are paired up only once.
   * @example star.morph(letter, progress)
   */
  morph(target: Shape, t: number): Shape {
    return new Shape(limited("morph", () => morphPath(this.path, pathOf(target, "target"), t)));
  }

  /**
   * Breaks the shape into shards that lie in place and together make it up.
   * @example shape.shatter({ count: 30, random })
   */
  shatter(options: ShatterOptions = {}): Shape[] {
    return limited("shatter", () => shatterPath(this.path, options).map((path) => new Shape(path)));
  }
}
