import type { Ass } from "../../ass/ass.ts";
import type { Line } from "../../ass/line.ts";
import { Refusal } from "../../ass/tools/tool-run.ts";
import type { Bounds } from "../../base/geometry.ts";
import { oneOf } from "../../base/names.ts";
import { checkOptions, warnOfUnknownOptions } from "../../base/options.ts";
import { withoutTags } from "../../format/tags/rewrite.ts";
import { hasCoordinates, isClip, isFade } from "../../format/tags/slots.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { Shape } from "../../shape/shape.ts";
import { type SignOptions, SignRun, type SignSummary } from "./convert.ts";
import { changes, flatten, lineTags, partsFor, UPRIGHT, UPRIGHT_TAGS } from "./flatten.ts";
import { groupsOf, tagsAround } from "./groups.ts";
import type { Conversion } from "./over-time.ts";
import { screenOutline } from "./plates.ts";
import { PLACEHOLDER, redraw } from "./redraw.ts";
import { overrideRuns } from "./restate.ts";
import { NeedsFrames, ROTATION, type Sign } from "./sign.ts";

/** How a clip and a drawing are combined. */
export type ClipOperation = "union" | "intersect" | "difference" | "xor";

const OPERATIONS: readonly ClipOperation[] = ["union", "intersect", "difference", "xor"];

/** How `combineWithClips` combines a drawing and its clip. */
export interface CombineWithClipsOptions extends SignOptions {
  /** The pathfinder's operation. Default `"intersect"`, which keeps what the clip shows. */
  readonly operation?: ClipOperation;
}

export function rectangle({ left, top, right, bottom }: Bounds): Shape {
  return left < right && top < bottom ? Shape.rectangle(right - left, bottom - top).move(left, top) : Shape.EMPTY;
}

/** What a sign's clips let through. An inverse clip is cut from the screen and `beyond`. */
export function clipOf(sign: Sign, beyond: Shape = Shape.EMPTY): Shape {
  if (sign.animates(["rectangleClip"])) throw new NeedsFrames();
  const { rectangleClip: box, drawingClip: drawn } = sign.at(0).line;
  const clips = [
    ...(drawn
      ? [
          {
            ...drawn,
            shape: Shape.parse(drawn.drawing, { scale: Math.min(31, Math.max(1, drawn.scale)), lenient: true }),
          },
        ]
      : []),
    ...(box ? [{ ...box, shape: rectangle(box) }] : []),
  ].sort((a, b) => Number(a.inverse) - Number(b.inverse));
  if (clips.length === 0) throw new Refusal("it has no clip");
  sign.spendOnOutlines([beyond.path, ...clips.map(({ shape }) => shape.path)]);
  const screen = Shape.rectangle(sign.context.meta.playResX, sign.context.meta.playResY);
  const base = clips[0].inverse ? rectangle(Shape.concat([screen, beyond]).bounds()) : clips.shift()?.shape;
  return clips.reduce((rest, { shape, inverse }) => rest[inverse ? "difference" : "intersect"](shape), base ?? screen);
}

const toClip: Conversion = (sign) => {
  // Frame by frame, a line of karaoke would make thousands of clips, so that is left for the user to ask for.
  if (sign.animates(["position"]) || changes(sign))
    throw new Refusal("a clip cannot be animated. Run bake-frames first");
  const patches = flatten(sign);
  if (patches.length === 0) return undefined;
  if (patches.some(({ state }) => state.blur || state.be))
    throw new Refusal("a clip cannot be blurred. Remove \\blur and \\be first");
  const fade = lineTags(sign).filter(isFade);
  const origin = sign.with("{\\pos(0,0)}");
  return patches.map(({ shape: whole, state }) => {
    const shape = sign.has(isClip) ? whole.intersect(clipOf(sign)) : whole;
    const { left, top, right, bottom } = shape.bounds();
    const cover = {
      left: Math.floor(left) - 1,
      top: Math.floor(top) - 1,
      right: Math.ceil(right) + 1,
      bottom: Math.ceil(bottom) + 1,
    };
    const tags: Tag[] = [{ name: "pos", x: 0, y: 0 }, ...fade, { name: "clip", drawing: shape.toString() }];
    return sign.draft(
      redraw(origin, partsFor(sign, tags, [{ ...state, ...UPRIGHT }]), [rectangle(cover)], 0).sign.text,
    );
  });
};

