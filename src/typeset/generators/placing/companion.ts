import { isKaraokeTag } from "../../../format/tags/karaoke.ts";
import { keepTags, withoutTags } from "../../../format/tags/rewrite.ts";
import { hasCoordinates, isAlignment, isDrawingMode, isTextOnly } from "../../../format/tags/slots.ts";
import type { RunState } from "../../../format/tags/state.ts";
import type { Tag, TextPart } from "../../../format/tags/tag.ts";
import type { Shape } from "../../../shape/shape.ts";
import { drawingScaleFor } from "../../signs/redraw.ts";
import type { Sign } from "../../signs/sign.ts";
import { tagsOf } from "../../tags/read.ts";
import { setTags } from "../../tags/set.ts";
import { type Look, steady } from "../shared/look.ts";
import { restyle } from "../shared/restyle.ts";
import { pinned } from "../shared/route.ts";

const NONE = steady(0);

/** No border, shadow or blur. */
export const PLAIN: Partial<Look> = { xbord: NONE, ybord: NONE, xshad: NONE, yshad: NONE, blur: NONE, be: NONE };

/** The states that a sign's first run goes through. */
function openingStates(sign: Sign): RunState[] {
  return sign.times.map((time) => sign.at(time)).map(({ runs, finalState }) => runs[0]?.state ?? finalState);
}

/**
 * A drawing that goes where a sign goes: it has the sign's position, motion, clips and fade, and the look of its first
 * run with `change` over it. The drawing's (0, 0) is on the sign's anchor.
 */
export function companion(source: Sign, shape: Shape, change: (look: Look) => Partial<Look>): string {
  const { parts } = pinned(source);
  const first = parts.findIndex((part) => part.type !== "tags");
  const [opening, rest] = first < 0 ? [parts, []] : [parts.slice(0, first), parts.slice(first)];
  const scale = shape.path.coords.every(Number.isInteger) ? 1 : drawingScaleFor(openingStates(source));
  const tags: Tag[] = [
    ...tagsOf(withoutTags(opening, isTextOnly, isDrawingMode, isAlignment, isKaraokeTag, (tag) => "text" in tag)),
    ...keepTags(tagsOf(rest), hasCoordinates),
    { name: "p", value: scale },
  ];
  const drawing: TextPart[] = [
    { type: "tags", tags },
    { type: "drawing", text: shape.toString({ scale }) },
  ];
  return setTags(restyle(source.with(drawing), change), "\\an7");
}
