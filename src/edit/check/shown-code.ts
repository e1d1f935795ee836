import { lazy } from "../../base/lazy.ts";
import { namePattern, takesList, valueArgument } from "../../format/tags/lookup.ts";
import type { Check } from "./finding.ts";

const withSyntax = (...syntaxes: unknown[]): string =>
  namePattern((tag) => syntaxes.includes(valueArgument(tag)?.syntax));

/** A tag with its value, which a path such as `C:\box` or an escape such as `\N` or `\u3042` does not look like. */
const shownTag = lazy(
  () =>
    new RegExp(
      String.raw`\\(?!u[\da-fA-F]{4})(?:${namePattern(takesList)}\(|${withSyntax("hex")}&H|${withSyntax("real", "integer")}-?\d)[^\\\s]{0,20}`,
    ),
);
const DRAWING = /(?:^|\s)m -?[\d.]+ -?[\d.]+ [lbs] -?[\d.]+ -?[\d.]+/;

export const tagsAsText: Check = ({ parts }) =>
  parts.flatMap((part) => {
    // After a brace that is never closed, the brace is the fault.
    const found = part.type === "text" && !/[{}]/.test(part.text) && shownTag().exec(part.text);
    return found ? `${found[0]} is outside braces, so it is shown as text. Put tags between { and }` : [];
  });

export const drawingAsText: Check = ({ parts }) =>
  parts.some((part) => part.type === "text" && DRAWING.test(part.text) && !/[{}\\]/.test(part.text))
    ? ["A drawing is shown as text. Put \\p1 in the tags before it"]
    : [];
