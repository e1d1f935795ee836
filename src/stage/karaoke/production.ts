// Makes one whole of the karaoke effects that play a run: usually one, and several in a chain.
import type { Line } from "../../ass/line.ts";
import type { Piece } from "../../ass/piece.ts";
import { oneOf } from "../../base/names.ts";
import type { Values } from "../../effect/params/values.ts";
import type { EffectContext } from "../../effect/types.ts";
import { lookOf } from "../look/resolve.ts";
import type { Look } from "../look/types.ts";
import { changed } from "./draw-performance.ts";
import { inField } from "./in-field.ts";
import type { StageValues } from "./params.ts";
import type { Act } from "./performance.ts";
import { UNITS } from "./pieces.ts";
import { type PartLibrary, type Step, stepsOf } from "./steps.ts";
import type { KaraokeDefinition, KaraokeUnit, Part, PhaseName } from "./types.ts";

/** A karaoke effect with its values in a run. `stage` has those of the parameters that `defineKaraoke` added. */
export interface Contribution {
  readonly definition: KaraokeDefinition;
  readonly library: PartLibrary;
  readonly params: Values;
  readonly stage: StageValues;
}

export interface Production {
  readonly acts: readonly Act[];
  /** The values that hold for all the acts. */
  readonly stage: StageValues;
  unitOf(line: Line): KaraokeUnit;
  lookOf(piece: Piece): Look;
}

/** What plays a phase that no effect has a part for. */
const USUAL_PARTS: Readonly<Record<PhaseName, Part>> = {
  enter: { from: { opacity: 0 } },
  sing: false,
  leave: { to: { opacity: 0 } },
};

function actOf(own: Contribution, all: readonly Contribution[], { io, random }: EffectContext): Act {
  const { definition, library, params, stage } = own;
  const scope = { library, params: definition.params ?? {}, values: params, depth: 0 };
  function stepsIn(phase: PhaseName): Step[] {
    const isOpen = own === all[0] && all.every((each) => each.definition[phase] === undefined);
    return inField(phase, () => stepsOf(isOpen ? USUAL_PARTS[phase] : definition[phase], phase, scope));
  }
  return {
    steps: { enter: stepsIn("enter"), sing: stepsIn("sing"), leave: stepsIn("leave") },
    timing: stage,
    setting: { io, accent: stage.accent, random, made: new Map() },
  };
}

/** The effects share their lines' places and times, so what any of them asks for there holds for all. */
function sharedValues(all: readonly StageValues[]): StageValues {
  const [{ accent }] = all;
  return {
    accent: all.every((each) => `${each.accent}` === `${accent}`) ? accent : undefined,
    transition: all.findLast(({ transition }) => transition !== "turns")?.transition ?? "turns",
    layout: all.findLast(({ layout }) => layout !== "source")?.layout ?? "source",
    countdown: all.findLast(({ countdown }) => countdown !== "auto")?.countdown ?? "auto",
  };
}

export function productionOf(all: readonly Contribution[], context: EffectContext): Production {
  let hasWarned = false;

  function unitOf(line: Line): KaraokeUnit {
    const units = all.flatMap(({ definition: { by }, params }) =>
      typeof by === "function" ? oneOf(by({ line, params }), "value of by", UNITS) : (by ?? []),
    );
    if (units.length === 0) return "syl";
    const unit = units[units.length - 1];
    const other = units.find((each) => each !== unit);
    if (other && !hasWarned) {
      hasWarned = true;
      const remedy = "Change their order for the other, or run each on lines of its own";
      context.io.warn(`The chained effects go by ${other} and by ${unit}. Merged, all go by ${unit}. ${remedy}`, line);
    }
    return unit;
  }

  function mergedLookOf(piece: Piece): Look {
    const looks = all.map(({ definition: { look = {} }, params }) => {
      const chosen = typeof look === "function" ? look({ line: piece.line, piece, params }) : look;
      return inField("look", () => lookOf(chosen));
    });
    return looks.reduce(changed);
  }

  return {
    acts: all.map((own) => actOf(own, all, context)),
    stage: sharedValues(all.map(({ stage }) => stage)),
    unitOf,
    lookOf: mergedLookOf,
  };
}
