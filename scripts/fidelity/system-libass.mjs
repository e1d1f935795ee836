import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

let folder;

/** A folder that holds the compiled masks.c until the process ends. */
function workFolder() {
  if (folder) return folder;
  folder = mkdtempSync(join(process.env.KIRAFX_TEST_SCRATCH ?? tmpdir(), "kirafx-fidelity-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const source = fileURLToPath(new URL("masks.c", import.meta.url));
  execFileSync("cc", ["-o", join(folder, "masks"), source, "-lass"], { stdio: "inherit" });
  return folder;
}

/** For each time, the masks that the installed libass draws for a script. It needs a C compiler and libass's headers. */
export function drawMasks(script, width, height, times) {
  const [program, file] = ["masks", "script.ass"].map((name) => join(workFolder(), name));
  writeFileSync(file, script);
  const bytes = execFileSync(program, [file, width, height, ...times].map(String), { maxBuffer: 2 ** 31 });
  const frames = times.map(() => []);
  for (let at = 0; at < bytes.length; ) {
    const [frame, x, y, w, h, opacity] = new Int32Array(Uint8Array.from(bytes.subarray(at, at + 24)).buffer);
    if (w * h > 0) frames[frame].push({ x, y, w, h, opacity, bytes: bytes.subarray(at + 24, at + 24 + w * h) });
    at += 24 + w * h;
  }
  return frames;
}
