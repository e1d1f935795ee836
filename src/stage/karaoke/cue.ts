import type { Ass } from "../../ass/ass.ts";
import type { Piece } from "../../ass/piece.ts";
import { finite } from "../../base/arguments.ts";
import { memo } from "../../base/memo.ts";
import { checkOptions } from "../../base/options.ts";
import type { Color } from "../../color/color.ts";
import type { Random } from "../../fx/random.ts";
import { Shape } from "../../shape/shape.ts";
import type { TimeSpan } from "../../time/span.ts";
import { checkDrawing, DRAW_OPTIONS, spanOf } from "../draw/draw.ts";
import { lookOf } from "../look/resolve.ts";
import { type Motion, motionOf } from "../pose/tracks.ts";
import { span } from "./phases.ts";
import type { Scope } from "./steps.ts";
import type { Cue, CueDrawOptions, PhaseName, StagedPiece } from "./types.ts";

/** Something that a part has asked to have drawn. It waits until the poses of all parts are known. */
export interface Drawing extends TimeSpan {
  readonly subject: Piece | Shape;
  readonly options: CueDrawOptions;
  readonly motion: Motion;
}

/** All that one call of a part's function has asked for. */
export interface Requests {
  readonly kind: "requests";
  readonly extras: Drawing[];
  readonly standIns: Drawing[];
  readonly textPoses: (TimeSpan & { readonly motion: Motion })[];
}

/** What all cues of one effect share in a run. */
export interface CueSetting {
  readonly io: Ass;
  /** The effect's `accent`, if it is set. */
  readonly accent: Color | undefined;
  /** The run's own random numbers, which no line has drawn from. */
  readonly random: Random;
  /** What `once` has made, by the part that asked. */
  readonly made: Map<object, Map<string, unknown>>;
}

/** One call of a part's function. */
export interface Call {
  readonly staged: StagedPiece;
  readonly phase: PhaseName;
  readonly scope: Scope;
  readonly random: Random;
  readonly requests: Requests;
}

/** What decides a piece's outline and colours, wherever it stands. */
function likenessOf(staged: StagedPiece): string {
  const { piece, along, accent, sungColor, unsungColor, borderWidth, sungBorder, unsungBorder } = staged;
  const looks = JSON.stringify([along, accent, sungColor, unsungColor, borderWidth, sungBorder, unsungBorder]);
  return [piece.line.style, looks, piece.width, piece.height, piece.styledText].join();
}

export function cueOf({ staged, phase, scope, random, requests }: Call, setting: CueSetting): Cue {
  const own = (): TimeSpan & { readonly duration: number } => staged.phases[phase];
  const accent = setting.accent ?? staged.accent;

  function drawingOf(subject: Piece | Shape, options: CueDrawOptions): Drawing {
    checkDrawing(subject, options);
    if (options.look !== undefined) lookOf(options.look);
    const times = spanOf(options, own());
    return {
      startTime: times.startTime,
      endTime: times.endTime,
      subject,
      options,
      motion: motionOf(options.pose ?? {}, times, options.easing),
    };
  }

  const cue: Omit<Cue, keyof StagedPiece> = {
    io: setting.io,
    phase,
    params: scope.values,
    random,
    get startTime() {
      return own().startTime;
    },
    get endTime() {
      return own().endTime;
    },
    get duration() {
      return own().duration;
    },
    between(from, to) {
      const { startTime, duration } = own();
      return span(
        startTime + duration * finite(from, "The start of between"),
        startTime + duration * finite(to, "The end of between"),
      );
    },
    lasting(startTime, duration) {
      const end = finite(startTime, "The start of lasting") + finite(duration, "The duration of lasting");
      return span(Math.max(startTime, staged.stay.startTime), Math.min(end, staged.stay.endTime));
    },
    draw(subject, options = {}) {
      checkOptions(options, "draw", [...DRAW_OPTIONS, "follow"]);
      const isBare = subject instanceof Shape && options.look === undefined;
      requests.extras.push(drawingOf(subject, isBare ? { ...options, look: { fill: accent } } : options));
    },
    standIn(subject, options = {}) {
      requests.standIns.push(drawingOf(subject, checkOptions(options, "standIn", DRAW_OPTIONS)));
    },
    poseText(pose, given = own()) {
      const times = spanOf(given, own());
      requests.textPoses.push({ ...times, motion: motionOf(pose, times) });
    },
    once<T>(name: string, make: (random: Random) => T, key = likenessOf(staged)): T {
      const known = memo(setting.made, scope.owner?.definition ?? setting, () => new Map());
      return memo(known, `${name}\n${scope.owner?.key}\n${key}`, () => make(setting.random.for(name, key))) as T;
    },
  };
  // The times are getters, and reading one fixes them. A part that only chooses another leaves them to that one.
  return Object.assign(Object.defineProperties(cue, Object.getOwnPropertyDescriptors(staged)) as Cue, { accent });
}
