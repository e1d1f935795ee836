import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path inside the checkout. */
export const repoPath = (...parts) => join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);

/** A new empty folder outside the checkout, removed when the test run ends. */
export const scratchDir = () => mkdtempSync(join(process.env.KIRAFX_TEST_SCRATCH, "t-"));

/** The example song, in the bundled font. */
export const SONG = repoPath("examples", "song.ass");

const google = (name, ...file) => repoPath("node_modules", "@expo-google-fonts", name, ...file);

/** Font files that come from npm, for tests that must not need system fonts. */
export const FONTS = {
  rounded: google("m-plus-rounded-1c", "400Regular", "MPLUSRounded1c_400Regular.ttf"),
  roundedBold: google("m-plus-rounded-1c", "700Bold", "MPLUSRounded1c_700Bold.ttf"),
  arabic: google("noto-sans-arabic", "400Regular", "NotoSansArabic_400Regular.ttf"),
  hebrew: google("noto-sans-hebrew", "400Regular", "NotoSansHebrew_400Regular.ttf"),
  thai: google("noto-sans-thai", "400Regular", "NotoSansThai_400Regular.ttf"),
  devanagari: google("noto-sans-devanagari", "400Regular", "NotoSansDevanagari_400Regular.ttf"),
  dejavuSans: repoPath("node_modules", "dejavu-fonts-ttf", "ttf", "DejaVuSans.ttf"),
  dejavuSerif: repoPath("node_modules", "dejavu-fonts-ttf", "ttf", "DejaVuSerif.ttf"),
  sourceSansCff: repoPath("node_modules", "source-sans", "OTF", "SourceSans3-Regular.otf"),
  sourceSansVariable: repoPath("node_modules", "source-sans", "VF", "SourceSans3VF-Upright.ttf"),
};
