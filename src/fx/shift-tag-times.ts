import { isKaraokeTag } from "../format/tags/karaoke.ts";
import type { Tag, TextPart, TransformTag } from "../format/tags/tag.ts";
import { fullFade, spanOf } from "../format/tags/timing.ts";

const hasKaraoke = (tag: Tag): boolean => (tag.name === "t" ? tag.tags.some(hasKaraoke) : isKaraokeTag(tag));

/** A `\t` of a line that lasts `duration`, for a line that starts `offset` ms later. */
function shiftTransform(tag: TransformTag, offset: number, duration: number): TransformTag {
  const span = spanOf(tag, duration);
  const [t1, t2] = [span.t1 - offset, span.t2 - offset];
  const tags = tag.tags.map((inner) => shiftTag(inner, offset, duration));
  // An end of 0 would mean the end of the line. One that is over by then can as well end a little sooner.
  return t2 === 0 ? { ...tag, t1, t2: -1, tags } : { ...tag, t1, t2, tags };
}

function shiftTag(tag: Tag, offset: number, duration: number): Tag {
  if (tag.name === "t") return shiftTransform(tag, offset, duration);
  if (tag.name === "kt") return { name: "kt", value: (tag.value ?? 0) - offset / 10 };
  if (tag.name !== "fad" && tag.name !== "fade") return tag;
  const fade = fullFade(tag, duration);
  return { ...fade, t1: fade.t1 - offset, t2: fade.t2 - offset, t3: fade.t3 - offset, t4: fade.t4 - offset };
}

/**
 * The text of a line that lasts `duration`, for a line that takes over `offset` ms into it:
 * transforms, fades and karaoke go on from where they were.
 */
export function shiftTagTimes(parts: readonly TextPart[], offset: number, duration: number): TextPart[] {
  let clockSet = offset === 0;
  return parts.map((part) => {
    if (part.type !== "tags") return part;
    const tags: Tag[] = [];
    for (const tag of part.tags) {
      if (!clockSet && hasKaraoke(tag)) {
        clockSet = true;
        // A negative \k turns the clock back in every renderer; \kt is only in recent ones.
        if (tag.name !== "kt") tags.push({ name: "k", value: -offset / 10 });
      }
      tags.push(shiftTag(tag, offset, duration));
    }
    return { type: "tags", tags };
  });
}
