import type { Slot } from "../../../format/tags/definition.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import { withoutTags } from "../../../format/tags/rewrite.ts";
import { SlotSources } from "../../../format/tags/slot-sources.ts";
import { ALPHA_KEYS, isLineTag, keysMeaning, setsSlot } from "../../../format/tags/slots.ts";
import type { StateKey } from "../../../format/tags/state.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { formatText } from "../../../format/tags/text.ts";
import { compose, type Matrix, scaling, transformPoint, translation } from "../../../shape/matrix.ts";
import { rotationMatrix } from "../../../shape/projection.ts";
import type { Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipShape, clipsAt, shiftClip } from "../shared/clips.ts";
import { alignRuns } from "../shared/cut-runs.ts";
import { isSameTrack, type Look, mapTrack, SLOTS, type Track } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { minus, plus, routeOf, startingAt } from "../shared/route.ts";

/** Tracking multiplies these, and adds to the other numbers. */
const SIZES = keysMeaning("length", "scale", "border", "shadow", "blur");
/** These are replaced: there is no difference between two of them to carry. */
const CHOICES = keysMeaning("color", "name", "choice", "switch");

/** A frame's track, changed as `before` was to make `after`. */
function carryTrack(slot: StateKey, before: Track, after: Track, own: Track): Track {
  if (isSameTrack(before, after)) return own;
  if (isSameTrack(before, own) || CHOICES.includes(slot)) return after;
  const [from, to] = [before.value, after.value] as number[];
  // An alpha scales as an opacity, so that a fade done frame by frame still ends clear.
  if (ALPHA_KEYS.some((key) => key === slot) && from < 255)
    return mapTrack(own, (alpha) => 255 - ((255 - alpha) * (255 - to)) / (255 - from));
  return mapTrack(own, (value) => (SIZES.includes(slot) && from !== 0 ? (value * to) / from : value + to - from));
}

/** How tracking has moved, turned and scaled a sign from one frame to another. */
function motion(from: Sign, to: Sign): Matrix {
  const [a, b] = [from, to].map((sign) => ({ ...routeOf(sign).from, ...sign.at(0).runs[0].state }));
  const [x, y] = (["fscx", "fscy"] as const).map((scale) => (b[scale] * b.fs) / (a[scale] * a.fs));
  const stretch = Number.isFinite(x + y) ? scaling(x, y) : scaling(1, 1);
  return compose(
    translation(-a.x, -a.y),
    rotationMatrix({ frz: -a.frz }),
    stretch,
    rotationMatrix({ frz: b.frz }),
    translation(b.x, b.y),
  );
}

/** A sign's tags that set a slot of the line. */
const setting = (sign: Sign, slot: Slot): Tag[] => sign.tags.filter((tag) => setsSlot(tag, slot));

/** The one of them that counts, if there are any. */
function winner(sign: Sign, slot: Slot): Tag[] {
  return [...SlotSources.after(setting(sign, slot)).of(slot)];
}

/** The tags for a whole line: the frame's own, but for those that the edit changed. */
function lineTagsOf(before: Sign, after: Sign, own: Sign): Tag[] {
  const matrix = motion(before, own);
  const pick = (slot: Slot, carry: () => Tag[] = () => winner(after, slot)): Tag[] => {
    const isEdited = formatTags(setting(before, slot)) !== formatTags(setting(after, slot));
    return isEdited ? carry() : winner(own, slot);
  };
  const place = transformPoint(matrix, routeOf(after).from);
  const carryClip = (tag: Tag): Tag =>
    "drawing" in tag
      ? { name: tag.name, drawing: clipShape(tag).transform(matrix).toString() }
      : shiftClip(tag, minus(routeOf(own).from, routeOf(before).from));
  const carryOrigin = (): Tag[] => {
    const [was, is, mine] = [before, after, own].map((sign) => sign.at(0).line.origin);
    return is ? [{ name: "org", ...(was && mine ? plus(mine, minus(is, was)) : transformPoint(matrix, is)) }] : [];
  };
  const isReclipped = formatTags(clipsAt(before, 0)) !== formatTags(clipsAt(after, 0));
  const { alignment } = after.at(0).line;
  return [
    ...(alignment === before.at(0).line.alignment
      ? winner(own, "alignment")
      : [{ name: "an", value: alignment } as const]),
    ...pick("position", () => [startingAt(own, place)]),
    ...pick("origin", carryOrigin),
    ...pick("fade"),
    ...pick("wrapStyle"),
    ...(isReclipped ? clipsAt(after, 0).map(carryClip) : clipsAt(own, 0)),
  ];
}

/** The text of a frame, `own`, after the edit that made `after` from `before`. */
export function carried(before: Sign, after: Sign, own: Sign): string {
  if (before.isEmpty || after.isEmpty) return own.text;
  const contentOf = (sign: Sign): string =>
    sign
      .at(0)
      .runs.map((run) => run.text)
      .join("");
  const isReworded = contentOf(before) !== contentOf(after) && contentOf(own) === contentOf(before);
  const base = isReworded ? own.with(after.text) : own;
  const [{ parts }, was, is, mine] = alignRuns([base, before, after, own]);
  const change = (_: Look, i: number): Partial<Look> =>
    Object.fromEntries(
      SLOTS.map((slot) => [slot, carryTrack(slot, was.lookOf(i)[slot], is.lookOf(i)[slot], mine.lookOf(i)[slot])]),
    );
  const restyled = own.with(restyle(base, change, parts));
  const tags = lineTagsOf(before, after, own);
  if (!isReworded && formatTags(tags) === formatTags(lineTagsOf(before, before, own))) return restyled.text;
  return setTags(formatText(withoutTags(restyled.parts, isLineTag)), tags);
}
