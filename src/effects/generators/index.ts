import type { BuiltIn } from "../built-ins.ts";

/** The tools that make new typesetting. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const GENERATORS: Readonly<Record<string, BuiltIn>> = {};
