import type { Check } from "./finding.ts";

/** A tag with its value, which a path such as `C:\box` or an escape such as `\N` does not look like. */
const TAG =
  /\\(?:(?:pos|move|org|fade?|i?clip|t)\(|(?:[1-4]?c|[1-4]a|alpha)&H|(?:an|[xy]?bord|[xy]?shad|blur|be|fs(?:c[xy]|p)?|fr[xyz]?|fa[xy]|k[fo]?|[bip])-?\d)[^\\\s]{0,20}/;
const DRAWING = /(?:^|\s)m -?[\d.]+ -?[\d.]+ [lbs] -?[\d.]+ -?[\d.]+/;

export const tagsAsText: Check = ({ parts }) =>
  parts.flatMap((part) => {
    // After a brace that is never closed, the brace is the fault.
    const found = part.type === "text" && !/[{}]/.test(part.text) && TAG.exec(part.text);
    return found ? `${found[0]} is outside braces, so it is shown as text. Put tags between { and }` : [];
  });

export const drawingAsText: Check = ({ parts }) =>
  parts.some((part) => part.type === "text" && DRAWING.test(part.text) && !/[{}\\]/.test(part.text))
    ? ["A drawing is shown as text. Put \\p1 in the tags before it"]
    : [];
