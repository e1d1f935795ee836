import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { repoPath } from "../files.ts";

const pathOf = (name) => repoPath("test", "promised", `${name}.txt`);

/** The lines of one of the files in test/promised. */
export const recorded = (name) => readFileSync(pathOf(name), "utf8").split(/\r?\n/).filter(Boolean);

/** Fails if some of `lines` are not yet recorded. `vitest -u` then adds them, and keeps every line that was there. */
export function expectRecorded(name, lines) {
  const all = [...new Set([...recorded(name), ...lines])].sort();
  return expect(`${all.join("\n")}\n`).toMatchFileSnapshot(pathOf(name));
}

/** Fails if a recorded line is missing from `lines`, with or without `-u`, and else records them. */
export function expectPromised(name, lines) {
  expect(recorded(name).filter((line) => !lines.includes(line))).toEqual([]);
  return expectRecorded(name, lines);
}
