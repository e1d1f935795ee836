import type { Changes } from "../../../ass/tools/tool-run.ts";
import { formatNumber } from "../../../base/number.ts";
import type { EventFields } from "../../../format/event.ts";
import type { Argument } from "../../../format/tags/definition.ts";
import { TAGS } from "../../../format/tags/definitions.ts";
import { argumentsOf, definitionOf } from "../../../format/tags/lookup.ts";
import { mapTags } from "../../../format/tags/rewrite.ts";
import type { StateKey } from "../../../format/tags/state.ts";
import type { NumberTag, Tag } from "../../../format/tags/tag.ts";
import { formatText, parseText } from "../../../format/tags/text.ts";
import { type Scaling, scaleMargins } from "./scaling.ts";

const TOKEN = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|[mnlbspc]/g;

/** A drawing's numbers changed where they stand, since its commands, even idle ones, decide where it is aligned. */
function scaleDrawing(drawing: string, factors: readonly number[], offsets = [0, 0]): string {
  let axis = 0;
  let end = -1;
  return drawing.replace(TOKEN, (token, at: number) => {
    if (token >= "a") {
      axis = 0;
      return token;
    }
    const value = Number(token) * factors[axis] + offsets[axis];
    // In "1.5.5" or "1-2" only the spelling parts two numbers.
    const gap = at === end ? " " : "";
    axis = 1 - axis;
    end = at + token.length;
    return gap + (Number.isFinite(value) ? formatNumber(value, 3) : token);
  });
}

const atY = (value: number, { y, top }: Scaling): number => value * y + top;

/** What a size is multiplied by, from what it means. A blur counts the video's pixels, not the script's, and stays. */
function factorOf({ means, axis = "y" }: Argument, scaling: Scaling): number {
  if (means === "length") return axis === "x" ? scaling.x / scaling.stretch : scaling.y;
  if (means === "scale") return axis === "x" ? scaling.stretch : 1;
  return (means === "border" || means === "shadow") && scaling.borders ? scaling[axis] : 1;
}

function scaleNumber(argument: Argument, value: number, scaling: Scaling): number {
  const isCut = argument.fraction === "cut" && argument.means !== "time";
  // libass cuts some numbers to whole script pixels. Rounding all alike keeps neighbouring strips seamless.
  const read = isCut ? Math.trunc(value) : value;
  let scaled = read * factorOf(argument, scaling);
  if (argument.means === "position")
    scaled = argument.axis === "x" ? read * scaling.x + scaling.left : atY(read, scaling);
  return isCut ? Math.round(scaled) : scaled;
}

/** A tag for both axes, such as `\bord`, as a tag for each if they scale apart. */
function byAxis(tag: Tag, scaling: Scaling): Tag[] {
  const { slots } = definitionOf(tag);
  const { value } = tag as NumberTag;
  if (slots.length !== 2 || !(value !== null && value > 0)) return [tag];
  const [x, y] = slots.map((slot) => factorOf(argumentsOf(TAGS[slot as StateKey])[0], scaling));
  return Math.abs(x / y - 1) < 0.01 ? [tag] : slots.map((name) => ({ name, value }) as Tag);
}

function scaleTag(tag: Tag, scaling: Scaling): Tag {
  if ("drawing" in tag) {
    const { x, y, left, top } = scaling;
    const unit = 2 ** ((tag.scale ?? 1) - 1);
    return { ...tag, drawing: scaleDrawing(tag.drawing, [x, y], [left * unit, top * unit]) };
  }
  if ("relative" in tag && tag.relative) return tag;
  let scaled = tag;
  for (const argument of argumentsOf(definitionOf(tag))) {
    const value: unknown = tag[argument.key as keyof Tag];
    if (typeof value !== "number") continue;
    const next = scaleNumber(argument, value, scaling);
    if (next !== value) scaled = { ...scaled, [argument.key]: next };
  }
  return scaled;
}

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
  const scaled = mapTags(parseText(event.text), (tag) => byAxis(tag, scaling).map((each) => scaleTag(each, scaling)));
  const parts = scaled.map((part) =>
    part.type === "drawing"
      ? { ...part, text: scaleDrawing(part.text, [scaling.x / scaling.stretch, scaling.y]) }
      : part,
  );
  const margins = scaleMargins(event, scaling);
  // A margin of 0 means the style's, so it stays 0, and no other may become it.
  for (const key of ["marginL", "marginR", "marginV"] as const) margins[key] = event[key] && (margins[key] || 1);
  return { ...margins, effect: scaleEffect(event.effect, scaling), text: formatText(parts) };
}
