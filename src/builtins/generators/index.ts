import type { BuiltIn } from "../built-ins.ts";

/** The tools that make new typesetting. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const GENERATORS: Readonly<Record<string, BuiltIn>> = {
  gradient: () => import("./gradient.ts"),
  "soft-clip": () => import("./soft-clip.ts"),
  interpolate: () => import("./interpolate.ts"),
  zones: () => import("./zones.ts"),
  "carry-edit": () => import("./carry-edit.ts"),
  "move-clip": () => import("./move-clip.ts"),
  "border-split": () => import("./border-split.ts"),
  "layered-glow": () => import("./layered-glow.ts"),
  "number-layers": () => import("./number-layers.ts"),
  "text-on-path": () => import("./text-on-path.ts"),
  perspective: () => import("./perspective.ts"),
  image: () => import("./image.ts"),
  "note-box": () => import("./note-box.ts"),
};
