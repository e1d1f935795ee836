import { spawn } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { repoPath, scratchDir } from "./files.ts";

export const CLI = repoPath("dist", "cli.js");

/** Waits until `check` gives something truthy, and gives that. */
export const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 10 });

/** A folder outside the checkout that holds `files` (contents by name), with ways to use the real command in it. */
export function project(files = {}, env = {}) {
  const dir = scratchDir();
  const path = (name) => join(dir, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** Starts the command. `stdout` and `stderr` grow as it prints, and `ended` gives them with `code` and `signal`. */
  function start(...args) {
    const child = spawn(process.execPath, [CLI, ...args], { cwd: dir, env: { ...process.env, ...env } });
    onTestFinished(() => void child.kill("SIGKILL"));
    const printed = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
    const ended = new Promise((done) => child.on("close", (code, signal) => done({ ...printed, code, signal })));
    return { printed, ended, kill: (signal) => child.kill(signal) };
  }

  const read = (name) => readFileSync(path(name), "utf8");
  return {
    dir,
    path,
    write,
    read,
    start,
    kirafx: (...args) => start(...args).ended,
    list: (folder = ".") => readdirSync(path(folder)).sort(),
    /** The texts of a file's generated lines. */
    fx: (name = "song.fx.ass") =>
      [...read(name).matchAll(/^Dialogue:(?:[^,]*,){8}fx,(.*)$/gm)].map((match) => match[1]),
  };
}

/** The source of an effect whose `run` has this body. It starts on line 3. `fields` are the effect's others. */
export const effect = (body, fields = "") =>
  `import { ass, counted, defineEffect, nonEmpty, param, runEffect, withProgress } from "kirafx";
export default defineEffect({ ${fields} async run({ io, lines, params, random }) {
${body}
} });
`;

/** The source of an effect that writes one line for each of its lines, with the value of `text`. */
export const writes = (text, fields) =>
  effect(`for (const line of lines) io.writeLine(line, { text: ${text} });`, fields);
