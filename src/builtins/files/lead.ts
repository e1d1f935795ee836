import { addLead, defineEffect, param } from "kirafx";

export default defineEffect({
  description: "Starts lines sooner and ends them later, keeping karaoke, \\t and \\move in step.",
  params: {
    leadIn: param.number(200, { unit: "ms", step: 10, description: "Added before each line; negative takes it off." }),
    leadOut: param.number(300, { unit: "ms", step: 10, description: "Added after each line; negative takes it off." }),
    karaokeOnly: param.boolean(false, { description: "Leaves lines with no karaoke tags alone." }),
    avoidOverlap: param.boolean(false, { description: "Stops at the neighbouring lines of the same style." }),
  },
  run: ({ io, lines, params }) => addLead(io, lines, params),
});
