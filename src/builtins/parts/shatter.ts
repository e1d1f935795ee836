import { type Cue, definePart, type Point, param, Shape } from "kirafx";
import { lerp, ramp } from "./kit/curves.ts";
import type { Flight, Tumble } from "./kit/glass.ts";
import { playPane } from "./kit/pane-break.ts";
import { type Shard, shatterPiece } from "./kit/shards.ts";

const params = {
  shards: param.integer(8, { min: 2, max: 24, description: "How many pieces a syllable breaks into" }),
  force: param.number(90, { min: 0, max: 250, unit: "%", description: "How far they fly, against the text's size" }),
  fall: param.number(50, { min: -200, max: 200, unit: "%", description: "How far they drop on the way" }),
  color: param.color("#6fbdf0", { description: "The colour of the glass; it glints in the accent" }),
};
type ShatterCue = Cue<typeof params>;

/** The share of a flight that is the burst, which is faster than the drop after it. */
const BURST = 0.35;
/** A splinter for text of size 1. */
const SPLINTER = Shape.parse("m 0 -15 l 7 5 -5 11").scale(0.01);

/** Where a shard ends up on screen if it is flung away from where the pane was struck. */
function flung(cue: ShatterCue, { center, impact }: Shard): Point {
  const { size, random, params } = cue;
  const angle = Math.atan2(center.y - impact.y, center.x - impact.x) + random.uniform(-0.4, 0.4);
  const reach = (size * params.force * random.uniform(0.5, 1)) / 100;
  return cue.stepOnScreen({ x: Math.cos(angle) * reach, y: Math.sin(angle) * reach });
}

/**
 * A tumbling flight, in which the shard shrinks to nothing. `wayAt` gives its place. Most shards lose their letters early
 * and some end early, since all that is in the air at once is what a player pays for.
 */
function tumbling({ random }: ShatterCue, wayAt: (progress: number) => Point): Flight {
  const rotate = random.sign() * random.uniform(30, 140);
  const isLevel = random.chance();
  const tilt = random.sign() * random.uniform(50, 170);
  const goneAt = random.uniform(0.5, 1);
  const poseAt = (t: number): Tumble => {
    const { x, y } = wayAt(t);
    return { x, y, rotate: rotate * t, rotateX: isLevel ? tilt * t : 0, rotateY: isLevel ? 0 : tilt * t };
  };
  const glintAt = random.chance(0.55) ? goneAt * random.uniform(0.4, 0.7) : undefined;
  const clearAt = random.chance(0.22) ? 1 : random.uniform(0.24, BURST);
  return { poseAt, goneAt, glintAt, clearAt };
}

function splinters(cue: ShatterCue, shards: readonly Shard[], startTime: number, longest: number): void {
  const { size, random, params } = cue;
  const look = {
    fill: cue.accent.mix("white", 0.7),
    borders: [{ width: size * 0.012, color: params.color.mix("black", 0.2) }],
  };
  for (const shard of shards) {
    const way = flung(cue, shard);
    const rotate = random.uniform(0, 360);
    const scale = size * random.uniform(0.8, 1.5);
    cue.draw(SPLINTER.scale(scale), {
      ...cue.lasting(startTime, longest * random.uniform(0.6, 1)),
      at: shard.center,
      look,
      pose: {
        x: [0, way.x * 1.2],
        y: [0, way.y * 1.2 + (size * params.fall) / 400],
        rotate: [rotate, rotate + random.uniform(-200, 200)],
        rotateY: [0, random.uniform(60, 220)],
        scale: [
          [0, 0],
          [0.15, 1],
          [0.6, 0.9],
          [1, 0],
        ],
      },
    });
  }
}

export default definePart({
  description: "Syllables fly together from shards, crack as they are sung, and burst like glass.",
  params,
  timing: { leadIn: 450, leadOut: 550, stagger: 300 },

  enter(cue) {
    playPane(cue, shatterPiece(cue, cue.params.shards), cue.params.color, (shard) => {
      const { x, y } = flung(cue, shard);
      return tumbling(cue, (t) => ({ x: x * t, y: y * t }));
    });
  },

  sing(cue) {
    const { size, accent, params, random, startTime, lasting, draw } = cue;
    const { shards, cracks } = shatterPiece(cue, cue.params.shards);
    const struck = lasting(startTime, Math.min(450, cue.phases.leave.startTime - startTime));
    // Facets that a blow has tilted catch the light in turn.
    for (const turn of [0, 1]) {
      const facets = Shape.concat(shards.filter((_, i) => i % 3 === turn).map(({ glass }) => glass));
      const opacity = [
        [0, 0],
        [0.12 + turn * 0.2, 0.6],
        [0.7 + turn * 0.3, 0],
      ] as const;
      draw(facets, {
        ...struck,
        follow: true,
        look: { fill: turn ? accent.mix("white", 0.7) : params.color },
        pose: { opacity },
      });
    }
    draw(cracks, {
      ...struck,
      follow: true,
      look: { fill: "white", borders: [{ width: size * 0.01, color: params.color.mix("black", 0.25) }] },
      layer: "top",
      pose: {
        opacity: [
          [0, 0],
          [0.08, 1],
          [0.5, 1],
          [1, 0],
        ],
      },
    });
    splinters(cue, random.shuffle(shards).slice(0, Math.ceil(shards.length / 2)), startTime, 650);
    return {
      duration: struck.duration,
      scale: [
        [0, 1],
        [0.1, 1.07],
        [0.5, 1],
      ],
    };
  },

  leave(cue) {
    const fall = (cue.size * cue.params.fall) / 100;
    playPane(cue, shatterPiece(cue, cue.params.shards), cue.params.color, (shard) => {
      const { x, y } = flung(cue, shard);
      // A bend doubles a shard's events, and the eye reads the arc from a few of them.
      if (cue.random.chance(0.6)) return tumbling(cue, (t) => ({ x: x * t, y: (y + fall) * t }));
      return tumbling(cue, (t) => {
        const burst = ramp(t, 0, BURST);
        const drop = ramp(t, BURST, 1);
        const out = lerp(burst, drop, 0.45);
        return { x: x * out, y: y * out + fall * lerp(burst, drop, 0.88) };
      });
    });
  },
});
