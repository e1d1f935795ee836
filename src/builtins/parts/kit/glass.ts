import type { Color, Cue, Pose, TimeSpan } from "kirafx";
import { lerp, ramp } from "./curves.ts";
import { BARE_FILL, plainLook } from "./plain-look.ts";
import type { Shard } from "./shards.ts";

/** Where a shard is, and how it is turned. */
export type Tumble = Required<Pick<Pose, "x" | "y" | "rotate" | "rotateX" | "rotateY">>;

/** A shard's way from home. Its progress is 0 at home and 1 where it is gone. */
export interface Flight {
  /** Its place and turn. The way must be straight between a few points, so that all its coats are cut into the same events. */
  poseAt(progress: number): Tumble;
  /** The progress by which it has shrunk to nothing. */
  readonly goneAt: number;
  /** The progress at which its face catches the light, if it does. */
  readonly glintAt: number | undefined;
  /** The progress by which its letters have shrunk away, and left clear glass. */
  readonly clearAt: number;
}

/** How a break goes on, at any time of its phase. */
export interface Break {
  /** From 0 for whole text to 1 for text that has cracked all through. */
  crackedAt(time: number): number;
  /** The progress of the shard's flight. */
  flownAt(time: number): number;
  /** The time in which shards take the place of the text's fill. */
  readonly apart: TimeSpan;
  /** The colours of the glass and of its backing. */
  readonly color: Color;
  readonly dark: Color;
}

/** Draws a shard in three coats that move as one: the glass, its backing and its letters. */
export function drawShard(
  cue: Cue,
  shard: Shard,
  flight: Flight,
  { crackedAt, flownAt, apart, color, dark }: Break,
): void {
  const { size, accent, random, startTime, standIn } = cue;
  const glint = accent.mix("white", random.uniform(0.55, 1));
  const common = { origin: shard.center, tolerance: size * 0.015 };
  // A change that starts and ends on whole centiseconds is one \t, where any other is several.
  const beats = Math.max(1, (apart.endTime - apart.startTime) / 10);
  const onBeat = (progress: number): number => Math.round(progress * beats) / beats;
  /** 1 until `lead` before some progress, and 0 from there on. `lead` is negative to count from the other side. */
  const until = (time: number, end: number, lead: number): number =>
    ramp(flownAt(time), onBeat(end), onBeat(end) - (onBeat(lead) || lead));
  const carriedAt = (time: number): Pose => {
    const { x, y, rotate, rotateX, rotateY } = flight.poseAt(flownAt(time));
    return { x, y, rotate, rotateX, rotateY, scale: until(time, Math.min(flight.goneAt, flight.clearAt), 0.2) };
  };
  const lightAt = (time: number, at = flight.glintAt): number =>
    at === undefined ? 0 : 1 - until(time, at, 0.15) - until(time, at, -0.15);
  // Most glass lies behind its letters, which keep their colours. Some is clearer and lies in front, to flash all over.
  const isInFront = random.chance(0.3);
  const depth = isInFront ? 0.12 : random.uniform(0.2, 0.65);
  const edge = isInFront ? color.mix("white", 0.85) : color.mix("black", 0.08);
  // Deep glass is seen without an edge.
  const isDeep = depth > 0.45;
  const turn = cue.angle;

  // With `at`, a shape and its edge are one event. It is upright then, so the line's turn is added.
  standIn(shard.glass, {
    ...common,
    at: shard.center,
    layer: isInFront ? "over" : "under",
    look: plainLook(color, isDeep ? [] : [{ width: size * 0.011, color: edge, blur: 0 }]),
    pose(_, elapsed) {
      const time = startTime + elapsed;
      const { x, y, rotate, rotateX, rotateY } = flight.poseAt(flownAt(time));
      const light = lightAt(time);
      return {
        x,
        y,
        rotate: rotate + turn,
        rotateX,
        rotateY,
        scale: until(time, flight.goneAt, 0.2),
        color: glint,
        tint: light,
        fillOpacity: crackedAt(time) * lerp(depth, 0.92, light),
        borderOpacity: crackedAt(time),
      };
    },
  });
  const carried = { ...common, ...apart, pose: (_: number, elapsed: number) => carriedAt(apart.startTime + elapsed) };
  standIn(shard.backing, { ...carried, layer: "under", look: plainLook(dark) });
  standIn(shard.letters, { ...carried, look: BARE_FILL });
}
