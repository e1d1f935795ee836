import type { BuiltIn } from "../built-ins.ts";

/** The tools for whole files. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const FILE_TOOLS: Readonly<Record<string, BuiltIn>> = {
  shift: () => import("./shift.ts"),
  "frame-rate": () => import("./frame-rate.ts"),
  snap: () => import("./snap.ts"),
  lead: () => import("./lead.ts"),
  resample: () => import("./resample.ts"),
  "color-matrix": () => import("./color-matrix.ts"),
  strip: () => import("./strip.ts"),
  dedupe: () => import("./dedupe.ts"),
  sort: () => import("./sort.ts"),
  "join-lines": () => import("./join-lines.ts"),
  "split-lines": () => import("./split-lines.ts"),
  "take-text": () => import("./take-text.ts"),
  revert: () => import("./revert.ts"),
};
