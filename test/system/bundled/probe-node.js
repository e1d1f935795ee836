// Answers the request on standard input, and does what only Node can.
import { readFileSync } from "node:fs";
import { Ass, Renderer, savePng, Timestamps } from "kirafx";
import { probe } from "./probe.js";

async function withFiles() {
  const io = await Ass.load("song.ass", { timestamps: { video: "v.mp4" } });
  const renderer = new Renderer(io, { width: 160 });
  await io.save("out.ass", { embedFonts: true });
  await savePng(renderer.frame(6000), "out.png");
  await renderer.saveGif("out.gif", { startTime: 6000, endTime: 6200 });
  const frames = [io.timestamps.frameCount, (await Timestamps.fromVideo("v.mkv")).frameCount];
  return { frames, sizes: ["ass", "png", "gif"].map((ending) => readFileSync(`out.${ending}`).length) };
}

const request = JSON.parse(readFileSync(0, "utf8"));
(request.part === "withFiles" ? withFiles() : probe(request)).then((result) => console.log(JSON.stringify(result)));
