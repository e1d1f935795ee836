import { lazy } from "../base/lazy.ts";

/** Latin, Greek, Cyrillic, kana, kanji, whole Hangul syllables and their punctuation: none of them combines. */
const STANDS_ALONE =
  /^[\n -~\u00a0-\u02ff\u0370-\u0482\u2010-\u2027\u3000-\u3029\u3041-\u3096\u309b-\u9fff\uac00-\ud7a3\uff01-\uff9d]*$/;
/** The segmenter's time grows with the square of its input, so it is fed this many code units at a time. */
const WINDOW = 512;

const segmenter = lazy(() => new Intl.Segmenter("en", { granularity: "grapheme" }));

/** Splits text into what a reader sees as characters. */
export function graphemes(text: string): string[] {
  if (STANDS_ALONE.test(text)) return [...text];
  const found: string[] = [];
  for (let at = 0; at < text.length; ) {
    const end = at + WINDOW + Number((text.codePointAt(at + WINDOW - 1) ?? 0) > 0xffff);
    const clusters = Array.from(segmenter().segment(text.slice(at, end)), ({ segment }) => segment);
    // The last one may go on past the window.
    if (end < text.length && clusters.length > 1) clusters.pop();
    for (const cluster of clusters) at += cluster.length;
    found.push(...clusters);
  }
  return found;
}
