import type { Ass } from "../../../ass/ass.ts";
import type { Line } from "../../../ass/line.ts";
import { checkFunction, wholeNumber } from "../../../base/arguments.ts";
import { groupBy } from "../../../base/group-by.ts";
import { choose } from "../../../base/names.ts";
import { checkOptions } from "../../../base/options.ts";
import { SignRun, type SignSummary } from "../../signs/convert.ts";
import { type BusySpan, countFrames, linesOfShots, type SignFrame, shotsOf } from "../../signs/shots.ts";
import { type Draft, Sign } from "../../signs/sign.ts";
import { Blend } from "../shared/blend.ts";
import { wordingOf } from "../shared/cut-runs.ts";
import { generate, generateEach } from "../shared/generate.ts";
import { BLEND_OPTIONS, type BlendOptions, Mixer } from "../shared/mix.ts";

/** Which lines are keys, and what goes between them. */
export interface InterpolateKeysOptions extends BlendOptions {
  /**
   * `"frames"` (the default): every line is a key, and new lines fill the frames between. `"lines"`: the lines are a
   * frame-by-frame sign, and those between its keys get new values.
   */
  readonly fill?: "frames" | "lines";
  /** For `"lines"`: the keys besides the first line and the last. */
  readonly isKey?: (line: Line, i: number) => boolean;
  /** For `"frames"`: how many frames each new line lasts at least. Default 1. */
  readonly step?: number;
}

const TOOL = "interpolate";
/** Keys further apart than this many milliseconds are more likely two signs. */
const LONG_GAP = 10_000;

/** Lines from a key's first frame up to the next key's, or over their shared time if `keys` all start together. */
function span(io: Ass, keys: readonly Sign[], duration: number, mixer: Mixer, step: number): Draft[] {
  const first = keys[0];
  const last = keys[keys.length - 1];
  const { startTime } = first.line;
  const stretched = keys.map((key) => new Sign(key.line, { ...key.context, duration }, key.text));
  const blend = new Blend(stretched, mixer);
  const frames = countFrames(io, startTime, startTime + duration);
  const isShared = last.line.startTime === startTime;
  const progressOf = ({ i, count }: SignFrame): number => {
    if (!isShared) return (i * step) / frames;
    return count === 1 ? 1 : i / (count - 1);
  };
  const spans: BusySpan[] = blend.changes ? [[0, duration]] : [];
  const shots = shotsOf(io, stretched[0], { spans, step }, (frame) => [blend.text(progressOf(frame))]);
  return linesOfShots(stretched[0], shots);
}

function fillFrames(io: Ass, keys: readonly Sign[], mixer: Mixer, step: number): Draft[] | undefined {
  if (keys.length < 2 || keys[0].isEmpty || !new Blend(keys, mixer).changes) return undefined;
  const moments = groupBy(keys, ({ line }) => `${line.startTime}`);
  return moments.flatMap((own, i) => {
    const { line, text } = own[0];
    const next = moments[i + 1]?.[0];
    const duration = next ? next.line.startTime - line.startTime : Math.max(...own.map((key) => key.duration));
    if (next && own.length === 1 && next.line.startTime - line.endTime > LONG_GAP) {
      io.warn(
        `${TOOL} filled over ${LONG_GAP / 1000} s up to the next line with this text. If that is another sign, select this one alone`,
        line,
      );
    }
    const between = own.length > 1 || !next ? own : [own[0], next];
    const isBrief = between.length < 2 || countFrames(io, line.startTime, line.startTime + duration) === 0;
    const made = isBrief ? [{ text, start: 0, end: duration }] : span(io, between, duration, mixer, step);
    const offset = line.startTime - keys[0].line.startTime;
    return made.map(({ text, start, end }) => ({ text, start: start + offset, end: end + offset }));
  });
}

function fillLines(
  run: SignRun,
  tracks: readonly Sign[][],
  mixer: Mixer,
  isKey: InterpolateKeysOptions["isKey"],
): SignSummary {
  const places = new Map<Line, { keys: Sign[]; t: number }>();
  for (const track of tracks) {
    const keys = track.flatMap(({ line }, i) =>
      i === 0 || i === track.length - 1 || isKey?.(run.forScript(line), i) ? i : [],
    );
    keys.slice(1).forEach((to, k) => {
      const from = keys[k];
      const start = track[from].line.startTime;
      const end = track[to].line.startTime;
      for (let i = from + 1; i < to; i++) {
        // Frames, as times are rounded to centiseconds and would make the steps uneven.
        const [a, b, own] = [start, end, track[i].line.startTime].map((time) =>
          run.io.timestamps.timeToFrame(Math.max(0, time), "start"),
        );
        places.set(track[i].line, {
          keys: [track[from], track[to]],
          t: b > a ? (own - a) / (b - a) : (i - from) / (to - from),
        });
      }
    });
  }
  const fill = (sign: Sign): Draft[] | undefined => {
    const place = places.get(sign.line);
    const text = place && new Blend(place.keys, mixer, sign).text(place.t);
    return text === undefined || text === sign.text ? undefined : [sign.draft(text)];
  };
  return generateEach(run, fill, { signs: tracks.flat(), isFree: true });
}

/**
 * Animates every tag that differs between key lines, frame by frame. Keys go together by their text, style and layer.
 * @example
 * interpolateKeys(io, io.sources, { easing: "inOutSine" });
 */
export function interpolateKeys(io: Ass, lines: Iterable<Line>, options: InterpolateKeysOptions = {}): SignSummary {
  const {
    fill = "frames",
    isKey,
    step = 1,
  } = checkOptions(options, "interpolateKeys", ["fill", "isKey", "step", ...BLEND_OPTIONS]);
  const mixer = new Mixer(options);
  choose({ frames: true, lines: true }, fill, "thing to fill");
  wholeNumber(step, "step", 1);
  if (isKey !== undefined) checkFunction(isKey, "isKey");
  const run = new SignRun(io, lines, "interpolateKeys", TOOL);
  const signs = [...run.signs()].sort((a, b) => a.line.startTime - b.line.startTime);
  const tracks = groupBy(signs, (sign) => `${[sign.line.layer, sign.line.style, wordingOf(sign)]}`);
  if (fill === "lines") return fillLines(run, tracks, mixer, isKey);
  return generate(run, tracks, (keys) => fillFrames(io, keys, mixer, step), { isFree: true });
}
