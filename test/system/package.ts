import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { repoPath } from "../support/files.ts";

export const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
export const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args);

/** The tarball, made once for all tests. It is packed from a copy, since packing rebuilds the dist that they are using. */
export function pack() {
  const copy = join(process.env.KIRAFX_TEST_SCRATCH, "packed");
  if (!existsSync(copy)) {
    mkdirSync(copy);
    const skipped = ["node_modules", "dist", "out", ".git"];
    for (const name of readdirSync(repoPath()).filter((entry) => !skipped.includes(entry))) {
      cpSync(repoPath(name), join(copy, name), { recursive: true });
    }
    symlinkSync(repoPath("node_modules"), join(copy, "node_modules"), "junction");
    npm(copy, "pack");
  }
  const tarball = readdirSync(copy).find((name) => name.endsWith(".tgz"));
  return join(copy, tarball);
}
