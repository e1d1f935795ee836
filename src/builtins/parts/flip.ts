import { type Cue, definePart, ease, keyframes, type Point, type Pose, param, type TimeSpan } from "kirafx";
import { ramp } from "./kit/curves.ts";
import { deepen } from "./kit/deepen.ts";
import { isOnItsSide } from "./kit/on-its-side.ts";
import { beatPulses } from "./kit/sung-times.ts";

const params = {
  axis: param.choice("horizontal", ["horizontal", "vertical", "alternate"], {
    description: "The axis on screen that syllables turn about; alternate gives neighbours different ones",
  }),
  shade: param.number(70, { min: 0, max: 100, unit: "%", description: "How dark a face gets as it turns away" }),
  depth: param.number(12, { min: 0, max: 30, unit: "%", description: "The letters' thickness, against their size" }),
  lift: param.number(22, { min: 0, max: 100, unit: "%", description: "How much nearer they come while they turn" }),
};
type FlipCue = Cue<typeof params>;

/** The milliseconds of one turn in `sing`, and the least between two. */
const TURN = { length: 520, gap: 200 };
/** The letters' sides are made of this many copies, one behind another. */
const PLIES = 2;
/** The most that an edge comes out of the screen, in sizes. A long piece would pass through libass's camera. */
const NEAREST = 1.1;

const sine = (degrees: number): number => Math.sin((degrees * Math.PI) / 180);
const isUpright = ({ params, i }: FlipCue): boolean =>
  params.axis === "vertical" || (params.axis === "alternate" && i % 2 === 1);

/** Where a plane that lies some thicknesses behind another is seen, when both are turned by an angle. */
function behind(cue: FlipCue, angle: number, thicknesses: number): Point {
  // Edge-on, front and back change places. They close up just before, so that neither jumps.
  const spread = sine(angle) * ramp(Math.abs(angle), 90, 68);
  const distance = (cue.size * cue.params.depth * thicknesses * spread) / 100;
  return isUpright(cue) ? { x: -distance, y: 0 } : { x: 0, y: distance };
}

/** The pose of a face that is turned by an angle from -90 to 90. */
function turned(cue: FlipCue, angle: number): Pose {
  const { piece, size, params } = cue;
  const narrows = isUpright(cue) !== isOnItsSide(cue);
  const reach = (narrows ? piece.width : piece.height) / 2;
  // What a long piece cannot turn, it is squashed by.
  const tilt = Math.asin(sine(angle) * Math.min(1, (size * NEAREST) / reach));
  const squash = reach > size * NEAREST ? sine(90 - angle) / Math.cos(tilt) : 1;
  const away = Math.abs(sine(angle));
  // The letters turn about their middle, which is half their thickness behind the face.
  const face = behind(cue, angle, -0.5);
  return {
    ...face,
    [isUpright(cue) ? "rotateY" : "rotateX"]: (tilt * 180) / Math.PI,
    [narrows ? "scaleX" : "scaleY"]: squash,
    scale: 1 + ((away * params.lift) / 100) * Math.min(1, (2 * size) / Math.max(piece.width, piece.height)),
    color: "#0a0a14",
    tint: (away ** 2 * params.shade) / 100,
  };
}

/** Draws the letters' sides, which come out from behind the face as it turns. */
function drawSides(cue: FlipCue, span: TimeSpan, angleAt: (progress: number) => number): void {
  const { piece, size, accent, borderWidth, params, draw } = cue;
  const color = deepen(accent).mix("black", 0.15);
  for (let ply = PLIES; ply > 0 && params.depth > 0; ply--) {
    draw(piece, {
      ...span,
      layer: "under",
      follow: true,
      tolerance: size * 0.025,
      look: { fill: color, borders: [{ width: Math.max(borderWidth, size * 0.02), color }] },
      pose(progress) {
        const angle = angleAt(progress);
        return { ...behind(cue, angle, ply / PLIES), opacity: ramp(Math.abs(angle), 0, 8) };
      },
    });
  }
}

/** Half a turn, which swings a little too far and comes back. */
const halfTurn = keyframes([
  [0, 0],
  [0.28, 90, "inSine"],
  [0.72, 196, "outSine"],
  [1, 180, "inOutSine"],
]);

/** Past edge-on the back would show, mirrored. The front takes its place, from the other side. */
const facing = (angle: number): number => (angle < 90 ? angle : angle - 180);

export default definePart({
  description: "Syllables are solid letters that swing into view, turn over to their sung side, and turn away.",
  params,
  timing: { leadIn: 500, leadOut: 400, stagger: 400 },

  enter(cue) {
    const angleAt = (progress: number): number => -90 * (1 - ease(progress ** 1.5, "outBack"));
    drawSides(cue, cue.phases.enter, angleAt);
    return { pose: (progress) => ({ ...turned(cue, angleAt(progress)), opacity: ramp(progress, 0, 0.15) }) };
  },

  sing(cue) {
    const { startTime, endTime, beats, sungAt } = cue;
    const turns = beatPulses(cue, TURN.length, TURN.gap);
    for (const turn of turns) drawSides(cue, turn, (progress) => facing(halfTurn(progress)));
    return {
      duration: turns[turns.length - 1].endTime - startTime,
      pose(_, elapsed) {
        const time = startTime + elapsed;
        const i = turns.findLastIndex((turn) => turn.startTime <= time);
        const angle = halfTurn(ramp(time, turns[i].startTime, turns[i].endTime));
        // Each turn shows all that is sung before the next one.
        const shown = angle < 90 ? i : i + 1;
        const front = shown === 0 ? 0 : sungAt((turns[shown]?.startTime ?? endTime + 1) - 1e-6);
        return { ...turned(cue, facing(angle)), [beats.length > 1 ? "wipe" : "sung"]: front };
      },
    };
  },

  leave(cue) {
    const angleAt = (progress: number): number => 90 * ease(progress ** 0.7, "inBack");
    drawSides(cue, cue.phases.leave, angleAt);
    return { pose: (progress) => ({ ...turned(cue, angleAt(progress)), opacity: 1 - ramp(progress, 0.88, 1) }) };
  },
});