const fromClip: Conversion = (sign) => {
  const shape = clipOf(sign);
  const opening = sign.isEmpty ? sign.parts : sign.parts.slice(0, sign.at(0).runs[0].part);
  const own = withoutTags([...opening, PLACEHOLDER], hasCoordinates);
  const parts = overrideRuns(own, () => [{ name: "pos", x: 0, y: 0 }, ...UPRIGHT_TAGS]);
  return [sign.draft(redraw(sign.with("{\\pos(0,0)}"), parts, [shape], 0).sign.text)];
};

function combine(sign: Sign, operation: ClipOperation): ReturnType<Conversion> {
  if (!sign.has(isClip)) throw new Refusal("it has no clip");
  if (sign.reflows || sign.animates([...ROTATION, "fax", "position"])) throw new NeedsFrames();
  const layout = sign.layoutAt(0);
  const groups = groupsOf(sign, layout)
    .map((range) => ({
      first: layout.cells[range[0]],
      shape: new Shape(screenOutline(layout.cells.slice(...range), layout)),
    }))
    .filter(({ shape }) => !shape.isEmpty());
  if (groups.length === 0) return undefined;
  const clip = clipOf(sign, Shape.concat(groups.map(({ shape }) => shape)));
  // Where the clip adds to several drawings, the first gets what none of them covers.
  const figures = groups.map(({ shape }, i) => {
    if (operation === "intersect" || operation === "difference") return shape[operation](clip);
    if (i > 0) return operation === "xor" ? shape.difference(clip) : shape;
    return shape[operation](clip.difference(groups.slice(1).map((other) => other.shape.difference(shape))));
  });
  const parts = withoutTags(
    tagsAround(
      sign,
      groups.map(({ first }) => first),
    ),
    isClip,
  );
  return [sign.draft(redraw(sign, parts, figures, 0).sign.text)];
}

/**
 * Turns still drawings or text into clips over plain rectangles, one line for each shadow, border and fill.
 * @example
 * shapesToClips(io, io.sources);
 */
export function shapesToClips(io: Ass, lines: Iterable<Line>, options: SignOptions = {}): SignSummary {
  // It never cuts a line up, so it keeps to either value of `cut`.
  warnOfUnknownOptions(options, "shapesToClips", ["cut"]);
  return new SignRun(io, lines, "shapesToClips", "to-shape").convertEach(toClip);
}

/**
 * Replaces what lines draw by the area that their clips let through, as a drawing in their opening tags.
 * @example
 * clipsToShapes(io, io.sources);
 */
export function clipsToShapes(io: Ass, lines: Iterable<Line>, options: SignOptions = {}): SignSummary {
  const { cut } = checkOptions(options, "clipsToShapes", ["cut"]);
  return new SignRun(io, lines, "clipsToShapes", "to-shape").convertEach(fromClip, { cut });
}

/**
 * Combines each line's drawing or text with the area that its clips let through, and removes the clips.
 * @example
 * combineWithClips(io, io.sources, { operation: "difference" });
 */
export function combineWithClips(io: Ass, lines: Iterable<Line>, options: CombineWithClipsOptions = {}): SignSummary {
  const { operation = "intersect", cut } = checkOptions(options, "combineWithClips", ["operation", "cut"]);
  oneOf(operation, "operation", OPERATIONS);
  return new SignRun(io, lines, "combineWithClips", "to-shape").convertEach((sign) => combine(sign, operation), {
    cut,
  });
}
