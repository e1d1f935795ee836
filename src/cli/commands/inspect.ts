import { type Command, InvalidArgumentError } from "commander";
import { Ass } from "../../ass/ass.ts";
import type { Boxed } from "../../ass/boxed.ts";
import type { Line } from "../../ass/line.ts";
import { splitList } from "../../base/lists.ts";
import { unknownName } from "../../base/names.ts";
import { isInUse } from "../../edit/check/check.ts";
import { type LineSelection, selectLines } from "../../effect/selection.ts";
import { formatTime } from "../../time/ass-time.ts";
import { addLoadOptions, type LoadFlags, loadOptionsOf } from "../options/load.ts";
import { addSelectionOptions, selectionOf } from "../options/selection.ts";
import { paint, print, printable, printWarning, table } from "../print.ts";

/** The kinds of piece, by their names in `Line`, and what one of each is called. */
const KINDS = { rows: "row", words: "word", syls: "syl", chars: "char", rubies: "ruby" } as const;
type Kind = keyof typeof KINDS;

interface Flags extends LoadFlags, LineSelection {
  readonly json?: boolean;
  readonly show?: Kind[];
}

const BOX = ["left", "center", "right", "top", "middle", "bottom", "width", "height"] as const;
const HEADING = ["", "i", "start", "end", ...BOX, "text"];
const NUMERIC = HEADING.map((_, i) => i).slice(1, -1);

function showFlag(text: string, earlier: Kind[] = []): Kind[] {
  const known = ["lines", ...Object.keys(KINDS)];
  const names = splitList(text).map((name) => name.replace(/^syllables$/, "syls"));
  const unknown = names.length === 0 ? text : names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InvalidArgumentError(unknownName("kind of piece", unknown, known));
  return [...new Set([...earlier, ...names.filter((name): name is Kind => name !== "lines")])];
}

function cells(name: string, item: Boxed & Pick<Line, "i" | "text">, start: string, end: string): string[] {
  const text = printable(item.text.trim() === "" ? JSON.stringify(item.text) : item.text);
  return [name, `${item.i}`, start, end, ...BOX.map((key) => item[key].toFixed(2)), text];
}

const lineCells = (line: Line): string[] => cells("line", line, formatTime(line.startTime), formatTime(line.endTime));

function printTable(rows: readonly string[][]): void {
  const [heading, ...body] = table([HEADING, ...rows], NUMERIC);
  print([paint("dim", heading), ...body].join("\n"));
}

function printLine(line: Line, kinds: readonly Kind[]): void {
  const { i, lineNumber, style, layer, actor, effect, comment } = line;
  const fields = [`style ${style}`, `layer ${layer}`, actor && `actor ${actor}`, effect && `effect ${effect}`];
  const title = `${comment ? "Comment" : "Line"} ${i + 1} (line ${lineNumber} of the file)`;
  print(paint("bold", printable(`${title}: ${fields.filter(Boolean).join(", ")}`)));
  const pieces = kinds.flatMap((kind) =>
    line[kind].map((piece) => cells(KINDS[kind], piece, `${piece.startTime}`, `${piece.endTime}`)),
  );
  printTable([lineCells(line), ...pieces]);
  print();
}

/** One line of output for each subtitle line, so that a large file is never one string. */
function printJson({ meta, styles }: Ass, lines: readonly Line[], kinds: readonly Kind[]): void {
  print(`${JSON.stringify({ version: 1, meta, styles }).slice(0, -1)},"lines":[`);
  lines.forEach((line, i) => {
    const pieces = Object.fromEntries(kinds.map((kind) => [kind, line[kind]]));
    print(
      JSON.stringify({ ...line.toJSON(), lineNumber: line.lineNumber, ...pieces }) + (i < lines.length - 1 ? "," : ""),
    );
  });
  print("]}");
}

async function run(input: string, flags: Flags): Promise<void> {
  const io = await Ass.load(input, { ...loadOptionsOf(flags), onWarning: printWarning });
  // A comment is shown if it is asked for by its number.
  const lines = selectLines(flags.lines ? io.lines : io.lines.filter(isInUse), selectionOf(flags), io.lines);
  const kinds = flags.show ?? ["words", "syls", "chars", ...(flags.furigana ? ["rubies" as const] : [])];
  if (flags.json) printJson(io, lines, kinds);
  else if (lines.length === 0) print("There are no such lines.");
  else if (kinds.length === 0) printTable(lines.map(lineCells));
  else for (const line of lines) printLine(line, kinds);
}

export default function inspect(command: Command): void {
  command
    .description("Prints lines and their pieces with the times and boxes that a script gets.")
    .argument("<input>", "the subtitle file")
    .option(
      "--show <kinds>",
      "any of rows, words, syls, chars, rubies; or just lines (default: words,syls,chars)",
      showFlag,
    )
    .option("--json", "print every field as JSON");
  addLoadOptions(addSelectionOptions(command)).action(run);
}
