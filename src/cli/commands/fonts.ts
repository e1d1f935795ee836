import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import type { Command } from "commander";
import { Ass } from "../../ass/ass.ts";
import { fontsToShip, freeName, type ShippedFont } from "../../ass/io/ship-fonts.ts";
import { type FontUse, visibleFonts } from "../../ass/io/used-fonts.ts";
import { UsageError } from "../../base/usage-error.ts";
import { readInputFile } from "../../node/disk/read.ts";
import { writeFileAtomic } from "../../node/disk/write.ts";
import { describeUse, fontTable } from "../font-list.ts";
import { addLoadOptions, type LoadFlags, loadOptionsOf } from "../options/load.ts";
import { formatSize, plural, print, printable, printWarning } from "../print.ts";

interface Flags extends LoadFlags {
  readonly json?: boolean;
  readonly copy?: string;
  readonly embed?: boolean;
  readonly output?: string;
  readonly overwriteInput?: boolean;
}

/** Writes the fonts that the folder does not hold yet, and returns their paths. No file is overwritten. */
async function copyFonts(fonts: readonly ShippedFont[], folder: string): Promise<string[]> {
  const held = (name: string): Uint8Array | undefined =>
    existsSync(join(folder, name)) ? readInputFile(join(folder, name), "font") : undefined;
  const copied: string[] = [];
  for (const font of fonts) {
    const name = freeName(font, held);
    if (name === undefined) continue;
    await writeFileAtomic(join(folder, name), font.data);
    copied.push(join(folder, name));
  }
  return copied;
}

async function ship(io: Ass, input: string, uses: readonly FontUse[], flags: Flags): Promise<object> {
  const say = flags.json ? () => {} : (text: string) => print(printable(text));
  const done: { copied?: string[]; output?: string } = {};
  if (flags.copy !== undefined) {
    const fonts = fontsToShip(uses, flags.embed ? () => {} : printWarning);
    done.copied = await copyFonts(fonts, flags.copy);
    const there = fonts.length - done.copied.length;
    say(`Copied ${plural(done.copied.length, "file")} to ${flags.copy}${there > 0 ? `, which had ${there} more` : ""}`);
  }
  if (flags.embed) {
    const { overwriteInput } = flags;
    const beside = `${input.slice(0, input.length - extname(input).length)}.fonts.ass`;
    done.output = flags.output ?? (overwriteInput ? input : beside);
    const { bytes } = await io.save(done.output, { embedFonts: true, overwriteInput });
    say(`Wrote ${done.output}: ${formatSize(bytes)} with its fonts`);
  }
  return done;
}

async function run(input: string, flags: Flags): Promise<void> {
  if (!flags.embed && (flags.output !== undefined || flags.overwriteInput)) {
    throw new UsageError("-o and --overwrite-input go with --embed. To copy fonts to a folder, use --copy <folder>");
  }
  if (flags.copy === "") throw new UsageError("--copy needs a folder's name");
  const io = await Ass.load(input, { ...loadOptionsOf(flags), onWarning: printWarning });
  const uses = visibleFonts(io.document, io.fonts);
  const fonts = uses.flatMap((use) => describeUse(use) ?? []);
  if (!flags.json) for (const row of fontTable(fonts)) print(row);
  const done = await ship(io, input, uses, flags);
  if (flags.json) print(JSON.stringify({ version: 1, fonts, ...done }, undefined, 2));
}

export default function fonts(command: Command): void {
  command
    .description("Lists the faces that a file uses and where each was found, and can copy or embed them.")
    .argument("<input>", "the subtitle file")
    .option("--json", "print the list as JSON")
    .option("--copy <folder>", "copy the font files to a folder")
    .option("--embed", "write the file with the fonts inside it")
    .option("-o, --output <file>", "where --embed writes (default: <input>.fonts.ass)")
    .option("--overwrite-input", "let --embed write over the input");
  addLoadOptions(command).action(run);
}
