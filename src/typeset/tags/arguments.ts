import { KirafxError, show } from "../../base/error.ts";
import { unknownName } from "../../base/names.ts";
import { SPELLINGS } from "../../format/tags/lookup.ts";
import { parseTags } from "../../format/tags/parse-tags.ts";
import { flattenTags, type Tag } from "../../format/tags/tag.ts";

/** Tags as they are written in a block, such as `"\\fs40\\b1"`, or as `parseTags` gives them. */
export type TagsLike = string | Tag | readonly Tag[];

/** Tag names, with or without backslashes: `"fs"`, `"fscx fscy"`, `"\\c\\3c"` or `["pos", "move"]`. */
export type TagNames = string | readonly string[];

const NAMES = [...SPELLINGS.keys(), "comment", "unknown"];

export function readNames(names: TagNames): Set<Tag["name"]> {
  const list = [names].flat();
  if (list.some((name) => typeof name !== "string")) {
    throw new KirafxError(`Tag names are text such as "fs" or ["fscx", "fscy"], not ${show(names)}`);
  }
  const words = list.flatMap((name) => name.match(/[^\s,\\]+/g) ?? []);
  const stray = words.find((word) => !NAMES.includes(word));
  if (stray !== undefined) throw new KirafxError(unknownName("tag", stray, NAMES));
  return new Set(words.map((word) => SPELLINGS.get(word) ?? (word as Tag["name"])));
}

export function readTags(tags: TagsLike): readonly Tag[] {
  if (typeof tags !== "string") {
    const list = [tags].flat();
    if (list.every((tag) => typeof tag?.name === "string")) return list;
    throw new KirafxError(`Tags are text such as "\\\\fs40", or objects from parseTags, not ${show(tags)}`);
  }
  const block = tags.trim().replace(/^\{(.*)\}$/, "$1");
  const parsed = parseTags(block);
  const stray = flattenTags(parsed).find((tag) => "text" in tag && tag.text.trim() !== "");
  if (!stray && !/[{}\r\n]/.test(block)) return parsed.filter((tag) => tag.name !== "comment");
  throw new KirafxError(
    `${show(stray && "text" in stray ? stray.text : tags)} is not a tag that libass reads. ` +
      "Check its name and arguments, and that its backslash is doubled in a JavaScript string or a shell",
  );
}
