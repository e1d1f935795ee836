import { requireCached } from "../node/code-cache.ts";

/** What the build exports from the package's one bundle. */
interface Bundle {
  allowV8Flags(): void;
  readonly entries: Readonly<Record<string, () => Promise<unknown>>>;
}

/**
 * Starts the command or a worker from the bundle, through V8's code cache, which takes a quarter off a small run.
 * A script's import of "kirafx" then gets this same copy.
 */
export function launch(file: string, entry: string): void {
  // The cache holds the functions that had been called when it was made, so runs have their own.
  const isRun = entry !== "cli" || process.argv[2] === "run";
  const { exports, save } = requireCached<Bundle>(file, isRun ? "run" : "other");
  if (entry === "cli") process.once("exit", (code) => code === 0 && save());
  exports.allowV8Flags();
  void exports.entries[entry]();
}
