// The preview's page, its style sheet and the worker that runs libass, for the browser.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const source = join("src", "preview", "page");
const outdir = join("dist", "preview");

buildSync({
  entryPoints: [
    { in: join(source, "main.ts"), out: "page" },
    { in: join(source, "styles", "page.css"), out: "page" },
    { in: join(source, "stage", "painter.ts"), out: "painter" },
  ],
  outdir,
  bundle: true,
  target: ["chrome111", "firefox121", "safari16.4"],
  logLevel: "warning",
});
for (const name of ["index.html", "icon.svg"]) cpSync(join(source, name), join(outdir, name));
