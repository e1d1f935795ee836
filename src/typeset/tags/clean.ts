import { applyRunTag } from "../../format/tags/apply-run-tag.ts";
import { evaluate, type TagContext } from "../../format/tags/evaluate.ts";
import { partsDrawings, rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { changedKeys, stateOfStyle } from "../../format/tags/state.ts";
import { flattenTags, type Tag, type TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { eachTag, hasTags, readParts } from "./blocks.ts";
import { checkContext } from "./context.ts";
import { tagsOf } from "./read.ts";
import { buildsOn, FIRST_WINS, isRunTag, RUN_SLOTS, slotsOf } from "./slots.ts";
import { styleAfterReset } from "./values.ts";

/** A tag but `\t`, or the text between tags. */
type Step = { readonly tag: Tag; readonly isAnimated: boolean } | "text";

function stepsOf(parts: readonly TextPart[]): Step[] {
  const steps: Step[] = [];
  for (const part of parts) {
    if (part.type !== "tags") steps.push("text");
    else eachTag(part.tags, (tag, isAnimated) => steps.push({ tag, isAnimated }));
  }
  return steps;
}

/** Tags whose value is overridden before any text shows it. */
function overridden(steps: readonly Step[], hasBackdrop: boolean): Tag[] {
  // libass reads these after the last tag: direction, margins, and the size and colour of BorderStyle 4's box.
  const live = new Set(["fe", "style", "rectangleClip", ...(hasBackdrop ? ["xshad", "yshad", "4c", "4a"] : [])]);
  return steps.toReversed().flatMap((step) => {
    if (step === "text") {
      for (const slot of RUN_SLOTS) live.add(slot);
      return [];
    }
    const { tag, isAnimated } = step;
    const slots = slotsOf(tag);
    const isTracked = isRunTag(tag) || slots[0] === "rectangleClip";
    if (isTracked && !slots.some((slot) => live.has(slot))) return tag;
    if (isTracked && !buildsOn(tag, isAnimated)) for (const slot of slots) live.delete(slot);
    // A bare or invalid value falls back on the style in effect.
    if (tag.name !== "r" && "value" in tag) live.add("style");
    return [];
  });
}

/** Tags that set what is in effect already, at all times. */
function repeated(steps: readonly Step[], context: TagContext): Tag[] {
  let state = stateOfStyle(context.style);
  const animated = new Set<string>();
  const modes: Record<string, unknown> = { q: context.meta.wrapStyle, p: 0, pbo: 0 };
  return steps.flatMap((step) => {
    if (step === "text") return [];
    const { tag, isAnimated } = step;
    if (Object.hasOwn(modes, tag.name) && "value" in tag) {
      const before = modes[tag.name];
      modes[tag.name] = tag.value;
      return tag.value === before ? tag : [];
    }
    if (!isRunTag(tag)) return [];
    const [before, slots] = [state, slotsOf(tag)];
    const wasAnimated = slots.some((slot) => animated.has(slot));
    const isNowAnimated = buildsOn(tag, isAnimated) && (isAnimated || wasAnimated);
    for (const slot of slots) animated[isNowAnimated ? "add" : "delete"](slot);
    state = tag.name === "r" ? styleAfterReset(tag.value, context) : { ...state };
    applyRunTag(state, tag, 1);
    const isSame = before.style.name === state.style.name && changedKeys(before, state).length === 0;
    return isSame && !wasAnimated && !isNowAnimated ? tag : [];
  });
}

/** Tags for the whole line that come after the one that counts, or that say what the style says. */
function outranked(parts: readonly TextPart[], context: TagContext): Tag[] {
  const filled = new Set<string>();
  const keepsAlignment = evaluate(parts, context, 0).line.alignment === context.style.alignment;
  return flattenTags(tagsOf(parts)).filter((tag) => {
    const [slot] = slotsOf(tag);
    if (!FIRST_WINS.includes(slot)) return false;
    const isLate = filled.has(slot);
    filled.add(slot);
    return isLate || (slot === "alignment" && keepsAlignment) || (tag.name === "fad" && !tag.fadeIn && !tag.fadeOut);
  });
}

function without(parts: readonly TextPart[], idle: readonly Tag[]): TextPart[] {
  const gone = new Set(idle);
  const tags = flattenTags(tagsOf(parts));
  // Any \t keeps a line out of collisions, so one stays in a line that has no position.
  const pin = tags.some((tag) => /^(pos|move|org)$/.test(tag.name)) ? undefined : tags.find((tag) => tag.name === "t");
  const pinned = flattenTags(pin ? [pin] : []).filter((tag) => tag.name !== "t" && tag.name !== "comment");
  if (pinned.every((tag) => gone.has(tag))) gone.delete(pinned[0]);
  return rewriteBlocks(parts, (block) => rewriteTags(block, (tag) => (gone.has(tag) ? [] : tag)));
}

function joinBlocks(parts: readonly TextPart[]): TextPart[] {
  const joined: TextPart[] = [];
  parts.forEach((part, i) => {
    const last = joined.at(-1);
    const canJoin = hasTags(last) && hasTags(part) && ![...last.tags, ...part.tags].some((tag) => "text" in tag);
    if (canJoin) joined[joined.length - 1] = { type: "tags", tags: [...last.tags, ...part.tags] };
    else if (part.type !== "tags" || part.tags.length > 0 || partsDrawings(parts, i)) joined.push(part);
  });
  return joined;
}

export function cleanParts(parts: readonly TextPart[], context: TagContext): TextPart[] {
  const hasBackdrop = evaluate(parts, context, 0).finalState.style.borderStyle === 4;
  const shown = without(parts, [...outranked(parts, context), ...overridden(stepsOf(parts), hasBackdrop)]);
  return joinBlocks(without(shown, repeated(stepsOf(shown), context)));
}

/**
 * Drops the tags that change nothing at any time, and joins neighbouring blocks. Comments and unknown tags stay.
 * @example
 * io.replaceLine(line, { text: cleanTags(line.rawText, tagContext(io, line)) });
 */
export function cleanTags(text: string, context: TagContext): string {
  return formatText(cleanParts(readParts(text), checkContext(context)));
}
