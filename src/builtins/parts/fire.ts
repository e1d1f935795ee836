import { definePart, type Point, type PoseAnimation } from "kirafx";
import { drawBurningEdge, drawEmber, drawTongue, edgeUpwards, FIRE_PARAMS, type FireCue } from "./kit/burning.ts";
import { clamp, lerp, ramp } from "./kit/curves.ts";
import { heatOf } from "./kit/flame.ts";
import { halo } from "./kit/halo.ts";
import { beatLength, lengthInSizes, skyward, sungPoints } from "./kit/ink-points.ts";
import { spread } from "./kit/spread.ts";

/** The stretch of a lead-in or lead-out in which the burning edge runs over the letters. */
const BURN = { from: 0.05, to: 0.8 };

/** The `revealAngle` that runs up the screen. */
function upwards(cue: FireCue): number {
  const sky = skyward(cue);
  return (Math.atan2(-sky.y, sky.x) * 180) / Math.PI;
}

/** Shows the letters up to a burning edge, which climbs them in a lead-in and eats its way down in a lead-out. */
function burn(cue: FireCue): PoseAnimation {
  const { random, startTime, duration, params } = cue;
  const edge = edgeUpwards(cue);
  const levelOf = (burnt: number): number => (cue.phase === "enter" ? burnt : 1 - burnt);
  const pointAt = (burnt: number): Point =>
    edge[Math.round((edge.length - 1) * clamp(levelOf(burnt) + random.uniform(-0.1, 0.1), 0, 1))];
  const timeAt = (burnt: number): number => startTime + duration * lerp(BURN.from, BURN.to, burnt);
  for (const burnt of spread((5 * lengthInSizes(cue) * params.amount) / 100, random))
    drawTongue(cue, pointAt(burnt), Math.max(startTime, timeAt(burnt) - 40), "over");
  for (const burnt of spread((2.5 * lengthInSizes(cue) * params.embers) / 100, random))
    drawEmber(cue, pointAt(burnt), timeAt(burnt));
  const level = (progress: number): number => levelOf(ramp(progress, BURN.from, BURN.to));
  drawBurningEdge(cue, level);
  return { reveal: level, revealAngle: upwards(cue) };
}

export default definePart({
  description: "Flames lick up from the letters and throw embers; the text burns in, and burns away.",
  params: FIRE_PARAMS,
  timing: { leadIn: 950, leadOut: 750, stagger: 700 },

  enter(cue) {
    const { white, yellow, red } = heatOf(cue.params.color);
    const cooling = (progress: number): number => ramp(progress, 1, BURN.to);
    return {
      ...burn(cue),
      opacity: (progress) => ramp(progress, 0.05, 0.25),
      color: [yellow, white],
      tint: cooling,
      borderColor: red,
      borderTint: cooling,
    };
  },

  sing(cue) {
    const { random, startTime, duration, params, phases } = cue;
    const { white, yellow, red, ash } = heatOf(params.color);
    const edge = edgeUpwards(cue);
    const timesFor = (perSecond: number): number[] =>
      spread((perSecond * beatLength(cue) * (duration + 150)) / 1000, random).map(
        (fraction) => startTime + duration * 0.9 * fraction,
      );
    // The square root favours the upper edges, whose flames the letters do not hide.
    const sourceAt = (time: number): Point => {
      const burning = sungPoints(cue, edge, time);
      return burning[Math.floor(burning.length * Math.sqrt(random.next()))];
    };
    for (const time of timesFor((50 * params.amount) / 100)) drawTongue(cue, sourceAt(time), time, "under");
    for (const time of timesFor((8 * params.embers) / 100)) drawEmber(cue, sourceAt(time), time);
    const edgeTime = Math.min(0.3, 150 / duration);
    const heat = (progress: number): number => Math.min(ramp(progress, 0, edgeTime), ramp(progress, 1, 1 - edgeTime));
    cue.draw(cue.piece, {
      ...cue.lasting(startTime, Math.min(duration + 200, phases.leave.startTime - startTime)),
      layer: "under",
      follow: true,
      look: halo(cue, 0.14, red.mix(params.color, 0.5)),
      pose: { opacity: (progress) => 0.85 * heat(progress) },
    });
    return { color: white.mix(yellow, 0.35), tint: heat, borderColor: ash, borderTint: heat };
  },

  leave(cue) {
    const { yellow, orange, red, ash } = heatOf(cue.params.color);
    return {
      ...burn(cue),
      opacity: (progress) => ramp(progress, 0.85, 0.7),
      color: [yellow, orange, red, ash, ash],
      tint: (progress) => ramp(progress, 0, 0.15),
      borderColor: ash,
      borderTint: (progress) => ramp(progress, 0, 0.2),
    };
  },
});
