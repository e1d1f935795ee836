import { KirafxError, show } from "../../../base/error.ts";
import { clamp } from "../../../base/number.ts";
import { type ColorSpace, spaceNamed } from "../../../color/spaces.ts";
import type { Slot } from "../../../format/tags/definition.ts";
import { TAGS } from "../../../format/tags/definitions.ts";
import { interpolateTagValue, interpolateValue, type Way } from "../../../format/tags/interpolate.ts";
import { slotsOf } from "../../../format/tags/slots.ts";
import type { StateKey } from "../../../format/tags/state.ts";
import { Shape } from "../../../shape/shape.ts";
import { type Easing, ease } from "../../../time/easing.ts";
import { readNames, type TagNames } from "../../tags/arguments.ts";
import type { Track, Value } from "./look.ts";

/** How values get from one key line to the next. */
export interface BlendOptions {
  /** Linear by default. `logarithmicEasing` and `exponentialEasing` give those curves. */
  readonly easing?: Easing;
  /** Where the last value is reached, above 0 and up to 1 (the default). After that it turns back to the first. */
  readonly turn?: number;
  /** The space that colours mix in. Default `"rgb"`. */
  readonly space?: ColorSpace;
  /** The only tags to blend. By default, all that differ between the keys. */
  readonly only?: TagNames;
  /** Tags to leave as they are. */
  readonly except?: TagNames;
  /** Whether two angles from 0 up to 360 are joined the short way round. Default true. */
  readonly shortestTurn?: boolean;
}

export const BLEND_OPTIONS = ["easing", "turn", "space", "only", "except", "shortestTurn"] as const;

function slotsNamed(names: TagNames): Set<Slot> {
  return new Set([...readNames(names)].flatMap((name) => slotsOf({ name })));
}

/** Mixes the values of tags, as a set of options says. */
export class Mixer {
  readonly #options: BlendOptions;
  readonly #way: Way;
  readonly #only: Set<Slot>;
  readonly #except: Set<Slot>;

  constructor(options: BlendOptions) {
    const { easing, turn = 1, space = "rgb", only = [], except = [] } = options;
    if (!(turn > 0 && turn <= 1)) throw new KirafxError(`turn must be above 0 and at most 1, not ${show(turn)}`);
    ease(0.5, easing);
    spaceNamed(space);
    this.#options = options;
    this.#way = { space, shortestTurn: options.shortestTurn !== false };
    this.#only = slotsNamed(only);
    this.#except = slotsNamed(except);
  }

  /** Whether a value is one to blend. Both kinds of clip are `rectangleClip`, and a drawing is `drawingScale`. */
  takes(slot: Slot): boolean {
    return (this.#only.size === 0 || this.#only.has(slot)) && !this.#except.has(slot);
  }

  /** The two of `count` even keys that `t` (0 to 1) lies between: the first one's index, and the fraction of the way. */
  locate(t: number, count = 2): [key: number, fraction: number] {
    const { easing, turn = 1 } = this.#options;
    const place = ease(t <= turn ? t / turn : (1 - t) / (1 - turn), easing) * (count - 1);
    const key = clamp(Math.floor(place), 0, count - 2);
    return [key, place - key];
  }

  /** Mixes two tracks `\t` by `\t`. One that has fewer holds its last value through the other's. */
  track(slot: StateKey, from: Track, to: Track, fraction: number): Track {
    const mix = (a: Value, b: Value): Value => interpolateTagValue(TAGS[slot], a, b, fraction, this.#way);
    const last = ({ value, steps }: Track): Value => steps.at(-1)?.value ?? value;
    const steps = (from.steps.length > to.steps.length ? from : to).steps.map((step, i) => {
      const { value: start, ...early } = from.steps[i] ?? { ...step, value: last(from) };
      const { value: end, ...late } = to.steps[i] ?? { ...step, value: last(to) };
      return { ...interpolateValue(early, late, fraction), value: mix(start, end) };
    });
    return { value: mix(from.value, to.value), steps };
  }
}

/** Drawings with the same commands move point by point, as a tracked mask should. Others morph. */
export function mixDrawings(from: Shape, to: Shape, fraction: number): Shape {
  const { verbs, coords } = from.path;
  if (`${verbs}` !== `${to.path.verbs}`) return from.morph(to, clamp(fraction, 0, 1));
  return new Shape({ verbs, coords: coords.map((value, i) => interpolateValue(value, to.path.coords[i], fraction)) });
}
