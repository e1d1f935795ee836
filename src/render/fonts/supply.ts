import { KirafxError } from "../../base/error.ts";
import type { Font } from "../../font/font.ts";
import type { FontLibrary } from "../../font/library.ts";
import type { AssDocument } from "../../format/document.ts";
import type { AssEvent } from "../../format/store/row.ts";
import { evaluate } from "../../format/tags/evaluate.ts";
import { parseText } from "../../format/tags/text.ts";
import { fontOf } from "../../layout/shaping.ts";
import { oncePer } from "../../shape/search.ts";
import type { FontSet } from "../libass/libass.ts";
import { fontSetOf } from "./font-set.ts";

/** Every tag that can change the font or what counts as text, and a few that only look like one. */
const FONT_TAG = /\\[ \t]*(?:fn|r|q|b(?!e|ord|lur)|i(?!clip)|p(?!os))[^\\]*/g;

/** The same for events that need the same fonts. An effect's thousands of lines come down to a few. */
function needsOf({ style, text }: AssEvent): string {
  if (text.includes("\\{")) return `${style},${text}`;
  const end = text.lastIndexOf("}") + 1;
  const tagged = text.slice(0, end).replace(/\{[^}]*\}/g, (block) => `{${block.match(FONT_TAG)?.join("") ?? ""}}`);
  return `${style},${tagged}${text.slice(end)}`;
}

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
    const { meta } = document;
    const styles = Object.fromEntries(document.styles.map((style) => [style.name, style]));
    const setting = { meta, styles, fonts: this.#library };
    const seen = new Set<string>();
    for (const event of events) {
      if (seen.size === seen.add(needsOf(event)).size) continue;
      try {
        const context = { meta, styles, style: document.findStyle(event.style), duration: 0 };
        for (const { drawing, state, text } of evaluate(parseText(event.text), context, 0).runs) {
          if (!drawing) this.#addText(fontOf(state, setting), text);
        }
      } catch (cause) {
        if (!(cause instanceof KirafxError) || cause.file !== undefined) throw cause;
        throw new KirafxError(cause.message, { file: document.path, line: event.lineNumber, cause });
      }
    }
  }

  #addText(font: Font, text: string): void {
    this.#fonts.add(font);
    for (const char of text) font.answerFor(char.codePointAt(0) as number);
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
