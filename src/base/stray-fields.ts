// Some arguments are either written out or passed whole, as in `moveAlong(path, { ...particle, text })`. A field that
// came with the whole is no mistake, while one that was written and is not read deserves a warning.
import { warnOfUnknownOptions } from "./options.ts";

/** The fields of the things that kirafx gives out, each under one field that tells such a thing apart. */
const WHOLES: Readonly<Record<string, string>> = {
  // A particle, and a point on an outline.
  path: "i x y startTime endTime duration angle random path",
  tangent: "x y tangent angle",
  // A piece of a line, then a line or an event.
  inlineFx: "i rowI wordI sylI sylCharI text startTime endTime duration prespace postspace tags inlineFx highlights",
  marginV: "i comment layer startTime endTime style actor marginL marginR marginV effect text rawText lineNumber",
  // A glyph or merged pixels, the extents of a text, a picture, and an image as drawings.
  shape: "id fontname x y advance shape ink color alpha",
  ascent: "width height ascent descent",
  data: "width height data",
  drawings: "width height drawings bytes report",
};

const FIELDS_BY_MARK = Object.entries(WHOLES).map(([mark, fields]) => ({ mark, fields: new Set(fields.split(" ")) }));

/** Warns of the fields of `value` that `taker` does not read, but for those of a whole. True if there were any. */
export function warnOfStrayFields(value: object, taker: string, known: readonly string[]): boolean {
  if (typeof value !== "object")
    return warnOfUnknownOptions<Record<string, unknown>>(value, taker, known) !== undefined;
  let found = false;
  for (const key in value) {
    if (known.includes(key) || FIELDS_BY_MARK.some(({ mark, fields }) => fields.has(key) && mark in value)) continue;
    // An instance of a class was not written out for this call.
    if (Object.getPrototypeOf(value) !== Object.prototype) return false;
    warnOfUnknownOptions<Record<string, unknown>>({ [key]: true }, taker, known);
    found = true;
  }
  return found;
}
