import { Refusal } from "../../ass/tools/tool-run.ts";
import { withoutTags } from "../../format/tags/rewrite.ts";
import { hasCoordinates, isFade } from "../../format/tags/slots.ts";
import type { RunState } from "../../format/tags/state.ts";
import type { Tag, TextPart } from "../../format/tags/tag.ts";
import type { Shape } from "../../shape/shape.ts";
import { tagsOf } from "../tags/read.ts";
import { hasBorder, isBoxed, LAYERS, PAINT, platesOf } from "./plates.ts";
import { PLACEHOLDER } from "./redraw.ts";
import { restate } from "./restate.ts";
import { NeedsFrames, type Sign } from "./sign.ts";
import { styleRuns } from "./sweep.ts";

/** A shape on screen in one colour, with the state that draws it with no border or shadow. */
export interface Patch {
  readonly shape: Shape;
  readonly state: RunState;
}

export const UPRIGHT = { frx: 0, fry: 0, frz: 0, fax: 0, fay: 0, fscx: 100, fscy: 100 } as const;
export const UPRIGHT_TAGS = Object.entries(UPRIGHT).map(([name, value]) => ({ name, value }) as Tag);

/** libass lets a border reach about this far under a translucent fill, so that no seam shows. */
const SEAM = 0.25;

/** Whether a sign's runs change over time, other than by moving or fading as one. */
export function changes(sign: Sign): boolean {
  const firstText = sign.parts.findIndex((part) => part.type !== "tags");
  const fadesLate = tagsOf(sign.parts.slice(firstText)).some(isFade);
  return sign.has("t") || sign.isKaraoke || fadesLate;
}

/** A sign's shadows, borders, boxes and fills as plain shapes, from the back. */
export function flatten(sign: Sign): Patch[] {
  if (changes(sign)) throw new NeedsFrames();
  const layout = sign.layoutAt(0);
  if (layout.evaluation.finalState.style.borderStyle === 4)
    throw new Refusal("a shape cannot keep BorderStyle 4's box");
  const runs = styleRuns(layout.cells).map((cells) => ({ own: cells[0].run.state, plates: platesOf(cells, layout) }));
  sign.spendOnOutlines(runs.flatMap(({ plates }) => LAYERS.map((layer) => plates[layer].path)));
  return LAYERS.flatMap((layer) =>
    runs.flatMap(({ own, plates }) => {
      const { color, alpha } = PAINT[layer];
      if (plates[layer].isEmpty() || own[alpha] === 255) return [];
      const isHollow = layer === "edge" && !isBoxed(own) && (own["1a"] > 0 || sign.has(isFade));
      // libass cuts the fill out after it has blurred the border, and a drawing's hole would be blurred with it.
      if (isHollow && (own.blur || own.be)) {
        throw new Refusal("a blurred border under a translucent or fading fill cannot be made a shape of its own");
      }
      const shape =
        layer === "fill" ? plates.fill : plates[layer].difference(isHollow ? plates.fill.offset(-SEAM) : []);
      // A blur softens only the outermost of a fill and its border.
      const sharp = layer === "fill" && hasBorder(own) && !isBoxed(own) ? { blur: 0, be: 0 } : {};
      const bare = { xbord: 0, ybord: 0, xshad: 0, yshad: 0, style: sign.context.style };
      return { shape, state: { ...own, ...bare, ...sharp, "1c": own[color], "1a": own[alpha] } };
    }),
  );
}

/** The tags of a sign that place, clip and fade the whole line. */
export function lineTags(sign: Sign): Tag[] {
  return tagsOf(withoutTags(sign.parts, (tag) => !hasCoordinates(tag) && !isFade(tag)));
}

/** Placeholders in these states, behind `tags`. */
export function partsFor(sign: Sign, tags: readonly Tag[], states: readonly RunState[]): TextPart[] {
  return restate([{ type: "tags", tags }, ...states.map(() => PLACEHOLDER)], sign.context, states);
}
