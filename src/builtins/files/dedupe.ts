import { defineEffect, param, removeDuplicates } from "kirafx";

export default defineEffect({
  description: "Removes each line that repeats an earlier one.",
  lines: "visible",
  params: {
    compare: param.choice("all", ["all", "text"], { description: "All fields, or only the times, style and text." }),
    merge: param.boolean(false, { description: "Also makes one of equal still lines that touch in time." }),
  },
  run: ({ io, lines, params }) => removeDuplicates(io, lines, params),
});
