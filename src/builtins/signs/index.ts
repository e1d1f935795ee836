import type { BuiltIn } from "../built-ins.ts";

/** The tools that rework a line's tags or form. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const SIGN_TOOLS: Readonly<Record<string, BuiltIn>> = {
  tags: () => import("./tags.ts"),
  "to-shape": () => import("./to-shape.ts"),
  split: () => import("./split.ts"),
  align: () => import("./align.ts"),
  "bake-frames": () => import("./bake-frames.ts"),
};
