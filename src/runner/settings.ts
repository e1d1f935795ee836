import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { KirafxError, show } from "../base/error.ts";
import { comparable, knownSpelling } from "../base/lists.ts";
import { unknownName } from "../base/names.ts";
import { UsageError } from "../base/usage-error.ts";
import { describeParams, jsonValues } from "../effect/params/describe.ts";
import { type Layer, readLayer, resolveValues, type Values } from "../effect/params/values.ts";
import type { Job, StepDescription } from "./job.ts";
import { type PresetFile, presetsIn, readPresetFile } from "./preset-file.ts";
import type { Step } from "./steps.ts";

/** The preset that `--preset-file` applies when no other of its presets is named. */
export const DEFAULT_PRESET = "default";

/** The preset file that was named, or else the one beside the input. */
export function presetFileOf({ presetFile, input = "" }: Job): string {
  return presetFile ?? join(dirname(input), "kirafx.presets.json");
}

/** The preset file's content. One that was not asked for may be missing or broken. */
function storedPresets(job: Job): PresetFile | undefined {
  const file = presetFileOf(job);
  if (!existsSync(file) && (job.presetFile === undefined || job.createsPresetFile)) return undefined;
  try {
    return readPresetFile(file);
  } catch (error) {
    if (job.presetFile === undefined && job.preset === undefined) return undefined;
    throw error;
  }
}

/** Presets as layers, by name. */
function presetLayers(presets: Readonly<Record<string, Values>>, from: Partial<Layer>): Map<string, Layer> {
  return new Map(
    Object.entries(presets).map(([name, values]) => [name, { ...from, values, source: `Preset "${name}"` }]),
  );
}

/** The values of `--set`, shared out among the steps. A bare key goes to every step that has it. */
function shareOut(assignments: readonly string[], steps: readonly Step[]): Values[] {
  const shares = steps.map((): [string, string][] => []);
  for (const assignment of assignments) {
    const equals = assignment.indexOf("=");
    if (equals < 1) throw new UsageError(`--set takes key=value, not ${show(assignment)}`);
    const dot = assignment.lastIndexOf(".", equals);
    const address = assignment.slice(0, Math.max(0, dot));
    const key = assignment.slice(dot + 1, equals).trim();
    const addressed = steps.filter(
      ({ name }, i) => dot < 0 || comparable(address) === comparable(name) || address === `${i + 1}`,
    );
    if (dot >= 0 && addressed.length === 0)
      throw new UsageError(
        unknownName(
          "step",
          address,
          steps.map(({ name }) => name),
        ),
      );
    const takers = addressed.filter(({ effect }) => knownSpelling(key, Object.keys(effect.params ?? {})) !== undefined);
    const known = new Set(addressed.flatMap(({ effect }) => Object.keys(effect.params ?? {})));
    if (takers.length === 0) throw new UsageError(unknownName("parameter", key, [...known]));
    for (const step of takers) shares[steps.indexOf(step)].push([key, assignment.slice(equals + 1)]);
  }
  return shares.map((entries) => Object.fromEntries(entries));
}

/** The values of a layer that still fit the effect, for sources that must not stop a run when the script has changed. */
function fitting({ effect }: Step, layer: Layer): Values {
  const entries = Object.entries(layer.values).flatMap(([key, value]) => {
    try {
      return Object.entries(readLayer(effect.params ?? {}, { ...layer, values: { [key]: value } }));
    } catch {
      return [];
    }
  });
  return Object.fromEntries(entries);
}

/** Each step with its values: defaults, then the named preset, the preset file, `--set` and controls. */
export function describeSteps(steps: readonly Step[], job: Job): StepDescription[] {
  const file = presetFileOf(job);
  const stored = storedPresets(job);
  const presets = steps.map(({ name, effect, folder }) => ({
    own: presetLayers(effect.presets ?? {}, { folder }),
    saved: presetLayers(stored ? presetsIn(stored, name) : {}, { file, folder: dirname(resolve(file)) }),
  }));
  const names = [...new Set(presets.flatMap(({ own, saved }) => [...own.keys(), ...saved.keys()]))];
  if (job.preset !== undefined && knownSpelling(job.preset, names) === undefined)
    throw new UsageError(unknownName("preset", job.preset, names));
  if (stored && job.presetFile !== undefined && !job.createsPresetFile) checkCovers(stored, steps, file);
  const shares = shareOut(job.set ?? [], steps);

  return steps.map((step, i) => {
    const { own, saved } = presets[i];
    const { params = {}, description } = step.effect;
    const named = (from: Map<string, Layer>): Layer | undefined => {
      const name = job.preset === undefined ? undefined : knownSpelling(job.preset, [...from.keys()]);
      return name === undefined ? undefined : from.get(name);
    };
    const fromFile = named(saved) ?? (job.presetFile === undefined ? undefined : saved.get(DEFAULT_PRESET));
    const controls = { values: fitting(step, { values: job.values?.[i] ?? {} }) };
    const layers = [named(own), fromFile, { values: shares[i] }, controls].filter((layer) => layer !== undefined);
    const offered = [...own, ...saved].map(([name, layer]) => [name, jsonValues(fitting(step, layer))]);
    const values = jsonValues(resolveValues(params, layers, step.folder));
    return {
      name: step.name,
      description,
      params: describeParams(params),
      presets: Object.fromEntries(offered),
      values,
    };
  });
}

function checkCovers({ effects }: PresetFile, steps: readonly Step[], file: string): void {
  if (steps.length === 0 || steps.some(({ name }) => knownSpelling(name, Object.keys(effects)) !== undefined)) return;
  const others = Object.keys(effects).join(", ") || "no effect";
  throw new KirafxError(`it has no presets for ${steps.map(({ name }) => name).join(" or ")}, but for ${others}`, {
    file,
  });
}
