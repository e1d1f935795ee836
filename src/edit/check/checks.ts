import { unbalancedBraces, unbalancedParentheses } from "./brackets.ts";
import { malformedDrawing } from "./drawings.ts";
import type { Check } from "./finding.ts";
import { drawingAsText, tagsAsText } from "./shown-code.ts";
import { repeatedTag } from "./tags/repeated.ts";
import { malformedTransform } from "./tags/transform.ts";
import { unknownResetStyle, unknownTag, vsFilterModTag } from "./tags/unknown.ts";
import { malformedColor, malformedTag } from "./tags/values.ts";
import { karaokeTooLong, reversedTimes, rtlOrder } from "./timing.ts";

/** The checks of each event, by the code of their findings. */
export const CHECKS: Readonly<Record<string, Check>> = {
  "unbalanced-braces": unbalancedBraces,
  "unbalanced-parentheses": unbalancedParentheses,
  "tags-as-text": tagsAsText,
  "drawing-as-text": drawingAsText,
  "malformed-color": malformedColor,
  "malformed-transform": malformedTransform,
  "malformed-drawing": malformedDrawing,
  "malformed-tag": malformedTag,
  "unknown-tag": unknownTag,
  "vsfiltermod-tag": vsFilterModTag,
  "repeated-tag": repeatedTag,
  "unknown-style": unknownResetStyle,
  "karaoke-too-long": karaokeTooLong,
  "reversed-times": reversedTimes,
  "rtl-order": rtlOrder,
};

/** The findings that come from reading the file, from its fonts, and from drawing it. */
const OTHERS = `guessed-encoding invalid-bytes nul-byte missing-script-type missing-playres ignored-line odd-time odd-number
  unknown-column short-style long-style padded-name duplicate-style late-style missing-font missing-glyph broken-font
  garbled-line color-matrix past-limit slow-frames`;

export const CODES: readonly string[] = [...Object.keys(CHECKS), ...OTHERS.split(/\s+/)];
