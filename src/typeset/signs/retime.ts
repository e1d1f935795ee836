import { isKaraokeTag, karaokeTime } from "../../format/tags/karaoke.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import { fullFade, spanOf } from "../../format/tags/timing.ts";
import { isGradual } from "../tags/slots.ts";
import { mapTags } from "./restate.ts";
import type { Sign } from "./sign.ts";

/** A sign's parts for a line that shows only from `start` to `end`, with its `\t`, fade and karaoke still in step. */
export function retime(sign: Sign, start: number, end: number): TextPart[] {
  let isClockSet = start === 0;
  return mapTags(sign.parts, (tag): Tag | readonly Tag[] => {
    if (tag.name === "t") {
      const { t1, t2 } = spanOf(tag, sign.duration);
      if (Math.max(t1, t2) <= start) return tag.tags.filter((inner) => inner.name !== "comment");
      if (t1 >= end && tag.tags.every(isGradual)) return [];
      return { ...tag, t1: t1 - start, t2: Math.max(t1, t2) - start };
    }
    if (tag.name === "fad" || tag.name === "fade") {
      const fade = fullFade(tag, sign.duration);
      const [t1, t2, t3, t4] = [fade.t1, fade.t2, fade.t3, fade.t4].map((time) => time - start);
      return fade.a2 === 0 && Math.max(t1, t2) <= 0 && t3 >= end - start ? [] : { ...fade, t1, t2, t3, t4 };
    }
    if (!isKaraokeTag(tag)) return tag;
    const lead: Tag[] = isClockSet ? [] : [{ name: "k", value: -start / 10 }];
    isClockSet = true;
    return tag.name === "kt" ? { name: "kt", value: (karaokeTime(tag) - start) / 10 } : [...lead, tag];
  });
}
