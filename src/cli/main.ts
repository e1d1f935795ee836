import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { packagePath } from "../node/paths.ts";
import { printError } from "./print.ts";

interface Row {
  readonly summary: string;
  /** The module's default export gives the command its arguments, options and action. */
  load(): Promise<{ readonly default: (command: Command) => void }>;
}

const COMMANDS: Readonly<Record<string, Row>> = {
  init: { summary: "make a folder with a song and an effect to start from", load: () => import("./commands/init.ts") },
  run: { summary: "run an effect or tool on a subtitle file", load: () => import("./commands/run.ts") },
  preview: {
    summary: "watch an effect in the browser while you write it",
    load: () => import("./commands/preview.ts"),
  },
  render: {
    summary: "draw subtitles as a picture, a contact sheet, a GIF or a video",
    load: () => import("./commands/render.ts"),
  },
  inspect: {
    summary: "print lines, words, syllables and chars with times and boxes",
    load: () => import("./commands/inspect.ts"),
  },
  check: {
    summary: "find mistakes in a subtitle file, and frames too slow to play",
    load: () => import("./commands/check.ts"),
  },
  fonts: {
    summary: "list, copy or embed the fonts that a subtitle file uses",
    load: () => import("./commands/fonts.ts"),
  },
  convert: { summary: "turn SRT or LRC into ASS, and back", load: () => import("./commands/convert.ts") },
  list: { summary: "show the built-in effects and tools", load: () => import("./commands/list.ts") },
};

const isScript = (word: string): boolean => /\.[cm]?[jt]s$/i.test(word);

/** What to add to commander's message about a command line that a beginner is likely to type. */
function remedyFor(message: string, [command, ...rest]: readonly string[]): string | undefined {
  if (message.includes("unknown command") && isScript(command))
    return `To run a script: kirafx run ${command} song.ass`;
  if (!message.includes("too many arguments")) return undefined;
  if (!["run", "preview"].includes(command) && rest.some(isScript)) {
    return `${command} takes subtitles, not a script. Write them first with kirafx run`;
  }
  return 'A name with spaces needs quotes, as in "my song.ass"';
}

async function main(args: readonly string[]): Promise<void> {
  const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new Command("kirafx").description(description).version(version).exitOverride();
  program.enablePositionalOptions().addHelpText("after", "\nNew here? Run: kirafx init my-song");
  program.configureOutput({
    outputError: (message, write) =>
      write(`${[message.trimEnd(), remedyFor(message, args) ?? []].flat().join("\n")}\n`),
  });
  // Only the command that was asked for is loaded.
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary).showHelpAfterError(`See kirafx ${name} --help`);
    if (name === wanted) (await load()).default(command);
  }
  await program.parseAsync(args, { from: "user" });
}

// A reader that has had enough, as in `kirafx inspect song.ass | head`, is not a fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

// Nor may warnings that nobody reads any more stop a run before it has saved.
process.stderr.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = printError(error);
});
