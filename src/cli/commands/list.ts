import type { Command } from "commander";
import { type BuiltIn, GROUPS } from "../../builtins/built-ins.ts";
import { paint, print, table } from "../print.ts";

async function printGroup(heading: string, group: Readonly<Record<string, BuiltIn>>): Promise<void> {
  const rows = Object.entries(group).map(async ([name, load]) => [name, (await load()).default.description ?? ""]);
  print(paint("bold", heading));
  for (const row of table(await Promise.all(rows))) print(`  ${row}`);
  print();
}

export default function list(command: Command): void {
  command.description("Shows the built-in effects and tools.").action(async () => {
    for (const { heading, members } of GROUPS) await printGroup(heading, members);
    print("Run one:          kirafx run <name> song.ass");
    print("Its parameters:   kirafx run <name> --help");
    print("Copy its source:  kirafx init --from <name>");
  });
}
