import { readFileSync } from "node:fs";
import type { Line } from "../ass/line.ts";
import { nearNames } from "../base/names.ts";
import type { Failure } from "./failure.ts";
import { libraryUrl } from "./script/compile.ts";
import { importUrl } from "./script/import.ts";

/** A failure, and the user's file that it happened in. */
interface Scene {
  readonly message: string;
  /** The file's code, without rows that are comments. */
  readonly code: string;
  /** The row at fault. */
  readonly row: string;
  readonly line: Line | undefined;
}

/** What an effect's functions are given. */
const CONTEXTS = { eachLine: ["io", "line", "params", "random", "shared"], run: ["io", "lines", "params", "random"] };

async function undeclaredName({ message, code }: Scene): Promise<string | undefined> {
  const name = /^ReferenceError: ([\w$]+) is not defined$/.exec(message)?.[1];
  if (name === undefined) return undefined;
  const taker = /\beachLine\b/.test(code) ? "eachLine" : "run";
  if (CONTEXTS[taker].includes(name) && code.includes("defineEffect")) {
    const call = `${taker}({ ${CONTEXTS[taker].join(", ")} })`;
    return `Take it from ${taker}'s argument, as in ${call}, and pass it to functions outside ${taker}`;
  }
  const exported = Object.keys(await importUrl(libraryUrl()));
  if (exported.includes(name)) return `Add it to the import row: import { ${name} } from "kirafx"`;
  const used = code.match(/(?<![\w$.\\])[a-zA-Z_$][\w$]*/g) ?? [];
  const [near] = nearNames(name, [...used.filter((word) => word !== name), ...exported]);
  return near && name.length > 2 ? `Did you mean "${near}"?` : undefined;
}

function missingAwait({ code, row }: Scene): string | undefined {
  const calls = code.matchAll(/([\w$]+)\s*=\s*(Ass\.(?:load|parse)|runEffect|[\w$]+\.save)\(/g);
  const found = [...calls].find(([, name]) => row.split(/[^\w$]+/).includes(name));
  return found && `${found[2]} needs await before it: ${found[1]} = await ${found[2]}(…)`;
}

/** The names that scripts give to a line and its pieces, each with one of its kind. */
const USUAL_NAMES: Readonly<Record<string, (line: Line) => object | undefined>> = {
  line: (line) => line,
  syl: (line) => line.syls[0],
  word: (line) => line.words[0],
  char: (line) => line.chars[0],
};

/** The fields that can be read. A line also has setters that only refuse a wrong name. */
function fieldsOf(value: object | null): string[] {
  if (value === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, { get, set }]) => get || !set);
  return [...own.map(([name]) => name), ...fieldsOf(Object.getPrototypeOf(value))];
}

function unknownField({ code, row, line }: Scene): string | undefined {
  if (!line) return undefined;
  const uses = new RegExp(String.raw`(?<![\w$.])(${Object.keys(USUAL_NAMES).join("|")})\.(\w+)`, "g");
  // The value may have been read rows before it did harm.
  for (const [use, name, field] of `${row}\n${code}`.matchAll(uses)) {
    const example = USUAL_NAMES[name](line);
    if (!example || fieldsOf(example).includes(field) || code.includes(`${use} = `)) continue;
    if (fieldsOf(line).includes(field)) return `${use} does not exist: only a line has ${field}`;
    const [near] = nearNames(field, fieldsOf(example));
    if (near) return `${use} does not exist. Did you mean ${name}.${near}?`;
    if (row.includes(use)) return `${use} does not exist`;
  }
  return undefined;
}

/** What a value that is not there leads to, in JavaScript's words and in ours. */
const NO_VALUE = /\bundefined\b|\bNaN\b|is not iterable|is not a function/;

async function hintFor(scene: Scene): Promise<string | undefined> {
  if (NO_VALUE.test(scene.message)) return missingAwait(scene) ?? unknownField(scene);
  return undeclaredName(scene);
}

/** A failure with a guess at its cause, where JavaScript's own words would leave a beginner stuck. */
export async function withHint(failure: Failure, line: Line | undefined): Promise<Failure> {
  const { message, frames } = failure;
  if (frames.length === 0) return failure;
  try {
    const rows = readFileSync(frames[0].file, "utf8").split("\n");
    const code = rows.filter((row) => !/^\s*(\/\/|\/?\*)/.test(row)).join("\n");
    const hint = await hintFor({ message, code, row: rows[frames[0].line - 1] ?? "", line });
    return hint === undefined ? failure : { ...failure, message: `${message}. ${hint}` };
  } catch {
    // The file may be gone, or the line be one that cannot be laid out. The failure itself still stands.
    return failure;
  }
}
