import { roleOf } from "../../../ass/io/roles.ts";
import { decodeUtf8 } from "../../../base/bytes.ts";
import { KirafxError, show, type Warning } from "../../../base/error.ts";
import { type FilePath, readSource, toPath } from "../../../base/file-path.ts";
import { checkOptions } from "../../../base/options.ts";
import { files } from "../../../base/platform/files.ts";
import { warnOnConsole } from "../../../base/warn.ts";
import { AssDocument } from "../../../format/document.ts";
import { decodeText } from "../../../format/encoding/decode.ts";
import { checkBytes, parseAss } from "../../../format/parse.ts";
import { Source } from "../../../format/store/source.ts";
import { Warnings } from "../../../format/store/warnings.ts";
import { withNewlines } from "./damage.ts";
import { ass, type FormatOptions, findFormat, unknownFormat } from "./table.ts";

/** The options of `importSubtitles`. */
export interface ImportOptions extends FormatOptions {
  /** The file's encoding, if it has no BOM and the guess is wrong. */
  readonly encoding?: string;
  /** Told of each guess and of what was skipped. By default they are printed. */
  onWarning?(warning: Warning): void;
}

const EMPTY = `[Script Info]
ScriptType: v4.00+
PlayResX: 1920
PlayResY: 1080
WrapStyle: 0
ScaledBorderAndShadow: yes
YCbCr Matrix: None

[V4+ Styles]

[Events]
`;
const STYLE = { fontsize: 72, outline: 3, shadow: 0, marginL: 60, marginR: 60, marginV: 50, encoding: 1 };

/** Says that the script was made for a video of its own size, which a format's `read` may have changed. */
function addLayoutResolution(document: AssDocument): void {
  const { playResX, playResY, layoutResX } = document.meta;
  if (layoutResX !== undefined) return;
  document.setHeader("LayoutResX", playResX);
  document.setHeader("LayoutResY", playResY);
}

/**
 * Reads an SRT, WebVTT, LRC or ASS file, or its bytes, as an ASS document. Timed words become karaoke.
 * @example
 * const io = await Ass.parse(importSubtitles("song.lrc").toBytes());
 */
export function importSubtitles(source: FilePath | Uint8Array | ArrayBuffer, options: ImportOptions = {}): AssDocument {
  checkOptions(options, "importSubtitles", {
    format: "string",
    formats: "any",
    encoding: "string",
    onWarning: "function",
  });
  const { encoding, onWarning = warnOnConsole } = options;
  const { bytes, path } = readSource(source, "Expected a file's path or its bytes", "subtitle file");
  const decoded = decodeText(bytes, { encoding, path });
  const text = withNewlines(decodeUtf8(decoded.utf8));
  if (text.trim() === "") throw new KirafxError("the file is empty. Give a subtitle file", { file: path });
  const format = findFormat(path, options, text);
  if (!format) throw unknownFormat(path, options, "--from");
  const document = format === ass ? parseAss(bytes, { encoding, path }) : parseAss(EMPTY, { path });
  const warnings = new Warnings(path);
  if (format.read) {
    checkBytes(decoded, new Source(decoded.utf8, path), warnings);
    document.setStyle("Default", STYLE);
    const events = format.read(text, { document, warn: (message, line) => warnings.add("import", message, line) });
    if (!Array.isArray(events))
      throw new KirafxError(`The read of ${format.name} gave ${show(events)}, not a list of events`);
    document.insertEvents(events);
    addLayoutResolution(document);
  }
  for (const warning of [...document.warnings, ...warnings.toList()]) onWarning(warning);
  if (format === ass || document.events.length > 0) return document;
  throw new KirafxError(`read as ${format.name}, the file has no timed lines`, { file: path });
}

/**
 * Writes a document as SRT, WebVTT, LRC or ASS, whole or not at all, and returns the size in bytes.
 * @example
 * await exportSubtitles(io.document, "song.lrc");
 */
export async function exportSubtitles(
  document: AssDocument,
  target: FilePath,
  options: FormatOptions = {},
): Promise<number> {
  if (!(document instanceof AssDocument))
    throw new KirafxError(`Expected a document such as io.document, not ${show(document)}`);
  const path = toPath(target, "Expected a file's path");
  checkOptions(options, "exportSubtitles", { format: "string", formats: "any" });
  const format = findFormat(path, options);
  if (!format) throw unknownFormat(path, options, "--to");
  if (document.path !== undefined && files.isSame(document.path, path)) {
    throw new KirafxError("this is the input file. Save under another name", { file: path });
  }
  // The lines that an effect made mean nothing without their tags, so an effect file gives those it was made from.
  const sources = document.events.filter((event) => roleOf(event) === "source");
  const events = sources.length > 0 ? sources : document.events.filter((event) => !event.comment);
  const content = format.write?.(
    events.sort((a, b) => a.startTime - b.startTime),
    document,
  );
  if (typeof content !== "string" && !(content instanceof Uint8Array)) {
    throw new KirafxError(`The write of ${format.name} gave ${show(content)}, not text or bytes`);
  }
  return files.write(path, format.bom ? ["\uFEFF", content] : content);
}
