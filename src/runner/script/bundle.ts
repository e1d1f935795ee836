import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Esbuild from "esbuild";
import { decodeUnicode } from "../../base/decode-unicode.ts";
import { lazyRequire } from "../../node/require.ts";
import type { Compiled } from "./compile.ts";
import { CompileError } from "./compile-error.ts";

const esbuild = lazyRequire<typeof Esbuild>("esbuild");

const LOADERS: Readonly<Record<string, Esbuild.Loader>> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".json": "json",
  ".txt": "text",
};
const META = "__kirafxMeta";

interface Found {
  sources: Record<string, string>;
  needs: string[];
  absent: string[];
}

/** The files that a relative import may mean, in the order they are tried. */
function candidates(path: string): string[] {
  const ending = extname(path);
  if (ending.endsWith("js")) return [path, `${path.slice(0, -2)}ts`];
  if (ending in LOADERS) return [path];
  return [path, join(path, "index")].flatMap((stem) => Object.keys(LOADERS).map((tried) => stem + tried));
}

/** Whether Node can load a package's file as it is. One that imports kirafx must be given the running copy. */
function runsAsItIs(file: string): boolean {
  if (!/\.[cm]?js$|\.node$/.test(file) || !file.includes(`${sep}node_modules${sep}`)) return false;
  for (let folder = dirname(file); !folder.endsWith("node_modules"); folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest) && /"kirafx"\s*:/.test(readFileSync(manifest, "utf8"))) return false;
  }
  return true;
}

function resolveImports(build: Esbuild.PluginBuild, library: string, found: Found): void {
  build.onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
    const external = (url: string) => ({ path: kind === "require-call" ? fileURLToPath(url) : url, external: true });
    if (pluginData === META || kind === "entry-point") return undefined;
    if (path === META) return { path: importer, namespace: META };
    if (path === "kirafx") return external(library);
    if (isBuiltin(path)) return { path: path.startsWith("node:") ? path : `node:${path}`, external: true };
    if (path.startsWith("file:")) return { path: fileURLToPath(path) };
    if (path.startsWith(".") || isAbsolute(path)) {
      found.absent.push(...candidates(resolve(resolveDir, path)).filter((file) => !existsSync(file)));
      return undefined;
    }
    const result = await build.resolve(path, { kind, resolveDir, importer, pluginData: META });
    if (result.errors.length > 0 || !runsAsItIs(result.path)) return undefined;
    found.needs.push(result.path);
    return external(pathToFileURL(result.path).href);
  });
}

/** A module whose default export is what `import.meta` would be in `file`. */
function metaModule(file: string): string {
  const fields = JSON.stringify({ url: pathToFileURL(file).href, filename: file, dirname: dirname(file) });
  return `import { createRequire } from "node:module"; import { pathToFileURL } from "node:url";
    const meta = ${fields};
    meta.resolve = (name) => /^(\\.|\\/|\\w+:)/.test(name)
      ? new URL(name, meta.url).href : pathToFileURL(createRequire(meta.url).resolve(name)).href;
    export default meta;`;
}

/** Letters in a legacy encoding would reach the subtitles as replacement characters. */
function legacyEncodingError(file: string, text: string): Esbuild.PartialMessage {
  const rows = text.slice(0, text.indexOf("\uFFFD")).split("\n");
  const lineText = rows[rows.length - 1];
  const location = { file, line: rows.length, lineText, column: Buffer.byteLength(lineText) };
  return { text: "This character is not in UTF-8. Save the file as UTF-8", location };
}

function loadSources(build: Esbuild.PluginBuild, found: Found): void {
  build.onLoad({ filter: /./, namespace: META }, ({ path }) => ({ contents: metaModule(path) }));
  build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
    const loader = LOADERS[extname(path).toLowerCase()];
    if (loader === undefined) return undefined;
    const bytes = readFileSync(path);
    const text = decodeUnicode(bytes);
    found.sources[path] = text;
    if (text.includes("\uFFFD") && !isUtf8(bytes)) return { errors: [legacyEncodingError(path, text)] };
    // Imports are hoisted, so one at the end gives the file its own `import.meta` and moves no line.
    const hasMeta =
      (loader === "ts" || loader === "js") && /^(?!\s*(\/\/|\/?\*)).*(import\.meta|__dirname|__filename)/m.test(text);
    return { loader, contents: hasMeta ? `${text}\n;import ${META} from "${META}";` : text };
  });
}

/** Bundles a script with its own files. Packages and `library` stay outside, named by absolute URLs. */
export async function bundle(file: string, library: string): Promise<Compiled> {
  const found: Found = { sources: {}, needs: [], absent: [] };
  const setup = (build: Esbuild.PluginBuild): void => {
    resolveImports(build, library, found);
    loadSources(build, found);
  };
  const require = `(await import("node:module")).createRequire(${JSON.stringify(file)})`;
  try {
    const { outputFiles, metafile } = await esbuild().build({
      entryPoints: [file],
      absWorkingDir: dirname(file),
      outfile: `${file}.out.js`,
      write: false,
      metafile: true,
      bundle: true,
      format: "esm",
      platform: "node",
      target: "node20",
      conditions: [],
      resolveExtensions: Object.keys(LOADERS),
      // No tsconfig.json is read: the result depends on the sources alone, so the cache can too.
      tsconfigRaw: {},
      define: { "import.meta": META, __dirname: `${META}.dirname`, __filename: `${META}.filename` },
      banner: { js: `const require = ${require};` },
      sourcemap: "external",
      sourcesContent: false,
      charset: "utf8",
      logLevel: "silent",
      plugins: [{ name: "kirafx", setup }],
    });
    const [map, code] = [".map", ".js"].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text);
    const hasDefault = Object.values(metafile.outputs).some(({ exports, entryPoint = "" }) => {
      // A CommonJS file always has a default export, even if it assigns none.
      const isCommonJs = metafile.inputs[entryPoint]?.format === "cjs";
      return isCommonJs ? found.sources[file].includes("module.exports") : exports.includes("default");
    });
    return { ...found, hasDefault, code: code ?? "", map: map ?? "" };
  } catch (error) {
    const [first] = (error as Partial<Esbuild.BuildFailure>).errors ?? [];
    if (first === undefined) throw error;
    throw compileError(first, file, [file, ...Object.keys(found.sources), ...found.absent]);
  }
}

/** esbuild's message, or a plainer one for a mistake that scripts often have. */
function reworded({ text, location }: Esbuild.Message): string {
  const missing = /^Could not resolve "([^./].*)"$/.exec(text)?.[1];
  if (missing) return `Cannot find the package "${missing}". Install it beside the script with npm`;
  // JavaScript reads \1c, \xbord and \u1 as the starts of character codes.
  const isEscape =
    /octal escape|^Syntax error/.test(text) && /\\(?:[1-4][ac]|x[bs]|u[01])/.test(location?.lineText ?? "");
  if (isEscape) return "Tags cannot stand in an ordinary string. Put ass before a template, as in ass`{\\1c&HFF&}`";
  const isUnspread = /[{,]\s*retime\([^()]*"[^()]*\)\s*[,}]/.test(location?.lineText ?? "") && /^Expected/.test(text);
  return isUnspread ? `${text}. Among a line's changes, retime needs three dots: { ...retime(…), text }` : text;
}

function compileError(fault: Esbuild.Message, script: string, files: string[]): CompileError {
  const message = reworded(fault);
  const { location } = fault;
  if (!location) return new CompileError(message, { file: script, line: 1, column: 1 }, files);
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return new CompileError(
    message,
    { file: resolve(dirname(script), location.file), line: location.line, column },
    files,
  );
}
