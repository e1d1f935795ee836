import { Ass } from "../../ass/ass.ts";
import { Line } from "../../ass/line.ts";
import type { Collisions } from "../../ass/screen/collisions.ts";
import { scrollOf } from "../../ass/screen/scroll.ts";
import { KirafxError } from "../../base/error.ts";
import { isClip } from "../../format/tags/slots.ts";
import { tagContext } from "../tags/context.ts";
import { setTags } from "../tags/set.ts";
import { tooManyFrames } from "./shots.ts";
import { type Draft, NeedsFrames, Refusal, rounded, Sign } from "./sign.ts";
import { stills } from "./stills.ts";

/** What the sign tools have in common. */
export interface SignOptions {
  /** Whether a line may be cut up in time where no tags can follow its animation. If not, it is left. Default true. */
  readonly cut?: boolean;
}

/** What a sign tool did with its lines. */
export interface SignSummary {
  /** How many it rewrote. */
  readonly changed: number;
  /** How many needed nothing done. */
  readonly unchanged: number;
  /** How many it warned of and left, because it could not keep their look. */
  readonly refused: number;
}

/** The lines that take a sign's place, or undefined if there is nothing to do. */
export type Conversion = (sign: Sign) => Draft[] | undefined;

export const EXTRADATA_MARK = /^\{(?:=\d+)+\}/;
const PUSHES = "it pushes aside a line that would fall back without it. Select both, or give that one a \\pos";
const GUESSED_VIDEO =
  "took the video to be 4:3, like the script's 384x288. On a wider one its lines may be stretched or out of place. " +
  "Name the video with --video or the timestamps option";

function convertOverTime(io: Ass, sign: Sign, convert: Conversion, cut: boolean): Draft[] | undefined {
  const uncut = "only several lines in a row can follow its animation, and cut is off";
  try {
    const drafts = convert(sign);
    if (!cut && drafts?.some((draft) => draft.start > 0)) throw new Refusal(uncut);
    return drafts;
  } catch (error) {
    if (!(error instanceof NeedsFrames)) throw error;
    if (!cut) throw new Refusal(uncut);
    const all = stills(io, sign);
    const convertStill = (still: Draft): Draft[] =>
      (convert(sign.with(still.text)) ?? [still]).map((draft) => ({ ...draft, start: still.start, end: still.end }));
    return sign.work.map(all, tooManyFrames(all.length), convertStill).flat();
  }
}

/** What is to become of one line. */
interface Plan {
  readonly line: Line;
  readonly drafts?: readonly Draft[];
  readonly refusal?: string;
  /** For a line in a collision: itself held in its place, and the lines that it pushes. */
  readonly pinned?: Draft;
  readonly pushes?: readonly Line[];
}

function planOf(sign: Sign, collisions: Collisions | undefined, convert: Conversion): Plan {
  const { line } = sign;
  const shift = collisions?.shiftOf(line) ?? 0;
  const pushes = collisions?.pushes(line) ?? [];
  const anchor = shift !== 0 || pushes.length > 0 ? line.layoutAt(0).anchor : undefined;
  const held = anchor
    ? sign.with(setTags(sign.text, { name: "pos", ...rounded({ x: anchor.x, y: anchor.y + shift }) }))
    : sign;
  const drafts = convert(held);
  if (drafts && scrollOf(line.effect)) throw new Refusal("its Effect field scrolls it");
  if (shift !== 0 && sign.has(isClip)) {
    if (drafts) throw new Refusal("a collision moves it and its clip. Give it a \\pos first");
    return { line };
  }
  return { line, drafts, pinned: anchor && held.draft(held.text), pushes };
}

/** The plans of all that a line pushes, directly or not, or undefined if one of them cannot be held in its place. */
function pushedBy(plan: Plan, plans: ReadonlyMap<Line["event"], Plan>): Set<Plan> | undefined {
  const pushed = new Set([plan]);
  for (const each of pushed) {
    for (const { event } of each.pushes ?? []) {
      const other = plans.get(event);
      if (!other?.pinned) return undefined;
      pushed.add(other);
    }
  }
  return pushed;
}

/**
 * Glyphs keep their shape on a video of any aspect, while drawings and positions stretch with it. Most PlayRes is the
 * video's own, but 384x288 is what a file has when nobody set one.
 */
function isVideoInDoubt(io: Ass, line: Line): boolean {
  const { playResX, playResY, layoutResX, layoutResY } = io.meta;
  return playResX === 384 && playResY === 288 && !(layoutResX && layoutResY) && !line.layout.flow.setting.videoSize;
}

/** Replaces each line by what `convert` makes of it. A line that it refuses gets a warning and stays. */
export function applyTool(
  io: Ass,
  lines: Iterable<Line>,
  tool: string,
  convert: Conversion,
  cut = true,
  collisionsOf: (line: Line) => Collisions | undefined = (line) => line.collisions.forPicture(line),
): SignSummary {
  const list = io instanceof Ass && typeof lines?.[Symbol.iterator] === "function" ? [...lines] : undefined;
  if (!list?.every((line) => line instanceof Line)) {
    throw new KirafxError(`${tool} takes an open file and a list of its lines, such as (io, io.sources)`);
  }
  const markOf = (line: Line): string => EXTRADATA_MARK.exec(line.rawText)?.[0] ?? "";
  const plans = new Map<Line["event"], Plan>();
  for (const line of list) {
    io.onLine?.(line);
    try {
      const sign = new Sign(line, tagContext(io, line), line.rawText.slice(markOf(line).length));
      plans.set(
        line.event,
        planOf(sign, collisionsOf(line), (each) => convertOverTime(io, each, convert, cut)),
      );
    } catch (error) {
      // A fault of the file's, such as a missing font under strictFonts, shows in the line's own layout and stops the run.
      if (error instanceof KirafxError) void line.layout;
      else if (!(error instanceof Refusal)) throw error;
      plans.set(line.event, { line, refusal: error.message });
    }
  }
  // A line with a position pushes no other, so those that it pushed need theirs too.
  const results = new Map<Line, readonly Draft[]>();
  let refused = 0;
  for (const plan of plans.values()) {
    const affected = plan.drafts && pushedBy(plan, plans);
    for (const { line, drafts, pinned } of affected ?? []) results.set(line, drafts ?? (pinned ? [pinned] : []));
    const refusal = plan.drafts && !affected ? PUSHES : plan.refusal;
    if (refusal === undefined) continue;
    io.warn(`${tool} left this line alone: ${refusal}`, plan.line);
    refused++;
  }
  const placed = [...results].find(([, drafts]) => drafts.some(({ text }) => /\\(?:pos|move|p1)/.test(text)));
  if (placed && isVideoInDoubt(io, placed[0])) io.warn(`${tool} ${GUESSED_VIDEO}`);
  for (const [line, drafts] of results) {
    const changes = drafts.map(({ text, start, end, raise = 0 }) => ({
      text: markOf(line) + text,
      layer: line.layer + raise,
      startTime: line.startTime + start,
      endTime: line.startTime + end,
    }));
    io.replaceLine(line, changes);
  }
  return { changed: results.size, unchanged: plans.size - results.size - refused, refused };
}
