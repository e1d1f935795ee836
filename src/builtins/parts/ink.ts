import { Color, type Cue, definePart, ease, type Point, type Pose, param, Shape, type TimeSpan } from "kirafx";
import { lerp, ramp } from "./kit/curves.ts";
import { FIGURES } from "./kit/figures.ts";
import { flow, splashNumber, stainOf } from "./kit/ink-stain.ts";
import { plainLook } from "./kit/plain-look.ts";

const params = {
  color: param.color("auto", { description: "The ink's colour; auto is a deep shade of the accent" }),
  spread: param.number(55, {
    min: 20,
    max: 120,
    unit: "%",
    description: "How far a splash reaches, against the text's size",
  }),
  droplets: param.integer(6, { min: 0, max: 24, description: "How many droplets fly from a splash" }),
  drip: param.number(90, { min: 0, max: 250, unit: "%", description: "How far the ink runs down as it leaves" }),
};
type InkCue = Cue<typeof params>;

/** A run of ink that hangs from (0, 0) and ends in a bead. It is 100 pixels long. */
const DRIP = "m 0 0 b 9 20 1 55 4 80 b 13 106 -13 106 -4 80 b -1 55 -9 20 0 0";

/** The ink's colour. Its own is neither so dark that it is lost on dark video, nor so pale that it is on bright. */
function colorOf({ params, accent }: InkCue): Color {
  const [hue, saturation] = accent.to("hsv");
  // Dark yellow is muddy, so it leans to vermilion, and dark cyan to blue.
  const deep = hue < 75 ? hue * 0.35 : hue > 165 && hue < 225 ? lerp(hue, 225, 0.7) : hue;
  return params.color ?? Color.hsv(deep, Math.min(85, saturation * 1.5), 84);
}

/** The pose of text that has turned to ink by a fraction, and at 1 is lost in its stain. */
function soaked(color: Color, amount: number): Pose {
  const tint = ramp(amount, 0, 0.8);
  return { color, tint, fillOpacity: ramp(amount, 1, 0.55), borderOpacity: ramp(amount, 0.8, 0) };
}

/** Droplets that fly out of a splash, long at first, and shrink away. */
function spray(cue: InkCue, at: Point, startTime: number): void {
  const { size, random, params } = cue;
  for (let i = 0; i < params.droplets; i++) {
    const angle = (2 * Math.PI * (i + random.next())) / params.droplets;
    const reach = (size * params.spread * random.uniform(1.2, 2)) / 100;
    cue.draw(Shape.ellipse(size * random.uniform(0.05, 0.12)), {
      ...cue.lasting(startTime, random.uniform(220, 380)),
      at,
      layer: "under",
      look: { fill: colorOf(cue) },
      pose: {
        x: [0, Math.cos(angle) * reach],
        y: [0, Math.sin(angle) * reach],
        rotate: (-angle * 180) / Math.PI,
        scaleX: [2.4, 1],
        scale: [
          [0, 0],
          [0.15, 1],
          [0.6, 1],
          [1, 0],
        ],
      },
    });
  }
}

const progressIn = ({ startTime, endTime }: TimeSpan, time: number): number =>
  endTime > startTime ? ramp(time, startTime, endTime) : Number(time >= endTime);

export default definePart({
  description: "A drop of ink lands and splashes, the letters bleed out of it, and at the end they run away in drips.",
  params,
  timing: { leadIn: 650, leadOut: 600, stagger: 300 },

  enter(cue) {
    const { size, startTime, endTime, between, standIn } = cue;
    const color = colorOf(cue);
    const stain = stainOf(cue, cue.params.spread / 100);
    const look = plainLook(color);
    const splashing = between(0.2, 0.38);
    for (const { x, y, splash } of stain.drops) {
      standIn(FIGURES.drop().scale(size / 380), {
        ...between(0, 0.26),
        at: { x, y },
        layer: "under",
        look,
        pose: (t) => ({
          y: -size * 0.9 * ramp(t, 0.8, 0),
          scaleY: lerp(1.5, 0.3, ramp(t, 0.7, 1)),
          opacity: ramp(t, 0, 0.3),
        }),
      });
      standIn(splash.move(x, y), {
        startTime: splashing.startTime,
        endTime: splashing.endTime,
        origin: { x, y },
        layer: "under",
        look,
        pose: { scale: (t) => ease(t, "outQuad") },
      });
      spray(cue, { x, y }, splashing.startTime);
    }
    const drying = between(0.7, 1);
    const opacityAt = (time: number): number => ramp(progressIn(drying, time), 1, 0.5);
    flow(cue, stain.steps(), color, {
      startTime: splashing.endTime,
      endTime,
      changing: between(0.38, 0.78),
      opacityAt,
    });
    cue.poseText((_, elapsed) => soaked(color, 1 - progressIn(drying, startTime + elapsed)));
  },

  sing(cue) {
    const { size, random, params, startTime, lasting, draw } = cue;
    for (const { x, y } of stainOf(cue, params.spread / 100).drops) {
      const splash = splashNumber(cue, random.integer(0, 99), (size * params.spread) / 80);
      draw(splash.rotate(random.uniform(0, 360)).move(x, y), {
        ...lasting(startTime, 700),
        origin: { x, y },
        layer: "under",
        look: { fill: colorOf(cue) },
        pose: {
          scale: [
            [0, 0],
            [0.16, 1, "outQuad"],
            [1, 1.08],
          ],
          opacity: [1, 1, 0],
        },
      });
      spray(cue, { x, y }, startTime);
    }
  },

  leave(cue) {
    const { size, random, params, startTime, between, standIn } = cue;
    const color = colorOf(cue);
    const stain = stainOf(cue, params.spread / 100);
    const look = plainLook(color);
    const soaking = between(0, 0.28);
    const draining = between(0.6, 1);
    cue.poseText((_, elapsed) => soaked(color, progressIn(soaking, startTime + elapsed)));
    const opacityAt = (time: number): number => ramp(progressIn(soaking, time), 0, 0.5);
    flow(cue, stain.steps().toReversed(), color, {
      startTime,
      endTime: draining.startTime,
      changing: between(0.2, 0.6),
      opacityAt,
    });
    for (const { x, y, splash } of stain.drops) {
      const pose = { scale: (t: number) => 1 - t ** 1.6, y: [0, (size * params.drip) / 400] };
      standIn(splash.move(x, y), { ...draining, origin: { x, y }, layer: "under", look, pose });
      for (const side of [random.uniform(-1.3, -0.7), random.uniform(-0.3, 0.3), random.uniform(0.7, 1.3)]) {
        const length = (size * params.drip * random.uniform(0.35, 1)) / 100;
        standIn(Shape.parse(DRIP).scale(size / random.uniform(80, 130), length / 100), {
          ...between(random.uniform(0.3, 0.45), 1),
          at: { x: x + (side * size * params.spread) / 350, y },
          origin: { x: 0, y: 0 },
          layer: "under",
          look,
          pose: { scaleY: [0, 0.6, 1, 1], scaleX: [1, 1, 1, 0], y: (t) => length * 0.45 * ramp(t, 0.7, 1) },
        });
      }
    }
  },
});
