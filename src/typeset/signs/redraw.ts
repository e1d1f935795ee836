import { Refusal } from "../../ass/tools/tool-run.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { withoutTags } from "../../format/tags/rewrite.ts";
import { isAlignment, isDrawingMode, isTextOnly } from "../../format/tags/slots.ts";
import type { RunState } from "../../format/tags/state.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import type { PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { cellRotation, cellShear } from "../../layout/transform.ts";
import { boundsOfPoints } from "../../shape/bounds.ts";
import { writeDrawing } from "../../shape/drawing/write.ts";
import { compose, IDENTITY, invert, type Matrix } from "../../shape/matrix.ts";
import { concatPaths, MOVE, type Path } from "../../shape/path.ts";
import { projectPath, transformPath } from "../../shape/transform.ts";
import { cleanParts } from "../tags/clean.ts";
import { setTags } from "../tags/set.ts";
import { pinOf } from "./plan-placement.ts";
import { overrideRuns } from "./restate.ts";
import type { Sign } from "./sign.ts";

/** What one drawing has to show. */
export interface Figure {
  /** Its outline, before `turn`. */
  readonly path: Path;
  /** The rotation that takes it to the screen, if it is not there yet. */
  readonly turn?: Matrix;
  /** The least width that libass must measure for it, which is how far a `\kf` sweeps. */
  readonly advance?: number;
}

/** Drawings in the place of a sign's text. */
export interface Redrawn {
  readonly sign: Sign;
  /** Where the points of each drawing are on screen at a time. */
  pathsAt(time: number): Path[];
}

/** Stands for a figure among the parts given to `redraw`. */
export const PLACEHOLDER: TextPart = { type: "drawing", text: "m 0 0" };

/** Takes a drawing's own coordinates to its sheared place. */
function placement(cell: PlacedCell, layout: Layout): Matrix {
  const { fscx, fscy } = cell.run.state;
  return compose([fscx / 100, 0, cell.x, 0, fscy / 100, cell.y - cell.ascent, 0, 0, 1], cellShear(cell, layout));
}

function inverse(matrix: Matrix): Matrix {
  const undone = invert(matrix);
  if (!undone) throw new Refusal("its shear or rotation flattens it to a line");
  return undone;
}

/** A figure in the coordinates of the drawing that is to show it. */
function localPath({ path, turn = IDENTITY }: Figure, cell: PlacedCell, layout: Layout): Path {
  if (path.verbs.length === 0) return path;
  const own = cellRotation(cell, layout);
  const isAlike = own.every((value, i) => Math.abs(value - turn[i]) < 1e-6 * Math.abs(value) + 1e-12);
  const unturned = isAlike ? path : transformPath(projectPath(path, turn), inverse(own));
  return transformPath(unturned, inverse(placement(cell, layout)));
}

function commandsOf(path: Path, { advance = 0 }: Figure, cell: PlacedCell): string {
  if (path.verbs.length === 0) return "m 0 0";
  const { left, top, right } = boundsOfPoints(path.coords);
  const end = left + (advance * 100) / cell.run.state.fscx;
  // A lone move widens a drawing and draws nothing.
  const widened =
    end > right ? concatPaths([path, { verbs: Uint8Array.of(MOVE), coords: Float64Array.of(end, top) }]) : path;
  return writeDrawing(widened, { scale: cell.run.drawing?.scale });
}

/**
 * The `\p` that keeps a drawing's unit within a pixel on screen in all of these states. MPC-HC's VSFilter rounds points
 * to whole units before it scales them, and libass to 1/64 of one.
 */
export function drawingScaleFor(states: readonly RunState[]): number {
  const largest = states.reduce((most, { fscx, fscy }) => Math.max(most, fscx, fscy), 100);
  return Math.min(8, 1 + Math.ceil(Math.log2(largest / 100)));
}

/** `parts` with the tags that a row of drawings needs, at the sign's own position. */
function frameOf(sign: Sign, parts: readonly TextPart[]): TextPart[] {
  // Some tags mean nothing to a drawing, and some it gets afresh.
  const bare = withoutTags(parts, isTextOnly, isDrawingMode, isAlignment);
  const states = sign.times.flatMap((time) => evaluate(bare, sign.context, time).runs.map((run) => run.state));
  const tags: Tag[] = [{ name: "p", value: drawingScaleFor(states) }];
  // Where italic ends, libass adds a gap even after a drawing.
  if (new Set(states.map((state) => state.i)).size > 1) tags.unshift({ name: "i", value: 0 });
  const framed = overrideRuns(bare, () => tags);
  const cleaned = cleanParts([{ type: "tags", tags: pinOf(sign) }, ...framed], sign.context);
  return [...sign.with(setTags(formatText(cleaned), "\\an7")).parts];
}

/**
 * One line of drawings that show `figures` at `time`, under the tags of `parts`, which has a placeholder for each.
 * Coordinates count from the sign's anchor, so that its `\move`, rotation and scale carry them as they did the text.
 */
export function redraw(sign: Sign, parts: readonly TextPart[], figures: readonly Figure[], time: number): Redrawn {
  const frame = frameOf(sign, parts);
  let drawn = sign.with(frame);
  let paths: Path[] = [];
  // A drawing's size decides where the next one stands, and does not depend on its own place: the second round is right.
  for (let round = 0; round < 2; round++) {
    const layout = drawn.layoutAt(time);
    sign.spendOnOutlines(figures.map((figure) => figure.path));
    paths = figures.map((figure, i) => localPath(figure, layout.cells[i], layout));
    const texts = paths.map((path, i) => commandsOf(path, figures[i], layout.cells[i])).reverse();
    drawn = sign.with(frame.map((part) => (part.type === "tags" ? part : { ...part, text: texts.pop() ?? "" })));
    if (figures.length === 1) break;
  }
  const pathsAt = (each: number): Path[] => {
    const layout = drawn.layoutAt(each);
    return layout.cells.map((cell, i) =>
      projectPath(paths[i], compose(placement(cell, layout), cellRotation(cell, layout))),
    );
  };
  return { sign: drawn, pathsAt };
}
