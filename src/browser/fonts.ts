import type { FontProvider } from "../base/platform/fonts.ts";
import { refuseToRead } from "./files.ts";

export const fontProvider: FontProvider = {
  filesAt: (path) => refuseToRead(path, "font"),
  filesBeside: () => [],
  installed: () => undefined,
  remedy: "A page cannot use the system's fonts: fetch the font's file, and give its bytes in the fonts option",
};
