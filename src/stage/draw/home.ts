import { growth } from "../../ass/screen/to-screen.ts";
import type { Point } from "../../base/geometry.ts";
import { type LineState, type RunState, stateOfStyle } from "../../format/tags/state.ts";
import { compose, type Matrix, translation } from "../../shape/matrix.ts";
import { projectPoint } from "../../shape/transform.ts";
import type { Body } from "./body.ts";
import { cellsOf } from "./slices.ts";
import { type Snapshot, snapshotOf } from "./source-line.ts";

/** Where a body is and how it looks at one time by its line's own tags, before any pose. */
export interface Home {
  /** Its `pivot` and its `center`, on screen. */
  readonly pivot: Point;
  readonly center: Point;
  readonly angle: number;
  /** How much larger it is than in the line's layout. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** On a line in perspective or sheared: what that does to its outline, which no pose's tags could add to. */
  readonly warp: Matrix | undefined;
  readonly state: RunState;
  /** What the line's fade leaves of it, from 0 to 1. */
  readonly opacity: number;
  readonly clips: Pick<LineState, "rectangleClip" | "drawingClip">;
}

/** Degrees. Old effects move text by a far `\org` and a tilt that is smaller than this, and too small to see. */
const LEAST_TILT = 0.01;

const UPRIGHT = { angle: 0, scaleX: 1, scaleY: 1, warp: undefined };

/** Gives a body's home at any time of the video. `shift` moves it on screen. */
export function homesOf(body: Body, shift: Point): (time: number) => Home {
  const { anchor, line } = body;
  if (!anchor) {
    const pivot = { x: body.pivot.x + shift.x, y: body.pivot.y + shift.y };
    const home = { ...UPRIGHT, pivot, center: pivot, state: stateOfStyle(line.styleref), opacity: 1, clips: {} };
    return () => home;
  }
  const { run: first } = cellsOf(anchor)[0] ?? line.layout.cells[0];
  const isReading = anchor.cellRange.block !== undefined;
  const pushed = translation(shift.x, shift.y + line.collisionShift);

  const homeIn = ({ layout, evaluation }: Snapshot): Home => {
    const runIn = ({ runs }: Snapshot["evaluation"]) => runs.find(({ part }) => part === first.part) ?? first;
    const before = runIn(line.layout.evaluation).state;
    const { state: now, fade } = runIn(evaluation);
    // A reading has its base's tags, but for its smaller size, border and shadow.
    const { fs, xbord, ybord, xshad, yshad } = first.state;
    const state = isReading ? { ...now, fs, xbord, ybord, xshad, yshad } : now;
    const matrix = compose(anchor.screenMap.matrixNear(body.center, layout), pushed);
    const pivot = projectPoint(body.pivot, matrix);
    const isTilted = Math.max(Math.abs(now.frx), Math.abs(now.fry)) > LEAST_TILT;
    const isWarped = !body.isUpright && (isTilted || now.fax !== 0 || now.fay !== 0);
    const isFlat = !body.isUpright && !isWarped;
    const size = first.drawing ? 1 : growth(before.fs, now.fs);
    return {
      pivot,
      center: projectPoint(body.center, matrix),
      angle: isFlat ? now.frz : 0,
      scaleX: isFlat ? size * growth(before.fscx, now.fscx) : 1,
      scaleY: isFlat ? size * growth(before.fscy, now.fscy) : 1,
      warp: isWarped
        ? compose(translation(body.pivot.x, body.pivot.y), matrix, translation(-pivot.x, -pivot.y))
        : undefined,
      state,
      opacity: 1 - fade / 255,
      clips: evaluation.line,
    };
  };

  let last: { readonly snapshot: Snapshot; readonly home: Home } | undefined;
  return (time) => {
    const snapshot = snapshotOf(line, time);
    if (last?.snapshot !== snapshot) last = { snapshot, home: homeIn(snapshot) };
    return last.home;
  };
}
