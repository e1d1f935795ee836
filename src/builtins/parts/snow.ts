import { type Cue, definePart, type Point, type Pose, param, type Random, Shape, type TimeSpan } from "kirafx";
import { arc, ramp } from "./kit/curves.ts";
import { frost } from "./kit/frost.ts";
import { beatLength, inkPoints, lengthInSizes, skyward, sungPoints } from "./kit/ink-points.ts";
import { snowflake } from "./kit/snowflake.ts";
import { spread } from "./kit/spread.ts";

const params = {
  color: param.color("#4a97dd", { description: "The ice's colour, at the rims of flakes and frost" }),
  amount: param.number(100, { min: 0, max: 300, unit: "%", description: "How much snow falls" }),
  size: param.number(42, { min: 10, max: 100, unit: "%", description: "A flake's width, against the text's size" }),
  wind: param.number(20, { min: -200, max: 200, unit: "%", description: "How hard it blows to the right" }),
  frost: param.boolean(true, { description: "Gives the letters a crust of snow, and icicles" }),
};
type SnowCue = Cue<typeof params>;

/** The share of the snow that is near enough to show its arms. */
const NEAR = 0.2;

const icy = ({ params }: SnowCue): Pose => ({
  color: params.color.mix("white", 0.7),
  borderColor: params.color.mix("#061c50", 0.7),
});

/** A flake that passes a point of the letters when the fraction `passes` of its span has gone by. */
function drawFlake(cue: SnowCue, isNear: boolean, at: Point, span: TimeSpan, passes: number): void {
  const { random, size, params } = cue;
  const radius = ((size * params.size) / 200) * (isNear ? random.uniform(0.6, 1.15) : random.uniform(0.1, 0.24));
  const fall = size * (isNear ? random.uniform(0.7, 1.15) : random.uniform(0.45, 1.3));
  const drift = size * (params.wind / 100 + random.uniform(-0.3, 0.3));
  const sway = isNear ? size * random.uniform(-0.1, 0.1) : 0;
  const angle = random.uniform(0, 60);
  const spin = random.sign() * random.uniform(40, 110);
  const passesAt = (span.endTime - span.startTime) * passes;
  const rim = isNear
    ? { width: radius * 0.05, color: params.color }
    : { width: radius * 0.3, color: params.color.mix("white", 0.3), blur: radius * 0.4 };
  cue.draw(isNear ? snowflake(radius, random) : Shape.ellipse(2 * radius), {
    ...span,
    at,
    layer: isNear && cue.phase !== "sing" ? "top" : "under",
    look: { fill: isNear ? "white" : "#f4faffd0", borders: [rim] },
    tolerance: size * 0.06,
    pose(progress, elapsed) {
      const seconds = (elapsed - passesAt) / 1000;
      const shown = Math.min(ramp(progress, 0, 0.2), ramp(progress, 1, 0.72));
      const place = { x: drift * seconds + sway * Math.sin(4 * seconds), y: fall * seconds, opacity: shown };
      return isNear ? { ...place, rotate: angle + spin * seconds, scale: 0.4 + 0.6 * shown } : place;
    },
  });
}

/** One of some points of the letters, raised by some fraction of their size. */
function nearLetters(cue: SnowCue, height: number, points = inkPoints(cue)): Point {
  const { x, y } = cue.random.pick(points);
  const sky = skyward(cue);
  return { x: x + sky.x * height * cue.size, y: y + sky.y * height * cue.size };
}

/** Gives `draw` a fraction from 0 to 1 for each flake, and whether it is a near one. */
function eachFlake(cue: SnowCue, perSize: number, draw: (fraction: number, isNear: boolean) => void): void {
  const length = cue.phase === "sing" ? beatLength(cue) : lengthInSizes(cue);
  const count = (perSize * length * cue.params.amount) / 100;
  for (const fraction of spread(count * (1 - NEAR), cue.random)) draw(fraction, false);
  for (const fraction of spread(count * NEAR, cue.random)) draw(fraction, true);
}

/** A crust of snow and icicles that ride on the letters. */
function drawFrost(cue: SnowCue, span: TimeSpan, opacity: (progress: number) => number): void {
  const { size, borderWidth, params } = cue;
  if (!params.frost) return;
  const sky = skyward(cue);
  const make = (random: Random): Shape => frost({ outline: cue.outline(), size, borderWidth, sky }, random);
  const look = { fill: "white", borders: [{ width: size * 0.014, color: params.color }] };
  cue.draw(cue.once(`frost ${sky.x} ${sky.y}`, make), {
    ...span,
    follow: true,
    layer: "under",
    look,
    pose: { opacity },
  });
}

export default definePart({
  description: "Snow falls in six-armed flakes and soft far ones, and frost grows on the letters.",
  params,
  timing: { leadIn: 800, leadOut: 900, stagger: 500 },

  enter(cue) {
    const { random, startTime, duration, size } = cue;
    eachFlake(cue, 6, (fraction, isNear) => {
      const span = cue.lasting(startTime + duration * (0.65 + 0.45 * fraction) - 750, 750);
      drawFlake(cue, isNear, nearLetters(cue, random.uniform(-0.35, 0.45)), span, 0.85);
    });
    drawFrost(cue, cue.lasting(startTime, duration + 150), (progress) => ramp(progress, 1, 0.65));
    return {
      pose(progress) {
        const frozen = ramp(progress, 1, 0.6);
        const y = -0.15 * size * (1 - progress) ** 2;
        return { ...icy(cue), y, opacity: ramp(progress, 0.15, 0.65), tint: frozen, borderTint: frozen };
      },
    };
  },

  sing(cue) {
    const { random, startTime, duration, phases } = cue;
    eachFlake(cue, 7 + duration / 70, (fraction, isNear) => {
      const span = cue.lasting(startTime + duration * fraction * 0.9, random.uniform(900, 1300));
      const sung = sungPoints(cue, inkPoints(cue), span.startTime);
      drawFlake(cue, isNear, nearLetters(cue, random.uniform(isNear ? 0.45 : -0.2, 0.85), sung), span, 0.2);
    });
    const frosted = cue.lasting(startTime, Math.min(duration + 450, phases.leave.startTime - startTime));
    const grown = Math.min(0.4, 160 / frosted.duration);
    drawFrost(cue, frosted, (progress) => Math.min(ramp(progress, 0, grown), ramp(progress, 1, 0.5)));
    return {
      pose(progress) {
        const frozen = Math.min(1, 1.4 * arc(Math.sqrt(progress)));
        return { ...icy(cue), tint: frozen, borderTint: frozen };
      },
    };
  },

  leave(cue) {
    const { random, startTime, duration, size } = cue;
    eachFlake(cue, 7, (fraction, isNear) => {
      const span = cue.lasting(startTime + duration * (0.2 + 0.3 * fraction), random.uniform(600, 900));
      drawFlake(cue, isNear, nearLetters(cue, random.uniform(-0.25, 0.2)), span, 0.1);
    });
    drawFrost(cue, cue.phases.leave, (progress) => ramp(progress, 0, 0.25));
    return {
      pose(progress) {
        const frozen = ramp(progress, 0, 0.25);
        const y = 0.3 * size * ramp(progress, 0.3, 1) ** 2;
        return { ...icy(cue), y, opacity: ramp(progress, 0.75, 0.35), tint: frozen, borderTint: frozen };
      },
    };
  },
});
