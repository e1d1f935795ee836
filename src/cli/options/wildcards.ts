import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { namesIn } from "../../node/font-search/walk.ts";

/** The files that `*` and `?` in a file's name stand for, as Windows' shells leave that to the program. */
export function expandWildcards(path: string): string[] {
  const name = basename(path);
  if (!/[*?]/.test(name) || existsSync(path)) return [path];
  const source = name.replace(/[^\w*?]/g, "\\$&").replace(/\*+|\?/g, (mark) => (mark === "?" ? "." : ".*"));
  const pattern = new RegExp(`^${source}$`, "i");
  const found = namesIn(dirname(path)).filter((each) => !each.startsWith(".") && pattern.test(each));
  return found.length > 0 ? found.sort().map((each) => join(dirname(path), each)) : [path];
}
