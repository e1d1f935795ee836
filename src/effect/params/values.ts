import { KirafxError, show } from "../../base/error.ts";
import { knownSpelling } from "../../base/lists.ts";
import { unknownName } from "../../base/names.ts";
import { files } from "../../base/platform/files.ts";
import { UsageError } from "../../base/usage-error.ts";
import { readParam } from "./kinds.ts";
import type { Params } from "./types.ts";

export type Values = Readonly<Record<string, unknown>>;

/** Values from one source, such as a preset or the command line. */
export interface Layer {
  readonly values: Values;
  /** What relative file paths start from. The default is the current folder. */
  readonly folder?: string;
  /** Names a stored source in errors: `Preset "soft"`. Without it a wrong value is the caller's mistake. */
  readonly source?: string;
  readonly file?: string;
}

export const isRecord = (value: unknown): value is Values =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A layer's values, checked and in the types that `run` gets. */
export function readLayer(params: Params, { values, folder = ".", source, file }: Layer): Values {
  const fail = (message: string): Error =>
    source === undefined ? new UsageError(message) : new KirafxError(`${source}: ${message}`, { file });
  if (!isRecord(values)) throw fail(`The values must be an object of parameters, not ${show(values)}`);
  const entries = Object.entries(values).map(([typed, input]) => {
    const key = knownSpelling(typed, Object.keys(params));
    if (key === undefined) throw fail(unknownName("parameter", typed, Object.keys(params)));
    if (input === undefined) return [];
    const value = readParam(params[key], input, (reason) => fail(`${key} ${reason}`));
    return [[key, params[key].kind === "file" && value !== "" ? files.resolve(folder, value as string) : value]];
  });
  return Object.fromEntries(entries.flat());
}

/** Every parameter's value: its default, changed by each layer in turn. `folder` is the effect's own. */
export function resolveValues(params: Params, layers: readonly Layer[], folder?: string): Values {
  const defaults = Object.fromEntries(Object.entries(params).map(([key, param]) => [key, param.default]));
  const read = [{ values: defaults, folder }, ...layers].map((layer) => readLayer(params, layer));
  return Object.assign(defaults, ...read);
}

/** The paths that the file parameters have. */
export function filesOf(params: Params, values: Values): string[] {
  return Object.keys(params).flatMap((key) => (params[key].kind === "file" && values[key] ? [`${values[key]}`] : []));
}

/** Throws if a file parameter names no file, or is required and empty. */
export function checkFiles(params: Params, values: Values): void {
  for (const [key, { kind, required }] of Object.entries(params)) {
    if (kind !== "file") continue;
    const file = values[key] as string;
    if (file === "" && required) throw new UsageError(`The parameter ${key} needs a file: --set ${key}=<path>`);
    if (file !== "") files.checkExists(file, `the parameter ${key}`);
  }
}
