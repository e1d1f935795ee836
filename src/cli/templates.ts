import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { unknownName } from "../base/names.ts";
import { UsageError } from "../base/usage-error.ts";
import { BUILT_INS, GROUPS } from "../builtins/built-ins.ts";
import { packagePath } from "../node/paths.ts";

const RELATIVE_IMPORT = /(?<=\b(?:from |import |import\()")\.\.?\/[^"]+(?=")/g;

/** A file that `kirafx init` copies, by its path under src/builtins. */
export const template = (path: string): string => readFileSync(packagePath("dist", "templates", path), "utf8");

/** A built-in's source, and all the files that it imports. Those go under `lib`, and its imports point there. */
export function copyOfBuiltIn(name: string): { source: string; helpers: { name: string; text: string }[] } {
  const group = GROUPS.find(({ members }) => Object.hasOwn(members, name));
  if (!group) throw new UsageError(unknownName("built-in", name, Object.keys(BUILT_INS)));
  const needed = new Set<string>();
  const need = (folder: string, specifier: string): string => {
    const path = posix.join(folder, specifier);
    needed.add(path);
    return `./lib/${path}`;
  };
  const source = template(`${group.folder}/${name}.ts`).replace(RELATIVE_IMPORT, (path) => need(group.folder, path));
  const helpers = [];
  // The set grows while it is walked.
  for (const path of needed) {
    const text = template(path);
    for (const [specifier] of text.matchAll(RELATIVE_IMPORT)) need(posix.dirname(path), specifier);
    helpers.push({ name: `lib/${path}`, text });
  }
  return { source, helpers };
}
