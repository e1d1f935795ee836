// libass in WebAssembly, taken from the jassub package. It is LGPL, so it stays in files of its own, with a notice.
//
// jassub is a devDependency, and package.json's `overrides` swaps out its dependency lfa-ponyfill, whose install
// script downloads a font list: installing kirafx must contact nothing but the registry. Nothing copied here uses it.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";

const source = join("node_modules", "jassub");
const target = join("dist", "libass");

cpSync(join(source, "dist", "wasm", "jassub-worker.wasm"), join(target, "libass.wasm"));
cpSync(join(source, "LICENSE"), join(target, "LICENSE-jassub"));
cpSync(join("scripts", "notices", "libass"), target, { recursive: true });

// The loader expects a browser worker and changes its globals. As a function's parameters they can be stood in for.
const { code } = transformSync(readFileSync(join(source, "dist", "wasm", "jassub-worker.js"), "utf8"), {
  format: "iife",
  globalName: "loader",
  define: { "import.meta.url": '"file:///"' },
});
writeFileSync(
  join(target, "loader.cjs"),
  `// The loader of jassub, wrapped in a function. See NOTICE.
function libassLoader({ self, globalThis, navigator, fetch, Atomics, WebAssembly }) {
${code}return loader.default;
}
if (typeof module === "object") module.exports = libassLoader;
`,
);
