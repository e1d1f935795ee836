import type { Warning } from "../../base/error.ts";
import type { OptionKinds } from "../../base/options.ts";
import type { FontSource } from "../../font/find/provided.ts";
import type { TimestampsOption } from "../../time/source.ts";

/** How `Ass.load` reads a file, and what a run does with its lines. */
export interface LoadOptions {
  /** The fonts to look at first: files, folders, or the bytes of font files. */
  readonly fonts?: FontSource | readonly FontSource[];
  /** Makes a missing font or glyph an error instead of a warning. */
  readonly strictFonts?: boolean;
  /** The file's encoding, such as `shift_jis`, if the guess is wrong. */
  readonly encoding?: string;
  /** Whether a source line that produced output stays in the file as a comment. It does by default. */
  readonly keepOriginal?: boolean;
  /** Keeps the `fx` lines of earlier runs, which new ones otherwise replace. */
  readonly keepFx?: boolean;
  /** Stacks the characters of lines aligned 4, 5 or 6 in a column. */
  readonly verticalKanji?: boolean;
  /** Reads `漢|かん` in syllables as furigana. */
  readonly furigana?: boolean;
  /** Reads furigana only in lines that plainly have it. `furigana`, true or false, overrides this. */
  readonly detectFurigana?: boolean;
  /** The video's width over its height, such as `16 / 9`, in place of what the video or the headers say. */
  readonly aspect?: number;
  /** Whose measurements to match: libass's by default, or those that Aegisub gives on Windows. */
  readonly metrics?: "libass" | "aegisub";
  /** The frame times, if not those of the file's own video or timecodes. */
  readonly timestamps?: TimestampsOption;
  /** Stores the original of each line that a tool changes, so that `revert` can bring it back. */
  readonly revertible?: boolean;
  /** Takes each warning as it arises. Without it they are printed to standard error. */
  readonly onWarning?: (warning: Warning) => void;
}

/** How `io.save` writes. */
export interface SaveOptions {
  /** Allows saving over the file that was loaded. */
  readonly overwriteInput?: boolean;
  /** Embeds the fonts that the result uses, so that it plays right on a machine without them. */
  readonly embedFonts?: boolean;
}

/** What `io.save` wrote. */
export interface SaveSummary {
  /** The path it was given. */
  readonly path: string;
  /** The file's size. */
  readonly bytes: number;
  /** Lines from `writeLine`. */
  readonly written: number;
  /** The `fx` lines of an earlier run that they replaced. */
  readonly replaced: number;
  /** Lines of the input that were changed, added or removed in place. */
  readonly edited: number;
}

export const LOAD_OPTIONS: OptionKinds<LoadOptions> = {
  fonts: "any",
  strictFonts: "boolean",
  encoding: "string",
  keepOriginal: "boolean",
  keepFx: "boolean",
  verticalKanji: "boolean",
  furigana: "boolean",
  detectFurigana: "boolean",
  aspect: "number",
  metrics: ["libass", "aegisub"],
  timestamps: "any",
  revertible: "boolean",
  onWarning: "function",
};

export const SAVE_OPTIONS: OptionKinds<SaveOptions> = { overwriteInput: "boolean", embedFonts: "boolean" };
