import { indexOfByte, indexOfBytes, isUtf8 } from "../base/bytes.ts";
import { checkOptions } from "../base/options.ts";
import { AssDocument } from "./document.ts";
import { type Decoded, decodeText, type ParseOptions } from "./encoding/decode.ts";
import { notAssError } from "./sniff.ts";
import { readRows } from "./store/read.ts";
import { titleAt } from "./store/sections.ts";
import { Source } from "./store/source.ts";
import { checkResolution, checkStyles, Warnings } from "./store/warnings.ts";

const NUL = 0;
/** U+FFFD in UTF-8, which a decoder leaves where it could not read. */
const REPLACEMENT_CHARACTER = [0xef, 0xbf, 0xbd];

const hasNul = (bytes: Uint8Array): boolean => indexOfByte(bytes, NUL) >= 0;

/** Warns of a guessed encoding, and of each line with invalid bytes or a NUL. */
export function checkBytes({ encoding, guessed, damaged }: Decoded, source: Source, warnings: Warnings): void {
  const remedy = "If the text looks wrong, name the right one with --encoding or the encoding option";
  if (guessed) warnings.add("guessed-encoding", `The encoding was guessed to be ${encoding}. ${remedy}`);
  if (!damaged && !hasNul(source.bytes)) return;
  const isInvalid = (bytes: Uint8Array): boolean =>
    encoding === "utf-8" ? !isUtf8(bytes) : indexOfBytes(bytes, REPLACEMENT_CHARACTER) >= 0;
  for (let line = 0; line < source.count; line++) {
    const bytes = source.bytes.subarray(source.start(line), source.end(line));
    if (damaged && isInvalid(bytes)) {
      warnings.add("invalid-bytes", `Some bytes are not valid in the ${encoding} encoding. ${remedy}`, line + 1);
    }
    if (hasNul(bytes)) warnings.add("nul-byte", "libass stops reading at this line's NUL byte. Remove it", line + 1);
  }
}

/**
 * Reads an ASS or SSA file as leniently as libass does, into a document that keeps every byte. It needs no fonts.
 * Bytes are not copied, so leave them unchanged.
 * @example
 * const document = parseAss(readFileSync("song.ass"));
 * for (const event of document.events) console.log(event.lineNumber, event.text);
 */
export function parseAss(input: string | Uint8Array, options: ParseOptions = {}): AssDocument {
  const decoded = decodeText(input, checkOptions(options, "parseAss", ["encoding", "path"]));
  const source = new Source(decoded.utf8, options.path);
  const warnings = new Warnings(options.path);
  const { rows, dialect } = readRows(source, warnings, options.path);
  const isAss = rows.titles.some((slot) => titleAt(rows, slot).known && titleAt(rows, slot).zone !== "fonts");
  if (!isAss) throw notAssError(decoded.utf8, options.path);
  checkBytes(decoded, source, warnings);
  checkResolution(rows, warnings);
  checkStyles(rows, warnings);
  if (dialect.type === "unknown") {
    warnings.add("missing-script-type", "libass refuses a file with no ScriptType and no styles; it is read as ASS", 1);
  }
  return new AssDocument({ input, decoded, dialect, path: options.path, warnings: warnings.toList() }, rows);
}
