import { type Color, type Cue, definePart, type Look, type Point, param } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { detailOf } from "./kit/letter-measures.ts";
import { dealFlocks, type Flock } from "./kit/pixel-flocks.ts";
import { BARE_FILL } from "./kit/plain-look.ts";

const PARAMS = {
  grain: param.number(4, { min: 2, max: 12, unit: "%", description: "A pixel's side, against the text's size" }),
  wind: param.number(40, { min: -180, max: 180, unit: "°", description: "Where dust blows: 0 is onwards, 90 is up" }),
  distance: param.number(100, {
    min: 0,
    max: 300,
    unit: "%",
    description: "How far it flies, against the text's size",
  }),
};
type DustCue = Cue<typeof PARAMS>;

const flocksOf = (cue: DustCue): Flock[] =>
  cue.once("flocks", (random) => dealFlocks(cue, (detailOf(cue) * cue.params.grain) / 100, random));

/** Where a gust carries a flock, on screen. */
function gust(cue: DustCue): Point {
  const { size, along, params, random } = cue;
  const angle = ((params.wind + random.uniform(-30, 30)) * Math.PI) / 180;
  const reach = (size * params.distance * random.uniform(0.4, 1)) / 100;
  return cue.stepOnScreen({ x: Math.cos(angle) * (along.x || 1) * reach, y: -Math.sin(angle) * reach });
}

/** The colour of a flock in flight. The light ones show on dark video, and the deep ones on bright. */
const dustColor = ({ accent, random }: DustCue): Color => accent.mix(deepen(accent), random.next() ** 1.5);

/** Pixels take a look's fill as one colour. A gradient in every flock would make the file many times larger. */
function dustLook({ look, unsungColor, sungColor }: DustCue): Look {
  const hasFill = [look, look.unsung, look.sung].some((state) => state?.fill !== undefined);
  return hasFill ? { ...BARE_FILL, unsung: { fill: unsungColor }, sung: { fill: sungColor } } : BARE_FILL;
}

export default definePart({
  description: "Syllables gather from pixels, shed their colour as dust when they are sung, and blow away.",
  params: PARAMS,
  timing: { leadIn: 600, leadOut: 600, stagger: 300 },

  // The flocks land one by one, and the true letters come up through them.
  enter(cue) {
    for (const { shape, turn } of flocksOf(cue)) {
      const setOff = turn * 0.35;
      const flown = (t: number): number => ramp(t, 0, 0.45 / (1 - setOff));
      const wind = gust(cue);
      cue.standIn(shape, {
        ...cue.between(setOff, 1),
        look: dustLook(cue),
        layer: "over",
        pose: {
          x: (t) => wind.x * (flown(t) - 1),
          y: (t) => wind.y * (flown(t) - 1),
          color: dustColor(cue),
          tint: [1, 0],
          opacity: (t) => ramp(flown(t), 0, 0.5) - ramp(t, 1 - 0.2 / (1 - setOff), 1),
        },
      });
    }
    cue.poseText({ opacity: (t) => ramp(t, 0.5, 0.85) });
  },

  // The old colour crumbles off, behind the letters so that they stay readable.
  sing(cue) {
    const { sungColor, startTime, duration, random } = cue;
    for (const { shape, turn } of flocksOf(cue)) {
      const color = dustColor(cue);
      const wind = gust(cue);
      cue.draw(shape, {
        ...cue.lasting(startTime + turn * duration * 0.5, random.uniform(500, 850)),
        layer: "under",
        pose: {
          x: [0, wind.x],
          y: [0, wind.y],
          color: [color.mix(sungColor, random.next() * 0.7), color],
          opacity: (t) => ramp(t, 0, 0.08) - ramp(t, 0.45, 1),
        },
      });
    }
  },

  // The letters turn to pixels, and the wind takes them.
  leave(cue) {
    cue.poseText({ opacity: (t) => 1 - ramp(t, 0.07, 0.35) });
    for (const { shape, turn } of flocksOf(cue)) {
      const gone = 0.65 + turn * 0.35;
      const flown = (t: number): number => ramp(t * gone, 0.08 + turn * 0.37, gone);
      const wind = gust(cue);
      cue.standIn(shape, {
        ...cue.between(0, gone),
        look: dustLook(cue),
        layer: "over",
        pose: {
          x: (t) => wind.x * flown(t),
          y: (t) => wind.y * flown(t),
          color: dustColor(cue),
          tint: (t) => ramp(t, 0.05, 0.55),
          opacity: (t) => ramp(t * gone, 0, 0.1) - ramp(flown(t), 0.4, 1),
        },
      });
    }
  },
});
