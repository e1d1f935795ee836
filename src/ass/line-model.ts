import { KirafxError } from "../base/error.ts";
import { lazy } from "../base/lazy.ts";
import type { EventFields } from "../format/event.ts";
import type { Style } from "../format/style.ts";
import { escapeText, parseText } from "../format/tags/text.ts";
import { hasMisorderedSyllables } from "../layout/bidi.ts";
import { textOf } from "../layout/cell.ts";
import type { Excerpt } from "../layout/excerpt.ts";
import { type Layout, layoutEvent, readEvent } from "../layout/layout.ts";
import { wholeExcerpt } from "../layout/line-script.ts";
import { hasFuriganaMarks } from "../layout/setting.ts";
import { hasKaraoke } from "../layout/syllables.ts";
import { type Division, divide } from "./divide.ts";
import type { Line, LineContext } from "./line.ts";
import { movedLayouts } from "./screen/moved-layout.ts";

const MISORDERED =
  "The karaoke tags make libass draw these right-to-left syllables from left to right. " +
  "Set the style's Encoding to -1, or add \\fe-1 to the line";

/** All that is worked out from an event as it was read. A line and its copies share one. */
export interface LineModel {
  readonly style: Style;
  text(): string;
  isKaraoke(): boolean;
  layout(): Layout;
  excerpt(): Excerpt;
  division(): Division;
  collisionShift(): number;
  movedLayouts(): (time: number) => Layout;
}

export function modelOf(line: Line, fields: Readonly<EventFields>, context: LineContext): LineModel {
  const { i } = line;
  const style = context.findStyle(fields.style);
  // A limit or a strict font check knows nothing of files, so the line's place is added here.
  const located = <T>(work: () => T): (() => T) =>
    lazy(() => {
      try {
        return work();
      } catch (cause) {
        if (!(cause instanceof KirafxError) || cause.line !== undefined) throw cause;
        throw new KirafxError(cause.message, { file: context.path, line: context.lineNumber(i), cause });
      }
    });
  const parts = located(() => parseText(fields.text));
  const layout = located(() => {
    const made = layoutEvent(fields, style, context);
    if (!made.flow.isWhole && hasMisorderedSyllables(made.cells)) {
      context.warn({ code: "rtl-order", message: MISORDERED, line: context.lineNumber(i) });
    }
    return made;
  });
  const text = located(() => {
    if (hasFuriganaMarks(fields.text, context)) return escapeText(textOf(readEvent(fields, style, context).cells));
    return parts()
      .map((part) => (part.type === "text" ? part.text : ""))
      .join("");
  });
  return {
    style,
    text,
    layout,
    isKaraoke: lazy(() => hasKaraoke(parts())),
    excerpt: lazy(() => wholeExcerpt(layout())),
    division: lazy(() => {
      context.onPieces();
      return divide(line);
    }),
    collisionShift: lazy(() => context.collisions.shiftForEffects(line)),
    movedLayouts: lazy(() => movedLayouts(fields, layout())),
  };
}
