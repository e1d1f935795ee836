import type { BuiltIn } from "../built-ins.ts";

/** The tools for karaoke timing. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const KARAOKE_TOOLS: Readonly<Record<string, BuiltIn>> = {
  "time-kanji": () => import("./time-kanji.ts"),
  "copy-karaoke": () => import("./copy-karaoke.ts"),
  "tidy-karaoke": () => import("./tidy-karaoke.ts"),
};
