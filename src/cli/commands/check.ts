import { type Command, InvalidArgumentError, Option } from "commander";
import { Ass } from "../../ass/ass.ts";
import { KirafxError, locate } from "../../base/error.ts";
import { UsageError } from "../../base/usage-error.ts";
import { checkAss } from "../../edit/check/check.ts";
import type { Finding } from "../../edit/check/finding.ts";
import { addLoadOptions, type LoadFlags, loadOptionsOf } from "../options/load.ts";
import { repeated } from "../options/parse.ts";
import { expandWildcards } from "../options/wildcards.ts";
import { paint, plural, print, printable, printError } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";

interface Flags extends LoadFlags {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly ignore?: string[];
  readonly cost?: boolean;
  readonly budget?: number;
}

/** A fault in an effect is repeated on each of its thousands of lines. */
const MOST_OF_A_KIND = 20;

function budgetFlag(text: string): number {
  const ms = Number(text.replace(/ms$/, ""));
  if (ms > 0) return ms;
  throw new InvalidArgumentError("Write it in milliseconds, above 0.");
}

async function findingsOf(input: string, flags: Flags): Promise<Finding[]> {
  const io = await Ass.load(input, { ...loadOptionsOf(flags), strictFonts: false, onWarning() {} });
  const { ignore, cost, budget } = flags;
  const bar = new ProgressBar();
  try {
    return checkAss(io, { ignore, cost, budget, onProgress: (part) => bar.update(part) });
  } finally {
    bar.clear();
  }
}

function printFindings(input: string, findings: readonly Finding[], most: number): void {
  const counts = new Map<string, number>();
  for (const finding of findings) {
    const count = (counts.get(finding.code) ?? 0) + 1;
    counts.set(finding.code, count);
    if (count <= most) print(`${printable(locate(finding.message, finding))} ${paint("dim", `[${finding.code}]`)}`);
  }
  if (findings.length === 0) return;
  const kinds = [...counts].map(([code, count]) => `${count} ${code}`).join(", ");
  const cut = [...counts.values()].some((count) => count > most) ? `. --all shows more than ${most} of a kind` : "";
  print(paint("bold", `${plural(findings.length, "finding")} in ${printable(input)}: ${kinds}${cut}`));
}

async function run(inputs: readonly string[], flags: Flags): Promise<void> {
  const all: Finding[][] = [];
  for (const input of inputs.flatMap(expandWildcards)) {
    try {
      const findings = await findingsOf(input, flags);
      if (findings.length > 0) process.exitCode = 1;
      if (flags.json) all.push(findings);
      else printFindings(input, findings, flags.all ? Infinity : MOST_OF_A_KIND);
    } catch (error) {
      // One file that cannot be read does not keep the others from being checked.
      if (!(error instanceof KirafxError) || error instanceof UsageError) throw error;
      process.exitCode = printError(error);
    }
  }
  if (flags.json) print(JSON.stringify({ version: 1, findings: all.flat() }, undefined, 2));
}

export default function check(command: Command): void {
  command
    .description("Reports faults in tags, times and fonts. With none it prints nothing and exits with 0, else with 1.")
    .argument("<inputs...>", "subtitle files")
    .option("--json", "print the findings as JSON")
    .option("--all", `print more than ${MOST_OF_A_KIND} findings of a kind`)
    .option("--ignore <codes>", "leave out findings of these kinds (repeatable)", repeated)
    .option("--cost", "draw every frame with libass, and report those too slow for real time")
    .addOption(
      new Option("--budget <ms>", "the time a frame may take, if not its own length; implies --cost")
        .argParser(budgetFlag)
        .implies({ cost: true }),
    );
  addLoadOptions(command).action(run);
}
