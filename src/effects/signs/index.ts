import type { BuiltIn } from "../built-ins.ts";

/** The tools that rework a line's tags or form. Each is `<name>.ts` in this folder, and `kirafx list` keeps this order. */
export const SIGN_TOOLS: Readonly<Record<string, BuiltIn>> = {};
