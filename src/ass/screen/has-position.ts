import { lazy } from "../../base/lazy.ts";
import { tagPattern } from "../../format/tags/lookup.ts";

const positionTag = lazy(() => new RegExp(tagPattern(({ slots }) => slots.includes("position"))));

/** Whether a line's text has a `\pos` or a `\move`. It does not parse the text, so it suits lines by the thousand. */
export const hasPosition = (text: string): boolean => positionTag().test(text);
