import { basename } from "node:path";
import { Ass } from "../../ass/ass.ts";
import { attachFonts, fontsToShip } from "../../ass/io/ship-fonts.ts";
import { visibleFonts } from "../../ass/io/used-fonts.ts";
import { writeFileAtomic } from "../disk/write.ts";
import { cachePath } from "../paths.ts";
import { shortHash } from "../short-hash.ts";

/** Where the copy of a subtitle file that is made for mpv goes. */
export const copyPath = (file: string): string => cachePath("mpv", shortHash(file), basename(file));

/**
 * The file for mpv to show. mpv knows only installed and embedded fonts, and with a substitute no piece would be where
 * it was measured. So a file that uses others is copied, with those embedded. `--sub-fonts-dir` would need mpv 0.36.
 */
export async function withFonts(file: string, fonts: string | readonly string[] | undefined): Promise<string> {
  const { document, fonts: library } = await Ass.load(file, { fonts, onWarning: () => {} });
  const unknown = visibleFonts(document, library).filter(
    ({ face }) => face && face.origin !== "system" && face.origin !== "attachment",
  );
  attachFonts(
    document,
    fontsToShip(unknown, () => {}),
  );
  if (!document.edited) return file;
  await writeFileAtomic(copyPath(file), document.chunks());
  return copyPath(file);
}
