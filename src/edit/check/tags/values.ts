import { show } from "../../../base/error.ts";
import type { TagDefinition } from "../../../format/tags/definition.ts";
import { formatTags } from "../../../format/tags/format-tags.ts";
import { argumentsOf, definitionOf, valueArgument } from "../../../format/tags/lookup.ts";
import type { NumberTag, Tag } from "../../../format/tags/tag.ts";
import { fullFade } from "../../../format/tags/timing.ts";
import { eachTag } from "../finding.ts";
import { modTagOf } from "./unknown.ts";
import { argumentOf, hasKnownName, isNumber, quote, sourceOf, wordOf } from "./written.ts";

/** The lists of arguments that a tag takes, as a message gives them. */
function formsOf({ forms, withDrawing }: TagDefinition): string {
  const shown = [...forms, ...(withDrawing?.forms.slice(0, 1) ?? [])];
  return shown.map((form) => `(${form.map(({ key, label = key }) => label)})`).join(" or ");
}

const readAs = (tag: Tag): string => `libass reads it as ${formatTags([{ ...tag }])}`;

export const malformedColor = eachTag((tag) => {
  const argument = valueArgument(definitionOf(tag));
  if (argument?.syntax !== "hex") return undefined;
  const value = argumentOf(tag);
  if (value === undefined || !hasKnownName(tag)) return undefined;
  const isColor = argument.means === "color";
  // Leading zeros may be left out or added, and so may the marks around the digits.
  if ((isColor ? /^&*H?0*[\da-fA-F]{1,6}&*$/ : /^&*H?0*[\da-fA-F]{1,2}&*$/).test(value)) return undefined;
  return `${quote(tag)} is not ${isColor ? "a colour, &HBBGGRR&" : "an alpha, &H00& to &HFF&"}; ${readAs(tag)}`;
});

export const malformedTag = eachTag((tag, subject) => {
  const word = wordOf(tag);
  const { args, text } = sourceOf(tag);
  if (word === "t" || !hasKnownName(tag) || modTagOf(tag, subject)) return undefined;
  if (tag.name === "unknown")
    return `libass skips ${quote(tag)}: \\${word} takes ${formsOf(definitionOf({ name: word } as Tag))}`;
  if (tag.name === "fn" && /^\\\s*fn\s*[^\s(][^(]*\(/.test(text) && args.length > 1) {
    return `A name after \\fn cannot hold "("; libass looks for the font ${show(tag.value)}. Use a style`;
  }
  const definition = definitionOf(tag);
  if (!argumentsOf(definition).some(({ syntax }) => syntax === "real" || syntax === "integer")) return undefined;
  const argument = valueArgument(definition);
  const numbers = argument ? [argumentOf(tag) ?? "0"] : "drawing" in tag ? args.slice(0, -1) : args;
  const junk = numbers.find((arg) => !isNumber(arg));
  if (junk !== undefined) return `${show(junk)} in ${quote(tag)} is not a number; ${readAs(tag)}`;
  // A size of 0 is a usual way to ask for the style's, but a number that is not on a list is a mistake.
  const { value } = tag as NumberTag;
  if (argument?.syntax === "integer" && value !== null && definition.accepts?.has(value) === false) {
    return `\\${word} takes ${definition.accepts.description}, so libass reads ${quote(tag)} as a bare \\${word}`;
  }
  if (tag.name !== "fade") return undefined;
  const { t1, t2, t3, t4 } = fullFade(tag, subject.event.endTime - subject.event.startTime);
  return t1 <= t2 && t2 <= t3 && t3 <= t4 ? undefined : `The four times of ${quote(tag)} are not in order`;
});
