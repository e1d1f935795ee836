import { KirafxError } from "../../base/error.ts";
import type { Face } from "../../font/face.ts";
import type { FontRole } from "../../font/find/finder.ts";
import type { Font } from "../../font/font.ts";
import type { FontLibrary } from "../../font/library.ts";
import { memo } from "../../font/memo.ts";
import type { AssDocument } from "../../format/document.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { parseText } from "../../format/tags/text.ts";
import { fontOf } from "../../layout/shaping.ts";
import { stylesByName } from "./line-table.ts";
import { attachFonts, fontsToShip } from "./ship-fonts.ts";

/** What one face draws for one font that was asked for. */
export interface FontUse {
  readonly font: Font;
  /** Undefined for the characters that no face has. */
  readonly face: Face | undefined;
  readonly role: FontRole;
  readonly characters: Set<number>;
  /** The styles in effect where it is used. */
  readonly styles: Set<string>;
  /** The first event that needs it. */
  readonly event: AssEvent;
}

/** Every tag that can change the font or what counts as text, and a few that only look like one. */
const FONT_TAG = /\\[ \t]*(?:fn|r|q|b(?!e|ord|lur)|i(?!clip)|p(?!os))[^\\]*/g;
const ONLY_DRAWING = /^\{[^{}]*\\p[1-9](?:\\(?![ \tp])[^\\{}]*|\\pos\([^\\{}]*)*\}[^{]*(?:\{\\p0\})?$/;

/** The same for events that need the same fonts. An effect's thousands of lines come down to a few. */
function needsOf({ style, text }: AssEvent): string {
  if (ONLY_DRAWING.test(text)) return "";
  if (text.includes("\\{")) return `${style},${text}`;
  const end = text.lastIndexOf("}") + 1;
  const tagged = text.slice(0, end).replace(/\{[^}]*\}/g, (block) => `{${block.match(FONT_TAG)?.join("") ?? ""}}`);
  return `${style},${tagged}${text.slice(end)}`;
}

/** The faces that draw the text of some events, inline tags included, in the order they are first needed. */
export function usedFonts(events: Iterable<AssEvent>, document: AssDocument, fonts: FontLibrary): FontUse[] {
  const setting = { meta: document.meta, styles: stylesByName(document), fonts };
  const uses = new Map<Font, Map<Face | undefined, FontUse>>();
  function add(event: AssEvent): void {
    const context = { ...setting, style: document.findStyle(event.style), duration: 0 };
    for (const { drawing, state, text } of evaluate(parseText(event.text), context, 0).runs) {
      if (drawing) continue;
      const font = fontOf(state, setting);
      const byFace = memo(uses, font, () => new Map<Face | undefined, FontUse>());
      for (const char of text) {
        const code = char.codePointAt(0) as number;
        const { face, role = "fallback" } = font.answerFor(code) ?? {};
        const use = memo(byFace, face, () => ({ font, face, role, event, characters: new Set(), styles: new Set() }));
        use.characters.add(code);
        use.styles.add(state.style.name);
      }
    }
  }
  const seen = new Set<string>();
  for (const event of events) {
    if (seen.size === seen.add(needsOf(event)).size) continue;
    try {
      add(event);
    } catch (cause) {
      if (!(cause instanceof KirafxError) || cause.file !== undefined) throw cause;
      throw new KirafxError(cause.message, { file: document.path, line: event.lineNumber, cause });
    }
  }
  return [...uses.values()].flatMap((byFace) => [...byFace.values()]);
}

/** The fonts of the lines that a player draws. */
export function visibleFonts(document: AssDocument, fonts: FontLibrary): FontUse[] {
  const visible = document.events.filter(({ comment }) => !comment);
  return usedFonts(visible, document, fonts);
}

/** Adds the fonts that a player needs for `output` to `target`'s `[Fonts]` section. */
export function embedFonts(target: AssDocument, output: AssDocument, fonts: FontLibrary): void {
  attachFonts(target, fontsToShip(visibleFonts(output, fonts), fonts.warn));
}
