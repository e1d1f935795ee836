// Finds the entries of the table of tags: by a tag, by a spelling or by a fact.

import type { Argument, Meaning, TagDefinition } from "./definition.ts";
import { define } from "./definition.ts";
import { TAGS, type TagName } from "./definitions.ts";
import type { Tag } from "./tag.ts";

/** What comments and unknown tags do. */
const NOTHING = define({});

export const TAG_NAMES = Object.keys(TAGS) as readonly TagName[];

/** The name of the tag for each way to spell one. */
export const SPELLINGS: ReadonlyMap<string, TagName> = new Map(
  TAG_NAMES.flatMap((name) => [name, ...(TAGS[name].aliases ?? [])].map((spelling) => [spelling, name] as const)),
);

// A script in plain JavaScript may give an alias as a tag's name.
const BY_NAME = new Map([...SPELLINGS].map(([spelling, name]) => [spelling, TAGS[name]]));

/** The facts about a tag. Those of a clip depend on whether it has a drawing. */
export function definitionOf(tag: Pick<Tag, "name">): TagDefinition {
  const definition = BY_NAME.get(tag.name) ?? NOTHING;
  return definition.withDrawing !== undefined && "drawing" in tag ? definition.withDrawing : definition;
}

/** The one argument of a tag such as `\fs20`, which needs no parentheses. */
export function valueArgument({ forms }: TagDefinition): Argument | undefined {
  const argument = forms[0]?.[0];
  return argument?.key === "value" ? argument : undefined;
}

/** All the arguments that a tag may have. */
export function argumentsOf({ forms }: TagDefinition): readonly Argument[] {
  return forms[forms.length - 1] ?? [];
}

/** Whether a tag takes its arguments in parentheses. */
export function takesList(definition: TagDefinition): boolean {
  return argumentsOf(definition).length > 0 && valueArgument(definition) === undefined;
}

/** Whether an argument is a number in a `Tag` object, as an alpha is and a colour is not. */
export function isNumeric({ syntax, means }: Argument): boolean {
  return syntax === "real" || syntax === "integer" || means === "alpha";
}

/** Whether any of a tag's arguments has one of these meanings. */
export function hasMeaning(definition: TagDefinition, ...meanings: Meaning[]): boolean {
  return argumentsOf(definition).some(({ means }) => meanings.includes(means));
}

const isTime = ({ means }: Argument): boolean =>
  means === "time" || means === "openingTime" || means === "closingTime" || means === "beat";

/** Whether a tag has times, and so may change its line as time passes. */
export function isTimed(definition: TagDefinition): boolean {
  return argumentsOf(definition).some(isTime);
}

/** The names of the tags that have some fact, in the table's order. */
export function namesWhere(test: (definition: TagDefinition) => unknown): TagName[] {
  return TAG_NAMES.filter((name) => test(TAGS[name]));
}

/**
 * The source of a regular expression for the names and aliases of the tags that have some fact, for a quick look at
 * text that is not parsed. Names match by prefix, as in libass, but `b` does not match the start of `blur`.
 */
export function namePattern(test: (definition: TagDefinition) => unknown): string {
  const all = [...SPELLINGS.keys()];
  const wanted = all.filter((spelling) => test(TAGS[SPELLINGS.get(spelling) as TagName]));
  const patterns = wanted
    .sort((a, b) => b.length - a.length)
    .map((spelling) => {
      const longer = all.filter((other) => other.startsWith(spelling) && other !== spelling);
      return longer.length === 0
        ? spelling
        : `${spelling}(?!${longer.map((other) => other.slice(spelling.length)).join("|")})`;
    });
  return `(?:${patterns.join("|")})`;
}

/** As `namePattern`, from the backslash on. */
export function tagPattern(test: (definition: TagDefinition) => unknown): string {
  return `\\\\[ \\t]*${namePattern(test)}`;
}
