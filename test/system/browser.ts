import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { repoPath } from "../support/files.ts";

const QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"];

/** Headless Chromium: the one that CHROMIUM names, or the one on the PATH. */
export function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Install chromium, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: [...QUIET, "--disable-component-update", "--disable-sync"] });
}

/** Starts `kirafx preview` in a folder, on a free port. */
export async function startCommand(cwd, ...args) {
  const command = [repoPath("dist", "cli.js"), "preview", ...args, "--port", "0"];
  const child = spawn(process.execPath, command, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  const [first] = await Promise.race([once(child.stdout, "data"), exited]);
  const [url] = /http:\S+/.exec(first) ?? [];
  if (!url) throw new Error(`kirafx preview ended with ${first}`);
  return { url, stop: () => child.kill("SIGINT") && exited };
}
