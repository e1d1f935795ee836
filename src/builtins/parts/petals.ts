import { definePart } from "kirafx";
import { arc, ramp } from "./kit/curves.ts";
import { beatLength, edgePoints, inkPoints, lengthInSizes, sungPoints } from "./kit/ink-points.ts";
import { breeze, drawBlossom, drawPetal, PETAL_PARAMS } from "./kit/petal-flights.ts";
import { spread } from "./kit/spread.ts";

export default definePart({
  description: "Cherry petals flutter on a breeze, and a blossom opens and scatters on each syllable.",
  params: PETAL_PARAMS,
  timing: { leadIn: 700, leadOut: 900, stagger: 450 },

  enter(cue) {
    const { random, startTime, duration, params } = cue;
    for (const fraction of spread((5 * lengthInSizes(cue) * params.amount) / 100, random)) {
      const landing = duration * (0.6 + 0.4 * fraction);
      drawPetal(cue, random.pick(inkPoints(cue)), cue.lasting(startTime + landing - 800, 800), true);
    }
    return {
      x: (progress) => -0.2 * breeze(cue) * (1 - progress) ** 2,
      opacity: (progress) => ramp(progress, 0.3, 0.75),
      color: params.color,
      tint: (progress) => ramp(progress, 1, 0.65),
    };
  },

  sing(cue) {
    const { random, startTime, duration, params } = cue;
    if (params.blossom) for (const beat of cue.beats) drawBlossom(cue, beat.startTime);
    for (const fraction of spread(((2 + duration / 220) * beatLength(cue) * params.amount) / 100, random)) {
      const span = cue.lasting(startTime + duration * fraction, random.uniform(900, 1250));
      drawPetal(cue, random.pick(sungPoints(cue, edgePoints(cue), span.startTime)), span);
    }
    return { color: params.color, tint: (progress) => 0.55 * arc(Math.sqrt(progress)) };
  },

  leave(cue) {
    const { random, startTime, duration, params } = cue;
    for (const fraction of spread((6.5 * lengthInSizes(cue) * params.amount) / 100, random)) {
      const span = cue.lasting(startTime + duration * (0.05 + 0.3 * fraction), random.uniform(700, 1000));
      drawPetal(cue, random.pick(inkPoints(cue)), span);
    }
    return {
      x: (progress) => 0.3 * breeze(cue) * progress ** 2,
      opacity: (progress) => ramp(progress, 0.7, 0.25),
      color: params.color,
      tint: (progress) => ramp(progress, 0, 0.2),
    };
  },
});
