import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { Refusal } from "../../ass/tools/tool-run.ts";
import { checkOptions } from "../../base/options.ts";
import { withoutTags } from "../../format/tags/rewrite.ts";
import { isOrigin } from "../../format/tags/slots.ts";
import type { RunState } from "../../format/tags/state.ts";
import type { PlacedCell } from "../../layout/cell.ts";
import type { Layout } from "../../layout/layout.ts";
import { cellOutline } from "../../layout/outline.ts";
import { cellRotation, cellShear } from "../../layout/transform.ts";
import { concatPaths, type Path } from "../../shape/path.ts";
import { transformPath } from "../../shape/transform.ts";
import { type SignOptions, SignRun, type SignSummary } from "./convert.ts";
import { flatten, lineTags, partsFor, UPRIGHT, UPRIGHT_TAGS } from "./flatten.ts";
import { groupsOf, tagsAround } from "./groups.ts";
import type { Conversion } from "./over-time.ts";
import { hasBorder, isBoxed, screenOutline } from "./plates.ts";
import { type Figure, redraw } from "./redraw.ts";
import { overrideRuns } from "./restate.ts";
import { NeedsFrames, ROTATION, type Sign } from "./sign.ts";
import { sweepOf } from "./sweep.ts";

/** How `signsToShapes` treats rotation, shear and perspective. */
export interface SignsToShapesOptions extends SignOptions {
  /** Whether they, and the scale, go into the drawing's points instead of staying as tags. Default false. */
  readonly bake?: boolean;
}

/** How far a drawing may stray from its text while they are animated. */
const TOLERANCE = 0.15;
/** And further for each character, since libass rounds the text's advances to this at every size. */
const ROUNDING = 1 / 64;
const GEOMETRY = [...ROTATION, "fax", "xshad", "yshad"];

/** libass turns and shears a border with its text, so these cannot be had from `\bord` on a baked drawing. */
function distortsBorder(state: RunState): boolean {
  const { frx, fry, frz, fax, fay, xbord, ybord } = state;
  return hasBorder(state) && (!!(frx || fry || fax || fay) || (frz % 180 !== 0 && xbord !== ybord));
}

function figureOf(cells: readonly PlacedCell[], layout: Layout): Figure {
  const sheared = cells.map((cell) => transformPath(cellOutline(cell, layout.flow.setting), cellShear(cell, layout)));
  const advance = cells[0].run.karaoke?.type === "kf" ? sweepOf(cells, layout).width : undefined;
  return { path: concatPaths(sheared), turn: cellRotation(cells[0], layout), advance };
}

function isNear(a: Path, b: Path, tolerance: number): boolean {
  // Text that is scaled to nothing has no points.
  if (a.coords.length === 0) return true;
  return (
    a.coords.length === b.coords.length && a.coords.every((value, i) => Math.abs(value - b.coords[i]) <= tolerance)
  );
}

/** One drawing for each style run, under the sign's own tags. */
function underOwnTags(sign: Sign, bake: boolean): Sign | undefined {
  const time = sign.clearestTime;
  const layout = sign.layoutAt(time);
  const groups = groupsOf(sign, layout)
    .map((range) => ({ range, figure: figureOf(layout.cells.slice(...range), layout) }))
    // Of a syllable's runs the first takes all its time, even if it is only a space.
    .filter(({ range: [start, end], figure }) => {
      const isFollowed = sign.isKaraoke && layout.cells[end]?.syl === layout.cells[start].syl;
      return figure.path.verbs.length > 0 || isFollowed || sign.animates(["fscx", "fscy"]);
    });
  if (groups.length === 0) return undefined;
  const own = tagsAround(
    sign,
    groups.map(({ range }) => layout.cells[range[0]]),
  );
  const parts = bake ? overrideRuns(withoutTags(own, isOrigin), () => UPRIGHT_TAGS) : own;
  const drawn = redraw(
    sign,
    parts,
    groups.map(({ figure }) => figure),
    time,
  );
  const tolerance = TOLERANCE + ROUNDING * layout.rows.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  const keepsUp = (each: number): boolean => {
    const text = sign.layoutAt(each);
    const paths = drawn.pathsAt(each);
    return groups.every(({ range }, i) => isNear(screenOutline(text.cells.slice(...range), text), paths[i], tolerance));
  };
  const mayStray = sign.reflows || sign.animates(bake || sign.has(isOrigin) ? [...GEOMETRY, "position"] : GEOMETRY);
  if (mayStray && !sign.times.every(keepsUp)) throw new NeedsFrames();
  return drawn.sign;
}

/** One plain drawing for each shadow, border, box and fill. */
function asPatches(sign: Sign, bake: boolean): Sign | undefined {
  const patches = flatten(sign);
  if (patches.length === 0) return undefined;
  // Text that moves past a fixed pivot changes its shape on screen.
  if (sign.animates(["position"]) && sign.has(isOrigin)) throw new NeedsFrames();
  const states = patches.map(({ state }) => (bake ? { ...state, ...UPRIGHT } : state));
  const tags = lineTags(sign).filter((tag) => !bake || tag.name !== "org");
  return redraw(
    sign,
    partsFor(sign, tags, states),
    patches.map(({ shape }) => shape),
    0,
  ).sign;
}

function toShape(sign: Sign, bake: boolean): Sign | undefined {
  const { finalState, runs } = sign.at(0);
  const states = sign.times.flatMap((time) => sign.at(time).runs.map((run) => run.state));
  const isUpright = states.every((state) =>
    Object.entries(UPRIGHT).every(([key, value]) => state[key as keyof typeof UPRIGHT] === value),
  );
  if (runs.every((run) => run.drawing) && (!bake || isUpright)) return undefined;
  if (finalState.style.borderStyle === 4) throw new Refusal("a shape cannot keep BorderStyle 4's box");
  // A \kf on text that is upside down sweeps from the right.
  if (bake && sign.has("kf") && states.some(({ frz }) => frz % 360 > 90 && frz % 360 < 270)) throw new NeedsFrames();
  const needsPatches = states.some((state) => isBoxed(state) || (bake && distortsBorder(state)));
  return needsPatches ? asPatches(sign, bake) : underOwnTags(sign, bake);
}

/**
 * Turns the text of lines into drawings that look the same and need no fonts. Each line stays one line.
 * @example
 * signsToShapes(io, io.sources, { bake: true });
 */
export function signsToShapes(io: Ass, lines: Iterable<Line>, options: SignsToShapesOptions = {}): SignSummary {
  const { bake = false, cut } = checkOptions(options, "signsToShapes", ["bake", "cut"]);
  const convert: Conversion = (sign) => {
    const drawn = toShape(sign, bake);
    return drawn && [sign.draft(drawn.text)];
  };
  return new SignRun(io, lines, "signsToShapes", "to-shape").convertEach(convert, { cut });
}
