// The coats that lie under a body's fill: its shadow, glow, box and borders.
import type { Point } from "../../base/geometry.ts";
import { lerp } from "../../base/number.ts";
import { interpolateValue } from "../../format/tags/interpolate.ts";
import { isSpace } from "../../layout/cell.ts";
import type { Matrix } from "../../shape/matrix.ts";
import { Shape } from "../../shape/shape.ts";
import { projectPoint } from "../../shape/transform.ts";
import { rangeAlong } from "../look/polygons.ts";
import type { Finish, Rim } from "../look/resolve.ts";
import { type Coat, type Dab, LAYERS, OPAQUE, opacityOf, tinted } from "./coat.ts";
import type { Slab } from "./mask.ts";
import type { Moment } from "./moment.ts";
import { isTranslucent, type Neighbour, stencilRound, widthAt } from "./neighbours.ts";
import { reachOf, revealOf } from "./reveal.ts";
import type { ArtAt, Scene } from "./scene.ts";
import { blockCells, cellsOf } from "./slices.ts";

/** Below this scale a border shrinks with its letters. libass would leave a blot where they were. */
const TINY = 0.25;

type RimOf = (finish: Finish) => Rim | undefined;

/** A rim between its two states. One that only a single state has fades. */
function rimAt({ finishes, sung }: Moment, rimOf: RimOf): Rim | undefined {
  const before = rimOf(finishes.unsung);
  const after = rimOf(finishes.sung);
  const clear = (rim: Rim): Rim => ({ ...rim, color: rim.color.withAlpha(255) });
  if (!before || !after) {
    const only = before ?? after;
    return only && interpolateValue(before ?? clear(only), after ?? clear(only), sung);
  }
  return sung === 0 ? before : sung === 1 ? after : interpolateValue(before, after, sung);
}

/** The first rim of some kind that a scene has, in either state. */
function firstRim({ moments }: Scene, rimOf: RimOf): Rim | undefined {
  const has = ({ finishes }: Moment): Rim | undefined => rimOf(finishes.sung) ?? rimOf(finishes.unsung);
  const moment = moments.find(has);
  return moment && has(moment);
}

/** In libass, perspective shortens a border as it does the letters. */
function warpedLength(warp: Matrix, step: Point): number {
  const { x, y } = projectPoint(step, warp);
  return Math.hypot(x, y);
}

/** Gives what a rim draws at any moment. While the line's own `\t` has it at nothing, it is clear. */
function dabsOf(
  rimOf: RimOf,
  first: Rim,
  artAt: ArtAt,
  slabsAt: (moment: Moment) => readonly Slab[],
): (moment: Moment) => Dab & Required<Pick<Dab, "border">> {
  return (moment) => {
    const { pose, home } = moment;
    const rim = rimAt(moment, rimOf);
    const { color, width, blur, offset } = rim ?? { ...first, width: { x: 0, y: 0 } };
    const shrink = Math.min(1, Math.max(pose.scaleX, pose.scaleY) / TINY);
    const opacity = rim ? opacityOf(color) * pose.borderOpacity * home.opacity : 0;
    const x = shrink * (home.warp ? warpedLength(home.warp, { x: width.x, y: 0 }) : width.x);
    const y = shrink * (home.warp ? warpedLength(home.warp, { x: 0, y: width.y }) : width.y);
    const border = { color, opacity, width: { x, y } };
    return { art: artAt(moment), border, blur: blur + pose.blur, offset, slabs: slabsAt(moment) };
  };
}

/** The opaque box of a piece. It takes in the spaces after the piece, and has a margin only where its row ends. */
function boxShape({ body, screen }: Scene, { width: margin, color }: Rim): Shape {
  const { text, pivot } = body;
  if (!text) return Shape.EMPTY;
  const [{ row }] = cellsOf(text);
  const inked = blockCells(text).filter((cell) => cell.row === row && !isSpace(cell) && !cell.isFiller);
  const hasLeft = inked.some(({ x }) => x < text.left - 0.5);
  const next = Math.min(...inked.map(({ x }) => x).filter((x) => x > text.right - 0.5));
  // Boxes meet on whole pixels, where they leave no seam. Solid ones overlap too, for other sizes of video.
  const overlap = color.alpha === 0 ? screen.pixel : 0;
  const left = hasLeft ? Math.round(text.left) : text.left - margin.x;
  const right = next === Infinity ? text.right + margin.x : Math.round(next) + overlap;
  return Shape.rectangle(Math.max(0, right - left), text.height + 2 * margin.y).move(
    left - pivot.x,
    text.top - margin.y - pivot.y,
  );
}

/** A rim that is drawn as a plain fill: a box, or the shadow of letters that have no border. */
const asFill = ({ border, ...rest }: Dab): Dab => ({ ...rest, fill: border });

