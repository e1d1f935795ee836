import type { Style } from "../style.ts";
import { applyLineTag, type LineProgress } from "./apply-line-tag.ts";
import { applyRunTag } from "./apply-run-tag.ts";
import { KaraokeClock, type RunKaraoke } from "./karaoke.ts";
import { changedKeys, type LineState, type RunState, stateOfStyle } from "./state.ts";
import type { Tag, TextPart } from "./tag.ts";
import { unescapeText } from "./text.ts";
import { transformProgress } from "./timing.ts";

/** What an event's tags are read against. */
export interface TagContext {
  /** The event's style. */
  readonly style: Style;
  /** The file's styles by exact name, for `\r`. */
  readonly styles: Readonly<Record<string, Style>>;
  readonly meta: LineProgress["meta"];
  /** The event's length in milliseconds. */
  readonly duration: number;
}

/** One text or drawing part of a line, with the state that it has at one time. */
export interface Run {
  /** Its index among the line's parts. */
  readonly part: number;
  /** Its characters, with a newline for each hard break, or its drawing commands. */
  readonly text: string;
  /** The `\p` and `\pbo` values, if it is a drawing. */
  readonly drawing?: { readonly scale: number; readonly baselineOffset: number };
  readonly state: Readonly<RunState>;
  /** The line's fade, or 0 for text that stands before the fade tag, which libass leaves unfaded. */
  readonly fade: number;
  /** Whether libass starts a style run here. Kerning and ligatures never cross into one. */
  readonly startsStyleRun: boolean;
  readonly karaoke?: RunKaraoke;
}

/** A line at one time. */
export interface Evaluation {
  readonly line: Readonly<LineState>;
  readonly runs: readonly Run[];
  /** The state after the last tag. Its `fe` decides the line's text direction. */
  readonly finalState: Readonly<RunState>;
}

function looksDifferent(a: RunState, b: RunState): boolean {
  return a.style.borderStyle !== b.style.borderStyle || changedKeys(a, b).some((key) => key !== "fe");
}

class Evaluator {
  readonly runs: Run[] = [];
  readonly at: LineProgress;
  state: RunState;
  readonly #context: TagContext;
  readonly #clock = new KaraokeClock();
  #drawing = { scale: 1, baselineOffset: 0 };

  constructor(context: TagContext, time: number) {
    const { style, meta, duration } = context;
    this.#context = context;
    this.state = stateOfStyle(style);
    this.at = { line: {}, meta, time, duration, styleAlignment: style.alignment };
  }

  apply(tag: Tag, progress: number): void {
    if (tag.name === "t") {
      const own = transformProgress(tag, this.at.time, this.at.duration);
      for (const inner of tag.tags) this.apply(inner, own);
    } else if (tag.name === "r") this.#reset(tag.value);
    else if (tag.name === "p") this.#drawing = { ...this.#drawing, scale: tag.value ?? 0 };
    else if (tag.name === "pbo") this.#drawing = { ...this.#drawing, baselineOffset: Math.trunc(tag.value ?? 0) };
    else {
      applyRunTag(this.state, tag, progress);
      applyLineTag(this.at, tag, progress);
      this.#clock.apply(tag);
    }
  }

  #reset(name: string | null): void {
    const { style, styles } = this.#context;
    this.state = stateOfStyle(name !== null && Object.hasOwn(styles, name) ? styles[name] : style);
    this.at.styleAlignment = this.state.style.alignment;
  }

  addRun(part: number, text: string, isDrawing: boolean): void {
    const { line, meta } = this.at;
    const last = this.runs.at(-1);
    const startsStyleRun =
      !last ||
      isDrawing ||
      last.drawing !== undefined ||
      this.#clock.breaksRun ||
      looksDifferent(last.state, this.state);
    this.runs.push({
      part,
      text: isDrawing ? text : unescapeText(text, line.wrapStyle ?? meta.wrapStyle),
      drawing: isDrawing ? this.#drawing : undefined,
      state: { ...this.state },
      fade: line.fade ?? 0,
      startsStyleRun,
      karaoke: this.#clock.next(startsStyleRun),
    });
  }
}

/** The state of a line and of each of its runs, `time` milliseconds after the line starts. */
export function evaluate(parts: readonly TextPart[], context: TagContext, time: number): Evaluation {
  const evaluator = new Evaluator(context, time);
  parts.forEach((part, i) => {
    if (part.type === "tags") for (const tag of part.tags) evaluator.apply(tag, 1);
    else if (part.text !== "") evaluator.addRun(i, part.text, part.type === "drawing");
  });
  const line = { alignment: context.style.alignment, wrapStyle: context.meta.wrapStyle, ...evaluator.at.line };
  return { line, runs: evaluator.runs, finalState: evaluator.state };
}
