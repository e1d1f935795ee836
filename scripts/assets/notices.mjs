// These packages are bundled into dist, so their licences go with them.
import { cpSync } from "node:fs";
import { join } from "node:path";

for (const name of ["commander", "culori"]) {
  cpSync(join("node_modules", name, "LICENSE"), join("dist", "licenses", `${name}.txt`));
}
