import { defineEffect, moveClips, param } from "kirafx";

const BY = { mode: ["move", "shift"] };
const TIMED = { mode: "move" };

export default defineEffect({
  description: "Moves, shifts or copies clips with their lines.",
  lines: "visible",
  params: {
    mode: param.choice("follow", ["follow", "move", "shift", "copy"], {
      description:
        "Clips follow their line's \\move; both move or shift by x and y; or the first clip is copied to all.",
    }),
    x: param.number(0, { unit: "px", showIf: BY, description: "How far to the right." }),
    y: param.number(0, { unit: "px", showIf: BY, description: "How far down." }),
    start: param.integer(0, { min: 0, unit: "ms", showIf: TIMED, description: "When the move starts." }),
    end: param.integer(0, { min: 0, unit: "ms", showIf: TIMED, description: "When it ends; 0 is the line's end." }),
  },
  run({ io, lines, params }) {
    if ((params.x || params.y) && !BY.mode.includes(params.mode)) io.warn("x and y need --set mode=move or mode=shift");
    moveClips(io, lines, { ...params, end: params.end || undefined });
  },
});
