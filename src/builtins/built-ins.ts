import type { Effect } from "kirafx";
import { FILE_TOOLS } from "./files/index.ts";
import { GALLERY } from "./gallery/index.ts";
import { GENERATORS } from "./generators/index.ts";
import { KARAOKE_TOOLS } from "./karaoke/index.ts";
import { SIGN_TOOLS } from "./signs/index.ts";

/** Loads the module of a built-in, whose default export is the effect. */
export type BuiltIn = () => Promise<{ readonly default: Effect }>;

/** The built-ins by folder, under the headings of `kirafx list`. */
export const GROUPS = [
  { folder: "gallery", heading: "Karaoke effects", members: GALLERY },
  { folder: "signs", heading: "Sign tools", members: SIGN_TOOLS },
  { folder: "generators", heading: "Generators", members: GENERATORS },
  { folder: "karaoke", heading: "Karaoke timing", members: KARAOKE_TOOLS },
  { folder: "files", heading: "Whole files", members: FILE_TOOLS },
] as const;

/** Every built-in by name. */
export const BUILT_INS: Readonly<Record<string, BuiltIn>> = Object.assign({}, ...GROUPS.map(({ members }) => members));