const hasWidth = ({ width }: { readonly width: Point }): boolean => width.x > 0 || width.y > 0;

function softCoats(scene: Scene): Coat[] {
  const box = firstRim(scene, (finish) => finish.box);
  const boxArt = box && scene.shape(() => boxShape(scene, box));
  const coatOf = (key: "shadow" | "glow" | "box", layer: number): Coat[] => {
    const rimOf: RimOf = (finish) => finish[key];
    const first = firstRim(scene, rimOf);
    if (!first) return [];
    const art = key === "glow" ? undefined : boxArt;
    const dabAt = dabsOf(rimOf, first, art ?? scene.whole, revealOf(scene, key === "glow"));
    const isGrown = !art && scene.ever((moment) => hasWidth(dabAt(moment).border));
    return [
      { layer, isSolid: isGrown, isOffset: key === "shadow", at: isGrown ? dabAt : (moment) => asFill(dabAt(moment)) },
    ];
  };
  return [...coatOf("shadow", LAYERS.shadow), ...coatOf("box", LAYERS.glow), ...coatOf("glow", LAYERS.glow)];
}

/** Gives what `\ko` and a pose's reveal leave of a body's borders. */
function borderSlabs(scene: Scene): (moment: Moment) => readonly Slab[] {
  const revealed = revealOf(scene);
  if (!scene.ever(({ borderFront }) => borderFront > 0 && borderFront < 1)) return revealed;
  const { forward: direction, ink } = scene.body;
  const { from, to } = rangeAlong(ink(), direction);
  return (moment) => {
    const front = lerp(from, to, moment.borderFront) + reachOf(moment.finishes.sung.borders.at(-1)) / 2;
    return [...revealed(moment), { direction, from: -Infinity, to: front, isOpen: moment.borderFront === 1 }];
  };
}

function hasSolidFill({ pose, home, finishes, sung, wipe = sung }: Moment): boolean {
  const isSolid = ({ fill }: Finish): boolean => fill?.color.alpha === 0;
  return (
    pose.fillOpacity * home.opacity >= OPAQUE &&
    (wipe === 0 || isSolid(finishes.sung)) &&
    (wipe === 1 || isSolid(finishes.unsung))
  );
}

function borderCoat(scene: Scene, i: number, count: number, neighbours: readonly Neighbour[]): Coat {
  const { body, screen } = scene;
  const rimOf: RimOf = ({ borders }) => borders[i];
  const first = firstRim(scene, rimOf) as Rim;
  // A border would show through a translucent one inside it, so it is drawn round that one's outline instead.
  const inner = firstRim(scene, ({ borders }) => borders[i - 1]);
  const hole = isTranslucent(inner) ? inner.width : undefined;

  const artAt = hole ? scene.shape(() => body.outline().offset(hole, { tolerance: 0.1 })) : scene.whole;
  const dabAt = dabsOf(rimOf, first, artAt, borderSlabs(scene));
  const yields = neighbours.length > 0 && isTranslucent(first);

  const at: Coat["at"] = (moment) => {
    const dab = dabAt(moment);
    const { color, opacity, width: outer } = dab.border;

    const ring = hole ? { x: Math.max(0, outer.x - hole.x), y: Math.max(0, outer.y - hole.y) } : outer;
    const shown = i === 0 ? tinted(color, moment.pose.borderTint) : color;
    const isCovered = i === 0 && opacity >= OPAQUE && moment.borderFront === 1 && hasSolidFill(moment);
    return {
      art: dab.art,
      blur: dab.blur,
      slabs: dab.slabs,
      // libass cuts the letters out of a border unless they are solid, and the cut would show as a faint seam.
      fill: i === 0 ? { color: shown, opacity: Number(isCovered) } : undefined,
      border: {
        color: shown,
        opacity: moment.borderFront > 0 ? opacity : 0,
        width: widthAt(ring, moment),
      },
      be: i === count - 1 && scene.job.dress.inherits ? moment.home.state.be : 0,
      stencil: yields ? stencilRound(neighbours, i, Math.max(outer.x, outer.y), moment, body, screen) : undefined,
    };
  };
  return { layer: LAYERS.border - i, at };
}

/** A body's shadow, glow, box and borders, from the lowest. */
export function rimCoats(scene: Scene, neighbours: readonly Neighbour[]): Coat[] {
  const count = scene.moments.reduce(
    (most, { finishes }) => Math.max(most, finishes.sung.borders.length, finishes.unsung.borders.length),
    0,
  );
  const borders = Array.from({ length: count }, (_, i) => borderCoat(scene, i, count, neighbours));
  return [...softCoats(scene), ...borders.reverse()];
}
