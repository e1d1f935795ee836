import { formatNumber } from "../../../base/number.ts";
import type { EventFields } from "../../../format/event.ts";
import { rewriteBlocks, rewriteTags } from "../../../format/tags/rewrite.ts";
import type { DrawingClipTag, MoveTag, NumberTag, PointTag, RectangleClipTag, Tag } from "../../../format/tags/tag.ts";
import { formatText, parseText } from "../../../format/tags/text.ts";
import type { Changes } from "../edit-lines.ts";
import { type Scaling, scaleMargins } from "./scaling.ts";

const TOKEN = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|[mnlbspc]/g;

/** A drawing's numbers changed where they stand, since its commands, even idle ones, decide where it is aligned. */
function scaleDrawing(drawing: string, factors: readonly number[], offsets = [0, 0]): string {
  let [axis, end] = [0, -1];
  return drawing.replace(TOKEN, (token, at: number) => {
    if (token >= "a") {
      axis = 0;
      return token;
    }
    const value = Number(token) * factors[axis] + offsets[axis];
    // In "1.5.5" or "1-2" only the spelling parts two numbers.
    const gap = at === end ? " " : "";
    [axis, end] = [1 - axis, at + token.length];
    return gap + (Number.isFinite(value) ? formatNumber(value, 3) : token);
  });
}

const atX = (value: number, { x, left }: Scaling): number => value * x + left;
const atY = (value: number, { y, top }: Scaling): number => value * y + top;

const times =
  (factor: (scaling: Scaling) => number) =>
  (tag: NumberTag, scaling: Scaling): Tag =>
    !tag.value || tag.relative || factor(scaling) === 1 ? tag : { ...tag, value: tag.value * factor(scaling) };

const [borderX, borderY] = (["x", "y"] as const).map((axis) => times((s) => (s.borders ? s[axis] : 1)));

/** `\bord` and `\shad`, as two tags if the axes scale apart. */
function bothAxes(tag: NumberTag, scaling: Scaling): Tag | Tag[] {
  if (!scaling.borders || !tag.value || tag.value < 0 || Math.abs(scaling.x / scaling.y - 1) < 0.01) {
    return borderY(tag, scaling);
  }
  const along = (axis: string): NumberTag => ({ ...tag, name: axis + tag.name }) as NumberTag;
  return [borderX(along("x"), scaling), borderY(along("y"), scaling)];
}

const point = (tag: PointTag, s: Scaling): Tag => ({ ...tag, x: atX(tag.x, s), y: atY(tag.y, s) });

function clip(tag: RectangleClipTag | DrawingClipTag, s: Scaling): Tag {
  if ("drawing" in tag) {
    const unit = 2 ** ((tag.scale ?? 1) - 1);
    return { ...tag, drawing: scaleDrawing(tag.drawing, [s.x, s.y], [s.left * unit, s.top * unit]) };
  }
  // libass cuts a rectangle's corners to whole script pixels. Rounding all alike keeps neighbouring strips seamless.
  const [x1, x2] = [tag.x1, tag.x2].map((value) => Math.round(atX(Math.trunc(value), s)));
  const [y1, y2] = [tag.y1, tag.y2].map((value) => Math.round(atY(Math.trunc(value), s)));
  return { ...tag, x1, y1, x2, y2 };
}

// \blur and \be are missing because they count the video's pixels, not the script's.
const RULES: Partial<Record<Tag["name"], (tag: never, scaling: Scaling) => Tag | Tag[]>> = {
  fs: times((s) => s.y),
  fsp: times((s) => s.x / s.stretch),
  fscx: times((s) => s.stretch),
  bord: bothAxes,
  shad: bothAxes,
  xbord: borderX,
  xshad: borderX,
  ybord: borderY,
  yshad: borderY,
  pbo: (tag: NumberTag, s) => (tag.value ? { ...tag, value: Math.round(Math.trunc(tag.value) * s.y) } : tag),
  pos: point,
  org: point,
  move: (tag: MoveTag, s) => ({
    ...tag,
    x1: atX(tag.x1, s),
    y1: atY(tag.y1, s),
    x2: atX(tag.x2, s),
    y2: atY(tag.y2, s),
  }),
  clip,
  iclip: clip,
};

/** `Banner;delay` and `Scroll up;y1;y2;delay`, whose delays are milliseconds a script pixel. */
function scaleEffect(effect: string, s: Scaling): string {
  const [name, ...values] = effect.split(";");
  const delay = (factor: number) => (value: number) => (value > 0 ? Math.max(1, value / factor) : value);
  const edge = (value: number): number => (value === 0 ? 0 : atY(value, s));
  const rules = name === "Banner" ? [delay(s.x)] : /^Scroll (?:up|down)$/.test(name) ? [edge, edge, delay(s.y)] : [];
  const scaled = values.map((text, i) => (rules[i] ? Math.round(rules[i](Number.parseInt(text, 10) || 0)) : text));
  return [name, ...scaled].join(";");
}

export function scaleEvent(event: EventFields, scaling: Scaling): Changes {
  const parts = rewriteBlocks(parseText(event.text), (tags) =>
    rewriteTags(tags, (tag) => RULES[tag.name]?.(tag as never, scaling) ?? tag),
  ).map((part) =>
    part.type === "drawing"
      ? { ...part, text: scaleDrawing(part.text, [scaling.x / scaling.stretch, scaling.y]) }
      : part,
  );
  const margins = scaleMargins(event, scaling);
  // A margin of 0 means the style's, so it stays 0, and no other may become it.
  for (const key of ["marginL", "marginR", "marginV"] as const) margins[key] = event[key] && (margins[key] || 1);
  return { ...margins, effect: scaleEffect(event.effect, scaling), text: formatText(parts) };
}
