import { KaraokeClock, type RunKaraoke } from "./karaoke.ts";
import { STATE_KEYS } from "./slots.ts";
import { differsIn, type LineState, type RunState } from "./state.ts";
import type { TextPart } from "./tag.ts";
import { unescapeText } from "./text.ts";
import { type TagContext, TagState, walkParts } from "./walk.ts";

export type { TagContext };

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

/** Whether libass ends a style run between two states. Only the encoding may differ within one. */
function looksDifferent(a: RunState, b: RunState): boolean {
  return a.style.borderStyle !== b.style.borderStyle || STATE_KEYS.some((key) => key !== "fe" && differsIn(a, b, key));
}

/** The state of a line and of each of its runs, `time` milliseconds after the line starts. */
export function evaluate(parts: readonly TextPart[], context: TagContext, time: number): Evaluation {
  const state = new TagState(context, time);
  const clock = new KaraokeClock();
  const runs: Run[] = [];
  walkParts(
    parts,
    (tag, transform) => {
      state.apply(tag, transform);
      clock.apply(tag);
    },
    ({ type, text }, part) => {
      if (text === "") return;
      const isDrawing = type === "drawing";
      const last = runs.at(-1);
      const startsStyleRun =
        !last || isDrawing || last.drawing !== undefined || clock.breaksRun || looksDifferent(last.state, state.run);
      const { drawingScale, baselineOffset } = state.drawing;
      runs.push({
        part,
        text: isDrawing ? text : unescapeText(text, state.line.wrapStyle ?? context.meta.wrapStyle),
        drawing: isDrawing ? { scale: drawingScale ?? 1, baselineOffset } : undefined,
        state: { ...state.run },
        fade: state.line.fade ?? 0,
        startsStyleRun,
        karaoke: clock.next(startsStyleRun),
      });
    },
  );
  const line = { alignment: context.style.alignment, wrapStyle: context.meta.wrapStyle, ...state.line };
  return { line, runs, finalState: state.run };
}
