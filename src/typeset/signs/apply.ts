import { Ass } from "../../ass/ass.ts";
import { Line } from "../../ass/line.ts";
import { KirafxError, show } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import { unknownName } from "../../base/names.ts";
import { tagContext } from "../tags/context.ts";
import { canCollide, collisionTest } from "./collisions.ts";
import { type Draft, NeedsFrames, Refusal, Sign } from "./sign.ts";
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

const EXTRADATA_MARK = /^\{(?:=\d+)+\}/;
const SCROLLS = /^(Banner|Scroll up|Scroll down);/;
const COLLIDES = "it collides with another line, so its place depends on playback. Give it a \\pos first";

/** Returns `options` if it has only these keys. */
export function checkOptions<T extends object>(tool: string, options: T, known: readonly (keyof T & string)[]): T {
  if (typeof options !== "object" || options === null) {
    throw new KirafxError(`The options of ${tool} must be an object, not ${show(options)}`);
  }
  const stray = Object.keys(options).find((key) => !known.some((name) => name === key));
  if (stray !== undefined) throw new KirafxError(unknownName(`option of ${tool}`, stray, known));
  return options;
}

function convertOverTime(io: Ass, sign: Sign, convert: Conversion, cut: boolean): Draft[] | undefined {
  const uncut = "only several lines in a row can follow its animation, and cut is off";
  try {
    const drafts = convert(sign);
    if (!cut && drafts?.some((draft) => draft.start > 0)) throw new Refusal(uncut);
    return drafts;
  } catch (error) {
    if (!(error instanceof NeedsFrames)) throw error;
    if (!cut) throw new Refusal(uncut);
    return stills(io, sign).flatMap((still) =>
      (convert(sign.with(still.text)) ?? [still]).map(({ text }) => ({ ...still, text })),
    );
  }
}

/** Replaces each line by what `convert` makes of it. A line that it refuses gets a warning and stays. */
export function applyTool(io: Ass, lines: Iterable<Line>, tool: string, convert: Conversion, cut = true): SignSummary {
  const list = io instanceof Ass && typeof lines?.[Symbol.iterator] === "function" ? [...new Set(lines)] : undefined;
  if (!list?.every((line) => line instanceof Line)) {
    throw new KirafxError(`${tool} takes an open file and a list of its lines, such as (io, io.sources)`);
  }
  // Read once: each edit that adds lines makes the file work them out again.
  const { lines: all, styles, meta } = io;
  const collides = lazy(() => collisionTest(all));
  const summary = { changed: 0, unchanged: 0, refused: 0 };
  for (const line of list) {
    const mark = EXTRADATA_MARK.exec(line.rawText)?.[0] ?? "";
    let drafts: Draft[] | undefined;
    try {
      const sign = new Sign(line, tagContext({ styles, meta }, line), line.rawText.slice(mark.length));
      drafts = convertOverTime(io, sign, convert, cut);
      if (drafts && SCROLLS.test(line.effect)) throw new Refusal("its Effect field scrolls it");
      if (drafts && canCollide(line) && collides()(line)) throw new Refusal(COLLIDES);
    } catch (error) {
      // A fault of the file's, such as a missing font under strictFonts, shows in the line's own layout and stops the run.
      if (error instanceof KirafxError) void line.layout;
      else if (!(error instanceof Refusal)) throw error;
      io.warn(`${tool} left this line alone: ${error.message}`, line);
      summary.refused++;
      continue;
    }
    summary[drafts ? "changed" : "unchanged"]++;
    const changes = drafts?.map(({ text, start, end }) => ({
      text: mark + text,
      startTime: line.startTime + start,
      endTime: line.startTime + end,
    }));
    if (changes) io.replaceLine(line, changes);
  }
  return summary;
}
