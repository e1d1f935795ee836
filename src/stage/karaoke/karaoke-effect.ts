import { oneOf } from "../../base/names.ts";
import { checkOptions, type OptionKinds } from "../../base/options.ts";
import { defineEffect } from "../../effect/define-effect.ts";
import type { Params } from "../../effect/params/types.ts";
import { checkFiles, resolveValues, type Values } from "../../effect/params/values.ts";
import type { Effect, EffectContext, EffectSettings } from "../../effect/types.ts";
import { lookOf } from "../look/resolve.ts";
import { inField } from "./in-field.ts";
import { linePlayer } from "./line-player.ts";
import { LAYOUTS, type StageValues, stageParams, TRANSITIONS } from "./params.ts";
import { PHASES } from "./performance.ts";
import { UNITS } from "./pieces.ts";
import { type Contribution, productionOf } from "./production.ts";
import { checkTiming } from "./ready-part.ts";
import { checkPart, type PartLibrary } from "./steps.ts";
import type { KaraokeDefinition } from "./types.ts";

const FIELDS: OptionKinds<KaraokeDefinition> = {
  description: "any",
  params: "any",
  presets: "any",
  load: "any",
  by: "any",
  look: "any",
  enter: "any",
  sing: "any",
  leave: "any",
  timing: "any",
  transition: TRANSITIONS,
  layout: LAYOUTS,
  countdown: "boolean",
};

function checkDefinition(definition: KaraokeDefinition): void {
  const { by = "syl", look = {}, timing = {} } = checkOptions(definition, "defineKaraoke", FIELDS);
  if (typeof by !== "function") oneOf(by, "value of by", UNITS);
  if (typeof look !== "function") inField("look", () => lookOf(look));
  for (const phase of PHASES) inField(phase, () => checkPart(definition[phase]));
  checkTiming(timing);
}

type Contribute = (params: Values) => Promise<Contribution>;

/** What each karaoke effect brings to a chain. The key is its `eachLine`, which a copy of the effect has too. */
const contributors = new WeakMap<object, Contribute>();

const contributorOf = (effect: Effect): Contribute | undefined =>
  "eachLine" in effect ? contributors.get(effect.eachLine as object) : undefined;

/** An effect that plays whatever `contributionsTo` gives for a run. */
function playing(
  settings: EffectSettings,
  contributionsTo: (context: EffectContext) => readonly Promise<Contribution>[],
): Effect {
  return defineEffect({
    ...settings,
    selects: "song",
    async setup(context) {
      const all = await Promise.all(contributionsTo(context));
      return linePlayer(context.io, productionOf(all, context));
    },
    eachLine: ({ line, random, shared: playLine }) => playLine(line, random),
  });
}

/** `defineKaraoke`, given the way to load the built-in parts. */
export function karaokeEffect<P extends Params>(
  given: KaraokeDefinition<P>,
  loadLibrary: () => Promise<PartLibrary>,
): Effect<P> {
  const definition = given as KaraokeDefinition;
  checkDefinition(definition);
  const { description, params: own = {}, presets, load } = definition;
  const ofStage = stageParams(definition);
  // A parameter of the effect's own keeps its name, and is none of the stage's business.
  const added = Object.entries(ofStage).filter(([key]) => !Object.hasOwn(own, key));
  const contribute: Contribute = async (params) => {
    const values = Object.fromEntries(added.map(([key]) => [key, params[key]]));
    const { transition, layout, countdown } = resolveValues(ofStage, []);
    const stage = { transition, layout, countdown, ...values } as StageValues;
    return { definition, library: await loadLibrary(), params, stage };
  };
  const settings: EffectSettings = {
    description,
    params: { ...own, ...Object.fromEntries(added) },
    presets,
    load: { detectFurigana: true, ...load },
  };
  const effect = playing(settings, ({ params }) => [contribute(params)]);
  if ("eachLine" in effect) contributors.set(effect.eachLine as object, contribute);
  return effect as Effect<P>;
}

/** Whether `defineKaraoke` made an effect, so that it can be merged with others. */
export const isKaraokeEffect = (effect: Effect): boolean => contributorOf(effect) !== undefined;

/** One effect that plays the parts of several karaoke effects as if they were in a list, each with its own values. */
export function mergeKaraoke(effects: readonly { readonly effect: Effect; readonly params: Values }[]): Effect {
  for (const { effect, params } of effects) checkFiles(effect.params ?? {}, params);
  const load = Object.assign({}, ...effects.map(({ effect }) => effect.load));
  return playing({ load }, () => effects.flatMap(({ effect, params }) => contributorOf(effect)?.(params) ?? []));
}
