import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { repoPath } from "../support/files.ts";

// A quick guard on what a page ships. test/system/pages.test.ts runs the pages, under each bundler.

async function bundle(names) {
  const stdin = { contents: `export { ${names} } from "kirafx";`, resolveDir: repoPath() };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} };
  return (await build(options)).outputFiles[0];
}

test("Shape and ass come to under 100 kB gzipped", async () => {
  expect(gzipSync((await bundle("Shape, ass")).contents).length).toBeLessThan(100_000);
});

test("libass, with its notice, is only in a page that draws", async () => {
  const notice = "libass, from jassub";
  expect((await bundle("Renderer")).text.includes(notice)).toBe(true);
  expect((await bundle("Ass, Convert, loadBuiltIn, runEffect")).text.includes(notice)).toBe(false);
});

test("HarfBuzz and the font are only in a page that opens files", async () => {
  expect((await bundle("Convert, Line, parseAss, retime")).contents.length).toBeLessThan(2_000_000);
});

test("nothing is imported by import(), which not every bundler can put in a worker or leave out", async () => {
  const stdin = { contents: 'export * from "kirafx";', resolveDir: repoPath() };
  const options = { stdin, bundle: true, splitting: true, format: "esm", outdir: "out", write: false, tsconfigRaw: {} };
  expect((await build(options)).outputFiles.length).toBe(1);
});
