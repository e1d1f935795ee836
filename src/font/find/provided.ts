import { asBytes, decodeLatin1 } from "../../base/bytes.ts";
import { KirafxError, show, type Warning } from "../../base/error.ts";
import { type FilePath, toPath } from "../../base/file-path.ts";
import { assets } from "../../base/platform/assets.ts";
import { fontProvider } from "../../base/platform/fonts.ts";
import { describeFaces } from "../sfnt/face-info.ts";
import { type FontFile, memoryFontFile } from "../sfnt/font-file.ts";
import type { Candidate, FontOrigin } from "./candidate.ts";

/**
 * A font file's path, a folder of fonts, or a font file's bytes. Bytes are not copied, so leave them unchanged.
 * @example
 * const fonts = [await (await fetch("/fonts/title.otf")).arrayBuffer()];
 * const io = await Ass.parse(text, { fonts });
 */
export type FontSource = FilePath | Uint8Array | ArrayBuffer;

/** The endings of the files that do not hold one TrueType font, by their first four bytes. */
const EXTENSIONS: Readonly<Record<string, string>> = { OTTO: "otf", ttcf: "ttc" };

function filesOf(source: FontSource, index: number): FontFile[] {
  const bytes = asBytes(source);
  if (!(bytes instanceof Uint8Array)) {
    return fontProvider.filesAt(
      toPath(bytes, "The fonts option takes paths of font files and folders, or fonts' bytes"),
    );
  }
  return [memoryFontFile(`font-${index + 1}.${EXTENSIONS[decodeLatin1(bytes, 0, 4)] ?? "ttf"}`, bytes)];
}

/** The files that the `fonts` option names or holds. A path that does not exist is an error. */
export const optionFiles = (fonts: FontSource | readonly FontSource[] = []): FontFile[] =>
  [fonts].flat().flatMap(filesOf);

/** kirafx's own font, if it is there. */
export const bundledFiles = (): FontFile[] => [assets.font() ?? []].flat();

/** The faces in a file. One that gives none is skipped with a warning. */
export function candidatesIn(file: FontFile, origin: FontOrigin, warn: (warning: Warning) => void): Candidate[] {
  const inMemory =
    origin === "option"
      ? `${show(file.name)}, given as bytes in the fonts option,`
      : `The attached font ${show(file.name)}`;
  let problem = `${file.path ?? inMemory} is broken or is not a TrueType or OpenType font`;
  try {
    const faces = describeFaces(file);
    if (faces.length > 0) return faces.map((info) => ({ file, info, origin }));
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    problem = error.message;
  }
  warn({ code: "broken-font", message: `${problem}; it is skipped` });
  return [];
}
