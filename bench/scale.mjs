// Shows that time grows in step with the work, and that memory does not grow with the output.
// usage: npm run bench:scale
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { parseAss } from "../dist/index.js";
import { kirafx, machine, printHeading, printRow, repoPath, SONG, scratch } from "./measure.mjs";

const SONG_LENGTH = 100_000;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** A file with the song's lines `times` over, one copy after another. */
function repeated(times) {
  const document = parseAss(readFileSync(SONG));
  const events = [...document.events];
  for (let shift = SONG_LENGTH; shift < times * SONG_LENGTH; shift += SONG_LENGTH) {
    document.insertEvents(events.map((e) => ({ ...e, startTime: e.startTime + shift, endTime: e.endTime + shift })));
  }
  const path = scratch(`song-${times}.ass`);
  writeFileSync(path, document.toBytes());
  return path;
}

function run(label, effect, input, flags = []) {
  const output = scratch(`${label.replace(/\W+/g, "-")}.ass`);
  const { seconds, stderr } = kirafx(["run", effect, input, "-o", output, ...flags], ["--import", REPORT_MEMORY]);
  const peak = Math.max(...[...stderr.matchAll(/^peak (\d+)/gm)].map((match) => Number(match[1]))) * 1024;
  const sizes = [statSync(input).size, statSync(output).size, peak].map((bytes) => (bytes / 1e6).toFixed(1));
  printRow([label, seconds.toFixed(2), ...sizes]);
  return output;
}

const workload = (name) => repoPath("bench", "workloads", `${name}.ts`);
for (const name of ["pixels", "syllables"]) kirafx(["run", workload(name), SONG, "-o", scratch("warm-up.ass")]);

console.log(`${machine()}. One whole process each.\n`);
printHeading(["Run", "Seconds", "Input MB", "Output MB", "Peak memory MB"]);
const once = run("pixels, the song", workload("pixels"), SONG);
const fourTimes = run("pixels, the song 4 times", workload("pixels"), repeated(4));
run("pixels, the song 10 times", workload("pixels"), repeated(10));
run("shift, the first output", "shift", once, ["--set", "by=1000"]);
run("shift, the second output", "shift", fourTimes, ["--set", "by=1000"]);
run("syllables, 10 lines of the song", workload("syllables"), SONG, ["--lines", "1-10"]);
run("syllables, 10 lines of 5,000", workload("syllables"), repeated(139), ["--lines", "1-10"]);
