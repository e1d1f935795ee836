import { basename } from "node:path";
import { Ass } from "../../ass/ass.ts";
import { usedFaces } from "../../ass/io/used-fonts.ts";
import { cachePath } from "../../base/paths.ts";
import { writeFileAtomic } from "../../base/write-file.ts";
import { shortHash } from "../hash.ts";

/** Where the copy of a subtitle file that is made for mpv goes. */
export const copyPath = (file: string): string => cachePath("mpv", shortHash(file), basename(file));

/**
 * The file for mpv to show. mpv knows only installed and embedded fonts, and with a substitute no piece would be where
 * it was measured. So a file that uses others is copied, with those embedded. `--sub-fonts-dir` would need mpv 0.36.
 */
export async function withFonts(file: string, fonts: string | readonly string[] | undefined): Promise<string> {
  const { document, fonts: library } = await Ass.load(file, { fonts, onWarning: () => {} });
  const unknown = [...usedFaces(document, library)].filter(
    ({ origin }) => origin !== "system" && origin !== "attachment",
  );
  if (unknown.length === 0) return file;
  for (const font of new Set(unknown.map((face) => face.file))) {
    document.addAttachment({ kind: "font", name: font.name, data: font.read(0, font.size) });
  }
  await writeFileAtomic(copyPath(file), document.chunks());
  return copyPath(file);
}
