// dist/bundlers: the library as users' bundlers take it, once for a page and once for Node.
//
// Each source stays a module of its own, with no side effects, so that a bundler keeps only what is used. Neither
// build reads a file of the package or imports another package: all that is in dist/embedded.
import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { build } from "tsdown";

const source = (path) => resolve("src", ...path.split("/"));

/** The modules that need the installed package around them, and what stands in for each in a bundle for Node. */
const EMBEDDED_IN_NODE = new Map([
  [source("node/assets.ts"), source("browser/assets.ts")],
  [source("node/libass.ts"), source("browser/libass.ts")],
  [source("node/packages.ts"), source("browser/packages.ts")],
  [source("node/media/prober.ts"), source("node/media/embedded-prober.ts")],
]);

/**
 * Turns the `import()` of each built-in into a plain import. esbuild takes every `import()` for an entry, even in code
 * that it leaves out, so each page would get all that any built-in uses.
 */
function withPlainImports(code) {
  const imports = [];
  const rest = code.replace(/\bimport\(("\.[^"]+")\)/g, (_, specifier) => {
    const name = `builtIn${imports.length}`;
    imports.push(`import ${name} from ${specifier};\n`);
    return `Promise.resolve({ default: ${name} })`;
  });
  return imports.join("") + rest;
}

function platformPlugin(platform) {
  return {
    name: "platform",
    resolveId(id, importer) {
      const [, kind, name] = /^#(platform|embedded)\/(.*)/.exec(id) ?? [];
      if (kind === "embedded") {
        // All that import one are in src/browser or src/node, and the output has the same folders.
        const depth = relative(source("."), importer).split(sep).length;
        return { id: `${"../".repeat(depth + 1)}embedded/${name}.js`, external: "absolute", moduleSideEffects: false };
      }
      const named = kind === "platform" ? source(`${platform}/${name}.ts`) : importer && resolve(importer, "..", id);
      const file = id === "kirafx" ? source("index.ts") : named;
      if (!file?.endsWith(".ts") || !existsSync(file)) return null;
      return { id: EMBEDDED_IN_NODE.get(file) ?? file, moduleSideEffects: false };
    },
    transform: (code, id) => (id.startsWith(source("builtins") + sep) ? withPlainImports(code) : null),
    // Imports that only fix the order of loading would make bundlers warn.
    renderChunk: (code) => code.replace(/^import "\.[^"]*";\n/gm, ""),
  };
}

/** npm leaves any folder called node_modules out of a package. */
const fileNameOf = ({ name }) => `${name.replace(/^.*node_modules[\\/]/, "packages/")}.js`;

export async function buildForBundlers() {
  for (const platform of ["browser", "node"]) {
    await build({
      config: false,
      entry: { index: source("index.ts") },
      outDir: resolve("dist", "bundlers", platform),
      platform,
      target: "es2023",
      format: "esm",
      dts: false,
      report: false,
      logLevel: "warn",
      plugins: [platformPlugin(platform)],
      deps: { onlyBundle: ["culori"] },
      checks: { pluginTimings: false },
      inputOptions: { makeAbsoluteExternalsRelative: false },
      outputOptions: {
        preserveModules: true,
        preserveModulesRoot: source("."),
        entryFileNames: fileNameOf,
        // Short local names keep a page small even if its bundler does not minify. Functions keep theirs, for stack traces.
        minify: platform === "browser" && {
          mangle: { toplevel: false, keepNames: true },
          compress: false,
          codegen: { removeWhitespace: false },
        },
        comments: { legal: false, jsdoc: false, annotation: true },
      },
    });
  }
}
