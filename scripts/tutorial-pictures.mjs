// Redraws docs/images/tutorial from the tutorial's own code. Build first: `npm run build`.
// A picture belongs to the code block just above it, and shows the song's first line at a few moments.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Ass, Renderer, savePng } from "../dist/index.js";

const MOMENTS = [3650, 6150, 8850];
const VIEW = { crop: { left: 440, top: 0, right: 1480, bottom: 150 }, width: 624, background: "#182040" };
const STEP = /^```ts\n((?:(?!```).*\n)+)```\n\n!\[.*\]\((images\/tutorial\/.+)\)/gm;

const inRepo = (...parts) => join(fileURLToPath(new URL("..", import.meta.url)), ...parts);

function stacked(pictures) {
  const [{ width, height }] = pictures;
  return {
    width,
    height: height * pictures.length,
    data: Buffer.concat(pictures.map(({ data }) => Buffer.from(data))),
  };
}

async function draw(code, path, folder) {
  const [effect, output] = [join(folder, "effect.ts"), join(folder, "out.ass")];
  writeFileSync(effect, code);
  const run = [inRepo("dist", "cli.js"), "run", effect, inRepo("examples", "song.ass"), "-o", output, "--lines", "1"];
  execFileSync(process.execPath, run);
  const io = await Ass.load(output);
  for (const line of io.lines.filter(({ effect }) => effect !== "fx")) io.replaceLine(line, []);
  const renderer = new Renderer(io, VIEW);
  // An effect with no lead-in has nothing to show before its line.
  const shown = MOMENTS.map((time) => (renderer.cost(time).events > 0 ? time : time + 500));
  mkdirSync(dirname(path), { recursive: true });
  await savePng(stacked(shown.map((time) => renderer.frame(time))), path);
}

const folder = mkdtempSync(join(tmpdir(), "kirafx-tutorial-"));
try {
  for (const [, code, image] of readFileSync(inRepo("docs", "tutorial.md"), "utf8").matchAll(STEP)) {
    await draw(code, inRepo("docs", image), folder);
    console.log(`docs/${image}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
