import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { repoPath, scratchDir } from "../support/files.ts";

const ALLOWED = [
  ["font", 'import { a } from "../shape/path.ts";'],
  ["builtins", 'import { ass } from "kirafx";'],
  ["shape", '// Buffer, process.env and require("node:fs")\nexport const text = `process` + "Buffer";'],
  ["shape", "const module = { process: 1 }; const { require: a } = module; a(module.process, { module });"],
  ["shape", "interface A { global: 1; exports(): void } export const f = (process: A) => process.global;"],
  ["shape", 'import type { Bezier } from "bezier-js";'],
  ["base/platform", 'export { a } from "#platform/both"; import type { B } from "../../font/face.ts";'],
  ["node", 'import { readFileSync } from "node:fs"; Buffer.from(process.cwd());'],
  ["cli", 'import { a } from "../node/paths.ts";'],
];

const REFUSED = [
  ["shape", 'import type { A } from "../font/face.ts";', "may not import from font"],
  ["shape", 'await import("../font/face.ts");', "may not import from font"],
  ["shape", 'type A = import("../font/face.ts").Face;', "may not import from font"],
  ["builtins", 'import { a } from "../shape/path.ts";', "only the public API"],
  ["builtins", 'import { readFileSync } from "node:fs";', "Node's"],
  ["ass", 'import { join } from "path";', "Node's"],
  ["ass", 'export * from "fs/promises";', "Node's"],
  ["ass", 'import type { Stats } from "node:fs";', "Node's"],
  ["ass", 'import iconv from "iconv-lite";', "packages.ts"],
  ["ass", 'await import("node:" + "fs");', "worked out"],
  ["ass", 'Buffer.from("");', "uses Buffer"],
  ["ass", "let bytes: Buffer;", "uses Buffer"],
  ["ass", "const a = 1 as unknown instanceof Buffer;", "uses Buffer"],
  ["ass", "const a = { process };", "uses process"],
  ["ass", "declare const process: { env: 1 }; process.env;", "uses process"],
  ["ass", "(globalThis as Record<string, 1>).process;", "uses process"],
  ["ass", 'globalThis["Buffer"];', "uses Buffer"],
  ["ass", "function f(process: 1) {} process.cwd();", "uses process"],
  ["ass", 'require("fs");', "uses require"],
  ["ass", "let timer: NodeJS.Timeout;", "uses NodeJS"],
  ["ass", "setImmediate(() => {});", "uses setImmediate"],
  ["ass", "import.meta.url;", "uses import.meta"],
  ["ass", '/// <reference types="node" />', "outside types"],
  ["ass", 'import { a } from "../node/files.ts";', "may not import from node"],
  ["ass", 'import { a } from "#platform/both";', "only base/platform"],
  ["base/platform", 'import { a } from "../../font/face.ts";', "may not import from font"],
  ["base/platform", 'export { a } from "#platform/half";', "browser/half.ts is missing"],
  ["browser", 'import "node:fs";', "Node's"],
  ["browser", "process.env;", "uses process"],
  ["browser", 'import { a } from "../node/files.ts";', "may not import from node"],
  ["node", 'import { a } from "../runner/job.ts";', "may not import from runner"],
];

const root = scratchDir();
function write(name, source) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), source);
}
for (const name of ["node/both.ts", "browser/both.ts", "node/half.ts"]) write(name, "");
for (const [i, [folder, source]] of ALLOWED.entries()) write(`${folder}/allowed-${i}.ts`, source);
for (const [i, [folder, source]] of REFUSED.entries()) write(`${folder}/refused-${i}.ts`, source);
write("index.ts", ["ass", "runner", "preview", "cli"].map((folder) => `export * from "./${folder}/a.ts";`).join("\n"));

const check = (folder) =>
  spawnSync(process.execPath, [repoPath("scripts", "check-imports.mjs"), folder], { encoding: "utf8" });
const { status, stderr } = check(root);
const faultsOf = (name) => stderr.split("\n").filter((row) => row.includes(`${name}.ts:`));

test.each(ALLOWED.map((entry, i) => [...entry, i]))("in %s, %j is allowed", (_, __, i) => {
  expect(faultsOf(`allowed-${i}`)).toEqual([]);
});

test.each(REFUSED.map((entry, i) => [...entry, i]))("in %s, %j is refused", (_, __, reason, i) => {
  expect(faultsOf(`refused-${i}`)).toContainEqual(expect.stringContaining(reason));
});

test("the public entry imports only the core", () => {
  expect(faultsOf("index").map((fault) => fault.split(" ").at(-1))).toEqual(["runner", "preview", "cli"]);
});

test("the exit code says whether there is a fault", () => {
  expect([status, check(scratchDir()).status]).toEqual([1, 0]);
});
