import { checkString } from "../../base/arguments.ts";
import { checkLimit } from "../../base/limits.ts";
import { TAGS, type TagName } from "./definitions.ts";
import { SPELLINGS, takesList } from "./lookup.ts";
import { tagSources } from "./source.ts";
import { type TagReader, tagReader } from "./syntax.ts";
import type { Tag, TransformTag } from "./tag.ts";

// Names match by prefix, so the longest goes first: `\fscx` before `\fsc` before `\fs`.
const SPELLING = new RegExp(`^(?:${[...SPELLINGS.keys()].sort((a, b) => b.length - a.length).join("|")})`);

/** Trims spaces and tabs, the only white space that libass knows. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && (text[start] === " " || text[start] === "\t")) start++;
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return text.slice(start, end);
}

function indexOrEnd(text: string, search: string, from: number): number {
  const index = text.indexOf(search, from);
  return index < 0 ? text.length : index;
}

/** Commas split arguments, up to the first backslash: from there on, all is one argument. */
function splitArguments(inner: string): string[] {
  const slash = indexOrEnd(inner, "\\", 0);
  const args = inner.slice(0, slash).split(",");
  args[args.length - 1] += inner.slice(slash);
  return args.map(trim).filter((arg) => arg !== "");
}

/** What reading one tag takes. It is worked out from the table when the tag is first met. */
interface Syntax {
  readonly read: TagReader;
  /** What to make of the text between its name and the next tag, if that is an argument, as in `\fs20`. */
  readonly bare: ((text: string) => string) | undefined;
}

const syntaxes = new Map<string, Syntax>();

function syntaxOf(spelling: string): Syntax {
  let syntax = syntaxes.get(spelling);
  if (!syntax) {
    const name = SPELLINGS.get(spelling) as TagName;
    const bare = TAGS[name].keepsSpaces ? String : trim;
    syntax = { read: tagReader(name), bare: takesList(TAGS[name]) ? undefined : bare };
    syntaxes.set(spelling, syntax);
  }
  return syntax;
}

function readTransform(args: readonly string[], depth: number): TransformTag | undefined {
  const body = args.at(-1);
  if (!body?.includes("\\")) return undefined;
  const transform = syntaxOf("t").read(args) as { tags: readonly Tag[] } | undefined;
  if (!transform) return undefined;
  checkLimit("tagNesting", depth, "Depth of \\t inside \\t");
  transform.tags = parseBlock(body, depth + 1);
  return transform as TransformTag;
}

/** The tag whose name `head` begins with. A value after the name is added to `args`. */
function readKnownTag(head: string, args: string[], depth: number): Tag | undefined {
  const spelling = SPELLING.exec(head)?.[0];
  if (spelling === undefined) return undefined;
  if (spelling === "t") return readTransform(args, depth);
  const { read, bare } = syntaxOf(spelling);
  // Arguments in parentheses come before a bare one, as in VSFilter.
  const value = bare?.(head.slice(spelling.length));
  if (value) args.push(value);
  return read(args);
}

/** Reads the tag whose backslash is at `start`, adds it to `tags`, and returns where it ends. */
function readTag(block: string, start: number, depth: number, tags: Tag[]): number {
  let end = start + 1;
  while (end < block.length && block[end] !== "(" && block[end] !== "\\") end++;
  const head = trim(block.slice(start + 1, end));
  let args: string[] = [];
  let unclosed = false;
  if (head === "") end = indexOrEnd(block, "\\", end);
  else if (block[end] === "(") {
    // The first ")" closes a tag, even when it belongs to a clip inside a \t. Any that follow it are idle.
    const close = indexOrEnd(block, ")", end);
    args = splitArguments(block.slice(end + 1, close));
    unclosed = close === block.length;
    for (end = close; block[end] === ")"; ) end++;
  }
  const text = block.slice(start, end);
  const tag = readKnownTag(head, args, depth) ?? { name: "unknown", text };
  tagSources.set(tag, { text, args, unclosed });
  tags.push(tag);
  return end;
}

function parseBlock(block: string, depth: number): Tag[] {
  const tags: Tag[] = [];
  for (let at = 0; at < block.length; ) {
    const slash = indexOrEnd(block, "\\", at);
    if (slash > at) tags.push({ name: "comment", text: block.slice(at, slash) });
    at = slash < block.length ? readTag(block, slash, depth, tags) : slash;
  }
  return tags;
}

/**
 * Reads the inside of one override block as libass does, keeping comments and unknown tags.
 * @example
 * parseTags("\\fs40\\pos(10,20)"); // [{ name: "fs", value: 40 }, { name: "pos", x: 10, y: 20 }]
 */
export function parseTags(block: string): Tag[] {
  return parseBlock(checkString(block, "A block of tags"), 1);
}
