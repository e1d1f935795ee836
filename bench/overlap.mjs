// Whether two effect files draw the same picture.
import { readFileSync } from "node:fs";
import { Ass, Renderer } from "../dist/index.js";

/** Frames all through the song. */
const TIMES = Array.from({ length: 86 }, (_, second) => 4500 + 1000 * second);

async function rendererOf(path) {
  const io = await Ass.parse(readFileSync(path));
  // Only drawings are compared: kirafx also keeps the translation, which PyonFX drops.
  for (const line of io.lines) if (!line.rawText.includes("\\p1")) io.replaceLine(line, []);
  return new Renderer(io);
}

/** The opacity that both files' frames have, over that which either has: 1 if they are identical. */
export async function pictureOverlap(pathA, pathB) {
  const renderers = await Promise.all([pathA, pathB].map(rendererOf));
  let [both, either] = [0, 0];
  for (const time of TIMES) {
    const [a, b] = renderers.map((renderer) => renderer.frame(time).data);
    for (let alpha = 3; alpha < a.length; alpha += 4) {
      both += Math.min(a[alpha], b[alpha]);
      either += Math.max(a[alpha], b[alpha]);
    }
  }
  return both / either;
}
