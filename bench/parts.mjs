// Runs each part in all three phases on the song, and measures what that costs kirafx and then a player.
// Usage: node bench/parts.mjs [part]... (default: all)
import { statSync } from "node:fs";
import { Ass, parts, Renderer } from "../dist/index.js";
import { kirafx, machine, printHeading, printRow, SONG, scratch } from "./measure.mjs";

/** The milliseconds that libass takes for the frame that only one in a hundred is slower than. */
function slowFrame(io) {
  const renderer = new Renderer(io);
  const end = io.lines.reduce((latest, { endTime }) => Math.max(latest, endTime), 0);
  const costs = io.frames(0, end).map(({ time }) => renderer.cost(time));
  const times = costs.filter(({ events }) => events > 0).map(({ drawTime }) => drawTime);
  return times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)];
}

async function measure(name) {
  const output = scratch("part.ass");
  const phases = ["enter", "sing", "leave"].flatMap((phase) => ["--set", `${phase}=${name}`]);
  const { seconds } = kirafx(["run", "karaoke", SONG, ...phases, "-o", output]);
  const io = await Ass.load(output, { keepFx: true });
  const events = io.lines.filter(({ effect }) => effect === "fx").length;
  return { events, megabytes: statSync(output).size / 1e6, seconds, frame: slowFrame(io) };
}

const asked = process.argv.slice(2);
console.log(`${machine()}\n`);
printHeading(["Part", "Events", "MB", "Run (s)", "99th-percentile frame (ms)"]);
// The first run only warms libass up.
await measure("sweep");
for (const name of asked.length > 0 ? asked : Object.keys(parts)) {
  const { events, megabytes, seconds, frame } = await measure(name);
  const figures = [megabytes, seconds, frame].map((figure) => figure.toFixed(1));
  printRow([`\`${name}\``, events.toLocaleString("en"), ...figures]);
}
