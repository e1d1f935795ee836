import { usedFonts } from "../../ass/io/used-fonts.ts";
import { oncePer } from "../../base/once-per.ts";
import type { Font } from "../../font/font.ts";
import type { FontLibrary } from "../../font/library.ts";
import type { AssDocument } from "../../format/document.ts";
import type { AssEvent } from "../../format/store/row.ts";
import type { FontSet } from "../libass/libass.ts";
import { fontSetOf } from "./font-set.ts";

/** Gathers the fonts that drawn events need. It only ever grows, so its newest set serves for all of them. */
export class FontSupply {
  readonly #library: FontLibrary;
  readonly #fonts = new Set<Font>();
  #made: { faces: number; set: FontSet } | undefined;

  constructor(library: FontLibrary) {
    this.#library = library;
  }

  /** Has the library choose a face for each character of `events`, as it does for a layout. */
  add(events: readonly AssEvent[], document: AssDocument): void {
    for (const { font } of usedFonts(events, document, this.#library)) this.#fonts.add(font);
  }

  /** Each request with its faces, as text: equal for two supplies whose sets draw alike. */
  describe(): string {
    const described = [...this.#fonts].map(({ request, vertical, answers }) => {
      const faces = answers.map(({ face: { file, info } }) => [file.path ?? file.name, file.size, info]);
      return [request, vertical, faces];
    });
    return JSON.stringify(described);
  }

  /** The same object for as long as no face is added. */
  get set(): FontSet {
    const fonts = [...this.#fonts];
    const faces = fonts.reduce((sum, font) => sum + font.answers.length, 0);
    if (this.#made?.faces !== faces) this.#made = { faces, set: fontSetOf(fonts) };
    return this.#made.set;
  }
}

/** The one supply of a file's fonts. */
export const supplyOf = oncePer((library: FontLibrary) => new FontSupply(library));
