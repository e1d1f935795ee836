import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// The command, the workers and the bundled font are taken from dist, so tests start from a fresh build.
export default function setup() {
  if (!process.env.KIRAFX_NO_BUILD) {
    execFileSync(process.execPath, [join("scripts", "build-if-changed.mjs")], { stdio: "inherit" });
  }
  const scratch = mkdtempSync(join(tmpdir(), "kirafx-test-"));
  process.env.KIRAFX_TEST_SCRATCH = scratch;
  process.env.KIRAFX_CACHE_DIR = join(scratch, "cache");
  return () => rmSync(scratch, { recursive: true, force: true });
}
