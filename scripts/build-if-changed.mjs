// Builds dist unless it is already what the sources give. Tests and benchmarks start with this, so they leave a whole build.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const RECORD = join("node_modules", ".cache", "kirafx-build.txt");

function filesIn(folder) {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).sort();
}

/** Changes when a source changes, and when something is taken from dist or altered there. */
function fingerprint() {
  const hash = createHash("sha1");
  const files = ["src", "scripts", "examples", "dist"].flatMap(filesIn);
  for (const file of [...files, "package-lock.json", "tsconfig.json"]) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

if (!existsSync(RECORD) || readFileSync(RECORD, "utf8") !== fingerprint()) {
  execFileSync(process.execPath, [join("scripts", "build.mjs")], { stdio: "inherit" });
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, fingerprint());
}
