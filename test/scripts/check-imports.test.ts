import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repoPath, scratchDir } from "../support/files.ts";

test.each([
  ["font", 'import { a } from "../shape/path.ts";', 0],
  ["shape", 'import type { A } from "../font/face.ts";', 1],
  ["shape", 'await import("../font/face.ts");', 1],
  ["builtins", 'import { ass } from "kirafx";', 0],
  ["builtins", 'import { a } from "../shape/path.ts";', 1],
])("in %s, %s exits with %i", (folder, source, status) => {
  const root = scratchDir();
  mkdirSync(join(root, folder));
  writeFileSync(join(root, folder, "file.ts"), source);
  expect(spawnSync(process.execPath, [repoPath("scripts", "check-imports.mjs"), root]).status).toBe(status);
});
