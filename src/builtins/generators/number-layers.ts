import { defineEffect, numberLayers, param } from "kirafx";

export default defineEffect({
  description: "Gives lines layers that count up or down.",
  lines: "visible",
  params: {
    lowest: param.integer(-1, { min: -1, description: "The lowest layer; -1 is the highest that the lines have now." }),
    step: param.integer(1, { description: "From each line to the next; below 0 they count down." }),
    perFrame: param.boolean(false, { description: "Counts lines with the same times apart from the others." }),
  },
  run({ io, lines, params }) {
    numberLayers(io, lines, { ...params, lowest: params.lowest < 0 ? undefined : params.lowest });
  },
});
