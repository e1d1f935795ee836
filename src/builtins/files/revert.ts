import { defineEffect, param, revert } from "kirafx";

export default defineEffect({
  description: "Brings back what runs with --revertible changed.",
  lines: "all",
  params: { steps: param.integer(0, { min: 0, description: "How many runs to undo, from the last; 0 for all." }) },
  run({ io, lines, params }) {
    revert(io, lines, { steps: params.steps || undefined });
  },
});
