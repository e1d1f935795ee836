import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { Refusal } from "../../../ass/tools/tool-run.ts";
import { finite } from "../../../base/arguments.ts";
import type { Point } from "../../../base/geometry.ts";
import { choose } from "../../../base/names.ts";
import { checkOptions } from "../../../base/options.ts";
import { mapTags } from "../../../format/tags/rewrite.ts";
import { isClip, isOrigin } from "../../../format/tags/slots.ts";
import { formatText } from "../../../format/tags/text.ts";
import { movePosition } from "../../../format/tags/timing.ts";
import { spanOptions } from "../../../time/span.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { type BusySpan, linesOfShots, shotsOf } from "../../signs/shots.ts";
import type { Draft, Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipsAt, shiftClip, unclipped } from "../shared/clips.ts";
import { generateEach } from "../shared/generate.ts";
import { motionSpans, withMotionHeld } from "../shared/hold-motion.ts";
import { minus, plus, routeOf, routeTag, shifted } from "../shared/route.ts";

/** How lines and their clips move. */
export interface MoveClipsOptions {
  /**
   * `"follow"` (the default): clips go with their line's `\move`. `"move"`: line and clips travel by `x` and `y`.
   * `"shift"`: they are put that far away. `"copy"`: each line gets the first clip, at the same place beside it.
   */
  readonly mode?: "follow" | "move" | "shift" | "copy";
  /** Pixels to the right. */
  readonly x?: number;
  /** Pixels down. */
  readonly y?: number;
  /** For `"move"`: when it starts, in ms from the line's start. */
  readonly startTime?: number;
  /** For `"move"`: when it ends. By default, with the line. */
  readonly endTime?: number;
  /** Another name for `startTime`. */
  readonly start?: number;
  /** Another name for `endTime`. */
  readonly end?: number;
}

const withClipsShifted = (sign: Sign, by: Point): string =>
  formatText(mapTags(sign.parts, (tag) => shiftClip(tag, by)));

const allShifted = (sign: Sign, by: Point): string => withClipsShifted(sign.with(shifted(sign, by)), by);

/** One line a frame, for what `\t` cannot move. */
function byFrame(io: Ass, sign: Sign, travel: BusySpan[], textAt: (still: Sign, time: number) => string): Draft[] {
  const spans = [...motionSpans(sign), ...travel];
  const shots = shotsOf(io, sign, { spans }, ({ elapsed }) => [
    textAt(sign.with(withMotionHeld(sign, elapsed)), elapsed),
  ]);
  return linesOfShots(sign, shots);
}

const hasPlainClip = (sign: Sign): boolean => !sign.at(0).line.drawingClip && !sign.animates(["rectangleClip"]);

function clipsFollowingLine(io: Ass, sign: Sign): Draft[] {
  const { from, to, t1, t2 } = routeOf(sign);
  if (!hasPlainClip(sign))
    return byFrame(io, sign, [], (still) => withClipsShifted(still, minus(routeOf(still).from, from)));
  const tags = clipsAt(sign, 0).map((tag) => shiftClip(tag, minus(to, from)));
  return [sign.draft(tags.length > 0 ? setTags(sign.text, { name: "t", t1, t2, tags }) : sign.text)];
}

function move(io: Ass, sign: Sign, by: Point, t1: number, t2: number): Draft[] {
  if (t2 <= Math.max(0, t1)) throw new Refusal(`the move would end at ${t2} ms, which is not after it starts`);
  if (hasPlainClip(sign) && !sign.animates(["position"]) && !sign.has(isOrigin)) {
    const { from } = routeOf(sign);
    return clipsFollowingLine(
      io,
      sign.with(setTags(sign.text, routeTag({ from, to: plus(from, by), t1, t2 }, sign.duration))),
    );
  }
  const travel = { name: "move", x1: 0, y1: 0, x2: by.x, y2: by.y, t1, t2 } as const;
  return byFrame(io, sign, [[t1, t2]], (still, time) => allShifted(still, movePosition(travel, time, sign.duration)));
}

/**
 * Moves clips with their lines. A rectangle gets a `\t`; a vector clip, which cannot move, gets a line for each frame.
 * @example
 * moveClips(io, io.sources, { mode: "move", x: 120, y: -40 });
 */
export function moveClips(io: Ass, lines: Iterable<Line>, options: MoveClipsOptions = {}): SignSummary {
  checkOptions(options, "moveClips", ["mode", "x", "y", "startTime", "endTime", "start", "end"]);
  const { mode = "follow", x = 0, y = 0 } = options;
  const { startTime: start = 0, endTime: end } = spanOptions(options, ["start", "end"]);
  for (const [name, value] of Object.entries({ x, y, start, end })) finite(value ?? 0, name);
  const run = new SignRun(io, lines, "moveClips", "move-clip");
  const signs = [...run.signs()];
  const model = signs.find((sign) => sign.has(isClip));
  const isStill = x === 0 && y === 0;
  const modes: Record<typeof mode, (sign: Sign) => Draft[] | undefined> = {
    // A clip that is animated has been given its motion already.
    follow: (sign) =>
      sign.has(isClip) && sign.animates(["position"]) && !sign.animates(["rectangleClip"])
        ? clipsFollowingLine(io, sign)
        : undefined,
    move: (sign) => (isStill ? undefined : move(io, sign, { x, y }, start, end ?? sign.duration)),
    shift: (sign) => (isStill ? undefined : [sign.draft(allShifted(sign, { x, y }))]),
    copy(sign) {
      if (!model || sign.line === model.line) return undefined;
      const by = minus(routeOf(sign).from, routeOf(model).from);
      return [
        sign.draft(
          setTags(
            unclipped(sign).text,
            clipsAt(model, 0).map((tag) => shiftClip(tag, by)),
          ),
        ),
      ];
    },
  };
  const make = choose(modes, mode, "mode");
  if (mode === "copy" && !model) io.warn("move-clip has no clip to copy: none of its lines has one");
  return generateEach(run, make, { signs, isFree: mode === "copy" });
}
