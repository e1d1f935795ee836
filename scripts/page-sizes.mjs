// Prints the table of sizes in docs/bundling.md, from the build in dist.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const PAGES = [
  ["Shape", "ass"],
  ["Ass", "runEffect"],
  ["Ass", "runEffect", "loadBuiltIn"],
  ["Ass", "runEffect", "loadBuiltIn", "Renderer"],
];

const kilobytes = (files) =>
  `${Math.round(files.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0) / 1000).toLocaleString("en")} kB`;

console.log("| A page that imports | At its start | At the first `Ass.parse` |\n|---|---|---|");
for (const names of PAGES) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from "kirafx";`, resolveDir: "." },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    write: false,
  });
  const atStart = outputFiles.filter(({ path }) => !path.includes(".gz-"));
  const later = outputFiles.filter(({ path }) => /(harfbuzz|font)\.gz-/.test(path));
  const imports = names.map((name) => `\`${name}\``).join(", ");
  console.log(`| ${imports} | ${kilobytes(atStart)} | ${names.includes("Ass") ? kilobytes(later) : ""} |`);
}
