import { Color } from "../../color/color.ts";
import type { Run } from "../../format/tags/evaluate.ts";
import { isFade } from "../../format/tags/slots.ts";
import type { Tag } from "../../format/tags/tag.ts";
import { cleanParts } from "../tags/clean.ts";
import { setTags } from "../tags/set.ts";
import { overlapsOf } from "./overlap.ts";
import type { Piece } from "./pieces.ts";
import { pinOf } from "./plan-placement.ts";
import { hasBorder, hasShadow, isBoxed, LAYERS, type Layer, PAINT } from "./plates.ts";
import { headsOf, overrideRuns } from "./restate.ts";
import type { Draft, Sign } from "./sign.ts";

const CLEAR = 255;
const COLORS = ["1c", "3c", "1a", "2a", "3a"];

/** The tags that hide a run's fill and leave its border and shadow as they were. */
function withoutFill(sign: Sign, run: number, { state }: Run, layers: readonly Layer[]): Tag[] {
  const isSolid = !state["1a"] && !state["2a"] && !state["3a"] && !isBoxed(state);
  const isEdged = sign.times.every((time) => hasBorder(sign.at(time).runs[run].state));
  const isSteady = !sign.has(isFade) && !sign.isKaraoke && !sign.animates(COLORS);
  // libass cuts a translucent fill out of the border, which would leave a pale seam around an opaque one.
  if (isSolid && isEdged && isSteady && layers.includes("edge") && !state.blur && !state.be) {
    return [{ name: "1c", value: state["3c"] }];
  }
  // A clear fill casts no shadow, and a nearly clear one does.
  const casts = layers.includes("shadow") && (state["1a"] < CLEAR || sign.animates(["1a"]));
  return [
    { name: "1a", value: CLEAR - Number(casts) },
    { name: "2a", value: CLEAR },
  ];
}

/** A text that draws only some layers of another. Hidden borders and shadows keep their size, for blur and rotation. */
function only(sign: Sign, layers: readonly Layer[]): Sign {
  if (layers.length === LAYERS.length) return sign;
  sign.work.spend(sign.stepsToRewrite);
  const { runs } = sign.at(sign.clearestTime);
  const heads = headsOf(runs);
  const order = [...new Set(heads)];
  const hidden = LAYERS.filter((layer) => !layers.includes(layer));
  const parts = overrideRuns(sign.parts, (i) => {
    const tags = hidden.flatMap((layer): Tag[] =>
      layer === "fill" ? withoutFill(sign, i, runs[i], layers) : [{ name: PAINT[layer].alpha, value: CLEAR }],
    );
    // Style runs that differed only in what is now hidden stay apart, by a colour that does not show.
    const name = layers.includes("fill") ? "4c" : "2c";
    return order.length > 1 ? [...tags, { name, value: Color.rgb(order.indexOf(heads[i]) % 2, 0, 0) }] : tags;
  });
  return sign.with(cleanParts(parts, sign.context));
}

function shows(sign: Sign, layers: readonly Layer[]): boolean {
  const has = { shadow: hasShadow, edge: hasBorder };
  return sign.times.some((time) =>
    sign
      .at(time)
      .runs.some(({ state }) =>
        layers.some((layer) => layer === "fill" || (has[layer](state) && state[PAINT[layer].alpha] < CLEAR)),
      ),
  );
}

/**
 * The lines for a sign's pieces. Where one piece's border or shadow would cover another, those come first in lines of
 * their own. A translucent layer whose pieces would darken each other stays one line.
 */
export function layeredDrafts(sign: Sign, pieces: readonly Piece[]): Draft[] {
  const { hidesFill, hidesEdge, doubled } = overlapsOf(
    sign,
    pieces.map((piece) => piece.range),
  );
  const partsFill = hidesFill || doubled.includes("edge");
  const partsShadow = hidesEdge || doubled.includes("shadow") !== doubled.includes("edge");
  const passes: Layer[][] = [["shadow"]];
  for (const [layer, isApart] of [
    ["edge", partsShadow],
    ["fill", partsFill],
  ] as const) {
    if (isApart) passes.push([]);
    passes[passes.length - 1].push(layer);
  }
  return passes.flatMap((layers) => {
    if (layers.some((layer) => doubled.includes(layer)))
      return sign.draft(setTags(only(sign, layers).text, pinOf(sign)));
    return pieces.filter(({ text }) => shows(text, layers)).flatMap(({ text, place }) => place(only(text, layers)));
  });
}
