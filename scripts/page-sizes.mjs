// Prints the table of sizes in docs/bundling.md, from the build in dist.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const PAGES = [
  ["Shape", "ass"],
  ["Shape", "ass", "Convert"],
  ["parseAss"],
  ["Ass", "runEffect"],
  ["Ass", "runEffect", "loadBuiltIn"],
  ["Ass", "runEffect", "loadBuiltIn", "Renderer"],
];

console.log("| A page that imports | Ships |\n|---|---|");
for (const names of PAGES) {
  const stdin = { contents: `export { ${names} } from "kirafx";`, resolveDir: "." };
  const { outputFiles } = await build({
    stdin,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const kilobytes = Math.round(gzipSync(outputFiles[0].contents).length / 1000);
  console.log(`| ${names.map((name) => `\`${name}\``).join(", ")} | ${kilobytes.toLocaleString("en")} kB |`);
}
