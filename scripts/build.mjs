// Builds dist: one bundle of all the code, a small file for each way into it, the types, what scripts/assets add, and
// the library again in the form that users' bundlers take.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { writeEmbedded } from "./build/embedded.mjs";
import { buildForBundlers } from "./build/for-bundlers.mjs";

const index = resolve("src", "index.ts");
const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".worker.ts"));
const entries = [["cli", join("cli", "main.ts")], ...workers.map((file) => [basename(file, ".ts"), file])];
const common = { config: false, platform: "node", target: "node20", fixedExtension: false, logLevel: "warn" };
const commonJs = {
  ...common,
  format: "cjs",
  dts: false,
  outputOptions: { codeSplitting: false, strict: true, comments: false, dynamicImportInCjs: false },
  checks: { pluginTimings: false, legacyCjs: false },
};

const ROOT = "\0root";
const root = `export * as library from ${JSON.stringify(index)};
export { allowV8Flags } from ${JSON.stringify(resolve("src", "node", "v8-flags.ts"))};
export const entries = {
${entries.map(([name, file]) => `"${name}": () => import(${JSON.stringify(resolve("src", file))}),`).join("\n")}
};`;

await build({
  ...commonJs,
  entry: { kirafx: index },
  inputOptions: { input: { kirafx: ROOT } },
  plugins: [{ name: "root", resolveId: (id) => (id === ROOT ? id : null), load: (id) => (id === ROOT ? root : null) }],
  alias: { kirafx: index },
  // These are needed by every run, and start far sooner from inside the bundle.
  deps: { onlyBundle: ["commander", "culori"] },
});
await build({ ...commonJs, entry: { launch: join("src", "cli", "launch.ts") }, clean: false });

const bundle = resolve("dist", "kirafx.cjs");
const write = (name, ...lines) => writeFileSync(join("dist", name), `${lines.join("\n")}\n`);
const REQUIRE = 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);';
const names = Object.keys(createRequire(import.meta.url)(bundle).library);
write("index.js", REQUIRE, `export const { ${names.join(", ")} } = require("./kirafx.cjs").library;`);
for (const [name] of entries) {
  const start = `require("./launch.cjs").launch(require.resolve("./kirafx.cjs"), "${name}");`;
  write(`${name}.js`, "#!/usr/bin/env node", REQUIRE, start);
}
chmodSync(join("dist", "cli.js"), 0o755);
// Code that comes from V8's cache cannot use import() itself.
write("import.cjs", "module.exports = (url) => import(url);");

const dts = { emitDtsOnly: true, incremental: false };
await build({ ...common, entry: { index }, clean: false, dts, checks: { pluginTimings: false } });

// The bundler of types can lose an export's `type`, and a class that is only a type would then seem to be a value.
function markTypes(_, list) {
  const items = list.split(", ").map((item) => item.replace(/^type /, ""));
  const marked = items.map((item) => (names.includes(item.split(" as ").at(-1)) ? item : `type ${item}`));
  return `export { ${marked.join(", ")} };`;
}
write(
  "index.d.ts",
  readFileSync(join("dist", "index.d.ts"), "utf8")
    .trimEnd()
    .replace(/^export \{ (.*) \};$/m, markTypes),
);

for (const file of readdirSync(join("scripts", "assets"))) {
  await import(pathToFileURL(resolve("scripts", "assets", file)).href);
}

writeEmbedded();
await buildForBundlers();
