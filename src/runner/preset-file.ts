import { existsSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { decodeUnicode } from "../base/decode-unicode.ts";
import { KirafxError, show } from "../base/error.ts";
import { knownSpelling } from "../base/lists.ts";
import type { JsonValues, ParamDescription } from "../effect/params/describe.ts";
import { isRecord, type Values } from "../effect/params/values.ts";
import { readInputFile } from "../node/disk/read.ts";
import { writeFileAtomic } from "../node/disk/write.ts";

const VERSION = 1;

/** A preset file: for each effect's name, its presets by name. */
export interface PresetFile {
  readonly version: number;
  readonly effects: Readonly<Record<string, Readonly<Record<string, Values>>>>;
}

function parse(file: string): unknown {
  const text = decodeUnicode(readInputFile(file, "preset file"));
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\s+/g, " ");
    throw new KirafxError(`the preset file is not valid JSON (${reason}). Mend it or name another`, { file, cause });
  }
}

/** Reads a preset file and checks its form. The values are checked when they are used. */
export function readPresetFile(file: string): PresetFile {
  const content = parse(file);
  const { version, effects } = isRecord(content) ? content : ({} as Values);
  if (typeof version === "number" && version > VERSION) {
    throw new KirafxError(
      `the preset file is version ${show(version)}, and this kirafx reads ${VERSION}. Update kirafx`,
      { file },
    );
  }
  const holdsPresets = (presets: unknown): boolean => isRecord(presets) && Object.values(presets).every(isRecord);
  if (version !== VERSION || !isRecord(effects) || !Object.values(effects).every(holdsPresets)) {
    const form = `{ "version": ${VERSION}, "effects": { "<effect>": { "default": { "<key>": <value> } } } }`;
    throw new KirafxError(`not a preset file. It must have the form ${form}`, { file });
  }
  return content as PresetFile;
}

/** The presets that a file has for one effect. */
export function presetsIn({ effects }: PresetFile, effect: string): Readonly<Record<string, Values>> {
  const stored = knownSpelling(effect, Object.keys(effects));
  return stored === undefined ? {} : effects[stored];
}

/** An effect's name, parameters and values, to be stored. */
export interface Settings {
  readonly name: string;
  readonly params: readonly ParamDescription[];
  readonly values: JsonValues;
}

/** Stores the values of some effects as the preset `name`. The rest of the file is kept; a broken file is an error. */
export async function savePreset(file: string, name: string, steps: readonly Settings[]): Promise<void> {
  let content: PresetFile = existsSync(file) ? readPresetFile(file) : { version: VERSION, effects: {} };
  for (const step of steps) {
    const stored = step.params.map(({ key, kind }) => {
      const value = step.values[key];
      // Paths are stored from the preset file's folder, so that the folder can be moved or shared.
      return [key, kind === "file" && value ? relative(dirname(file), `${value}`).replaceAll(sep, "/") : value];
    });
    const before = presetsIn(content, step.name);
    const presets = { ...before, [knownSpelling(name, Object.keys(before)) ?? name]: Object.fromEntries(stored) };
    const effect = knownSpelling(step.name, Object.keys(content.effects)) ?? step.name;
    content = { ...content, effects: { ...content.effects, [effect]: presets } };
  }
  await writeFileAtomic(file, `${JSON.stringify(content, null, 2)}\n`);
}
