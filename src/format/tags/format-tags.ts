import { KirafxError } from "../../base/error.ts";
import { unknownName } from "../../base/names.ts";
import { SPELLINGS } from "./lookup.ts";
import { tagSources } from "./source.ts";
import { writeNumber, writeTagArguments } from "./syntax.ts";
import type { Tag, TransformTag } from "./tag.ts";

function formatTransform({ t1, t2, accel, tags }: TransformTag): string {
  const times = t1 === undefined && t2 === undefined ? [] : [Math.round(t1 ?? 0), Math.round(t2 ?? 0)];
  const head = [...times, ...(accel === undefined ? [] : [accel])]
    .map((value) => `${writeNumber(value, "t")},`)
    .join("");
  // The first ")" ends a \t, so a tag with parentheses goes last, and each further one gets a \t of its own.
  const enclosed = tags.filter((tag) => tag.name !== "comment" && formatTag(tag, true).endsWith(")"));
  const plain = formatTags(tags.filter((tag) => !enclosed.includes(tag)));
  const [first = "", ...others] = enclosed.map((tag) => formatTag(tag, true));
  return [plain + first, ...others].map((body) => `\\t(${head}${body})`).join("");
}

function formatTag(tag: Tag, mustClose: boolean): string {
  const source = tagSources.get(tag);
  if (source) return source.unclosed && mustClose ? `${source.text})` : source.text;
  if ("text" in tag) return tag.text;
  if (tag.name === "t") return formatTransform(tag);
  if (!SPELLINGS.has(tag.name)) throw new KirafxError(unknownName("tag", tag.name, [...SPELLINGS.keys()]));
  return `\\${tag.name}${writeTagArguments(tag)}`;
}

/** Writes tags as the inside of an override block. A tag that came from `parseTags` keeps its spelling. */
export function formatTags(tags: readonly Tag[]): string {
  let lead = "";
  let block = "";
  let isOpen = false;
  tags.forEach((tag, i) => {
    const text = formatTag(tag, i < tags.length - 1);
    if (tag.name !== "comment") isOpen = !text.endsWith(")");
    // After a tag with no parentheses, a comment would be read as part of its value.
    if (tag.name === "comment" && isOpen) lead += text;
    else block += text;
  });
  return lead + block;
}
