import { type Border, type Cue, definePart, type Look, type Pose, param, Shape } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { type Dab, dabsOf, hairlineOf } from "./kit/pen-ink.ts";
import { writingOf } from "./kit/pen-way.ts";
import { BARE_FILL } from "./kit/plain-look.ts";

/** The milliseconds that the pen takes over each dab of ink, and the most dabs that a piece is written in. */
const DAB = 50;
const MOST_DABS = 16;

const PARAMS = {
  pen: param.number(100, { min: 30, max: 200, unit: "%", description: "The pen's width, against the letters' stems" }),
  nib: param.boolean(true, { description: "Shows a point of light where the pen is" }),
};
type PenCue = Cue<typeof PARAMS>;
type Inking = { readonly look: Look; readonly pose?: Pose; readonly layer?: "over" };

const penWidth = (cue: PenCue): number => (writingOf(cue).stem * cue.params.pen) / 100;

/** The dabs that the pen has time for in the first `written` of the phase. */
function dabsIn(cue: PenCue, written: number): Dab[] {
  const count = Math.min(MOST_DABS, Math.ceil((cue.duration * written) / DAB));
  return cue.once(`${count} dabs`, () => dabsOf(writingOf(cue).way, count, penWidth(cue)));
}

/** Dabs that keep off the border of a thin stroke. A pen that is wider than the stems still spills over by that much. */
function withinLetters(cue: PenCue, dabs: readonly Dab[]): Dab[] {
  const spill = Math.max(0, penWidth(cue) - writingOf(cue).stem) / 2;
  return cue.once(`${dabs.length} dabs within`, () => {
    const letters = cue.outline().flatten(cue.size / 400);
    const room = spill > 0 ? letters.offset(spill) : letters;
    return dabs.map((dab) => ({ ...dab, ink: dab.ink.intersect(room) }));
  });
}

/** Lays dabs over the first `written` of the phase. Each fades in during its own time, and all fade out at the end. */
function write(cue: PenCue, dabs: readonly Dab[], written: number, { pose, ...options }: Inking): void {
  const each = (cue.duration * written) / dabs.length;
  const fading = (cue.duration * (1 - written)) / 2;
  dabs.forEach(({ ink }, i) => {
    const times = cue.between((written * i) / dabs.length, 1);
    const opacityAt = (elapsed: number): number => ramp(elapsed, 0, each) * ramp(times.duration - elapsed, 0, fading);
    cue.standIn(ink, { ...times, ...options, pose: (_, elapsed) => ({ ...pose, opacity: opacityAt(elapsed) }) });
  });
}

/** A point of light that passes over the dabs as they are written. */
function drawNib(cue: PenCue, dabs: readonly Dab[], written: number): void {
  const { size, accent } = cue;
  const stops = [dabs[0].from, ...dabs.map(({ to }) => to)].map((point) => cue.stepOnScreen(point));
  const edge = 0.5 / dabs.length;
  const nib = cue.once("nib", () => Shape.ellipse(size / 10), `${size}`);
  cue.draw(nib, {
    ...cue.between(0, written),
    at: { x: 0, y: 0 },
    layer: "top",
    follow: true,
    look: { fill: "white", borders: [{ width: size / 20, color: accent.mix(deepen(accent), 0.3), blur: size / 25 }] },
    pose: {
      x: stops.map(({ x }) => x),
      y: stops.map(({ y }) => y),
      opacity: (t) => ramp(t, 0, edge) - ramp(t, 1 - edge, 1),
    },
  });
}

/** The pen's line as borders round a hair. No pose sets a border's width, so the look's two states are thick and thin. */
function thinningLook(cue: PenCue): Look {
  const { look, size, accent, sungColor, borderWidth } = cue;
  const radius = penWidth(cue) / 2;
  const rim = Math.min(borderWidth, size * 0.06);
  const rimColor = (look.sung?.borders ?? look.borders)?.[0]?.color;
  const line = (ink: Border, reach: number): Border[] => (rim > 0 ? [ink, { width: reach, color: rimColor }] : [ink]);
  return {
    ...BARE_FILL,
    fill: false,
    unsung: { borders: line({ width: radius, color: sungColor }, radius + rim) },
    sung: { borders: line({ width: radius / 8, color: accent }, radius / 8 + rim / 8) },
  };
}

export default definePart({
  description: "A pen writes each line stroke by stroke and inks it over as it is sung. At the end the ink thins away.",
  params: PARAMS,
  timing: { leadIn: 400, leadOut: 450, stagger: 1000 },

  // The pen writes the letters, and the true ones come up under its line.
  enter(cue) {
    write(cue, dabsIn(cue, 0.7), 0.7, { look: { shadow: false, glow: false, shine: false } });
    cue.poseText({ opacity: (t) => ramp(t, 0.7, 0.85) });
  },

  // It goes over them again in the sung fill, which then floods the whole letter.
  sing(cue) {
    const dabs = withinLetters(cue, dabsIn(cue, 0.8));
    write(cue, dabs, 0.8, { look: BARE_FILL, pose: { sung: 1, wipe: 1 }, layer: "over" });
    if (cue.params.nib && dabs.length > 0) drawNib(cue, dabs, 0.8);
    cue.poseText({ sung: (t) => ramp(t, 0.7, 0.9) });
  },

  // The letters go back to the pen's line, which thins to a hair.
  leave(cue) {
    const hairline = cue.once("hairline", () => hairlineOf(writingOf(cue).way));
    const solidity = cue.look.fill === undefined ? 1 - cue.piece.styleref.alpha1 / 255 : 1;
    cue.standIn(hairline, {
      look: thinningLook(cue),
      pose: { sung: (t) => t ** 0.8, opacity: (t) => solidity * (ramp(t, 0, 0.15) - ramp(t, 0.5, 1)) },
    });
    cue.poseText({ opacity: (t) => 1 - ramp(t, 0.15, 0.4) });
  },
});
