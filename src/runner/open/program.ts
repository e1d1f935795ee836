import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { KirafxError } from "../../base/error.ts";

const WINDOWS_PROGRAMS = process.env.ProgramFiles ?? "C:\\Program Files";

/** For each program: the variable that names it, and where to look otherwise. */
const PROGRAMS = {
  mpv: {
    variable: "KIRAFX_MPV",
    places: ["mpv", "/Applications/mpv.app/Contents/MacOS/mpv", join(WINDOWS_PROGRAMS, "mpv", "mpv.exe")],
  },
  Aegisub: {
    variable: "KIRAFX_AEGISUB",
    places: [
      ...["aegisub", "aegisub-3.2", "/Applications/Aegisub.app/Contents/MacOS/aegisub"],
      ...["aegisub.exe", "aegisub64.exe"].map((name) => join(WINDOWS_PROGRAMS, "Aegisub", name)),
    ],
  },
};

/** Starts a program, with no shell. A `detached` one lives on after we exit. */
export async function startProgram(
  name: keyof typeof PROGRAMS,
  args: readonly string[],
  detached: boolean,
): Promise<ChildProcess> {
  const { variable, places } = PROGRAMS[name];
  const chosen = process.env[variable];
  for (const place of chosen ? [chosen] : places) {
    try {
      const child = spawn(place, args, { detached, stdio: "ignore" });
      await once(child, "spawn");
      if (detached) child.unref();
      return child;
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code !== "ENOENT") throw new KirafxError(`Cannot start ${name} (${place}): ${code}`, { cause });
    }
  }
  if (chosen) throw new KirafxError(`${name} is not at ${chosen}. Set ${variable} to the program's path`);
  throw new KirafxError(`${name} was not found. Install it and put it on the PATH, or set ${variable} to its path`);
}
