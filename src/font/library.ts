import { KirafxError, show, type Warning } from "../base/error.ts";
import { lazy } from "../base/lazy.ts";
import { memo } from "../base/memo.ts";
import { type AssetName, prepareAssets } from "../base/platform/assets.ts";
import { fontProvider } from "../base/platform/fonts.ts";
import { Face } from "./face.ts";
import type { Candidate, FontOrigin, FontRequest } from "./find/candidate.ts";
import { Finder } from "./find/finder.ts";
import { foldName, isGenericFamily, needsFauxBold } from "./find/match.ts";
import { bundledFiles, candidatesIn, type FontSource, optionFiles } from "./find/provided.ts";
import { type Answer, Font } from "./font.ts";
import { missingFontMessage, missingGlyphMessage } from "./messages.ts";
import { readStyle } from "./sfnt/face-info.ts";
import { type FontFile, memoryFontFile } from "./sfnt/font-file.ts";
import type { Typeface } from "./typeface.ts";

export interface FontLibraryOptions {
  /** Font files or their bytes, and folders to search. Relative paths start from the working folder. */
  readonly fonts?: FontSource | readonly FontSource[];
  /** The subtitle file's folder. A `fonts` folder in it is searched. */
  readonly folder?: string;
  /** The fonts of the file's `[Fonts]` section. */
  readonly attachments?: readonly { readonly name: string; readonly data: Uint8Array }[];
  /** The file's own text, in the order in which playback draws it. It decides the order of fallback faces. */
  readonly texts?: () => Iterable<{ readonly request: FontRequest; readonly text: string }>;
  /** Makes a missing font or glyph an error. */
  readonly strict?: boolean;
  readonly warn?: (warning: Warning) => void;
}

type Place = readonly [FontOrigin, FontFile[]];

const numericWeight = (weight: number): number => (Math.abs(weight) === 1 ? 700 : weight > 0 ? weight : 400);

/** The same for requests that get the same font. */
const keyOf = ({ family, weight, italic }: FontRequest): string => `${numericWeight(weight)} ${italic} ${family}`;

/** For each font's key, the characters that are asked of it, in the order of their first use. */
function charactersByFont({ texts }: FontLibraryOptions): Map<string, Set<number>> {
  const byFont = new Map<string, Set<number>>();
  for (const { request, text } of texts?.() ?? []) {
    const characters = memo(byFont, keyOf(request), () => new Set<number>());
    for (const character of text) characters.add(character.codePointAt(0) as number);
  }
  return byFont;
}

/** The fonts that come with a subtitle file, in the order they are tried. */
function suppliedFonts(named: FontFile[], { folder, attachments = [] }: FontLibraryOptions): Place[] {
  return [
    ["option", named],
    ["folder", folder === undefined ? [] : fontProvider.filesBeside(folder)],
    ["attachment", attachments.map(({ name, data }) => memoryFontFile(name, data))],
  ];
}

const candidatesAt = (places: readonly Place[], warn: FontLibraryOptions["warn"] = () => {}): Candidate[] =>
  places.flatMap(([origin, files]) => files.flatMap((file) => candidatesIn(file, origin, warn)));

/** The assets that these fonts may need. Layout is synchronous, so a page has to unpack them beforehand. */
function assetsFor(places: readonly Place[]): AssetName[] {
  const hasVariableFont = candidatesAt(places).some(({ info }) => info.variation);
  return hasVariableFont ? ["harfbuzz", "font", "harfbuzz-subset"] : ["harfbuzz", "font"];
}

/** The fonts that one subtitle file can use. Nothing is read until a font is asked for. */
export class FontLibrary {
  /** Passes a warning on to the file's listener. */
  readonly warn: (warning: Warning) => void;
  readonly #options: FontLibraryOptions;
  readonly #finder: () => Finder;
  readonly #fonts = new Map<string, Font>();
  readonly #faces = new Map<Typeface, Map<string, Face>>();
  readonly #characters = lazy(() => charactersByFont(this.#options));
  readonly #warned = new Set<string>();

  private constructor(options: FontLibraryOptions, finder: () => Finder) {
    this.warn = options.warn ?? (() => {});
    this.#options = options;
    this.#finder = finder;
  }

  /** Rejects if a path in `fonts` does not exist. */
  static async open(options: FontLibraryOptions = {}): Promise<FontLibrary> {
    const named = optionFiles(options.fonts);
    const supplied = lazy(() => suppliedFonts(named, options));
    await prepareAssets(() => assetsFor(supplied()));
    const finder = lazy(() => new Finder(candidatesAt([...supplied(), ["bundled", bundledFiles()]], options.warn)));
    return new FontLibrary(options, finder);
  }

  /** The font for a request; equal requests give the same object. `styleName` is for warnings. */
  font(request: FontRequest, styleName?: string): Font {
    const font = memo(this.#fonts, keyOf(request), () => this.#resolve(request, styleName));
    font.styleName = styleName;
    return font;
  }

  /** A library of the same fonts that neither warns nor throws for a missing one, for a report that says so itself. */
  quiet(): FontLibrary {
    return new FontLibrary({ texts: this.#options.texts }, this.#finder);
  }

  /** The names of fonts that `family` may be a mistake for. */
  suggestions(family: string): string[] {
    return this.#finder().suggestions(family);
  }

  #resolve(asked: FontRequest, styleName?: string): Font {
    const vertical = asked.family.startsWith("@");
    const family = vertical ? asked.family.slice(1) : asked.family;
    const request = { family, weight: numericWeight(asked.weight), italic: asked.italic };
    const first = this.#find(request);
    if (!first)
      throw new KirafxError(`No font can stand in for ${show(family)}: kirafx's own is gone. Reinstall kirafx`);
    const font = new Font(request, vertical, first, {
      find: (wanted, codePoint) => this.#find(wanted, codePoint),
      charactersOf: () => this.#characters().get(keyOf(asked)) ?? [],
      lacks: (lacking, codePoint, substitute) => this.#lacks(lacking, codePoint, substitute),
    });
    font.styleName = styleName;
    if (isMissing(font)) this.#report("missing-font", family, () => missingFontMessage(font, this.suggestions(family)));
    return font;
  }

  #find(request: FontRequest, codePoint?: number): Answer | undefined {
    const choice = this.#finder().find(request, codePoint);
    if (!choice) return undefined;
    const { candidate, typeface, role } = choice;
    // For an installed variable font libass goes by the file's flags, whichever instance it draws.
    const style = candidate.origin === "system" ? readStyle(typeface.sfnt) : candidate.info;
    const faux = { bold: needsFauxBold(style, request.weight), italic: request.italic && !style.italic };
    const variants = memo(this.#faces, typeface, () => new Map<string, Face>());
    return { face: memo(variants, `${faux.bold} ${faux.italic}`, () => new Face(candidate, typeface, faux)), role };
  }

  #lacks(font: Font, codePoint: number, substitute: Face | undefined): void {
    const subject = `${font.request.family}\n${substitute?.family}`;
    this.#report("missing-glyph", subject, () => missingGlyphMessage(font, [codePoint], substitute));
  }

  #report(code: string, subject: string, message: () => string): void {
    if (this.#options.strict) throw new KirafxError(message());
    const key = `${code} ${foldName(subject)}`;
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    this.warn({ code, message: message() });
  }
}

/** Whether the font asked for was not found. A generic name such as `serif` is found if the system has an alias. */
export function isMissing({ request, first: { role } }: Font): boolean {
  return role === "fallback" || (role === "alias" && !isGenericFamily(request.family));
}
