// What burning letters give off: tongues of flame, embers, and a row of flames on an edge that runs over them.
import { type Cue, type Point, param, Shape } from "kirafx";
import { lerp, ramp } from "./curves.ts";
import { flameRow, heatOf, tongue } from "./flame.ts";
import { dot, edgePoints, skyward } from "./ink-points.ts";

export const FIRE_PARAMS = {
  color: param.color("#ff7a14", { description: "The flames' colour; their core is paler and their tips are deeper" }),
  height: param.number(75, { min: 20, max: 200, unit: "%", description: "A flame's height, against the text's size" }),
  amount: param.number(100, { min: 20, max: 300, unit: "%", description: "How many tongues of flame there are" }),
  embers: param.number(100, { min: 0, max: 300, unit: "%", description: "How many sparks fly up" }),
};
export type FireCue = Cue<typeof FIRE_PARAMS>;

const FOOT: Point = { x: 0, y: 0 };

/** A tongue that shoots up from a point white hot, tears off, and thins and reddens as it rises. */
export function drawTongue(cue: FireCue, at: Point, startTime: number, layer: "under" | "over"): void {
  const { random, size, params } = cue;
  const { white, yellow, orange, red } = heatOf(params.color);
  const height = ((size * params.height) / 100) * random.uniform(0.6, 1.25);
  const lean = random.uniform(-14, 14);
  cue.draw(tongue(Math.min(height * 0.5, size * random.uniform(0.25, 0.38)), height, random), {
    ...cue.lasting(startTime, random.uniform(320, 460) * (cue.phase === "sing" ? 1 : 0.72)),
    at,
    origin: FOOT,
    layer,
    look: { fill: white },
    pose: {
      x: [0, -lean * height * 0.008],
      y: [size * 0.16, -height * 0.6],
      scaleX: [0.25, 1, 0.85, 0.5, 0.1],
      scaleY: [0, 0.8, 1, 0.85, 0.4],
      rotate: [lean, -lean * 0.5],
      color: [white, yellow, orange, orange.mix(red, 0.7), red],
      opacity: (progress) => 0.9 * ramp(progress, 1, 0.65),
      blur: size * 0.02,
    },
  });
}

export function drawEmber(cue: FireCue, at: Point, startTime: number): void {
  const { random, size, params } = cue;
  const { yellow, orange, red } = heatOf(params.color);
  const width = size * random.uniform(0.03, 0.055);
  const drift = size * random.uniform(-0.5, 0.5);
  cue.draw(Shape.ellipse(width, width * 2), {
    ...cue.lasting(startTime, random.uniform(550, 950)),
    at,
    look: { fill: yellow },
    pose: {
      x: [0, drift],
      y: [0, -size * random.uniform(0.8, 1.6)],
      rotate: (-drift / size) * 50,
      color: [yellow, orange, red],
      opacity: [0, 1, 0.7, 1, 0.6, 0],
    },
  });
}

/** The letters' edge from its lowest point to its highest. */
export function edgeUpwards(cue: FireCue): Point[] {
  const sky = skyward(cue);
  return [...edgePoints(cue)].sort((a, b) => dot(a, sky) - dot(b, sky));
}

/** Low flames that hide the straight cut of a pose's reveal. `level` is how far up the letters that is, from 0 to 1. */
export function drawBurningEdge(cue: FireCue, level: (progress: number) => number): void {
  const { random, size, borderWidth, params } = cue;
  const { white, yellow, orange } = heatOf(params.color);
  const sky = skyward(cue);
  const right = { x: -sky.y, y: sky.x };
  const heights = edgePoints(cue).map((point) => dot(point, sky));
  const places = edgePoints(cue).map((point) => dot(point, right));
  const middle = (Math.min(...places) + Math.max(...places)) / 2;
  const width = Math.max(...places) - Math.min(...places) + 2 * borderWidth + size * 0.05;
  const bottom = Math.min(...heights) - borderWidth;
  const top = Math.max(...heights) + borderWidth;
  const rows = [
    { fill: orange, height: size * 0.56 },
    { fill: yellow.mix(white, 0.5), height: size * 0.34 },
  ];
  for (const { fill, height } of rows) {
    const flicker = random.uniform(0, 2 * Math.PI);
    cue.draw(flameRow(width, height, random), {
      at: { x: right.x * middle, y: right.y * middle },
      origin: FOOT,
      follow: true,
      look: { fill },
      pose(progress, elapsed) {
        const vigor = Math.min(ramp(progress, 0, 0.15), ramp(progress, 0.95, 0.78));
        const scaleY = lerp(0.2, 1, vigor) * (1 + 0.2 * Math.sin(elapsed / 35 + flicker));
        const y = -lerp(bottom, top, level(progress));
        return { y, scaleX: lerp(0.4, 1, vigor), scaleY, opacity: ramp(vigor, 0, 0.45), blur: size * 0.018 };
      },
    });
  }
}
