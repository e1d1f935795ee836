import type { Params } from "../effect/params/types.ts";
import type { Effect } from "../effect/types.ts";
import { karaokeEffect } from "../stage/karaoke/karaoke-effect.ts";
import { ReadyPart } from "../stage/karaoke/ready-part.ts";
import type { PartLibrary } from "../stage/karaoke/steps.ts";
import type { KaraokeDefinition } from "../stage/karaoke/types.ts";
import { PARTS } from "./parts/index.ts";

async function loadParts(): Promise<PartLibrary> {
  const loading = Object.entries(PARTS).map(async ([name, load]) => [name, (await load()).default]);
  return Object.fromEntries(await Promise.all(loading));
}

/**
 * Makes a karaoke effect from a look and a part for each phase. It works out the times, staggers and layers, merges
 * the parts, and draws the text once.
 * @example
 * export default defineKaraoke({
 *   look: "gold",
 *   enter: { duration: 400, easing: "outBack", from: { y: -40, rotateX: 90, opacity: 0 } },
 *   sing: [{ scale: [1, 1.3, 1] }, "petals"],
 *   leave: "shatter",
 * });
 */
export function defineKaraoke<P extends Params = Record<never, never>>(definition: KaraokeDefinition<P>): Effect<P> {
  return karaokeEffect(definition, loadParts);
}

/** The names of the built-in parts. */
export type PartName =
  | "sweep"
  | "bounce"
  | "glow"
  | "sparkles"
  | "dissolve"
  | "shatter"
  | "handwriting"
  | "wave"
  | "morph"
  | "ruby"
  | "fade"
  | "flip"
  | "typewriter"
  | "scramble"
  | "glitch"
  | "fire"
  | "smoke"
  | "lightning"
  | "petals"
  | "snow"
  | "ink"
  | "comet"
  | "lineMorph";

function namedParts(): Record<PartName, ReadyPart> {
  const names = Object.keys(PARTS satisfies Record<PartName, unknown>);
  return Object.fromEntries(names.map((name) => [name, new ReadyPart(name)])) as Record<PartName, ReadyPart>;
}

/**
 * The built-in parts, to tune or to use inside your own. One that needs no tuning can be given by its name.
 * @example
 * defineKaraoke({ sing: parts.sparkles.with({ shape: "heart", count: 4 }) });
 */
export const parts: Readonly<Record<PartName, ReadyPart>> = /* @__PURE__ */ namedParts();
