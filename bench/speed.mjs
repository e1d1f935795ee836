// Runs each workload with kirafx and, if Python can import it, with PyonFX, in turn.
// usage: npm run bench -- [--runs N] [--python PROGRAM] [WORKLOAD...]
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { Ass, parseAss } from "../dist/index.js";
import { kirafx, machine, median, printHeading, printRow, repoPath, SONG, scratch, timed } from "./measure.mjs";
import { pictureOverlap } from "./overlap.mjs";

/** How many times faster than PyonFX each must be, how far line counts may differ, and whether pictures must match. */
const WORKLOADS = {
  syllables: { target: 1 },
  frames: { target: 3 },
  pixels: { target: 8, slack: 0.05 },
  deform: { target: 35, samePicture: true },
  // PyonFX fails on a few glyphs, and its workload skips those frames.
  booleans: { target: 25, slack: 0.005, samePicture: true },
  morph: { target: 35 },
};

/** PyonFX puts syllables up to 2 px from where libass does, which costs some overlap. */
const LEAST_OVERLAP = 0.9;

const options = { runs: { type: "string", default: "3" }, python: { type: "string" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(WORKLOADS);
const unknown = names.find((name) => !Object.hasOwn(WORKLOADS, name));
if (unknown) throw new Error(`There is no workload ${unknown}. Choose from ${Object.keys(WORKLOADS).join(", ")}`);

const candidates = values.python ? [values.python] : ["python3", "python", "/usr/bin/python3"];
const python = candidates.find((program) => spawnSync(program, ["-c", "import pyonfx"]).status === 0);

const megabytes = (path) => (statSync(path).size / 1e6).toFixed(2);
const shown = (path) => parseAss(readFileSync(path)).events.filter(({ comment }) => !comment);
// Ours keeps the song's lines that have no karaoke; PyonFX writes nothing but effect lines.
const untouched = (await Ass.load(SONG)).lines.filter(({ isKaraoke }) => !isKaraoke).length;

async function measure(name) {
  const { target, slack = 0, samePicture } = WORKLOADS[name];
  const [ours, theirs] = [scratch(`${name}.ass`), scratch(`${name}.pyonfx.ass`)];
  const runOurs = () => kirafx(["run", repoPath("bench", "workloads", `${name}.ts`), SONG, "-o", ours]).seconds;
  const runTheirs = () => timed(python, [repoPath("bench", "pyonfx_workloads.py"), name, SONG, theirs]).seconds;
  // The first run fills the caches of fonts and compiled code, as the import above has filled Python's.
  runOurs();
  const rounds = Array.from({ length: Number(values.runs) }, () => [runOurs(), python && runTheirs()]);
  const [seconds, theirSeconds] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const lines = shown(ours).length - untouched;
  if (!python) return [name, lines, seconds.toFixed(2), megabytes(ours)];

  const theirLines = shown(theirs).length;
  const ratio = theirSeconds / seconds;
  const isSameWork = Math.abs(lines - theirLines) <= slack * theirLines;
  const overlap = samePicture ? await pictureOverlap(ours, theirs) : undefined;
  const isSamePicture = overlap === undefined || overlap >= LEAST_OVERLAP;
  if (!isSameWork || !isSamePicture || ratio < target) process.exitCode = 1;
  return [
    name,
    `${lines} / ${theirLines}${isSameWork ? "" : " DIFFERENT"}`,
    `${seconds.toFixed(2)} / ${theirSeconds.toFixed(2)}`,
    `${megabytes(ours)} / ${megabytes(theirs)}`,
    `${ratio.toFixed(1)}× (${ratio < target ? "MISSES" : "needs"} ${target}×)`,
    overlap === undefined ? "" : `${overlap.toFixed(3)}${isSamePicture ? "" : " DIFFERENT"}`,
  ];
}

console.log(`${machine()}. Median of ${values.runs} whole processes.`);
console.log(python ? "Each pair is kirafx / PyonFX.\n" : "Python cannot import pyonfx, so kirafx runs alone.\n");
printHeading(["Workload", "Lines", "Seconds", "MB", ...(python ? ["Faster by", "Picture overlap"] : [])]);
for (const name of names) printRow(await measure(name));
