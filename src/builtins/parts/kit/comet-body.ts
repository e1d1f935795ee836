// Draws a stretch of the comet's flight: its head, its tail and its dust.
import { type Cue, type Point, type Pose, Shape } from "kirafx";
import type { Flight, Route } from "./comet-route.ts";
import { drawTail } from "./comet-tail.ts";
import { lerp } from "./curves.ts";
import { deepen } from "./deepen.ts";

const MOST_DUST = 200;

/** A place on the route, in the box of the cue's piece. */
function placeIn({ piece }: Cue, route: Route, distance: number): Point {
  const { x, y } = route.placeAt(distance);
  return { x: x - piece.center, y: y - piece.middle };
}

/** Gives the pose that keeps something with the head, if it is drawn where the head is at `drawnAt`. */
function carried(cue: Cue, { route, opacityAt }: Flight, drawnAt: number): (time: number) => Pose {
  const from = route.placeAt(route.distanceAt(drawnAt));
  return (time) => {
    const to = route.placeAt(route.distanceAt(time));
    return { ...cue.stepOnScreen({ x: to.x - from.x, y: to.y - from.y }), opacity: opacityAt(time) };
  };
}

function drawHead(cue: Cue, flight: Flight): void {
  const { route, color, head, startTime, endTime } = flight;
  const poseAt = carried(cue, flight, startTime);
  const common = {
    startTime,
    endTime,
    at: placeIn(cue, route, route.distanceAt(startTime)),
    layer: "top",
    tolerance: head * 0.1,
  } as const;
  const coma = { width: head * 0.3, color: deepen(color), blur: head * 0.3 };
  cue.draw(Shape.ellipse(head), {
    ...common,
    look: { fill: color.mix("white", 0.7), borders: [coma] },
    pose: (_, elapsed) => poseAt(startTime + elapsed),
  });
  const star = Shape.glance(4, head * 0.16, head * 1.7);
  cue.draw(star, {
    ...common,
    look: { fill: "white" },
    pose(_, elapsed) {
      const time = startTime + elapsed;
      return { ...poseAt(time), rotate: (-40 * route.distanceAt(time)) / head / 4, blur: head * 0.04 };
    },
  });
}

function drawDust(cue: Cue, { route, color, head, dust, startTime, endTime, opacityAt }: Flight): void {
  const { size, random, draw, lasting } = cue;
  const flown = route.distanceAt(endTime) - route.distanceAt(startTime);
  const count = Math.min(MOST_DUST, Math.round((dust * flown) / size));
  const grain = Shape.glance(4, size * 0.022, size * 0.1);
  const borders = [{ width: size * 0.012, color: deepen(color), blur: size * 0.01 }];
  for (let i = 0; i < count; i++) {
    const time = lerp(startTime, endTime, (i + random.next()) / count);
    const drift = random.inCircle(size * 0.55);
    const scale = random.uniform(0.5, 1.2);
    const opacity = opacityAt(time);
    draw(grain, {
      ...lasting(time, random.uniform(350, 750)),
      at: placeIn(cue, route, route.distanceAt(time) - head * random.uniform(0.3, 2)),
      look: { fill: color.mix("white", random.next()), borders },
      pose: {
        x: [0, drift.x - cue.forward.x * size * 0.25],
        y: [0, drift.y - cue.forward.y * size * 0.25 + size * 0.15],
        scale: [scale, scale * 0.3],
        rotate: [0, random.uniform(-120, 120)],
        opacity: [0, opacity, opacity, opacity, 0],
      },
    });
  }
}

export function drawFlight(cue: Cue, flight: Flight): void {
  if (flight.endTime <= flight.startTime) return;
  if (flight.tail > 0) drawTail(cue, flight);
  drawHead(cue, flight);
  drawDust(cue, flight);
}
