// Cuts a pattern into patches that show no seams.
//
// Two smooth edges that only touch let up to a quarter of the background through. So solid patches overlap. Translucent
// ones would show that overlap, and get just enough to make up for the loss. Each patch is blurred by itself, which
// widens the seams: a blurred fill gets fewer and wider patches, whose steps the blur then hides.
import { memo } from "../../base/memo.ts";
import type { Pattern } from "../look/paint.ts";
import type { ArtAt, Scene } from "./scene.ts";

/** Above this opacity a fill counts as solid. */
export const SOLID = 0.85;
/** The opacity that the patches of a fill that is not solid are cut for. Seams matter less the fainter it is. */
const FADING = 0.62;
/** How far a solid patch reaches under the next, in video pixels. The seam then lets through 3% at most. */
const OVERLAP = 0.8;
/** The blurs that patches are cut for, in pixels, and where each takes over. Every change of patches ends an event. */
const BLURS = [
  { from: 0, blur: 0 },
  { from: 0.5, blur: 1 },
  { from: 1.8, blur: 2.8 },
];
/** A blurred patch is at least this many times as wide as its blur. */
const WIDTH = 3;

/** The blur that the patches for some blur are cut for. */
const blurLevel = (blur: number): number => BLURS.findLast(({ from }) => blur >= from)?.blur ?? 0;

/** The overlap at which a seam lets as much through, on the whole, as the patches themselves do. */
function overlapFor(opacity: number, blur: number, pixel: number): number {
  const sharp = opacity > SOLID ? OVERLAP : Math.min(OVERLAP, opacity / (6 * (1 - opacity)));
  return Math.max(sharp * pixel, (0.5 * blur * opacity) / (1 - opacity / 2));
}

/** Gives a pattern's art for an opacity and a blur. `own` is the opacity of its colours. */
export function patchesOf(pattern: Pattern, own: number, scene: Scene): (opacity: number, blur: number) => ArtAt {
  const known = new Map<number, ArtAt>();
  return (opacity, blur) => {
    const isSolid = opacity > SOLID;
    const level = blurLevel(blur);
    return memo(known, isSolid ? level : -1 - level, () => {
      const overlap = overlapFor(isSolid ? own : own * FADING, level, scene.screen.pixel);
      return scene.patches(() => pattern.patches({ ...scene.canvas(), finest: WIDTH * level }, overlap));
    });
  };
}
