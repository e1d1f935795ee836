import type { BuiltIn } from "../built-ins.ts";

/** The tools for whole files. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const FILE_TOOLS: Readonly<Record<string, BuiltIn>> = {};
