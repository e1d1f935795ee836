// Draws the comet's tail.
//
// Goal: a tail that bends with the comet's way and tapers, with no drawing that changes from frame to frame.
// Method: short links are laid along the way, and stay where they are. Each grows to its length as the head flies over
// it, and thins as the head gets further off. Three strands of links make a glow, a body and a white core.
// Edge cases: a link dies of old age too, so a comet that hovers over a long note loses its tail.
import { type Cue, Shape } from "kirafx";
import type { Flight } from "./comet-route.ts";
import { ramp } from "./curves.ts";
import { deepen } from "./deepen.ts";

/** Each has a length against the tail's, a width and blur against the head's, and a step from link to link in sizes. */
const STRANDS = [
  { length: 1, width: 1.5, blur: 0.22, step: 0.5, layer: "under" },
  { length: 0.85, width: 0.56, blur: 0.07, step: 0.27, layer: "over" },
  { length: 0.55, width: 0.3, blur: 0.05, step: 0.27, layer: "top" },
] as const;
/** A link is this many steps long, so that it reaches well under the next. */
const OVERLAP = 1.7;
/** The milliseconds at which a link starts to die of old age, and is gone. */
const AGE = { old: 3000, most: 5000 };

export function drawTail(
  cue: Cue,
  { route, color, size, head, tail, startTime, endTime, last, opacityAt }: Flight,
): void {
  const fills = [deepen(color).withAlpha(70), color, "white"];
  STRANDS.forEach(({ length, width, blur, layer, ...strand }, i) => {
    const step = size * strand.step;
    const reach = step * OVERLAP;
    const thickness = head * width;
    const link = Shape.rectangle(reach, thickness, Math.min(reach, thickness) / 2);
    for (let k = Math.ceil(route.distanceAt(startTime) / step); k * step < route.distanceAt(endTime); k++) {
      const distance = k * step;
      const from = route.placeAt(distance);
      const to = route.placeAt(distance + reach);
      const chord = { x: to.x - from.x, y: to.y - from.y };
      const heading = cue.stepOnScreen(chord);
      const born = 10 * Math.floor(route.timeAt(distance) / 10);
      cue.draw(link, {
        startTime: born,
        endTime: Math.min(last, born + AGE.most, route.timeAt(distance + reach / 2 + tail * length)),
        at: { x: from.x - cue.piece.center, y: from.y - cue.piece.middle },
        origin: { x: 0, y: thickness / 2 },
        layer,
        look: { fill: fills[i] },
        tolerance: head * 0.04,
        pose(_, elapsed) {
          const flown = route.distanceAt(born + elapsed) - distance;
          const left = ramp(flown - reach / 2, tail * length, 0) * ramp(elapsed, AGE.most, AGE.old);
          return {
            rotate: (-Math.atan2(heading.y, heading.x) * 180) / Math.PI,
            scaleX: (ramp(flown, 0, reach) * Math.hypot(chord.x, chord.y)) / reach,
            scaleY: left,
            blur: head * blur,
            opacity: opacityAt(born + elapsed),
          };
        },
      });
    }
  });
}
