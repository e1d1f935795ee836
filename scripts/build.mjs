// Builds dist: the library, the command, each `*.worker.ts`, and whatever the files in scripts/assets add.
import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";

const workers = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".worker.ts"));
const index = resolve("src", "index.ts");
const common = { config: false, platform: "node", target: "node20", fixedExtension: false, logLevel: "warn" };

await build({
  ...common,
  entry: {
    index,
    cli: join("src", "cli", "main.ts"),
    ...Object.fromEntries(workers.map((file) => [basename(file, ".ts"), join("src", file)])),
  },
  alias: { kirafx: index },
  dts: false,
  // Only a few of culori's hundreds of modules are used; bundling them saves 100 ms of start-up.
  deps: { onlyBundle: ["culori"] },
  checks: { pluginTimings: false },
});

if (!process.argv.includes("--no-types")) {
  await build({ ...common, entry: { index }, clean: false, dts: { emitDtsOnly: true, incremental: false } });
}

for (const file of readdirSync(join("scripts", "assets"))) {
  await import(pathToFileURL(resolve("scripts", "assets", file)).href);
}
