// Times whole processes, for the benchmarks beside this file.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path inside the checkout. */
export const repoPath = (...parts) => join(fileURLToPath(new URL("..", import.meta.url)), ...parts);

export const SONG = repoPath("test", "cases", "song.ass");

const folder = mkdtempSync(join(tmpdir(), "kirafx-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** A path in a folder that is removed at the end. */
export const scratch = (...names) => join(folder, ...names);

/** Runs a program to its end and gives the seconds it took, and what it printed to standard error. */
export function timed(program, args) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

/** Runs the `kirafx` command. `flags` go to Node. */
export const kirafx = (args, flags = []) => timed(process.execPath, [...flags, repoPath("dist", "cli.js"), ...args]);

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const machine = () =>
  `${cpus().length} × ${cpus()[0].model.trim()}, ${process.platform}, Node ${process.version}`;

/** Prints one row of a Markdown table. */
export const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

export function printHeading(cells) {
  printRow(cells);
  printRow(cells.map(() => "---"));
}
