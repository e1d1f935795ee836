import { KirafxError, show } from "../base/error.ts";
import { parseText } from "../format/tags/text.ts";
import { Line } from "./line.ts";
import { Piece } from "./piece.ts";

function hasContent(item: { readonly text: string }): boolean {
  if (typeof item?.text !== "string") throw new KirafxError(`nonEmpty takes lines or pieces, not ${show(item)}`);
  if (item instanceof Line) {
    return (
      /\S/.test(item.text.replace(/\\[Nnh]/g, "")) || parseText(item.rawText).some((part) => part.type === "drawing")
    );
  }
  return /\S/.test(item.text) || (item instanceof Piece && item.hasDrawing);
}

/**
 * The lines or pieces that have something to draw: text other than spaces, or a drawing. Each keeps its `i`.
 * @example
 * for (const syl of nonEmpty(line.syls)) console.log(syl.text);
 */
export function nonEmpty<T extends { readonly text: string }>(items: Iterable<T>): T[] {
  if (typeof items !== "object" || !items?.[Symbol.iterator]) {
    throw new KirafxError(`nonEmpty takes a list such as line.syls, not ${show(items)}`);
  }
  // An effect's `lines` follows the line being worked on, and its own `filter` keeps that.
  return (Array.isArray(items) ? items : [...items]).filter(hasContent);
}
