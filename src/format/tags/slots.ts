// Questions to the table about one tag: what it sets, what it acts on and how it meets other tags.
import type { Meaning, Slot } from "./definition.ts";
import { TAGS } from "./definitions.ts";
import { definitionOf, hasMeaning, isTimed, namesWhere } from "./lookup.ts";
import type { StateKey } from "./state.ts";
import type { DrawingClipTag, FadeTag, FadTag, MoveTag, NumberTag, PointTag, RectangleClipTag, Tag } from "./tag.ts";

/** A question about a tag. */
export type TagTest = (tag: Tag) => boolean;

/** The values of a run. The tag of the same name sets each, and has the facts about it. */
export const STATE_KEYS = namesWhere(({ fromStyle }) => fromStyle) as readonly StateKey[];

/** The values of a run that have one of these meanings. */
export function keysMeaning(...meanings: Meaning[]): StateKey[] {
  return STATE_KEYS.filter((key) => hasMeaning(TAGS[key], ...meanings));
}

/** The four alphas of a run. */
export const ALPHA_KEYS = keysMeaning("alpha") as readonly `${1 | 2 | 3 | 4}a`[];

/** The values that a tag sets. */
export function slotsOf(tag: Pick<Tag, "name">): readonly Slot[] {
  return definitionOf(tag).slots;
}

/** Whether a tag sets a slot. A `\r` sets all those of a run. */
export function setsSlot(tag: Tag, slot: Slot): boolean {
  return slotsOf(tag).includes(slot);
}

/** Whether two tags set a value in common. */
export function competes(a: Tag, b: Tag): boolean {
  return slotsOf(a).some((slot) => setsSlot(b, slot));
}

/** Whether `\t` eases this tag in. Any other tag inside a `\t`, a bare one too, acts in full at all times. */
export function isEased(tag: Tag): boolean {
  return definitionOf(tag).easing !== undefined && (tag as NumberTag).value !== null;
}

/** Whether a tag's result depends on the value before it. */
export function buildsOn(tag: Tag, isAnimated: boolean): boolean {
  return (isAnimated && isEased(tag)) || (tag as NumberTag).relative === true;
}

/** Whether a tag changes how the text after it looks, until a `\r`. */
export const isRunTag: TagTest = (tag) => definitionOf(tag).scope === "run";

/** Whether a tag acts on the whole line, wherever it stands. */
export const isLineTag: TagTest = (tag) => definitionOf(tag).scope === "line";

/** Whether a tag starts or ends a drawing, or moves its baseline. */
export const isDrawingMode: TagTest = (tag) => definitionOf(tag).scope === "drawing";

/** Whether a tag has times: a `\t`, a `\move`, a fade or karaoke. */
export const hasTimes: TagTest = (tag) => isTimed(definitionOf(tag));

/** Whether a tag has coordinates on screen: a position, an origin or a clip. */
export const hasCoordinates: TagTest = (tag) => hasMeaning(definitionOf(tag), "position", "drawing");

/** Whether a tag keeps its line out of collisions. */
export const stopsCollisions: TagTest = (tag) => definitionOf(tag).stopsCollisions === true;

/** Whether a tag of the line leaves the text before it alone. */
export const skipsEarlierText: TagTest = (tag) => definitionOf(tag).skipsEarlierText === true;

/** Whether a tag means nothing to a drawing. */
export const isTextOnly: TagTest = (tag) => definitionOf(tag).isTextOnly === true;

export const isAlignment: TagTest = (tag) => setsSlot(tag, "alignment");

export const isOrigin = (tag: Tag): tag is PointTag => setsSlot(tag, "origin");

export const isPosition = (tag: Tag): tag is PointTag | MoveTag => setsSlot(tag, "position");

export const isFade = (tag: Tag): tag is FadTag | FadeTag => setsSlot(tag, "fade");

export const isRectangleClip = (tag: Tag): tag is RectangleClipTag => setsSlot(tag, "rectangleClip");

export const isClip = (tag: Tag): tag is RectangleClipTag | DrawingClipTag =>
  isRectangleClip(tag) || setsSlot(tag, "drawingClip");
