import { existsSync } from "node:fs";
import type { Command } from "commander";
import { KirafxError } from "../../base/error.ts";
import { comparable, splitNames } from "../../base/lists.ts";
import { unknownName } from "../../base/names.ts";
import { UsageError } from "../../base/usage-error.ts";
import type { SubtitleFormat } from "../../edit/files/formats/format.ts";
import { exportSubtitles, importSubtitles } from "../../edit/files/formats/import-export.ts";
import type { AssDocument } from "../../format/document.ts";
import { repeated } from "../options/parse.ts";
import { formatSize, print, printWarning } from "../print.ts";

const EXAMPLES = `
Examples:
  kirafx convert song.lrc song.ass
  kirafx convert song.ass song.lrc --style Romaji
  kirafx convert episode.sub episode.ass --formats microdvd.ts`;

interface Flags {
  readonly from?: string;
  readonly to?: string;
  readonly encoding?: string;
  readonly style?: string[];
  readonly formats?: string[];
}

async function loadFormats(file: string): Promise<SubtitleFormat | SubtitleFormat[]> {
  const { compileScript } = await import("../../runner/script/compile.ts");
  const { importScript } = await import("../../runner/script/import.ts");
  const formats = (await importScript(file, await compileScript(file))).default;
  if (formats !== undefined) return formats as SubtitleFormat;
  throw new KirafxError("it needs a default export: a format, or a list of formats", { file });
}

function keepStyles(document: AssDocument, lists: readonly string[]): void {
  const present = new Set(document.events.map(({ style }) => comparable(style)));
  const names = lists.flatMap((list) => splitNames(comparable(list), (name) => present.has(name)));
  const stray = names.find((name) => !present.has(name));
  if (stray !== undefined) throw new UsageError(unknownName("style", stray, [...present]));
  for (const event of document.events) if (!names.includes(comparable(event.style))) document.replaceEvent(event, []);
}

/** The files that one `--formats` names. A file's own name may hold commas and spaces. */
const scriptsIn = (list: string): string[] => (existsSync(list) ? [list] : splitNames(list, existsSync));

async function convertFile(input: string, output: string, flags: Flags): Promise<void> {
  const formats = (await Promise.all((flags.formats ?? []).flatMap(scriptsIn).map(loadFormats))).flat();
  const { encoding, style } = flags;
  const document = importSubtitles(input, { format: flags.from, formats, encoding, onWarning: printWarning });
  if (style) keepStyles(document, style);
  const bytes = await exportSubtitles(document, output, { format: flags.to, formats });
  print(`Wrote ${output} (${formatSize(bytes)})`);
}

export default function convert(command: Command): void {
  command
    .description("Converts between ASS, SRT, WebVTT and LRC. Timed words become karaoke, and back.")
    .argument("<input>", "the file to read")
    .argument("<output>", "the file to write; its ending gives its format")
    .option("--from <format>", "the input's format, if its ending and content do not tell")
    .option("--to <format>", "the output's format, if its ending does not tell")
    .option("--encoding <name>", "the input's encoding, if the guess is wrong")
    .option("--style <names>", "only the lines of these styles (repeatable)", repeated)
    .option("--formats <script>", "a .ts or .js file that exports more formats (repeatable)", repeated)
    .addHelpText("after", EXAMPLES)
    .action(convertFile);
}
