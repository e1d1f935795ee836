import { KirafxError, show } from "../../base/error.ts";
import { oneLine } from "../../format/lines/values.ts";
import { parseTags } from "../../format/tags/parse-tags.ts";
import { isDrawingAfter } from "../../format/tags/text.ts";

const USE_TEMPLATE = "Put ass before a template, as in ass`{\\fad(200,200)\\t(\\fscx120)}`, to keep its backslashes";

/** The characters that JavaScript makes of the start of a tag in an ordinary string. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\f": "a form feed, which is what \\f as in \\fad or \\fs",
  "\t": "a tab, which is what \\t",
  "\b": "a backspace, which is what \\b as in \\bord or \\blur",
  "\r": "a carriage return, which is what \\r",
};

/** Finds nothing in nearly every line, which then needs no closer look. */
const SUSPECT = /[\b\t\f\r\n\0[]|NaN|undefined|Infinity|\{[^\\]/;
const ESCAPE_ANYWHERE = /[\b\f]|\t(?=\()/;
const ESCAPE_IN_BLOCK = /\t(?![\s\\])|\r(?!\n)/;
/** A block that is tags but for its backslashes, which an ordinary string drops before these letters. */
const BARE_TAGS =
  /^(?:an[1-9]|[kK][fo]?\d+|p[1-9]|[qisu][0-3])(?:$|[a-z]+[\d(&])|^(?:c&H|alpha&H|[xy]?shad\d|(?:pos|move|org|i?clip)\((?:-?[\d.]|m ))/;
const NOT_VALUE = /NaN|undefined|Infinity|\[object \w+\]/;
/** In plain text such a word may be meant, but not as the whole text. */
const ONLY_NOT_VALUE = /^(?:NaN|undefined|\[object \w+\])$/;

function* slipsOf(text: string): Generator<{ found: string; message: string }> {
  const escaped = (found: string) => ({
    found,
    message: `has ${ESCAPES[found]} becomes in an ordinary string. ${USE_TEMPLATE}`,
  });
  const notValue = (found: string, place: string) => ({
    found,
    message: `has ${found} in ${place}. Write it with the ass template, which names the tag that gets a bad value`,
  });
  const loose = ESCAPE_ANYWHERE.exec(text);
  if (loose) yield escaped(loose[0]);
  let isDrawing = false;
  for (const [, block, plain] of text.matchAll(/\{([^{}]*)\}|([^{]+)/g)) {
    if (plain !== undefined) {
      const word = (isDrawing ? NOT_VALUE : ONLY_NOT_VALUE).exec(plain);
      if (word) yield notValue(word[0], isDrawing ? "its drawing" : "the place of its words");
      continue;
    }
    const control = ESCAPE_IN_BLOCK.exec(block);
    const word = NOT_VALUE.exec(block);
    if (control) yield escaped(control[0]);
    if (word && block.includes("\\")) yield notValue(word[0], show(`{${block}}`).replaceAll("\\\\", "\\"));
    if (BARE_TAGS.test(block)) {
      yield { found: block, message: `has tags without backslashes: ${show(`{${block}}`)}. ${USE_TEMPLATE}` };
    }
    isDrawing = isDrawingAfter(parseTags(block), isDrawing);
  }
}

/**
 * A script's text as one line of a file. It is refused if it shows the marks of a mistake in JavaScript: tags in an
 * ordinary string, or a value that is not one. What the line's `source` text has too is its author's, and passes.
 */
export function checkedText(text: string, source: string): string {
  if (!SUSPECT.test(text)) return text;
  for (const { found, message } of slipsOf(text)) {
    if (!source.includes(found)) throw new KirafxError(`The text to write ${message}`);
  }
  return oneLine(text, "\\N");
}
