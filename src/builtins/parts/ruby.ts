import { type Cue, definePart, type Point, type PoseAnimation, param, Shape, type StagedPiece } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { halo } from "./kit/halo.ts";

/** Where a piece is while the text and its readings are apart: a reading lies above its place, and the text below. */
function apart({ isReading, size, up }: StagedPiece): Point {
  const distance = size * (isReading ? 0.6 : -0.25);
  return { x: up.x * distance, y: up.y * distance };
}

/** A reading swells to `swell` times its size, and shines. */
function lightReading(cue: Cue, swell: number): PoseAnimation {
  const attack = Math.min(90 / cue.duration, 1 / 3);
  cue.draw(cue.piece, {
    layer: "under",
    follow: true,
    look: halo(cue, 0.3),
    pose: { opacity: (t) => ramp(t, 0, attack) - ramp(t, 0.5, 1) },
  });
  return { scale: (t) => 1 + (swell - 1) * (ramp(t, 0, attack) ** 0.6 - ramp(t, attack, 1) ** 2) };
}

/** A line that is drawn along the syllable as it is sung, on the side away from the readings. */
function underline(cue: Cue): void {
  const { piece, size, along, accent, startTime, duration, phases, sungAt } = cue;
  const isColumn = along.y !== 0;
  const thick = size * 0.05;
  const width = isColumn ? thick : piece.width;
  const height = isColumn ? piece.height : thick;
  const center = isColumn ? { x: -size * 0.5, y: 0 } : { x: 0, y: piece.height / 2 - piece.descent + size * 0.19 };
  const bar = Shape.rectangle(width, height, thick / 2).move(center.x - width / 2, center.y - height / 2);
  const life = cue.lasting(startTime, Math.min(duration + 300, phases.leave.endTime - startTime));
  const fading = Math.min(300, life.duration / 2);
  cue.draw(bar, {
    ...life,
    layer: "under",
    origin: { x: center.x - (along.x * width) / 2, y: center.y - (along.y * height) / 2 },
    look: { fill: accent, borders: [{ width: size / 70, color: deepen(accent) }] },
    pose: (_, elapsed) => ({
      [isColumn ? "scaleY" : "scaleX"]: sungAt(startTime + elapsed),
      opacity: ramp(life.duration - elapsed, 0, fading),
    }),
  });
}

export default definePart({
  description: "Furigana karaoke: each kana of a reading lights in turn, while the kanji under it fills step by step.",
  params: {
    swell: param.number(135, { min: 100, max: 200, unit: "%", description: "How large a sung reading gets" }),
    underline: param.boolean(true, { description: "Draws a brush line under the syllable that is being sung" }),
  },
  timing: { leadIn: 450, leadOut: 400, stagger: 300 },

  // The text rises into place, and its readings settle on it from above.
  enter: (cue) => [{ from: apart(cue), easing: "outQuad" }, { opacity: (t) => ramp(t, 0, 0.8) }],

  // The base fills by one step for each kana of its reading.
  sing(cue) {
    const { size, accent, params, startTime, sungAt } = cue;
    if (cue.isReading) return lightReading(cue, params.swell / 100);
    if (params.underline) underline(cue);
    return {
      pose: (_, elapsed) => ({ wipe: sungAt(startTime + elapsed) }),
      wipeSoftness: size * 0.12,
      wipeColor: accent,
    };
  },

  // They part again.
  leave: (cue) => [{ to: apart(cue), easing: "inQuad" }, { to: { opacity: 0 } }],
});
