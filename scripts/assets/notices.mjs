// These packages are in the one bundle, so their licences go with them.
import { join } from "node:path";
import { writeNotices } from "../build/notices.mjs";

writeNotices(["commander", "culori"].map((name) => join("node_modules", name, "package.json")));
