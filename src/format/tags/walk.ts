// The one walker of tag state. It takes a line's tags in the order that libass applies them, and keeps what is in
// effect: the look of the run, the values of the line and the drawing mode. What each tag does comes from the table.

import { clamp } from "../../base/number.ts";
import type { Meta } from "../meta.ts";
import type { Style } from "../style.ts";
import type { Moment, TagDefinition } from "./definition.ts";
import { interpolateTagValue, TRANSFORM, type Value } from "./interpolate.ts";
import { definitionOf } from "./lookup.ts";
import { type LineState, type RunState, type StateKey, stateOfStyle, valueOfStyle } from "./state.ts";
import type { NumberTag, Tag, TextPart, TransformTag } from "./tag.ts";
import { transformProgress } from "./timing.ts";

/** What an event's tags are read against. */
export interface TagContext {
  /** The event's style. */
  readonly style: Style;
  /** The file's styles by exact name, for `\r`. */
  readonly styles: Readonly<Record<string, Style>>;
  readonly meta: Pick<Meta, "playResX" | "playResY" | "wrapStyle">;
  /** The event's length in milliseconds. */
  readonly duration: number;
}

/** Gets a tag other than `\t`, and the innermost `\t` that it stands in: libass uses only that one's times. */
export type TagVisitor = (tag: Tag, transform: TransformTag | undefined) => void;

/** Calls `visit` for each tag but `\t`, in the order they apply. */
export function walkTags(tags: readonly Tag[], visit: TagVisitor, transform?: TransformTag): void {
  for (const tag of tags) {
    if (tag.name === "t") walkTags(tag.tags, visit, tag);
    else visit(tag, transform);
  }
}

/** Calls `visitTag` for each tag of a line but `\t`, and `visitText` for each text or drawing between them. */
export function walkParts(
  parts: readonly TextPart[],
  visitTag: TagVisitor,
  visitText?: (part: Exclude<TextPart, { type: "tags" }>, i: number) => void,
): void {
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (part.type === "tags") walkTags(part.tags, visitTag);
    else visitText?.(part, i);
  }
}

/** The style that a `\r` with this name goes to. */
export function styleAfterReset(name: string | null, { style, styles }: TagContext): Style {
  return name !== null && Object.hasOwn(styles, name) ? styles[name] : style;
}

/** The number that a tag heads for from the value `old`, before its range has a say. */
export function targetOf({ value, relative }: NumberTag, old: number): number {
  return relative ? old * (1 + (value as number) / 10) : (value as number);
}

/** What a tag makes of a number that it has come to. Undefined restores the style's. */
function limited(definition: TagDefinition, value: number): number | undefined {
  const { range, accepts, forms } = definition;
  if (accepts !== undefined && !accepts.has(value)) return undefined;
  const whole = forms[0][0].fraction === "rounded" ? Math.trunc(value + 0.5) : value;
  const result = range === undefined ? whole : clamp(whole, range[0], range[1]);
  return Number.isFinite(result) ? result : undefined;
}

/** What a run's tag makes of one of its slots, `progress` of the way through its `\t`. Undefined restores the style's. */
function nextValue(definition: TagDefinition, tag: Tag, old: Value, progress: number): Value | undefined {
  const { value } = tag as { value?: Value | null };
  if (value === undefined || value === null || value === definition.bareText) return undefined;
  const target = typeof value === "number" ? targetOf(tag as NumberTag, old as number) : value;
  const next = definition.easing ? interpolateTagValue(definition, old, target, progress, TRANSFORM) : target;
  return typeof next === "number" ? limited(definition, next) : next;
}

/** Applies a tag of a run other than `\r` to a state, `progress` of the way through its `\t`. */
export function applyRunTag(state: RunState, tag: Tag, progress = 1, definition = definitionOf(tag)): void {
  const values = state as Record<StateKey, Value>;
  for (const key of definition.slots as readonly StateKey[]) {
    values[key] = nextValue(definition, tag, values[key], progress) ?? valueOfStyle(state.style, key);
  }
}

type Box = NonNullable<LineState["rectangleClip"]>;

function truncated({ left, top, right, bottom }: Box, inverse: boolean): Box {
  const cut = (edge: number): number => Math.trunc(edge) || 0;
  return { left: cut(left), top: cut(top), right: cut(right), bottom: cut(bottom), inverse };
}

/** A rectangular clip under a `\t`. libass cuts its edges before it mixes them and after, and inverts it at once. */
function easeBox(definition: TagDefinition, old: Box, target: Box, progress: number): Box {
  const end = truncated(target, target.inverse);
  return progress === 1 ? end : truncated(interpolateTagValue(definition, old, end, progress, TRANSFORM), end.inverse);
}

/** What is in effect at one time, as a line's tags are applied one by one. */
export class TagState implements Moment {
  /** The look of the text that follows. It is changed in place, but a `\r` makes a new one. */
  run: RunState;
  /** The values of the whole line that tags have set so far. */
  readonly line: Partial<LineState> = {};
  /** What `\p` and `\pbo` have set. */
  readonly drawing: { drawingScale?: number; baselineOffset: number } = { drawingScale: undefined, baselineOffset: 0 };
  readonly time: number;
  readonly duration: number;
  readonly meta: Moment["meta"];
  readonly #context: TagContext;

  /** `time` counts ms from the line's start. Without it, every `\t` is over. */
  constructor(context: TagContext, time = Number.POSITIVE_INFINITY) {
    this.run = stateOfStyle(context.style);
    this.time = time;
    this.duration = context.duration;
    this.meta = context.meta;
    this.#context = context;
  }

  get style(): Style {
    return this.run.style;
  }

  /** Applies one tag, as `walkTags` gives it. Karaoke is left to a `KaraokeClock`. */
  apply(tag: Tag, transform?: TransformTag): void {
    const definition = definitionOf(tag);
    const progress = transform === undefined ? 1 : transformProgress(transform, this.time, this.duration);
    if (tag.name === "r") this.run = stateOfStyle(styleAfterReset(tag.value, this.#context));
    else if (definition.scope === "run") applyRunTag(this.run, tag, progress, definition);
    else if (definition.scope === "line") this.#applyToLine(definition, tag, progress);
    else if (definition.scope === "drawing") {
      const slot = definition.slots[0] as keyof TagState["drawing"];
      this.drawing[slot] = Math.trunc((tag as NumberTag).value ?? definition.whenBare ?? 0);
    }
  }

  #applyToLine(definition: TagDefinition, tag: Tag, progress: number): void {
    const line: Record<string, unknown> = this.line;
    const [slot] = definition.slots;
    if (definition.firstWins && line[slot] !== undefined) return;
    const target = definition.valueAt?.(tag as never, this);
    if (definition.easing === undefined) line[slot] = target;
    else line[slot] = easeBox(definition, (line[slot] ?? definition.before?.(this)) as Box, target as Box, progress);
  }
}
