// Takes a part apart into a flat list.
import { KirafxError, show } from "../../base/error.ts";
import { choose } from "../../base/names.ts";
import type { Params } from "../../effect/params/types.ts";
import { resolveValues, type Values } from "../../effect/params/values.ts";
import { checkAnimation } from "./animation.ts";
import type { PartTimes, ReadyPart } from "./ready-part.ts";
import type { Part, PartDefinition, PartFunction, PhaseName, PoseAnimation } from "./types.ts";

/** The built-in parts by name. */
export type PartLibrary = Readonly<Record<string, ReadyPart>>;

/** Where a part stands: in an effect, or inside a ready part. */
export interface Scope {
  readonly library: PartLibrary;
  readonly params: Params;
  readonly values: Values;
  /** The ready part that it is in, and that part's values as text. Pieces share their work by these. */
  readonly owner?: { readonly definition: PartDefinition; readonly key: string };
  /** How many parts it is inside. */
  readonly depth: number;
}

export type Step =
  | { readonly kind: "animation"; readonly animation: PoseAnimation; readonly times: PartTimes }
  | { readonly kind: "function"; readonly run: PartFunction; readonly scope: Scope }
  | { readonly kind: "ready"; readonly part: Part; readonly scope: Scope; readonly times: PartTimes };

const DEEPEST = 32;

/** `ready-part.ts` checks its parts here, so the class is known by its shape. */
const isReady = (part: object): part is ReadyPart => "source" in part && "with" in part;

function refuse(part: unknown): never {
  if (part instanceof Promise)
    throw new KirafxError("A part cannot be async. Load what it needs at the top of the script");
  const kinds = 'a name such as "shatter", a pose animation such as { from: { opacity: 0 } }, a function or a list';
  throw new KirafxError(`A part must be ${kinds}, not ${show(part)}`);
}

const isPlainObject = (part: unknown): part is object =>
  typeof part === "object" && part !== null && [Object.prototype, null].includes(Object.getPrototypeOf(part));

/** Throws if a part, or any in its list, is not one. Names are looked up later. */
export function checkPart(part: Part): void {
  if (part === undefined || part === false || typeof part === "string" || typeof part === "function") return;
  if (Array.isArray(part)) part.forEach(checkPart);
  else if (isPlainObject(part)) checkAnimation(part as PoseAnimation);
  else if (typeof part !== "object" || part === null || !isReady(part)) refuse(part);
}

function readyStep(given: ReadyPart, phase: PhaseName, outer: Scope): Step {
  const { source } = given;
  const definition =
    typeof source === "string" ? (choose(outer.library, source, "part").source as PartDefinition) : source;
  const name = typeof source === "string" ? `The part ${source}` : "A part";
  const { params = {}, timing = {}, [phase]: part } = definition;
  if (part === undefined) throw new KirafxError(`${name} is used in ${phase}, but its definePart has no ${phase}`);
  // A parameter that the effect lists as its own takes the effect's value.
  const shared = Object.keys(params).filter((key) => outer.params[key] === params[key]);
  const inherited = Object.fromEntries(shared.map((key) => [key, outer.values[key]]));
  const own = resolveValues(params, [{ values: inherited }, { values: given.values, source: name }]);
  const scope = {
    library: outer.library,
    params: { ...outer.params, ...params },
    values: { ...outer.values, ...own },
    owner: { definition, key: JSON.stringify(own) },
    depth: outer.depth + 1,
  };
  const duration = given.times.duration ?? (phase === "enter" ? timing.leadIn : timing.leadOut);
  return { kind: "ready", part, scope, times: { duration, stagger: given.times.stagger ?? timing.stagger } };
}

/** The steps of a part in one phase. Functions and ready parts are not opened yet. */
export function stepsOf(part: Part, phase: PhaseName, scope: Scope): Step[] {
  if (scope.depth > DEEPEST) throw new KirafxError(`A part of ${phase} keeps returning itself`);
  if (part === undefined || part === false) return [];
  if (Array.isArray(part)) return part.flatMap((each) => stepsOf(each, phase, scope));
  if (typeof part === "function") return [{ kind: "function", run: part, scope: { ...scope, depth: scope.depth + 1 } }];
  if (typeof part === "string") return [readyStep({ source: part, values: {}, times: {} } as ReadyPart, phase, scope)];
  checkPart(part);
  if (isReady(part)) return [readyStep(part, phase, scope)];
  const animation = part as PoseAnimation;
  return [{ kind: "animation", animation, times: animation }];
}
