// Shows which calls always finish or are refused within 2 s and 500 MB. Every try has its own process.
// usage: npm run bench:bounds [-- <pattern of the names to run>]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { KirafxError } from "../dist/index.js";
import { CALLS } from "./bounds-calls.mjs";
import { machine, printHeading, printRow } from "./measure.mjs";

const MOST_SECONDS = 2;
const MOST_MEGABYTES = 500;

/** Makes one call in this process, and prints what it took. The time is the processor's, of all threads. */
async function tryHere({ prepare }, size) {
  const call = await prepare();
  const before = process.cpuUsage();
  let refusal;
  try {
    await call(size);
  } catch (error) {
    if (!(error instanceof KirafxError)) throw error;
    refusal = /past the (\w+) limit/.exec(error.message)?.[1] ?? error.message.slice(0, 40);
  }
  const { user, system } = process.cpuUsage(before);
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  console.log(JSON.stringify({ size, refusal, seconds: (user + system) / 1e6, megabytes }));
}

function tryApart(index, size) {
  const args = ["--max-old-space-size=1500", fileURLToPath(import.meta.url), "--try", `${index}`, `${size}`];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 30_000 });
  if (status === 0) return JSON.parse(stdout);
  return { size, refusal: `crash ${/\w*Error.*/.exec(stderr) ?? ""}`, seconds: Infinity, megabytes: Infinity };
}

/** Tries a call at each of its sizes until two are refused. False if any try was out of bounds. */
function printCall({ name, sizes }, index) {
  const tries = [];
  for (const size of sizes) {
    tries.push(tryApart(index, size));
    if (tries.filter(({ refusal }) => refusal).length === 2) break;
  }
  const done = tries.findLast(({ refusal }) => !refusal);
  const refused = tries.find(({ refusal }) => refusal);
  const seconds = Math.max(...tries.map((each) => each.seconds));
  const megabytes = Math.max(...tries.map((each) => each.megabytes));
  const isWithin = seconds <= MOST_SECONDS && megabytes <= MOST_MEGABYTES;
  printRow([
    name,
    done ? `${done.size} in ${done.seconds.toFixed(2)} s` : "",
    refused ? `${refused.size} (${refused.refusal})` : "",
    seconds.toFixed(2),
    megabytes.toFixed(0),
    isWithin ? "yes" : "NO",
  ]);
  return isWithin;
}

const [first = "", index, size] = process.argv.slice(2);
if (first === "--try") {
  await tryHere(CALLS[index], Number(size));
} else {
  console.log(`${machine()}\n`);
  printHeading(["Call", "Last n that finished", "First n refused", "Most seconds", "Most MB", "Within bounds"]);
  for (const [i, call] of CALLS.entries()) {
    if (new RegExp(first).test(call.name) && !printCall(call, i)) process.exitCode = 1;
  }
}
