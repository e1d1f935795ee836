import { show } from "../base/error.ts";
import { unicodeTwin } from "../base/lists.ts";
import { fontProvider } from "../base/platform/fonts.ts";
import { twinMessage } from "../format/unicode-form.ts";
import type { Face } from "./face.ts";
import type { Font } from "./font.ts";

const MOST_SHOWN = 5;

const subject = ({ request, styleName }: Font): string =>
  `Font ${show(request.family)}${styleName === undefined ? "" : ` (style ${show(styleName)})`}`;

/** A character as messages quote it: `"あ" (U+3042)`. */
const showCharacter = (codePoint: number): string =>
  `${show(String.fromCodePoint(codePoint))} (U+${codePoint.toString(16).toUpperCase().padStart(4, "0")})`;

export function missingFontMessage(font: Font, suggestions: readonly string[]): string {
  const { face, role } = font.first;
  const substitute = `${role === "alias" ? "the system's alias" : "the substitute"} is ${show(face.family)}`;
  const twin = unicodeTwin(font.request.family, suggestions);
  if (twin !== undefined)
    return `${subject(font)} was not found; ${substitute}. ${twinMessage(font.request.family, twin)}`;
  const hint = suggestions.length > 0 && role !== "alias" ? ` Did you mean ${suggestions.map(show).join(" or ")}?` : "";
  return `${subject(font)} was not found; ${substitute}.${hint} ${fontProvider.remedy}`;
}

export function missingGlyphMessage(font: Font, codePoints: readonly number[], substitute: Face | undefined): string {
  const more = codePoints.length - MOST_SHOWN;
  const characters =
    codePoints.slice(0, MOST_SHOWN).map(showCharacter).join(", ") + (more > 0 ? ` or ${more} more` : "");
  const outcome = substitute
    ? `the substitute is ${show(substitute.family)}, which may differ on other machines`
    : "there is no substitute, so a box is drawn";
  return `${subject(font)} has no ${characters}; ${outcome}. Choose another font`;
}
