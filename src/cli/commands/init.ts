import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { writeFileAtomic } from "../../node/disk/write.ts";
import { packagePath } from "../../node/paths.ts";
import { paint, print, table } from "../print.ts";
import { copyOfBuiltIn, template } from "../templates.ts";

const TYPES = ".kirafx/kirafx.d.ts";

const TSCONFIG = `{
  // This is only for your editor's hints: kirafx runs scripts without it.
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["ES2023", "DOM"],
    "module": "ESNext",
    "moduleResolution": "Bundler",
    "moduleDetection": "force",
    "strict": true,
    "allowJs": true,
    "allowImportingTsExtensions": true,
    "resolveJsonModule": true,
    "skipLibCheck": true,
    "noEmit": true,
    "paths": { "kirafx": ["./node_modules/kirafx/dist/index.d.ts", "./${TYPES}"] }
  }
}
`;

async function makeProject(folder: string, { from }: { from?: string }): Promise<void> {
  const effect = from !== undefined && existsSync(join(folder, "effect.ts")) ? `${from}.ts` : "effect.ts";
  const { source, helpers } =
    from === undefined ? { source: template("starter.ts"), helpers: [] } : copyOfBuiltIn(from);
  const files: (readonly [name: string, content: string | Buffer, purpose: string])[] = [
    [effect, source, from ? `a copy of ${from}, for you to change` : "an effect, for you to change"],
    ...helpers.map(({ name, text }) => [name, text, "code that it imports"] as const),
    ["song.ass", template("song.ass"), "a timed song to try it on"],
    ["tsconfig.json", TSCONFIG, "points your editor at the types"],
    [TYPES, readFileSync(packagePath("dist", "index.d.ts")), "the types of kirafx"],
  ];

  const rows: string[][] = [];
  for (const [name, content, purpose] of files) {
    const path = join(folder, name);
    const exists = existsSync(path);
    if (!exists) await writeFileAtomic(path, content);
    rows.push(exists ? ["kept", path, "it was there already"] : ["made", path, purpose]);
  }
  for (const row of table(rows)) print(row);
  printNextSteps(folder, effect);
}

/** Each command stands alone on its row, to be pasted: cmd.exe would take a `# comment` for arguments. */
function printNextSteps(folder: string, effect: string): void {
  print(`\n${paint("bold", "To see it in the browser, where it runs again at every save:")}`);
  if (resolve(folder) !== resolve(".")) print(`  cd ${/^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`}`);
  print(`  kirafx preview ${effect} song.ass`);
  print(paint("bold", "To write song.fx.ass:"));
  print(`  kirafx run ${effect} song.ass`);
}

export default function init(command: Command): void {
  command
    .description("Makes a folder with a song, an effect and editor types. Files that are there already are kept.")
    .argument("[dir]", "the folder", ".")
    .option("--from <name>", "start from a built-in's source (see kirafx list)")
    .action(makeProject);
}
