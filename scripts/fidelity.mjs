// node scripts/fidelity.mjs [CASES.ass] [WAY...]
// Prints the scores of docs/accuracy.md, by the group in each case's Effect field. Build first.
import { readFileSync } from "node:fs";
import { WAYS } from "./fidelity/redraw.mjs";
import { score } from "./fidelity/score.mjs";

const [file = new URL("../test/cases/fidelity.ass", import.meta.url), ...named] = process.argv.slice(2);
const ways = named.length > 0 ? named : ["syllables", "shapes"];
if (!ways.every((way) => Object.hasOwn(WAYS, way))) {
  console.error(`The ways are: ${Object.keys(WAYS).join(", ")}`);
  process.exit(2);
}

function summary(name, results) {
  const overlaps = results.map(({ overlap }) => overlap).sort((a, b) => a - b);
  const count = `${results.filter(({ matches }) => matches).length}/${results.length}`;
  const [median, least] = [overlaps[overlaps.length >> 1], overlaps[0]].map((overlap) => overlap.toFixed(3));
  return `  ${name.padEnd(18)}${count.padStart(7)}  median overlap ${median}, least ${least}`;
}

for (const [way, results] of Object.entries(await score(readFileSync(file, "utf8"), ways))) {
  console.log(`As ${way}`);
  for (const group of new Set(results.map(({ event }) => event.effect))) {
    console.log(
      summary(
        group,
        results.filter(({ event }) => event.effect === group),
      ),
    );
  }
  console.log(summary("all", results));
  for (const { event, overlap, edge } of results.filter(({ matches }) => !matches)) {
    console.log(`  differs: overlap ${overlap.toFixed(3)}, edge ${edge}: ${event.style} ${event.text}`);
    process.exitCode = 1;
  }
}
