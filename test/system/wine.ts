import { spawn, spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { scratchDir } from "../support/files.ts";

const HOME = process.env.KIRAFX_WINE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "kirafx-wine");

export const WINDOWS_NODE = join(HOME, "node", "node.exe");

/** A path of this machine as Wine's programs spell it. */
export const windowsPath = (path) => `Z:${path.replaceAll("/", "\\")}`;

const environment = (more) => ({
  ...process.env,
  WINEPREFIX: join(HOME, "prefix"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  LC_ALL: "C.UTF-8",
  KIRAFX_CACHE_DIR: windowsPath(join(process.env.KIRAFX_TEST_SCRATCH, "windows-cache")),
  ...more,
});

/** Starts a Windows program. Node cannot write to a pipe under Wine, so `printed()` reads its output from a file. */
export function startOnWindows(cwd, args, env = {}) {
  if (!existsSync(join(HOME, "ready"))) throw new Error("Run .ci/set-up-wine first");
  const log = join(scratchDir(), "printed.txt");
  const output = openSync(log, "a");
  const child = spawn("wine", args, { cwd, env: environment(env), stdio: ["ignore", output, output] });
  closeSync(output);
  const printed = () => readFileSync(log, "utf8");
  const ended = new Promise((done) => child.on("exit", (code) => done({ code, printed: printed() })));
  return { printed, ended, stop: () => child.kill("SIGKILL") };
}

/** Ends all that still runs under Wine. */
export const stopWine = () => spawnSync("wineserver", ["--kill"], { env: environment() });
