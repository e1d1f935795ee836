import { KirafxError } from "../../base/error.ts";
import { lazy } from "../../base/lazy.ts";
import { memo } from "../../base/memo.ts";
import type { Face } from "../../font/face.ts";
import type { FontRole } from "../../font/find/finder.ts";
import { foldName } from "../../font/find/match.ts";
import type { Font } from "../../font/font.ts";
import type { FontLibrary } from "../../font/library.ts";
import type { AssDocument } from "../../format/document.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { Slot } from "../../format/tags/definition.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { tagPattern } from "../../format/tags/lookup.ts";
import { parseText } from "../../format/tags/text.ts";
import { fontOf } from "../../layout/shaping.ts";
import { stylesByName } from "./line-table.ts";
import { isPixelStyle } from "./pixel-style.ts";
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

/** The tags that set any of these slots, or have a say in which font is used. */
const fontTags = (...slots: Slot[]): string =>
  tagPattern((tag) => tag.choosesFont || slots.some((slot) => tag.slots.includes(slot)));

/** Every tag that can change the font or what counts as text. */
const fontTag = lazy(() => new RegExp(`${fontTags("wrapStyle", "drawingScale")}[^\\\\]*`, "g"));
const ONLY_DRAWING = /^\{[^{}]*\\p[1-9](?:\\(?![ \tp])[^\\{}]*|\\pos\([^\\{}]*)*\}[^{]*(?:\{\\p0\})?$/;

/** The same for events that need the same fonts. An effect's thousands of lines come down to a few. */
export function needsOf({ style, text }: AssEvent): string {
  if (ONLY_DRAWING.test(text)) return "";
  if (text.includes("\\{")) return `${style},${text}`;
  const end = text.lastIndexOf("}") + 1;
  const tagged = text.slice(0, end).replace(/\{[^}]*\}/g, (block) => `{${block.match(fontTag())?.join("") ?? ""}}`);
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

const HAS_DRAWING = /\\[ \t]*p[ \t(]*\+?0*[1-9]/;
const familyTag = lazy(() => new RegExp(`${fontTags("drawingScale")}[^\\\\}]*`, "g"));

/**
 * The fonts in effect at some events' drawings, one for each family but those `known`. No glyph of theirs is drawn, so
 * a missing one is no cause for a warning. But libass drops a drawing for which it finds no font at all.
 */
function drawingFonts(
  events: readonly AssEvent[],
  document: AssDocument,
  fonts: FontLibrary,
  known: Set<string>,
): FontUse[] {
  const setting = { meta: document.meta, styles: stylesByName(document), fonts: fonts.quiet() };
  const uses = new Map<string, FontUse>();
  const seen = new Set<string>();
  for (const event of events) {
    if (!HAS_DRAWING.test(event.text)) continue;
    if (seen.size === seen.add(`${event.style},${event.text.match(familyTag())?.join("")}`).size) continue;
    const context = { ...setting, style: document.findStyle(event.style), duration: 0 };
    for (const { drawing, state } of evaluate(parseText(event.text), context, 0).runs) {
      if (!drawing) continue;
      const font = fontOf(state, setting);
      const family = foldName(font.request.family);
      if (known.has(family)) continue;
      const use = memo(
        uses,
        family,
        (): FontUse => ({
          font,
          ...font.first,
          event,
          characters: new Set(),
          styles: new Set(),
        }),
      );
      use.styles.add(state.style.name);
    }
  }
  return [...uses.values()];
}

/** The fonts of the lines that a player draws: those of their text, then those that only drawings need. */
export function visibleFonts(document: AssDocument, fonts: FontLibrary): FontUse[] {
  const visible = document.events.filter(({ comment }) => !comment);
  const ofText = usedFonts(visible, document, fonts);
  const families = new Set(ofText.map(({ font }) => foldName(font.request.family)));
  return [...ofText, ...drawingFonts(visible, document, fonts, families)];
}

/** Adds the fonts that a player needs for `output` to `target`'s `[Fonts]` section. */
export function embedFonts(target: AssDocument, output: AssDocument, fonts: FontLibrary): void {
  const uses = visibleFonts(output, fonts);
  const ofText = uses.find(({ role, characters }) => role === "match" && characters.size > 0);
  const isOnlyPixels = ({ characters, styles }: FontUse): boolean =>
    characters.size === 0 && [...styles].every((name) => isPixelStyle(output.findStyle(name)));
  // Any font will do for the pixel style, so it takes one that is embedded anyway.
  const spared = ofText ? uses.filter(isOnlyPixels) : [];
  for (const name of spared.flatMap(({ styles }) => [...styles])) {
    target.setStyle(name, { fontname: ofText?.font.request.family });
  }
  const needed = uses.filter((use) => !spared.includes(use));
  attachFonts(target, fontsToShip(needed, fonts.warn));
}
