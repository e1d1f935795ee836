import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { KirafxError } from "../../base/error.ts";

const { ProgramFiles = "C:\\Program Files", "ProgramFiles(x86)": Programs32 = `${ProgramFiles} (x86)` } = process.env;

/** A program's files in both of the folders that Windows installs to. */
const inProgramFiles = (folder: string, ...names: string[]): string[] =>
  [ProgramFiles, Programs32].flatMap((root) => names.map((name) => join(root, folder, name)));

/** For each program: the variable that names it, and where to look otherwise. */
const PROGRAMS = {
  mpv: {
    variable: "KIRAFX_MPV",
    places: ["mpv", "/Applications/mpv.app/Contents/MacOS/mpv", ...inProgramFiles("mpv", "mpv.exe")],
  },
  Aegisub: {
    variable: "KIRAFX_AEGISUB",
    places: [
      ...["aegisub", "aegisub-3.2", "/Applications/Aegisub.app/Contents/MacOS/aegisub"],
      ...["aegisub64", "aegisub32"],
      ...inProgramFiles("Aegisub", "aegisub.exe", "aegisub64.exe", "aegisub32.exe"),
    ],
  },
};

/** Starts a program, with no shell. A `detached` one lives on after we exit; of any other, the output can be read. */
export async function startProgram(
  name: keyof typeof PROGRAMS,
  args: readonly string[],
  detached: boolean,
): Promise<ChildProcess> {
  const { variable, places } = PROGRAMS[name];
  const chosen = process.env[variable];
  for (const place of chosen ? [chosen] : places) {
    try {
      const child = spawn(place, args, { detached, stdio: detached ? "ignore" : ["ignore", "pipe", "pipe"] });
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
