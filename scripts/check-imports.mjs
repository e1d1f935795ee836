// Holds the architecture: a folder of src imports only from itself and from the folders before it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";

const CORE = "base color time shape format font layout ass convert render fx effect typeset edit builtins".split(" ");
const ORDER = [...CORE, "node", "browser", "runner", "preview", "cli"];

const root = resolve(process.argv[2] ?? "src");
const folderOf = (path) => relative(root, path).split(sep)[0];

function faultOf(file, specifier) {
  const from = folderOf(file);
  if (specifier === "kirafx") return from === "builtins" ? undefined : "only src/builtins imports the public entry";
  if (!specifier.startsWith(".")) return undefined;
  const to = folderOf(resolve(dirname(file), specifier));
  if (from === "base" && file.includes("platform")) return undefined;
  if (to === from) return undefined;
  if (from === "builtins") return 'built-ins use only the public API: import from "kirafx"';
  const allowed = ORDER.includes(to) && ORDER.indexOf(to) < ORDER.indexOf(from);
  return allowed ? undefined : `${from} may not import from ${to}`;
}

const faults = [];
for (const name of readdirSync(root, { recursive: true })) {
  if (!name.endsWith(".ts") || name === "index.ts") continue;
  const file = join(root, name);
  if (!ORDER.includes(folderOf(file))) faults.push(`${name}: its folder has no place in the import order`);
  for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
    const fault = faultOf(file, fileName);
    if (fault) faults.push(`${name}: imports "${fileName}": ${fault}`);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
