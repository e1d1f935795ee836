import { decodeLatin1, decodeUtf8 } from "../base/bytes.ts";
import { KirafxError } from "../base/error.ts";

const CONVERT = "Make it ASS first with: kirafx convert <file> <out.ass>";

const TEXT_KINDS: readonly [RegExp, string][] = [
  [/^\s*$/, "the file is empty. Give an ASS or SSA subtitle file"],
  [/^\s*WEBVTT/, `this is a WebVTT file, not ASS. ${CONVERT}`],
  [/\d:\d\d[,.]\d{1,3} *-->/, `this is an SRT file, not ASS. ${CONVERT}`],
  [/^\[\d+:\d\d[.:\]]/m, `this is an LRC lyrics file, not ASS. ${CONVERT}`],
];

/** Refuses a binary file by its first bytes. A video may hold a whole ASS header further on. */
export function refuseBinary(bytes: Uint8Array, file?: string): void {
  const head = decodeLatin1(bytes, 0, 1024);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: text has none of these
  const control = head.search(/[\x00-\x08\x0e-\x19\x1c-\x1f]/);
  if (control < 0 || /\[(?:script info|v4\+? styles|events)\]|\d -->|\[\d+:\d/i.test(head.slice(0, control))) return;
  const remedy = head.startsWith("\x1aE\xdf\xa3")
    ? "Take the subtitles out of this Matroska file with mkvextract"
    : "Give an ASS or SSA subtitle file";
  throw new KirafxError(`this is a binary file, not subtitles. ${remedy}`, { file });
}

/** The error for text with none of ASS's sections, which says what it is instead. */
export function notAssError(bytes: Uint8Array, file?: string): KirafxError {
  const head = decodeUtf8(bytes, 0, 4096);
  const other = "this is not an ASS file: it has no [Script Info], [V4+ Styles] or [Events] section";
  return new KirafxError(TEXT_KINDS.find(([pattern]) => pattern.test(head))?.[1] ?? other, { file });
}
