import { realpathSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, resolve } from "node:path";
import { nearNames } from "../../base/names.ts";
import { packagePath } from "../../node/paths.ts";
import { lazyRequire } from "../../node/require.ts";
import { type Compiled, libraryUrl } from "./compile.ts";
import { type CodePlace, CompileError } from "./compile-error.ts";

type Import = (url: string) => Promise<Record<string, unknown>>;

/** `import()` by way of a file of its own, since code that comes from V8's cache cannot import. */
export const importUrl: Import = (url) => lazyRequire<Import>(packagePath("dist", "import.cjs"))()(url);

const imported: { readonly folder: string; readonly compiled: Compiled }[] = [];

/** Where `name` first stands in a source. Node does not say where a failed import is. */
function placeOfName(name: string, { sources }: Compiled): CodePlace | undefined {
  const word = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`);
  for (const [file, text] of Object.entries(sources)) {
    const rows = name === "default" ? [] : text.split("\n");
    const i = rows.findIndex((row) => word.test(row) && !/^\s*(\/\/|\/?\*)/.test(row));
    if (i >= 0) return { file, line: i + 1, column: rows[i].search(word) + 1 };
  }
  return undefined;
}

async function explainImport(error: unknown, file: string, compiled: Compiled): Promise<unknown> {
  const match =
    error instanceof SyntaxError && /module '(.*)' does not provide an export named '([\w$]+)'/.exec(error.message);
  if (!match || match[1] !== libraryUrl()) return error;
  const [near] = nearNames(match[2], Object.keys(await importUrl(libraryUrl())));
  const hint = match[2] === "default" ? '. Import by name: import { ass } from "kirafx"' : "";
  const message = `kirafx has no export "${match[2]}"${near && !hint ? `. Did you mean "${near}"?` : hint}`;
  return new CompileError(message, placeOfName(match[2], compiled) ?? { file, line: 1, column: 1 }, []);
}

/** Runs a compiled script's top level and returns its exports. No file is written for it. */
export async function importScript(file: string, compiled: Compiled): Promise<Record<string, unknown>> {
  const id = imported.push({ folder: dirname(realpathSync(file)), compiled }) - 1;
  const code = `${compiled.code}\n//# sourceURL=kirafx-script-${id}`;
  try {
    return await importUrl(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  } catch (error) {
    throw await explainImport(error, file, compiled);
  }
}

/** The places in users' sources that a stack trace passes through, innermost first. */
export function scriptFrames(stack: string): CodePlace[] {
  return [...stack.matchAll(/kirafx-script-(\d+):(\d+):(\d+)/g)].flatMap(([, id, line, column]) => {
    const { folder, compiled } = imported[Number(id)];
    const entry = new SourceMap(JSON.parse(compiled.map)).findEntry(Number(line) - 1, Number(column) - 1);
    if (!("originalSource" in entry) || entry.originalSource === undefined) return [];
    const file = resolve(folder, decodeURIComponent(entry.originalSource));
    return file in compiled.sources ? [{ file, line: entry.originalLine + 1, column: entry.originalColumn + 1 }] : [];
  });
}
