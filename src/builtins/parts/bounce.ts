import { definePart, keyframes, param } from "kirafx";
import { throwBall } from "./kit/bouncing-ball.ts";
import { arc, ramp } from "./kit/curves.ts";

/** A hop takes no longer than this, however long the syllable is held. */
const HOP = 520;

/** A fraction of some time, moved to a whole centisecond if there are enough. Only there can an event turn a sharp corner. */
const snapped = (fraction: number, duration: number): number =>
  duration < 100 ? fraction : (Math.round((fraction * duration) / 10) * 10) / duration;

export default definePart({
  description: "Syllables drop in, hop with a squash and a stretch as they are sung, and tumble away.",
  params: {
    height: param.number(28, {
      min: 0,
      max: 100,
      unit: "%",
      description: "How high a hop is, against the text's size",
    }),
    squash: param.number(20, { min: 0, max: 50, unit: "%", description: "How rubbery the letters are" }),
    ball: param.boolean(false, { description: "Adds a ball that leaps from each syllable to the next" }),
  },
  timing: { leadIn: 500, leadOut: 400, stagger: 300 },

  // Fall, flatten a little on landing, and bounce once.
  enter(cue) {
    const { size, params, duration } = cue;
    const landing = snapped(0.45, duration);
    const give = params.squash / 100;
    const flatness = keyframes([
      [landing * 0.7, -give],
      [landing * 1.1, give / 2],
      [landing * 1.8, 0],
    ]);
    const height = (t: number): number =>
      t < landing ? 0.6 * (1 - (t / landing) ** 2) : 0.12 * arc(ramp(t, landing, 1));
    return {
      pose: (t) => cue.stepOnScreen({ x: 0, y: -size * height(t) }),
      scaleX: (t) => 1 + flatness(t),
      scaleY: (t) => 1 - flatness(t),
      opacity: (t) => ramp(t, 0, landing * 0.8),
    };
  },

  // Stretch on the way up, squash on landing, and spring back.
  sing(cue) {
    const { size, up, accent, sungColor, params, duration } = cue;
    if (params.ball && !cue.isReading) throwBall(cue);
    const give = params.squash / 100;
    const hop = Math.min(HOP, duration);
    // The fraction of a hop that is spent in the air. With no height it is all squash, as if struck from above.
    const air = params.height > 0 ? snapped(0.62, hop) : 0.04;
    const stretch = params.height > 0 ? give : 0;
    const flattest = air + 0.14;
    // A squashed syllable sinks, so that its feet stay on the ground.
    const crouch = keyframes([
      [air, 0],
      [flattest, -size * give * 0.25],
      [1, 0],
    ]);
    const lift = (t: number): number => (t < air ? (size * params.height * arc(t / air)) / 100 : crouch(t));
    const scale = (rising: number, landed: number, flat: number): ((t: number) => number) =>
      keyframes([
        [0, 1],
        [air / 4, rising],
        [air, landed],
        [flattest, flat],
        [1, 1, "outQuad"],
      ]);
    const width = scale(1 - stretch / 3, 1 + stretch / 3, 1 + give);
    const height = scale(1 + stretch, 1 + stretch / 3, 1 - give);
    // A syllable of a column hops sideways, and is squashed that way too.
    const isColumn = cue.along.y !== 0;
    return {
      duration: hop,
      x: (t) => up.x * lift(t),
      y: (t) => up.y * lift(t),
      scaleX: isColumn ? height : width,
      scaleY: isColumn ? width : height,
      color: accent.mix(sungColor, 0.3),
      tint: (t) => 0.4 * (ramp(t, 0, 0.15) - ramp(t, 0.15, 1)),
    };
  },

  // One last little jump, and over the edge.
  leave(cue) {
    const { size, random } = cue;
    const side = random.uniform(-1, 1);
    return {
      pose: (t) => cue.stepOnScreen({ x: side * size * 0.2 * t, y: size * t * (1.5 * t - 0.9) }),
      rotate: (t) => side * -35 * t ** 1.5,
      scale: (t) => 1 - 0.3 * t ** 1.5,
      opacity: (t) => 1 - ramp(t, 0.4, 1),
    };
  },
});
