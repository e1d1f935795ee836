import type { FontRequest } from "../../font/find/candidate.ts";
import type { Match } from "../../font/find/match.ts";
import type { FontFile } from "../../font/sfnt/font-file.ts";

export { fontProvider } from "#platform/fonts";

/** The installed fonts, and the system's word on what to use in place of a font or glyph that is missing. */
export interface InstalledFonts {
  /** Every name that finds a face. */
  names(): string[];
  /** The faces that answer to `name`, the plainest first. */
  matches(name: string, request: FontRequest): Match[];
  /** The families that the system puts in the place of `family`, best first. */
  aliases(family: string): readonly string[];
  /** The families to search, in order, for a character that no font asked for has. */
  fallbacks(): readonly string[];
}

/** The fonts that do not come as bytes. */
export interface FontProvider {
  /** The font file at a path, or those under a folder. A path that does not exist is an error. */
  filesAt(path: string): FontFile[];
  /** The files in the `fonts` folder, in any case of letters, inside `folder`. */
  filesBeside(folder: string): FontFile[];
  /** The system's fonts as they are now; undefined if they are out of reach or turned off. */
  installed(): InstalledFonts | undefined;
  /** How a user supplies a font that is missing, as a sentence. */
  readonly remedy: string;
}
