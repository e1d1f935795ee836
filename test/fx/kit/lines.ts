import { Ass } from "../../../src/index.ts";

/** The lines of a script. */
export const linesOf = async (text, options) => (await Ass.parse(text, { ...options, onWarning() {} })).lines;
