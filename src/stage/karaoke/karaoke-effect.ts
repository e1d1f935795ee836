import type { Line } from "../../ass/line.ts";
import type { Piece } from "../../ass/piece.ts";
import { oneOf } from "../../base/names.ts";
import { checkOptions } from "../../base/options.ts";
import { defineEffect } from "../../effect/define-effect.ts";
import type { Params } from "../../effect/params/types.ts";
import type { Values } from "../../effect/params/values.ts";
import type { Effect, EffectContext, EffectSettings } from "../../effect/types.ts";
import type { Random } from "../../fx/random.ts";
import { lookOf } from "../look/resolve.ts";
import { type StageValues, stageParams } from "./params.ts";
import { Performance } from "./performance.ts";
import { inked, piecesOf, UNITS } from "./pieces.ts";
import { checkTiming } from "./ready-part.ts";
import { roomsOf } from "./room.ts";
import { isVisible, signKeeper } from "./signs.ts";
import { checkPart, type PartLibrary, stepsOf } from "./steps.ts";
import type { KaraokeDefinition, StagedPiece } from "./types.ts";

const FIELDS = ["description", "params", "presets", "load", "by", "look", "enter", "sing", "leave", "timing"] as const;

function checkDefinition(definition: KaraokeDefinition): void {
  const { by = "syl", look = {}, enter, sing, leave, timing = {} } = checkOptions(definition, "defineKaraoke", FIELDS);
  if (typeof by !== "function") oneOf(by, "value of by", UNITS);
  if (typeof look !== "function") lookOf(look);
  for (const part of [enter, sing, leave]) checkPart(part);
  checkTiming(timing);
}

/** Gives the function that writes one line of a run. `stage` has the values of the parameters that were added. */
function linePlayer(
  definition: KaraokeDefinition,
  library: PartLibrary,
  context: EffectContext,
  stage: StageValues,
): (line: Line, random: Random) => void {
  const { by = "syl", look = {}, enter = { from: { opacity: 0 } }, sing, leave = { to: { opacity: 0 } } } = definition;
  const { io, params } = context;
  const scope = { library, params: definition.params ?? {}, values: params, depth: 0 };
  const steps = {
    enter: stepsOf(enter, "enter", scope),
    sing: stepsOf(sing, "sing", scope),
    leave: stepsOf(leave, "leave", scope),
  };
  const setting = { io, random: context.random, made: new Map() };
  const roomOf = roomsOf(io);
  const keepsAsSign = signKeeper(io);

  return (line, random) => {
    if (!isVisible(line) || keepsAsSign(line)) return;
    const room = roomOf(line);
    const family = random.for(random.next());
    const cast = (
      pieces: readonly Piece[],
      placeOf: (piece: Piece, i: number) => number,
      kind: string,
    ): Performance[] => {
      const siblings: StagedPiece[] = [];
      const performances = pieces.map((piece, i) => {
        const dress = {
          look: lookOf(typeof look === "function" ? look({ line, piece, params }) : look),
          inherits: true,
          fadesUnsung: true,
        };
        const fraction = placeOf(piece, i) / Math.max(1, bases.length - 1);
        const place = { piece, i, siblings, count: pieces.length, fraction, room };
        return new Performance({
          io,
          ...place,
          dress,
          accent: stage.accent,
          steps,
          timing: stage,
          random: family.for(kind, i),
          setting,
        });
      });
      siblings.push(...performances.map(({ staged }) => staged));
      return performances;
    };
    const bases = piecesOf(line, typeof by === "function" ? by({ line, params }) : by);
    // A reading comes and goes with the piece under it.
    const underIt = (ruby: Piece): number =>
      Math.max(
        0,
        bases.findLastIndex((base) => base.startTime <= ruby.startTime),
      );
    const all = [...cast(bases, (_, i) => i, "base"), ...cast(inked(line.rubies), underIt, "reading")];
    for (const performance of all) performance.choose();
    for (const performance of all) performance.perform();
  };
}

/** `defineKaraoke`, given the way to load the built-in parts. */
export function karaokeEffect<P extends Params>(
  given: KaraokeDefinition<P>,
  loadLibrary: () => Promise<PartLibrary>,
): Effect<P> {
  const definition = given as KaraokeDefinition;
  checkDefinition(definition);
  const { description, params: own = {}, presets, load, timing } = definition;
  // A parameter of the effect's own keeps its name, and is none of the stage's business.
  const added = Object.entries(stageParams(timing)).filter(([key]) => !Object.hasOwn(own, key));
  const stageValues = (values: Values): StageValues => Object.fromEntries(added.map(([key]) => [key, values[key]]));
  const settings: EffectSettings = {
    description,
    params: { ...own, ...Object.fromEntries(added) },
    presets,
    selects: "song",
    load: { detectFurigana: true, ...load },
  };
  return defineEffect({
    ...settings,
    setup: async (context) => linePlayer(definition, await loadLibrary(), context, stageValues(context.params)),
    eachLine: ({ line, random, shared: playLine }) => playLine(line, random),
  }) as Effect<P>;
}
