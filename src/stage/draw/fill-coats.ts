// The coats of a body's fill: unsung and sung, blended or side by side under a wipe.
import { lerp } from "../../base/number.ts";
import type { Color } from "../../color/color.ts";
import { colorGradient } from "../../color/gradient.ts";
import type { Paint, Pattern } from "../look/paint.ts";
import { rangeAlong } from "../look/polygons.ts";
import { type Coat, type Dab, LAYERS, opacityOf, tinted } from "./coat.ts";
import type { Slab } from "./mask.ts";
import { maskOf } from "./mask.ts";
import type { Moment } from "./moment.ts";
import { revealOf, wayOf } from "./reveal.ts";
import type { ArtAt, Scene } from "./scene.ts";
import { patchesOf, SOLID } from "./seams.ts";

/** How many colours the soft edge of a wipe is made of. */
const EDGE_STRIPS = 4;

/** One fill of a body over time. */
interface Layer {
  readonly layer: number;
  /** Its pattern, which does not change. */
  readonly pattern?: Pattern;
  /** Its colour before any tint, and its opacity under the pose. */
  inkAt(moment: Moment): { readonly color: Color; readonly opacity: number };
  /** Set if it is one side of a wipe, or a strip of its edge. Only those are drawn while a wipe is under way. */
  readonly slabAt?: (moment: Moment) => Slab;
}

const isWiping = ({ wipe = 0 }: Moment): boolean => wipe > 0 && wipe < 1;
const poseOpacity = ({ pose, home }: Moment): number => pose.fillOpacity * home.opacity;
const blurOf = ({ pose, finishes, sung }: Moment): number =>
  lerp(finishes.unsung.fillBlur, finishes.sung.fillBlur, sung) + pose.blur;
const meanOpacity = (paint: Paint | undefined): number => (paint ? opacityOf(paint.color) : 0);
/** A pattern's patches have their own alphas. */
const solidity = (paint: Paint | undefined): number => (paint?.pattern ? 1 : meanOpacity(paint));

/** The coats of one fill. That is one, but for a gradient that seams would spoil: it is a clipped copy for each stripe. */
function coatsOf({ layer, pattern, inkAt, slabAt }: Layer, scene: Scene): Coat[] {
  const revealed = revealOf(scene);
  const isUsed = (moment: Moment): boolean => isWiping(moment) === (slabAt !== undefined);
  const dabOf = (moment: Moment, artAt: ArtAt, stripe?: Slab & { readonly color: Color }): Dab => {
    const { color, opacity } = inkAt(moment);
    const { tint } = moment.pose;
    const { borders, box } = moment.finishes.sung;
    const own = slabAt ? [...revealed(moment), slabAt(moment)] : revealed(moment);
    return {
      art: isUsed(moment) ? artAt(moment) : undefined,
      fill: {
        color: tinted(stripe?.color ?? color, tint),
        opacity: stripe ? opacity * opacityOf(stripe.color) : opacity,
      },
      tint: pattern && tint,
      blur: blurOf(moment),
      be: borders.length > 0 || box || !scene.job.dress.inherits ? 0 : moment.home.state.be,
      slabs: stripe ? [...own, stripe] : own,
    };
  };
  if (!pattern) return [{ layer, isUsed, at: (moment) => dabOf(moment, scene.whole) }];

  const paintOpacity = opacityOf(inkAt(scene.moments[0]).color);
  const isCrisp = (moment: Moment): boolean => poseOpacity(moment) * paintOpacity > SOLID && blurOf(moment) === 0;
  const stripes = scene.ever(isCrisp) ? undefined : pattern.stripes?.(scene.canvas());
  const clipped = stripes?.map(
    (stripe): Coat => ({ layer, isUsed, at: (moment) => dabOf(moment, scene.whole, stripe) }),
  );
  const needsDrawing = (moment: Moment): boolean => {
    const probe = clipped?.[0].at(moment);
    return !probe || maskOf(probe, moment, scene)?.hasRectangle === false;
  };
  if (clipped && !scene.ever(needsDrawing)) return clipped;
  const patchesFor = patchesOf(pattern, paintOpacity, scene);
  const patches: ArtAt = (moment) => patchesFor(poseOpacity(moment), blurOf(moment))(moment);
  return [{ layer, isUsed, at: (moment) => dabOf(moment, patches) }];
}

const mixed = (from: Color, to: Color, t: number): Color => (t === 0 ? from : t === 1 ? to : from.mix(to, t));

