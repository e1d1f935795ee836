import type { EventFields } from "../../format/event.ts";
import { type Layout, layoutEvent } from "../../layout/layout.ts";
import { isBanner, scrolled, scrollOf } from "./scroll.ts";

/** Whether a line's glyphs may be in other places at other times. */
export function mayMove({ effect }: Readonly<EventFields>, { parts }: Layout): boolean {
  const isAnimated = parts.some(
    (part) => part.type === "tags" && part.tags.some(({ name }) => name === "t" || name === "move"),
  );
  return isAnimated || scrollOf(effect) !== undefined;
}

/**
 * Gives a line's layout at any time from its start, scrolled if its Effect field says so. `first` is its layout at the
 * start. The last answer is kept, since all of a line's pieces are usually asked about one frame in a row.
 */
export function movedLayouts(fields: Readonly<EventFields>, first: Layout): (time: number) => Layout {
  if (!mayMove(fields, first)) return () => first;
  const scroll = scrollOf(fields.effect);
  const event = scroll && isBanner(scroll) ? { ...fields, text: `{\\q2}${fields.text}` } : fields;
  let last = scroll ? undefined : { time: 0, layout: first };
  return (time) => {
    if (last?.time === time) return last.layout;
    const layout = layoutEvent(event, first.style, first.flow.setting, time);
    last = { time, layout: scroll ? scrolled(layout, scroll, time) : layout };
    return last.layout;
  };
}
