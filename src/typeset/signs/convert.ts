import type { Ass } from "../../ass/ass.ts";
import { editedFields } from "../../ass/io/changes.ts";
import type { Line } from "../../ass/line.ts";
import type { Collisions } from "../../ass/screen/collisions.ts";
import { type Changes, ToolRun, type ToolSummary } from "../../ass/tools/tool-run.ts";
import { attempt, KirafxError } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import { checkLimit } from "../../base/limits.ts";
import { splitExtradataIds } from "../../format/store/extradata.ts";
import { tagPattern } from "../../format/tags/lookup.ts";
import { tagContext } from "../tags/context.ts";
import { type Conversion, convertOverTime, type GroupConversion, type TimeOptions } from "./over-time.ts";
import { type Plan, PUSHES_OTHERS, planInPlace, withPushed } from "./pin.ts";
import { type Draft, Sign } from "./sign.ts";

/** A tag that fixes a line's place, or starts a drawing. */
const placingTag = lazy(() => new RegExp(`${tagPattern(({ slots }) => slots.includes("position"))}|\\\\p1`));

/** What the sign tools have in common. */
export interface SignOptions {
  /** Whether a line may be cut up in time where no tags can follow its animation. If not, it is left. Default true. */
  readonly cut?: boolean;
}

/** What a sign tool did with its lines. It refuses a line if it cannot keep its look. */
export interface SignSummary extends ToolSummary {}

/** How a tool's conversion is applied. */
export interface ConvertOptions extends TimeOptions {
  /** Whether the tool's lines need no position, and so can go on colliding as they did. */
  readonly isFree?: boolean;
}

const GUESSED_VIDEO =
  "took the video to be 4:3, like the script's 384x288. On a wider one its lines may be stretched or out of place. " +
  "Name the video with --video or the timestamps option, or give its shape with --aspect";

/** A line's text without the mark that ties it to Aegisub's extradata. */
const textOf = (line: Line): string => splitExtradataIds(line.rawText).rest;

/** The events that a line's drafts stand for. Their text is checked as a script's is, since options can hold tags. */
function changesOf(io: Ass, line: Line, drafts: readonly Draft[]): Changes[] {
  const mark = line.rawText.slice(0, line.rawText.length - textOf(line).length);
  const fieldsOf = ({ text, start, end, raise = 0 }: Draft): Changes =>
    editedFields(line, {
      text: mark + text,
      layer: line.layer + raise,
      startTime: line.startTime + start,
      endTime: line.startTime + end,
    });
  const changes = attempt(() => drafts.map(fieldsOf));
  if (!(changes instanceof KirafxError)) return changes;
  throw new KirafxError(changes.message, { file: io.path, line: line.lineNumber, cause: changes });
}

/**
 * Glyphs keep their shape on a video of any aspect, while drawings and positions stretch with it. Most PlayRes is the
 * video's own, but 384x288 is what a file has when nobody set one.
 */
function isVideoInDoubt(io: Ass, line: Line): boolean {
  const { playResX, playResY, layoutResX, layoutResY } = io.meta;
  return playResX === 384 && playResY === 288 && !(layoutResX && layoutResY) && !line.layout.flow.setting.videoSize;
}

/** One call of a tool that takes its lines as signs. It plans them all before it edits any. */
export class SignRun extends ToolRun {
  readonly #command: string;
  /** The refusals that have not been warned of yet, by their lines' indexes. */
  readonly #reasons = new Map<number, string>();

  /** `name` is the tool's function, and `command` its built-in, which warnings go by. */
  constructor(io: Ass, lines: Iterable<Line>, name: string, command: string) {
    super(io, lines, name, {
      isAsListed: true,
      warningFor: (reason) => `${command} left this line alone: ${reason}`,
      // A fault of the file's, such as a missing font under strictFonts, shows in the line's own layout and stops the run.
      onBadInput: (line) => void line.layout,
    });
    this.#command = command;
  }