/** The fill where no wipe is under way. Two flat colours mix, while patterns lie one over the other. */
function blendLayers({ moments: [{ finishes }] }: Scene): Layer[] {
  const sungAt = (moment: Moment): number => moment.wipe ?? moment.sung;
  const { unsung, sung } = finishes;
  if (unsung.fill === sung.fill || (!unsung.fill?.pattern && !sung.fill?.pattern)) {
    const inkAt: Layer["inkAt"] = (moment) => {
      const before = moment.finishes.unsung.fill;
      const after = moment.finishes.sung.fill;
      const { color } = before ?? after ?? { color: moment.home.state["1c"] };
      const opacity = poseOpacity(moment) * lerp(solidity(before), solidity(after), sungAt(moment));
      return { color: after ? mixed(color, after.color, sungAt(moment)) : color, opacity };
    };
    return [{ layer: LAYERS.fill, pattern: sung.fill?.pattern, inkAt }];
  }
  const upper = (moment: Moment): number => poseOpacity(moment) * solidity(moment.finishes.sung.fill) * sungAt(moment);
  // The lower one has what the upper one leaves of the opacity that both should have together.
  const lower = (moment: Moment): number => {
    const wanted = poseOpacity(moment) * solidity(moment.finishes.unsung.fill) * (1 - sungAt(moment));
    return wanted > 0 ? wanted / (1 - upper(moment)) : 0;
  };
  const layerOf = (state: "unsung" | "sung", layer: number, opacityAt: (moment: Moment) => number): Layer => ({
    layer,
    pattern: finishes[state].fill?.pattern,
    inkAt: (moment) => ({ color: colorOf(moment, state), opacity: opacityAt(moment) }),
  });
  return [layerOf("unsung", LAYERS.fill, lower), layerOf("sung", LAYERS.sungFill, upper)];
}

const colorOf = ({ finishes, home }: Moment, state: "unsung" | "sung"): Color =>
  finishes[state].fill?.color ?? home.state["1c"];

/** The fill under a wipe: the sung side, the strips of the soft edge and the unsung side, in clips that lie side by side. */
function wipeLayers(scene: Scene): Layer[] {
  const ink = scene.body.ink();
  const strips = scene.ever(({ pose }) => pose.wipeSoftness > 0) ? EDGE_STRIPS : 0;
  const slabOf =
    (i: number) =>
    (moment: Moment): Slab => {
      const { wipeAngle, wipeSoftness } = moment.pose;
      const direction = wayOf(wipeAngle, scene);
      const { from, to } = rangeAlong(ink, direction);
      const back = lerp(from - wipeSoftness, to, moment.wipe ?? moment.sung);
      const edge = (k: number): number =>
        k < 0 ? -Infinity : k > strips ? Infinity : back + (wipeSoftness * k) / Math.max(1, strips);
      return { direction, from: edge(i - 1), to: edge(i), isJoined: true };
    };
  const side = (state: "unsung" | "sung", i: number): Layer => ({
    layer: LAYERS.fill,
    pattern: scene.moments[0].finishes[state].fill?.pattern,
    inkAt(moment) {
      const opacity = poseOpacity(moment) * solidity(moment.finishes[state].fill);
      return { color: colorOf(moment, state), opacity };
    },
    slabAt: slabOf(i),
  });

  let edge: { readonly moment: Moment; readonly colors: readonly Color[] } | undefined;
  const edgeColors = (moment: Moment): readonly Color[] => {
    const { finishes, pose } = moment;
    if (edge?.moment.finishes !== finishes || edge.moment.pose.wipeColor !== pose.wipeColor) {
      const colorAt = colorGradient(
        [colorOf(moment, "sung"), pose.wipeColor ?? [], colorOf(moment, "unsung")].flat(),
        "oklab",
      );
      edge = { moment, colors: Array.from({ length: strips }, (_, i) => colorAt((i + 1) / (strips + 1))) };
    }
    return edge.colors;
  };
  const strip = (_: unknown, i: number): Layer => ({
    layer: LAYERS.fill,
    inkAt(moment) {
      const sung = meanOpacity(moment.finishes.sung.fill);
      const unsung = meanOpacity(moment.finishes.unsung.fill);
      const opacity = poseOpacity(moment) * lerp(sung, unsung, (i + 1) / (strips + 1));
      return { color: edgeColors(moment)[i], opacity };
    },
    slabAt: slabOf(i + 1),
  });
  return [side("sung", 0), ...Array.from({ length: strips }, strip), side("unsung", strips + 1)];
}

export function fillCoats(scene: Scene): Coat[] {
  const layers = [...blendLayers(scene), ...(scene.ever(isWiping) ? wipeLayers(scene) : [])];
  return layers.flatMap((layer) => coatsOf(layer, scene));
}
