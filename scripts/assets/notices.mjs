// Parts of culori are bundled into dist, so its licence goes with them.
import { cpSync } from "node:fs";
import { join } from "node:path";

cpSync(join("node_modules", "culori", "LICENSE"), join("dist", "licenses", "culori.txt"));
