import { Refusal } from "../../../ass/tools/tool-run.ts";
import type { Slot } from "../../../format/tags/definition.ts";
import { interpolateValue } from "../../../format/tags/interpolate.ts";
import { isOrigin } from "../../../format/tags/slots.ts";
import type { StateKey } from "../../../format/tags/state.ts";
import type { Tag, TextPart } from "../../../format/tags/tag.ts";
import { formatText, parseText } from "../../../format/tags/text.ts";
import { drawingOf } from "../../../layout/outline.ts";
import { Shape } from "../../../shape/shape.ts";
import type { Sign } from "../../signs/sign.ts";
import { setTags } from "../../tags/set.ts";
import { clipShape, clipTag } from "./clips.ts";
import { type Aligned, alignRuns } from "./cut-runs.ts";
import { isSameTrack, type Look, SLOTS } from "./look.ts";
import { type Mixer, mixDrawings } from "./mix.ts";
import { restyle } from "./restyle.ts";
import { routeOf, routeTag } from "./route.ts";

/** A value of a whole line: how to read it, and the tag for a mix of two. */
interface LineValue<T> {
  readonly slot: Slot;
  read(sign: Sign): T | undefined;
  mix(from: T, to: T, share: number, base: Sign): Tag;
}

/** Drawings and vector clips are read and written afresh for each text. */
const STEPS_PER_CHARACTER = 30;

const lineValue = <T>(value: LineValue<T>): LineValue<unknown> => value;

const LINE_VALUES = [
  lineValue({
    slot: "position",
    // The length of a line that stands still is no part of its position.
    read: (sign) => (sign.animates(["position"]) ? routeOf(sign) : { ...routeOf(sign), t2: 0 }),
    mix(from, to, share, base) {
      const { t1, t2 } = from.t2 && to.t2 ? interpolateValue(from, to, share) : from.t2 ? from : to;
      return routeTag({ ...interpolateValue(from, to, share), t1, t2 }, base.duration);
    },
  }),
  lineValue({
    slot: "origin",
    read: (sign) => sign.at(0).line.origin ?? routeOf(sign).from,
    mix: (from, to, share) => ({ name: "org", ...interpolateValue(from, to, share) }),
  }),
  lineValue({
    slot: "rectangleClip",
    read: (sign) => sign.at(0).line.rectangleClip,
    mix: (from, to, share) => clipTag(interpolateValue(from, to, share), from.inverse),
  }),
  lineValue({
    slot: "rectangleClip",
    read: (sign) => sign.at(0).line.drawingClip,
    mix: (from, to, share) => ({
      name: from.inverse ? "iclip" : "clip",
      drawing: mixDrawings(clipShape(from), clipShape(to), share).toString(),
    }),
  }),
];

/** What lies between key lines, written as changes to a base line. */
export class Blend {
  /** The values of runs that differ between the keys. */
  readonly slots: readonly StateKey[];
  readonly #base: Sign;
  readonly #parts: readonly TextPart[];
  readonly #keys: readonly Aligned[];
  readonly #mixer: Mixer;
  readonly #lineValues: { mix: LineValue<unknown>["mix"]; values: unknown[] }[];
  /** Each key's drawings, if they differ. */
  readonly #drawings: Shape[][] | undefined;

  constructor(keys: readonly Sign[], mixer: Mixer, base: Sign = keys[0]) {
    const [{ parts }, ...aligned] = alignRuns([base, ...keys]);
    this.#base = base;
    this.#parts = parts;
    this.#keys = aligned;
    this.#mixer = mixer;
    const runs = [...parts.filter((part) => part.type !== "tags").keys()];
    const differs = (slot: StateKey): boolean =>
      aligned.some((key) => runs.some((i) => !isSameTrack(key.lookOf(i)[slot], aligned[0].lookOf(i)[slot])));
    this.slots = SLOTS.filter((slot) => mixer.takes(slot) && differs(slot));
    const hasOrigin = keys.some((key) => key.has(isOrigin));
    this.#lineValues = LINE_VALUES.filter(({ slot }) => mixer.takes(slot) && (slot !== "origin" || hasOrigin))
      .map(({ read, mix }) => ({ mix, values: keys.map(read) }))
      .filter(({ values }) => !values.includes(undefined) && new Set(values.map((v) => JSON.stringify(v))).size > 1);
    if (mixer.takes("position") && new Set(keys.map((key) => key.at(0).line.alignment)).size > 1) {
      throw new Refusal("its key lines differ in alignment. Give them the same one with the align tool");
    }
    const drawn = keys.map((key) => key.at(0).runs.filter((run) => run.drawing));
    const isMorphed =
      mixer.takes("drawingScale") && new Set(drawn.map((own) => `${own.map((run) => run.text)}`)).size > 1;
    this.#drawings = isMorphed ? drawn.map((own) => own.map((run) => new Shape(drawingOf(run).path))) : undefined;
  }

  /** Whether the keys differ in anything that is blended. */
  get changes(): boolean {
    return this.slots.length + this.#lineValues.length > 0 || this.#drawings !== undefined;
  }

  /** The text `t` (0 to 1) of the way from the first key to the last. */
  text(t: number): string {
    this.#base.work.spend(STEPS_PER_CHARACTER * this.#base.text.length);
    const [key, share] = this.#mixer.locate(t, this.#keys.length);
    const [from, to] = this.#keys.slice(key);
    const mixRun = (_: Look, i: number): Partial<Look> =>
      Object.fromEntries(
        this.slots.map((slot) => [slot, this.#mixer.track(slot, from.lookOf(i)[slot], to.lookOf(i)[slot], share)]),
      );
    const tags = this.#lineValues.map(({ mix, values }) => mix(values[key], values[key + 1], share, this.#base));
    const text = setTags(restyle(this.#base, mixRun, this.#parts), tags);
    return this.#drawings ? this.#redrawn(text, this.#drawings[key], this.#drawings[key + 1], share) : text;
  }

  #redrawn(text: string, from: readonly Shape[], to: readonly Shape[], share: number): string {
    const parts = parseText(text);
    const runs = this.#base.with(text).at(0).runs;
    for (const [i, { part, drawing }] of runs.filter((run) => run.drawing).entries()) {
      if (!from[i] || !to[i]) break;
      parts[part] = { type: "drawing", text: mixDrawings(from[i], to[i], share).toString({ scale: drawing?.scale }) };
    }
    return formatText(parts);
  }
}
