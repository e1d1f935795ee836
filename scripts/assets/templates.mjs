// What `kirafx init` copies: the song, the starter effect, and the built-ins' sources for `--from`.
import { cpSync } from "node:fs";
import { join } from "node:path";

cpSync(join("examples", "song.ass"), join("dist", "templates", "song.ass"));
cpSync(join("src", "builtins"), join("dist", "templates"), {
  recursive: true,
  filter: (path) => !path.endsWith("built-ins.ts"),
});
