import type { BuiltIn } from "../built-ins.ts";

/** The karaoke effects. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const GALLERY: Readonly<Record<string, BuiltIn>> = {
  karaoke: () => import("./karaoke.ts"),
  sweep: () => import("./sweep.ts"),
  bounce: () => import("./bounce.ts"),
  glow: () => import("./glow.ts"),
  sparkles: () => import("./sparkles.ts"),
  dissolve: () => import("./dissolve.ts"),
  shatter: () => import("./shatter.ts"),
  handwriting: () => import("./handwriting.ts"),
  wave: () => import("./wave.ts"),
  morph: () => import("./morph.ts"),
  ruby: () => import("./ruby.ts"),
};
