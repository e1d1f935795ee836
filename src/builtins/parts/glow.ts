import { type Cue, definePart, type Pose, param } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { halo } from "./kit/halo.ts";

/** The milliseconds in which a sung syllable flares up. */
const ATTACK = 110;

/** Draws the cloud of light that a piece comes out of or goes into. It is brightest at `peak` of the phase. */
function cloud({ piece, size, accent, draw }: Cue, reach: number, peak: number): void {
  draw(piece, {
    layer: "under",
    look: { fill: accent.mix(deepen(accent), 0.35) },
    pose: {
      blur: size * reach * 0.6,
      scaleX: 1.3,
      scaleY: 1.5,
      opacity: (t) => ramp(t, 0, peak) - ramp(t, peak, 1),
    },
  });
}

/** The letters, white-hot and out of focus at 0, and at home at 1. The borders come last, so no dark smudge dims the light. */
function condensed({ size, accent }: Cue, t: number, solidAt: number): Pose {
  return {
    blur: size * 0.1 * (1 - t),
    color: accent.mix("white", 0.75),
    tint: 1 - t ** 2,
    fillOpacity: ramp(t, 0, solidAt),
    borderOpacity: ramp(t, 0.6, 1),
  };
}

export default definePart({
  description: "Syllables condense out of light, flare like neon as they are sung, and melt back into it.",
  params: {
    reach: param.number(30, { min: 5, max: 60, unit: "%", description: "The flare's reach, against the text's size" }),
    swell: param.number(112, { min: 100, max: 160, unit: "%", description: "How large a sung syllable gets" }),
    afterglow: param.number(50, { min: 0, max: 100, unit: "%", description: "How much light sung syllables keep" }),
  },
  timing: { leadIn: 500, leadOut: 500, stagger: 300 },

  enter(cue) {
    cloud(cue, cue.params.reach / 100, 0.35);
    return { pose: (t) => condensed(cue, t, 0.4) };
  },

  // A quick attack and a slow decay, as a struck note has.
  sing(cue) {
    const { piece, accent, sungColor, params, startTime, duration, phases, lasting, draw } = cue;
    const reach = params.reach / 100;
    const attack = Math.min(ATTACK, duration / 3);

    const flare = lasting(startTime, duration + 300);
    const decay = attack + (flare.duration - attack) / 4;
    draw(piece, {
      ...flare,
      layer: "under",
      follow: true,
      look: halo(cue, reach),
      pose: (_, elapsed) => ({ opacity: ramp(elapsed, 0, attack) - ramp(elapsed, decay, flare.duration) }),
    });

    if (params.afterglow > 0) {
      // It dies early in the lead-out, where another part may be taking the letters apart.
      const leaving = phases.leave.startTime - startTime;
      const gone = leaving + Math.max(10, phases.leave.duration * 0.6);
      const strength = (elapsed: number): number => ramp(elapsed, 0, attack) * (1 - ramp(elapsed, leaving, gone));
      draw(piece, {
        ...lasting(startTime, gone),
        layer: "under",
        follow: true,
        look: halo(cue, reach * 0.4),
        pose: (_, elapsed) => ({ opacity: (strength(elapsed) * params.afterglow) / 100 }),
      });
    }

    const pulse = (t: number, power: number): number =>
      ramp(t * duration, 0, attack) ** 0.6 - ramp(t * duration, attack, duration) ** power;
    return {
      scale: (t) => 1 + (params.swell / 100 - 1) * pulse(t, 1.6),
      color: sungColor.mix("white", 0.85),
      tint: (t) => 0.8 * pulse(t, 2),
      borderColor: deepen(accent),
      borderTint: (t) => 0.6 * pulse(t, 2),
    };
  },

  leave(cue) {
    cloud(cue, cue.params.reach / 100, 0.45);
    return { pose: (t) => condensed(cue, 1 - t, 0.6) };
  },
});
