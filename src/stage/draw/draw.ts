import { Ass } from "../../ass/ass.ts";
import { Line } from "../../ass/line.ts";
import { Piece } from "../../ass/piece.ts";
import { checkPoint, finite, wholeNumber } from "../../base/arguments.ts";
import { KirafxError, show } from "../../base/error.ts";
import type { Point } from "../../base/geometry.ts";
import { oneOf } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { Activity } from "../../effect/activity.ts";
import { toleranceOf } from "../../fx/fit.ts";
import { Shape } from "../../shape/shape.ts";
import type { Easing } from "../../time/easing.ts";
import type { TimeSpan } from "../../time/span.ts";
import type { LookName } from "../look/library.ts";
import { lookOf } from "../look/resolve.ts";
import type { Look } from "../look/types.ts";
import { motionOf } from "../pose/tracks.ts";
import type { PoseInput } from "../pose/types.ts";
import { shapeBody, sizeOf, textBodies } from "./body.ts";
import type { DrawLayer, Job } from "./job.ts";
import { play } from "./play.ts";

import { singingAsTagged } from "./singing.ts";

/** When and how something is drawn. Times are in the video, and are those of its line unless they are given. */
export interface DrawOptions extends Partial<TimeSpan> {
  /** Where it is and how it looks over that time. By default it stands at home. */
  readonly pose?: PoseInput;
  /** Bends the progress that `pose` goes by. Linear by default. */
  readonly easing?: Easing;
  /** A look, or a ready one's name. Text takes what it leaves out from the style. A shape has only what it gives. */
  readonly look?: Look | LookName;
  /** The lowest of its 16 layers, which is its line's by default, or a place among the layers of that line's text. */
  readonly layer?: number | DrawLayer;
  /** How many pixels it may stray from where it should be: 0.4 by default, and less for small text. More takes fewer events. */
  readonly tolerance?: number;
  /**
   * For a shape: the piece from whose centre it is measured, as `piece.outline()` is, and whose line it moves with. With
   * a line, or with nothing, it is measured from the screen's corner, and the line only gives it a style.
   */
  readonly on?: Piece | Line;
  /** For a shape: puts its centre here and keeps it upright, whatever its own coordinates are. */
  readonly at?: Point;
  /** For a shape: what it turns and grows about, in its own coordinates, in place of its centre. */
  readonly origin?: Point;
}

const TOLERANCE = 0.4;

/** The options that a part's own calls take too. */
export const DRAW_OPTIONS = [
  "startTime",
  "endTime",
  "pose",
  "easing",
  "look",
  "layer",
  "tolerance",
  "at",
  "origin",
] as const;

/** Throws unless `subject` can be drawn with these options. */
export function checkDrawing(subject: unknown, options: DrawOptions): void {
  if (!(subject instanceof Shape || subject instanceof Piece || subject instanceof Line)) {
    throw new KirafxError(`draw takes a piece such as a syllable, a line or a Shape, not ${show(subject)}`);
  }
  const { layer = 0, at, origin, on } = options;
  if (typeof layer === "string") oneOf(layer, "layer", ["under", "over", "top"]);
  else wholeNumber(layer, "The layer of draw", -(2 ** 31));
  if (at !== undefined) checkPoint(at, "The at of draw");
  if (origin !== undefined) checkPoint(origin, "The origin of draw");
  if (on !== undefined && !(on instanceof Piece || on instanceof Line)) {
    throw new KirafxError(`The on of draw must be a piece or a line, not ${show(on)}`);
  }
  const forShapes = (["on", "at", "origin"] as const).find((key) => options[key] !== undefined);
  if (forShapes && !(subject instanceof Shape)) {
    throw new KirafxError(`The ${forShapes} option of draw is for shapes. To move text, give its pose an x and a y`);
  }
}

/** The span of some options, where `usual` has the times that they leave out. */
export function spanOf(options: Partial<TimeSpan>, usual: TimeSpan): TimeSpan {
  const startTime = finite(options.startTime ?? usual.startTime, "The startTime of draw");
  const endTime = finite(options.endTime ?? usual.endTime, "The endTime of draw");
  return { startTime, endTime: Math.max(startTime, endTime) };
}

function lineOf(io: Ass, subject: Piece | Line | Shape, { on }: DrawOptions): Line {
  const source = subject instanceof Shape ? on : subject;
  const line =
    source instanceof Piece ? source.line : (source ?? io.owner ?? Activity.current(io)?.line ?? io.table.sources[0]);
  if (line) return line;
  throw new KirafxError(
    "A shape is drawn in the style of a line, and this file has none. Add a line, and give it as on",
  );
}

/**
 * Draws a piece, a line or a shape under a pose, in as few events as play it. Borders lie under the fills of all that
 * is drawn from the same line. Text follows its karaoke tags, and its line's own `\t`, `\move`, fades and clips.
 * @param subject Text is drawn about its centre, in its place. So is a shape, in the place that its coordinates give.
 * @example
 * draw(io, syl, {
 *   startTime: line.startTime - 400,
 *   endTime: line.startTime,
 *   pose: { y: [-40, 0], rotateX: [90, 0], opacity: [0, 1] },
 *   look: { fill: ["white", "gold"], borders: [{ width: 3, color: "black" }] },
 * });
 */
export function draw(io: Ass, subject: Piece | Line | Shape, options: DrawOptions = {}): void {
  if (!(io instanceof Ass))
    throw new KirafxError(`draw takes the open file first, as in draw(io, syl, { pose }), not ${show(io)}`);
  checkOptions(options, "draw", [...DRAW_OPTIONS, "on"]);
  checkDrawing(subject, options);
  const { pose = {}, easing, look, layer, on, at, origin } = options;
  const line = lineOf(io, subject, options);
  const span = spanOf(options, line);
  const job: Job = {
    io,
    ...span,
    motion: motionOf(pose, span, easing),
    dress: { look: lookOf(look ?? {}), inherits: look === undefined || !(subject instanceof Shape) },
    layer,
    tolerance: toleranceOf(options.tolerance ?? Math.min(TOLERANCE, (sizeOf(line) || Infinity) / 100)),
  };
  if (subject instanceof Shape) {
    if (!subject.isEmpty())
      play(shapeBody(subject, { line, on: on instanceof Piece ? on : undefined, at, origin }), job);
    return;
  }
  const pieces = subject instanceof Line ? [...subject.rows, ...subject.rubies] : [subject];
  const pivot = { x: subject.center, y: subject.middle };
  for (const piece of pieces) {
    const singing = singingAsTagged(piece);
    for (const body of textBodies(piece, { pivot })) play(body, { ...job, singing });
  }
}