  /** Some refusals are known only once all lines are planned, so the warnings wait, to come in the lines' order. */
  override refuse(line: Line, reason?: string): void {
    super.refuse(line);
    if (reason !== undefined) this.#reasons.set(line.i, reason);
  }

  override summary(): SignSummary {
    this.#warnOfRefusals();
    return super.summary();
  }

  /** Its lines as signs, each made as it is reached. One that is too much to read is refused. */
  *signs(): Generator<Sign> {
    const { styles, meta } = this.io;
    for (const line of this.lines) {
      const sign = this.attempt(line, () => new Sign(line, tagContext({ styles, meta }, line), textOf(line)));
      if (sign) yield sign;
    }
  }

  /** Replaces each sign by what `convert` makes of it. */
  convertEach(convert: Conversion, options: ConvertOptions = {}, signs: Iterable<Sign> = this.signs()): SignSummary {
    function* alone(): Generator<Sign[]> {
      for (const sign of signs) yield [sign];
    }
    return this.#convert(alone(), ([sign]) => convert(sign), options);
  }

  /** Replaces each group of signs by what `convert` makes of it, in the place of the group's first. */
  convertGroups(groups: readonly (readonly Sign[])[], convert: GroupConversion, options: ConvertOptions): SignSummary {
    // The later signs of a group are about to go, so they push nothing.
    const going = new Set(groups.flatMap((group) => group.slice(1)).map(({ line }) => line.event));
    return this.#convert(
      groups,
      convert,
      options,
      going.size > 0 ? groups[0][0].line.collisions.without(going) : undefined,
    );
  }

  #convert(
    groups: Iterable<readonly Sign[]>,
    convert: GroupConversion,
    options: ConvertOptions,
    among?: Collisions,
  ): SignSummary {
    const plans = new Map<number, Plan>();
    let total = 0;
    const convertWithinLimit: GroupConversion = (signs) => {
      const drafts = convertOverTime(this.io, signs, convert, options);
      total += drafts?.length ?? 0;
      checkLimit("outputLines", total, `Lines made by ${this.#command}`);
      return drafts;
    };
    for (const group of groups) {
      const [line, ...later] = group.map((sign) => sign.line);
      for (const each of [...later, line]) this.visit(each);
      const collisions = options.isFree ? undefined : (among ?? line.collisions.forPicture(line));
      const plan = this.attempt(line, () => planInPlace(group, collisions, convertWithinLimit));
      if (plan) plans.set(line.i, plan);
      else for (const each of later) this.refuse(each);
    }
    const feasible = this.#feasible(plans);
    this.#warnOfRefusals();
    this.#carryOut(feasible);
    return this.summary();
  }

  #warnOfRefusals(): void {
    for (const line of this.lines) if (this.#reasons.has(line.i)) super.refuse(line, this.#reasons.get(line.i));
    this.#reasons.clear();
  }

  /** The plans that change a line. A line with a position pushes no other, so those that it pushed need theirs too. */
  #feasible(plans: ReadonlyMap<number, Plan>): Plan[] {
    const feasible = new Set<Plan>();
    for (const plan of plans.values()) {
      if (!plan.drafts) continue;
      const affected = withPushed(plan, plans);
      for (const each of affected ?? []) feasible.add(each);
      if (affected) continue;
      this.refuse(plan.line, PUSHES_OTHERS);
      for (const line of plan.later) this.refuse(line);
    }
    return [...feasible];
  }

  #carryOut(plans: readonly Plan[]): void {
    const draftsOf = ({ drafts, pinned }: Plan): readonly Draft[] => drafts ?? (pinned ? [pinned] : []);
    const placed = plans.find((plan) => draftsOf(plan).some(({ text }) => placingTag().test(text)));
    if (placed && isVideoInDoubt(this.io, placed.line)) this.io.warn(`${this.#command} ${GUESSED_VIDEO}`);
    for (const plan of plans)
      this.join(plan.line, plan.drafts ? plan.later : [], changesOf(this.io, plan.line, draftsOf(plan)));
  }
}
