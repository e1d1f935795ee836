import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { repoPath, scratchDir } from "../support/files.ts";
import { codeBlocks, PAGES } from "../support/pages.ts";

// What a snippet may use without declaring it.
const GIVEN = `
declare const io: import("kirafx").Ass;
declare const line: import("kirafx").Line;
declare const syl: import("kirafx").Syllable;
declare const shape: import("kirafx").Shape;
`;

/** Type-checks files against the source, and gives each fault as `label:line: message`. */
function faultsOf(files) {
  const { config } = ts.readConfigFile(repoPath("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, repoPath());
  const program = ts.createProgram([...files.keys()], {
    ...options,
    paths: { kirafx: [repoPath("src", "index.ts")] },
    typeRoots: [repoPath("node_modules", "@types")],
    moduleDetection: ts.ModuleDetectionKind.Force,
    incremental: false,
    noUnusedLocals: false,
    noUnusedParameters: false,
  });
  return [...files].flatMap(([path, { label, offset }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((fault) => {
      const { line } = file.getLineAndCharacterOfPosition(fault.start);
      return `${label}:${offset + line + 1}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`;
    });
  });
}

test("the TypeScript in the docs, the examples and the benchmarks compiles", () => {
  const folder = scratchDir();
  const files = new Map();
  const add = (name, code, label, offset) => {
    writeFileSync(join(folder, name), code);
    files.set(join(folder, name), { label, offset });
  };
  add("given.d.ts", GIVEN, "given", 0);
  add("control.mts", "line.nonsense;", "control", 0);
  for (const page of PAGES) {
    for (const { code, line } of codeBlocks(page, "ts")) add(`${files.size}.mts`, code, page, line);
  }
  for (const root of ["examples", "bench"]) {
    for (const name of readdirSync(repoPath(root), { recursive: true }).filter((file) => file.endsWith(".ts"))) {
      files.set(repoPath(root, name), { label: join(root, name), offset: 0 });
    }
  }
  expect(faultsOf(files)).toEqual([expect.stringMatching(/^control:1: .*nonsense/)]);
});
