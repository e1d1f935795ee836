import { show } from "../../../base/error.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import { SYNTAX } from "../../../format/tags/syntax.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { fullFade } from "../../../format/tags/timing.ts";
import { eachTag } from "../finding.ts";
import { modTagOf } from "./unknown.ts";
import { argumentOf, hasKnownName, isNumber, quote, sourceOf, wordOf } from "./written.ts";

const COLOR = /^[1-4]c$/;
const ALPHA = /^(?:alpha|[1-4]a)$/;

/** The forms of the tags that take a list. */
const FORMS: Readonly<Record<string, string>> = {
  pos: "(x,y)",
  org: "(x,y)",
  move: "(x1,y1,x2,y2) or (x1,y1,x2,y2,t1,t2)",
  fad: "(in,out)",
  fade: "(a1,a2,a3,t1,t2,t3,t4)",
  clip: "(x1,y1,x2,y2) or (drawing)",
  iclip: "(x1,y1,x2,y2) or (drawing)",
};

const upTo = (least: number, most: number) => (value: number) => value >= least && value <= most;
const FLAG = ["0 or 1", upTo(0, 1)] as const;

/** The tags for which libass takes the style's or the file's value in the place of one out of range. */
const RANGES: Readonly<Record<string, readonly [wanted: string, fits: (value: number) => boolean]>> = {
  an: ["1 to 9", upTo(1, 9)],
  a: ["1 to 11", upTo(1, 11)],
  q: ["0 to 3", upTo(0, 3)],
  b: ["0, 1 or a weight from 100", (value) => upTo(0, 1)(value) || value >= 100],
  i: FLAG,
  u: FLAG,
  s: FLAG,
};

const readAs = (tag: Tag): string => `libass reads it as ${formatTags([{ ...tag }])}`;

export const malformedColor = eachTag((tag) => {
  const [isColor, value] = [COLOR.test(tag.name), argumentOf(tag)];
  if (!(isColor || ALPHA.test(tag.name)) || value === undefined || !hasKnownName(tag)) return undefined;
  // Leading zeros may be left out or added, and so may the marks around the digits.
  if ((isColor ? /^&*H?0*[\da-fA-F]{1,6}&*$/ : /^&*H?0*[\da-fA-F]{1,2}&*$/).test(value)) return undefined;
  return `${quote(tag)} is not ${isColor ? "a colour, &HBBGGRR&" : "an alpha, &H00& to &HFF&"}; ${readAs(tag)}`;
});

export const malformedTag = eachTag((tag, subject) => {
  const [word, { args, text }] = [wordOf(tag), sourceOf(tag)];
  if (word === "t" || !hasKnownName(tag) || modTagOf(tag, subject)) return undefined;
  if (tag.name === "unknown") return `libass skips ${quote(tag)}: \\${word} takes ${FORMS[word]}`;
  if (tag.name === "fn" && /^\\\s*fn\s*[^\s(][^(]*\(/.test(text) && args.length > 1) {
    return `A name after \\fn cannot hold "("; libass looks for the font ${show(tag.value)}. Use a style`;
  }
  if (["fn", "r", "-", "fsc"].includes(tag.name) || COLOR.test(tag.name) || ALPHA.test(tag.name)) return undefined;
  const numbers = SYNTAX[word].bare ? [argumentOf(tag) ?? "0"] : "drawing" in tag ? args.slice(0, -1) : args;
  const junk = numbers.find((arg) => !isNumber(arg));
  if (junk !== undefined) return `${show(junk)} in ${quote(tag)} is not a number; ${readAs(tag)}`;
  const [wanted, fits] = RANGES[tag.name] ?? [];
  if (fits && "value" in tag && typeof tag.value === "number" && !fits(tag.value)) {
    return `\\${word} takes ${wanted}, so libass reads ${quote(tag)} as a bare \\${word}`;
  }
  if (tag.name !== "fade") return undefined;
  const { t1, t2, t3, t4 } = fullFade(tag, subject.event.endTime - subject.event.startTime);
  return t1 <= t2 && t2 <= t3 && t3 <= t4 ? undefined : `The four times of ${quote(tag)} are not in order`;
});
