// What `kirafx init` copies: the song, the starter effect, and the built-ins' sources for `--from`.
import { cpSync } from "node:fs";
import { join } from "node:path";

cpSync(join("examples", "song.ass"), join("dist", "templates", "song.ass"));
cpSync(join("src", "builtins"), join("dist", "templates"), {
  recursive: true,
  filter: (path) => !["built-ins.ts", "index.ts"].some((name) => path === join("src", "builtins", name)),
});
