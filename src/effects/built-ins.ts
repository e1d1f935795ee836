import type { Effect } from "kirafx";

/** Loads the module of a built-in, whose default export is the effect. */
export type BuiltIn = () => Promise<{ readonly default: Effect }>;

/** The karaoke effects, in the order `kirafx list` shows them. Each is `gallery/<name>.ts`. */
export const GALLERY: Readonly<Record<string, BuiltIn>> = {
  // A row: bounce: () => import("./gallery/bounce.ts"),
};

/** The typesetting and editing tools, in the order `kirafx list` shows them. Each is `tools/<name>.ts`. */
export const TOOLS: Readonly<Record<string, BuiltIn>> = {
  // A row: shift: () => import("./tools/shift.ts"),
};
