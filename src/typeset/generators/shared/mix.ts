import { KirafxError, show } from "../../../base/error.ts";
import { clamp, lerp } from "../../../base/number.ts";
import type { Color } from "../../../color/color.ts";
import { type ColorSpace, spaceNamed } from "../../../color/spaces.ts";
import type { Tag } from "../../../format/tags/tag.ts";
import { Shape } from "../../../shape/shape.ts";
import { type Easing, ease } from "../../../time/easing.ts";
import { readNames, type TagNames } from "../../tags/arguments.ts";
import { slotsOf } from "../../tags/slots.ts";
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

const ABRUPT = /^(fn|fe|[bius])$/;

function slotsNamed(names: TagNames): Set<string> {
  return new Set([...readNames(names)].flatMap((name) => slotsOf({ name } as Tag)));
}

/** Mixes the values of tags, as a set of options says. */
export class Mixer {
  readonly #options: BlendOptions;
  readonly #only: Set<string>;
  readonly #except: Set<string>;

  constructor(options: BlendOptions) {
    const { easing, turn = 1, space = "rgb", only = [], except = [] } = options;
    if (!(turn > 0 && turn <= 1)) throw new KirafxError(`turn must be above 0 and at most 1, not ${show(turn)}`);
    ease(0.5, easing);
    spaceNamed(space);
    [this.#options, this.#only, this.#except] = [options, slotsNamed(only), slotsNamed(except)];
  }

  /** Whether a value is one to blend. Both kinds of clip are `rectangleClip`, and a drawing is `p`. */
  takes(slot: string): boolean {
    return (this.#only.size === 0 || this.#only.has(slot)) && !this.#except.has(slot);
  }

  /** The two of `count` even keys that `t` (0 to 1) lies between: the first one's index, and the share of the second. */
  locate(t: number, count = 2): [key: number, share: number] {
    const { easing, turn = 1 } = this.#options;
    const place = ease(t <= turn ? t / turn : (1 - t) / (1 - turn), easing) * (count - 1);
    const key = clamp(Math.floor(place), 0, count - 2);
    return [key, place - key];
  }

  value(slot: string, from: Value, to: Value, share: number): Value {
    if (ABRUPT.test(slot)) return share < 0.5 ? from : to;
    if (typeof from !== "number" || typeof to !== "number")
      return (from as Color).mix(to as Color, share, this.#options.space);
    // Aegisub's rotation tools write 350 for -10.
    const wraps = /^fr/.test(slot) && Math.min(from, to) >= 0 && Math.max(from, to) < 360 && Math.abs(to - from) > 180;
    const end = wraps && this.#options.shortestTurn !== false && share !== 1 ? to - 360 * Math.sign(to - from) : to;
    return lerp(from, end, share);
  }

  /** Mixes two tracks `\t` by `\t`. One that has fewer holds its last value through the other's. */
  track(slot: string, from: Track, to: Track, share: number): Track {
    const last = ({ value, steps }: Track): Value => steps.at(-1)?.value ?? value;
    const steps = (from.steps.length > to.steps.length ? from : to).steps.map((step, i) => {
      const [a, b] = [from, to].map((track) => track.steps[i] ?? { ...step, value: last(track) });
      const [t1, t2, accel] = (["t1", "t2", "accel"] as const).map((key) => a[key] + (b[key] - a[key]) * share);
      return { t1, t2, accel, value: this.value(slot, a.value, b.value, share) };
    });
    return { value: this.value(slot, from.value, to.value, share), steps };
  }
}

/** Drawings with the same commands move point by point, as a tracked mask should. Others morph. */
export function mixDrawings(from: Shape, to: Shape, share: number): Shape {
  const [a, b] = [from.path, to.path];
  if (`${a.verbs}` !== `${b.verbs}`) return from.morph(to, clamp(share, 0, 1));
  return new Shape({ verbs: a.verbs, coords: a.coords.map((value, i) => lerp(value, b.coords[i], share)) });
}
