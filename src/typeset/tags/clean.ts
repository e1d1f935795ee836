import type { Slot } from "../../format/tags/definition.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { definitionOf } from "../../format/tags/lookup.ts";
import { partsDrawings, rewriteBlocks, rewriteTags } from "../../format/tags/rewrite.ts";
import { SlotSources } from "../../format/tags/slot-sources.ts";
import {
  isAlignment,
  isDrawingMode,
  isRectangleClip,
  isRunTag,
  setsSlot,
  slotsOf,
  stopsCollisions,
} from "../../format/tags/slots.ts";
import { changedKeys } from "../../format/tags/state.ts";
import { flattenTags, type Tag, type TextPart } from "../../format/tags/tag.ts";
import { formatText } from "../../format/tags/text.ts";
import { type TagContext, TagState, walkParts } from "../../format/tags/walk.ts";
import { hasTags, readParts } from "./blocks.ts";
import { checkContext } from "./context.ts";
import { tagsOf } from "./read.ts";

/** What libass reads after the last tag: the text's direction, the margins and the clip. */
const READ_LAST: readonly Slot[] = ["fe", "style", "rectangleClip"];

/** What it then reads for BorderStyle 4's box: its size and colour. */
const BACKDROP: readonly Slot[] = ["xshad", "yshad", "4c", "4a"];

/** Tags whose value is overridden before any text shows it. */
function overridden(parts: readonly TextPart[], hasBackdrop: boolean): Tag[] {
  const sources = new SlotSources();
  const unseen = new Set<Tag>();
  const see = (slot: Slot): void => {
    for (const tag of sources.of(slot)) unseen.delete(tag);
  };
  // A tag is seen at the first text after it or never, so only the slots that were set since the last text are new.
  const fresh = new Set<Slot>();
  walkParts(
    parts,
    (tag, transform) => {
      sources.apply(tag, transform);
      if (isRunTag(tag)) for (const slot of slotsOf(tag)) fresh.add(slot);
      if (isRunTag(tag) || isRectangleClip(tag)) unseen.add(tag);
      // A bare or invalid value falls back on the style in effect.
      else if ("value" in tag) see("style");
    },
    () => {
      fresh.forEach(see);
      fresh.clear();
    },
  );
  [...READ_LAST, ...(hasBackdrop ? BACKDROP : [])].forEach(see);
  return [...unseen];
}

/** Tags that set what is in effect already, at all times. */
function repeated(parts: readonly TextPart[], context: TagContext): Tag[] {
  const state = new TagState(context);
  const sources = new SlotSources();
  const isAnimated = (tag: Tag): boolean => slotsOf(tag).some((slot) => sources.isAnimated(slot));
  const modes = (): string =>
    `${state.line.wrapStyle ?? context.meta.wrapStyle},${state.drawing.drawingScale ?? 0},${state.drawing.baselineOffset}`;
  const found: Tag[] = [];
  walkParts(parts, (tag, transform) => {
    if (isRunTag(tag)) {
      const before = { ...state.run };
      const wasAnimated = isAnimated(tag);
      state.apply(tag, transform);
      sources.apply(tag, transform);
      if (wasAnimated || isAnimated(tag) || before.style.name !== state.style.name) return;
      if (changedKeys(before, state.run).length === 0) found.push(tag);
    } else if (isDrawingMode(tag) || setsSlot(tag, "wrapStyle")) {
      const before = modes();
      state.apply(tag, transform);
      if (modes() === before) found.push(tag);
    }
  });
  return found;
}

/** Tags for the whole line that come after the one that counts, or that say what the style says. */
function outranked(parts: readonly TextPart[], keepsAlignment: boolean): Tag[] {
  const sources = new SlotSources();
  const found: Tag[] = [];
  walkParts(parts, (tag) => {
    const { firstWins, slots } = definitionOf(tag);
    if (!firstWins) return;
    const isLate = sources.of(slots[0]).length > 0;
    sources.apply(tag);
    const isIdle = (isAlignment(tag) && keepsAlignment) || (tag.name === "fad" && !tag.fadeIn && !tag.fadeOut);
    if (isLate || isIdle) found.push(tag);
  });
  return found;
}

function without(parts: readonly TextPart[], idle: readonly Tag[]): TextPart[] {
  const gone = new Set(idle);
  const tags = flattenTags(tagsOf(parts));
  // Any \t keeps a line out of collisions, so one stays in a line that has no position.
  const pins = tags.filter(stopsCollisions);
  const pin = pins.every((tag) => tag.name === "t") ? pins[0] : undefined;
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
  const { line, finalState } = evaluate(parts, context, 0);
  const keepsAlignment = line.alignment === context.style.alignment;
  const hasBackdrop = finalState.style.borderStyle === 4;
  const shown = without(parts, [...outranked(parts, keepsAlignment), ...overridden(parts, hasBackdrop)]);
  return joinBlocks(without(shown, repeated(shown, context)));
}

/**
 * Drops the tags that change nothing at any time, and joins neighbouring blocks. Comments and unknown tags stay.
 * @example
 * io.replaceLine(line, { text: cleanTags(line.rawText, tagContext(io, line)) });
 */
export function cleanTags(text: string, context: TagContext): string {
  return formatText(cleanParts(readParts(text), checkContext(context)));
}
