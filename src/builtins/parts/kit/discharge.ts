// Draws what is electric: bolts, arcs and sparks.
import { type Color, type Cue, keyframes, type Look, type Param, type Point, Shape, type TimeSpan } from "kirafx";
import { arcBetween, boltFrom } from "./bolts.ts";
import { clamp, lerp, ramp } from "./curves.ts";
import { deepen } from "./deepen.ts";

/** A cue with the parameters of `lightning` that these go by. */
type ChargedCue = Cue<{ color: Param<Color>; length: Param<number>; forks: Param<number>; arcs: Param<number> }>;

/** An arc shows for this many milliseconds before the next takes over, up to a number of times. */
const ARC = { life: 80, most: 24 };
/** The fraction of a strike at which the bolt lands. */
export const LANDS = 0.12;
/** How many sparks a piece throws as it burns away. */
const SPARKS = 5;

/** How bright a strike's light is, by its progress. It rises and falls once, and so never strobes. */
export const lightAt = keyframes([
  [0, 0],
  [LANDS, 1],
  [1, 0, "outQuad"],
]);

/** A white core in a coloured rim, which is what shows on bright video. */
function charged({ params, size }: ChargedCue, rim: number): Look {
  return { fill: "white", borders: [{ width: size * rim, color: deepen(params.color), blur: size * rim * 0.9 }] };
}

/** Where a bolt comes from, against where it lands. It slants more under the top of the screen, and beside a column. */
function skyOf({ piece, size, params, random, forward }: ChargedCue): Point {
  const length = ((size * params.length) / 100) * random.uniform(0.85, 1.15);
  const headroom = piece.screenBox().top + size * 0.5;
  const isColumn = Math.abs(forward.y) > Math.abs(forward.x);
  const steepest = Math.asin(clamp(headroom / length, 0.45, isColumn ? 0.7 : 1));
  const angle = steepest * random.uniform(0.72, 1);
  return { x: random.sign() * length * Math.cos(angle), y: -length * Math.sin(angle) };
}

/** A bolt that lands at a point of the piece's box, with a star where it does. */
export function drawBolt(cue: ChargedCue, { startTime, endTime }: TimeSpan, at: Point): void {
  const { size, params, random, draw } = cue;
  const { trunk, whole } = boltFrom(skyOf(cue), size * 0.055, params.forks, random);
  const until = (end: number): TimeSpan => ({ startTime, endTime: lerp(startTime, endTime, end) });
  const place = { at, origin: { x: 0, y: 0 } };
  const opacity = (progress: number): number => ramp(progress, 0, 0.15) * ramp(progress, 1, 0.45);
  const glow = {
    fill: false,
    borders: [{ width: size * 0.06, color: deepen(params.color), blur: size * 0.09 }],
  } as const;
  draw(trunk, { ...until(0.8), ...place, look: glow, layer: "under", pose: { opacity } });
  // The forks die first, and the trunk glows on.
  draw(whole, { ...until(0.55), ...place, look: charged(cue, 0.022), layer: "top", pose: { opacity } });
  draw(trunk, {
    ...until(0.75),
    ...place,
    look: { fill: "white" },
    layer: "top",
    pose: { opacity, blur: size * 0.008 },
  });
  draw(Shape.glance(4, size * 0.03, size * 0.42), {
    ...until(0.7),
    at,
    look: charged(cue, 0.02),
    layer: "top",
    pose: { scale: lightAt, rotate: [20, 45], opacity },
  });
}

/** Arcs that leap from place to place along the letters' edges, each from near where the last one was. */
export function drawArcs(cue: ChargedCue, { startTime, endTime }: TimeSpan): void {
  const { size, params, random, draw } = cue;
  const outline = cue.outline();
  const length = outline.length();
  if (length === 0 || params.arcs === 0) return;
  const count = clamp(Math.round((endTime - startTime) / ARC.life), 1, ARC.most);
  const life = Math.min(ARC.life * 1.5, (endTime - startTime) / count);
  const start = random.uniform(0, length);
  for (let step = 0; step < count; step++) {
    const arcs = Array.from({ length: params.arcs }, (_, i) => {
      const distance = start + (length * i) / params.arcs + step * size * 0.35;
      const to = outline.pointAt((distance + size * random.uniform(0.6, 1.2)) % length);
      return arcBetween(outline.pointAt(distance % length), to, size * 0.8, size * 0.045, random);
    });
    draw(Shape.concat(arcs), {
      startTime: startTime + step * life,
      endTime: startTime + (step + 1) * life,
      follow: true,
      look: charged(cue, 0.022),
      pose: { opacity: [step === 0 ? 0 : 1, 1, step === count - 1 ? 0 : 0.6] },
    });
  }
}

/** Streaks that fly outwards from the letters' edges. */
export function throwSparks({ size, params, random, outline, draw }: ChargedCue, span: TimeSpan): void {
  if (outline().length() === 0) return;
  const spark = Shape.ellipse(size * 0.24, size * 0.035);
  const look = { fill: "white", borders: [{ width: size * 0.015, color: deepen(params.color) }] };
  for (const { x, y } of outline().pointsOnOutline(SPARKS, { random })) {
    const angle = Math.atan2(y, x) + random.uniform(-0.5, 0.5);
    const reach = size * random.uniform(0.4, 0.9);
    draw(spark, {
      ...span,
      at: { x, y },
      look,
      pose: {
        x: [0, reach * Math.cos(angle)],
        y: [0, reach * Math.sin(angle)],
        rotate: (-angle * 180) / Math.PI,
        scale: [1, 0.3],
        opacity: [0, 1, 1, 1, 0],
      },
    });
  }
}
