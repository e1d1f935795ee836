import type { BuiltIn } from "../built-ins.ts";

/** The karaoke effects. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const GALLERY: Readonly<Record<string, BuiltIn>> = {
  bounce: () => import("./bounce.ts"),
};
