import { Color, type Cue } from "kirafx";
import { ramp } from "./curves.ts";
import { drawShard, type Flight } from "./glass.ts";
import { plainLook } from "./plain-look.ts";
import type { Pane, Shard } from "./shards.ts";

/** The share of a lead in which the glass lies together and cracks, or heals. */
const CRACKING = 0.2;

/** Plays the shards between the time at which the text is whole and that at which they are gone, in either order. */
export function playPane(cue: Cue, pane: Pane, color: Color, flightOf: (shard: Shard) => Flight): void {
  const isLeaving = cue.phase === "leave";
  const apart = isLeaving ? cue.between(CRACKING, 1) : cue.between(0, 1 - CRACKING);
  const whole = isLeaving ? cue.startTime : cue.endTime;
  const parting = isLeaving ? apart.startTime : apart.endTime;
  const gone = isLeaving ? cue.endTime : cue.startTime;
  const crackedAt = (time: number): number => (parting === whole ? 1 : ramp(time, whole, parting));
  const flownAt = (time: number): number => (parting === gone ? 0 : ramp(time, parting, gone));
  const { shards, backing, cracks, dark } = pane;
  const span = { startTime: apart.startTime, endTime: apart.endTime };
  const breaking = { crackedAt, flownAt, apart: span, color, dark };
  for (const shard of shards) drawShard(cue, shard, flightOf(shard), breaking);
  const together = isLeaving ? cue.between(0, CRACKING) : cue.between(1 - CRACKING, 1);
  cue.standIn(backing, {
    ...together,
    layer: "under",
    look: plainLook(dark),
    pose: { opacity: isLeaving ? [0, 1, 1] : [1, 1, 0] },
  });
  // The cracks flash just before the shards part, and just after they meet.
  cue.standIn(cracks, {
    ...(isLeaving ? cue.between(0, CRACKING * 1.3) : cue.between(1 - CRACKING * 1.3, 1)),
    layer: "top",
    look: plainLook(Color.parse("white")),
    pose: { opacity: [0, 1, 1, 0] },
  });
  // The shards carry only the innermost border. The others, and any shadow or glow, fade as the glass cracks.
  cue.poseText((_, elapsed) => ({ borderOpacity: 1 - ramp(crackedAt(cue.startTime + elapsed), 0.2, 1) }));
  cue.poseText({ opacity: 0 }, span);
}
