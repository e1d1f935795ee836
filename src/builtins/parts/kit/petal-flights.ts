// Petals on the breeze: loose ones, and those of a blossom that comes apart.
import { type Cue, type Point, type Pose, param, Shape, type TimeSpan } from "kirafx";
import { ramp } from "./curves.ts";
import { dot, edgePoints, sungPoints } from "./ink-points.ts";
import { blushLook, deepened, petalShape, plainLook, tumble, turnedAway } from "./petal.ts";

export const PETAL_PARAMS = {
  color: param.color("#ffb0cb", { description: "The petals' colour" }),
  amount: param.number(100, { min: 0, max: 300, unit: "%", description: "How many loose petals there are" }),
  size: param.number(30, { min: 10, max: 80, unit: "%", description: "A petal's length, against the text's size" }),
  wind: param.number(100, {
    min: -300,
    max: 300,
    unit: "%",
    description: "The breeze; below 0 it blows the other way",
  }),
  blossom: param.boolean(true, { description: "Opens a flower on each syllable as it is sung" }),
};
export type PetalCue = Cue<typeof PETAL_PARAMS>;

const STALK: Point = { x: 0, y: 0 };
/** The milliseconds that a flower takes to open, and that it has been out when the breeze takes it. */
const BLOOM = { opens: 200, falls: 380 };

/** The pixels a second that the breeze blows to the right: back along the text, so that words to come stay clear. */
export const breeze = ({ forward, size, params }: PetalCue): number =>
  ((forward.x < -0.5 ? 1 : -1) * size * params.wind) / 100;

/**
 * Where a petal is some seconds after it left its place, or before it lands there, and how it has turned. It sets off
 * the way that its tip points, at `speed` sizes a second.
 */
function flight(cue: PetalCue, angle: number, speed: number): (seconds: number) => Pose {
  const { random, size } = cue;
  const radians = (angle * Math.PI) / 180;
  const drift = breeze(cue) * random.uniform(0.8, 1.6) - size * speed * Math.sin(radians);
  const lift = speed * Math.cos(radians);
  const sway = size * random.sign() * random.uniform(0.08, 0.16);
  const turned = tumble(random, angle);
  return (seconds) => ({
    ...turned(seconds),
    x: drift * seconds,
    y: size * (0.5 * seconds * Math.abs(seconds) - lift * seconds) + sway * Math.sin(5 * seconds),
  });
}

/** A petal grows out of its place, and at the end of its way drifts into the distance. */
function presence(growth: number, way: number): Pose {
  return { scale: growth * (1 - 0.5 * ramp(way, 0.7, 1)), opacity: ramp(way, 1, 0.82) };
}

/** A loose petal that is at a point of the letters when its span starts, or with `lands` when it ends. */
export function drawPetal(cue: PetalCue, at: Point, span: TimeSpan, lands = false): void {
  const { random, size, params } = cue;
  const nearness = random.next();
  const length = ((size * params.size) / 100) * (0.65 + 0.55 * nearness);
  const color = params.color.mix("white", random.uniform(0, 0.55));
  const shade = deepened(color);
  const poseAt = flight(cue, random.uniform(0, 360), random.uniform(0.3, 1));
  const duration = span.endTime - span.startTime;
  cue.draw(petalShape(length), {
    ...span,
    at,
    layer: nearness > 0.5 || cue.phase !== "sing" ? "over" : "under",
    look: plainLook(color, length),
    tolerance: size * 0.08,
    pose(progress, elapsed) {
      const away = lands ? 1 - progress : progress;
      const pose = poseAt((lands ? elapsed - duration : elapsed) / 1000);
      const growth = ramp(away * duration, 0, Math.min(130, duration / 3));
      return { ...pose, ...presence(growth, away), color: shade, tint: 0.5 * turnedAway(pose) };
    },
  });
}

/** A flower of five petals that opens above a row or beside a column, where it hides no letter, and then comes apart. */
export function drawBlossom(cue: PetalCue, startTime: number): void {
  const { random, size, along, line, params } = cue;
  const side = along.y === 0 ? { x: 0, y: -1 } : { x: 1, y: 0 };
  // Readings stand on that side too, and must stay in sight.
  const layer = line.rubies.length > 0 ? "under" : "over";
  const outermost = [...sungPoints(cue, edgePoints(cue), startTime)].sort((a, b) => dot(b, side) - dot(a, side));
  const root = random.pick(outermost.slice(0, Math.ceil(outermost.length / 12)));
  const length = ((size * params.size) / 100) * random.uniform(0.8, 1);
  const at = { x: root.x + side.x * length * 0.85, y: root.y + side.y * length * 0.85 };
  const twist = random.uniform(0, 72);
  const opened = (elapsed: number): number => 1 - (1 - ramp(elapsed, 0, BLOOM.opens)) ** 2;
  for (let i = 0; i < 5; i++) {
    const angle = twist + 72 * i;
    const falls = BLOOM.falls + random.uniform(0, 90);
    const poseAt = flight(cue, angle, 0.75);
    cue.draw(petalShape(length), {
      ...cue.lasting(startTime, falls + random.uniform(750, 1000)),
      at,
      origin: STALK,
      layer,
      look: blushLook(params.color, length),
      tolerance: size * 0.12,
      pose(progress, elapsed) {
        const pose =
          elapsed > falls ? poseAt((elapsed - falls) / 1000) : { rotate: angle + 50 * (1 - opened(elapsed)) };
        return { ...pose, ...presence(opened(elapsed), progress) };
      },
    });
  }
  cue.draw(Shape.star(10, length * 0.1, length * 0.36), {
    ...cue.lasting(startTime, BLOOM.falls + 120),
    at,
    layer,
    look: { fill: "#ffe9a0", borders: [{ width: length * 0.03, color: deepened(params.color) }] },
    pose: (progress, elapsed) => ({ scale: opened(elapsed), opacity: ramp(progress, 1, 0.7) }),
  });
}
