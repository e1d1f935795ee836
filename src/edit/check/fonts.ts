import { usedFonts } from "../../ass/io/used-fonts.ts";
import { memo } from "../../base/memo.ts";
import { foldName } from "../../font/find/match.ts";
import { type FontLibrary, isMissing } from "../../font/library.ts";
import { missingFontMessage, missingGlyphMessage } from "../../font/messages.ts";
import type { AssDocument } from "../../format/document.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { Finding } from "./finding.ts";

/** Each missing font, and the missing characters of each font, at the first line that needs them. */
export function fontFindings(events: readonly AssEvent[], document: AssDocument, fonts: FontLibrary): Finding[] {
  const found = new Map<string, { finding: () => Finding; characters: Set<number> }>();
  const uses = usedFonts(events, document, fonts).sort((a, b) => (a.event.lineNumber ?? 0) - (b.event.lineNumber ?? 0));
  for (const { font, face, characters, styles, event } of uses) {
    const { family } = font.request;
    const note = (code: string, key: string, message: (all: number[]) => string): Set<number> =>
      memo(found, `${code} ${foldName(family)}\n${key}`, () => {
        const all = new Set<number>();
        const finding = (): Finding => {
          [font.styleName] = styles;
          return { code, message: message([...all]), line: event.lineNumber };
        };
        return { finding, characters: all };
      }).characters;
    if (isMissing(font)) note("missing-font", "", () => missingFontMessage(font, fonts.suggestions(family)));
    // What a missing font would have had is not known, so only characters that nothing can draw are added to it.
    if (isMissing(font) && face) continue;
    for (const code of characters) {
      if (!font.isStandIn(font.answerFor(code), code)) continue;
      note("missing-glyph", face?.family ?? "", (all) => missingGlyphMessage(font, all, face)).add(code);
    }
  }
  return [...found.values()].map(({ finding }) => finding());
}
