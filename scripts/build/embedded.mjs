// dist/embedded: what an installed kirafx reads from its files and its packages, as ES modules for users' bundles.
// src/browser/embedded.d.ts declares them.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { writeNotices } from "./notices.mjs";

const target = join("dist", "embedded");
const common = { bundle: true, minify: true, write: false, metafile: true, logLevel: "warning", target: "es2022" };

/** Each package's module, and what it loads. */
const PACKAGES = {
  "bezier-js": "bezier-js",
  "bidi-js": "bidi-js/dist/bidi.js",
  chardet: "chardet",
  "clipper-lib": "clipper-lib",
  "fast-png": "fast-png",
  "fraction-js": "fraction.js",
  gifenc: "gifenc",
  "iconv-lite": "iconv-lite",
  "opentype-js": "opentype.js/dist/opentype.min.js",
};

const write = (name, code) => writeFileSync(join(target, `${name}.js`), code);

/** A module whose default export runs the package when it is first called. It imports nothing. */
function writePackage(name, specifier) {
  const { outputFiles, metafile } = buildSync({
    ...common,
    stdin: { contents: `export default () => require("${specifier}");`, resolveDir: "." },
    format: "esm",
    platform: "browser",
    // opentype.js asks for fs in a function that is never called. iconv-lite gets the packages buffer and string_decoder.
    alias: { fs: "./scripts/build/nothing.cjs" },
  });
  write(name, outputFiles[0].text);
  writeNotices(Object.keys(metafile.inputs));
}

function writeGzipped(name, file) {
  write(`${name}.gz`, `export default "${gzipSync(readFileSync(file)).toString("base64")}";\n`);
}

function writeLibass() {
  const loader = readFileSync(join("dist", "libass", "loader.cjs"), "utf8").replace(/^if \(typeof module .*\n$/m, "");
  const wasm = readFileSync(join("dist", "libass", "libass.wasm")).toString("base64");
  const notice =
    "/*! libass, from jassub. It holds code under the LGPL 2.1 or later: see kirafx's dist/libass/NOTICE. */";
  write("libass", `${notice}\n${loader}export { libassLoader as loader };\nexport const wasm = "${wasm}";\n`);
}

/** The program that reads a video, as text for a child process. */
function writeVideoWorker() {
  const { outputFiles, metafile } = buildSync({
    ...common,
    entryPoints: [join("src", "node", "media", "video.worker.ts")],
    format: "cjs",
    platform: "node",
  });
  write("video-worker", `export default ${JSON.stringify(outputFiles[0].text)};\n`);
  writeNotices(Object.keys(metafile.inputs));
}

export function writeEmbedded() {
  mkdirSync(target, { recursive: true });
  for (const [name, specifier] of Object.entries(PACKAGES)) writePackage(name, specifier);
  for (const name of ["harfbuzz", "harfbuzz-subset"]) {
    const file = join("node_modules", "harfbuzzjs", "dist", `${name}.wasm`);
    writeGzipped(name, file);
    writeNotices([file]);
  }
  writeGzipped("font", join("dist", "fonts", "MPLUSRounded1c-Regular.ttf"));
  writeLibass();
  writeVideoWorker();
}
