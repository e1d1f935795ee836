import type { AssDocument } from "../../../format/document.ts";
import type { EventFields } from "../../../format/event.ts";

/** What a format's `read` is given besides the text. */
export interface ReadContext {
  /** The new file, 1920 by 1080 with a Default style, for any headers and styles that the format has. */
  readonly document: AssDocument;
  /** Tells the user of a guess or of something skipped, at a line counted from 1. */
  warn(message: string, line?: number): void;
}

/**
 * A subtitle format that `importSubtitles`, `exportSubtitles` and `kirafx convert` know.
 * @example
 * const txt: SubtitleFormat = { name: "txt", extensions: ["txt"], write: (events) => events.map((e) => e.text).join("\n") };
 */
export interface SubtitleFormat {
  /** What the `format` option, `--from` and `--to` call it. */
  readonly name: string;
  /** Its files' endings, without the dot. */
  readonly extensions: readonly string[];
  /** Whether its files start with a BOM. */
  readonly bom?: boolean;
  /** Whether text is in this format, for files with the wrong ending. */
  detect?(text: string): boolean;
  /** The events of a file, whose text has been decoded and has `\n` line ends. Pass words through `escapeText`. */
  read?(text: string, context: ReadContext): readonly Partial<EventFields>[];
  /** A file for the events, which are the document's source lines in order of time. */
  write?(events: readonly EventFields[], document: AssDocument): string | Uint8Array;
}
