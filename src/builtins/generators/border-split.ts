import { defineEffect, param, splitBorders } from "kirafx";

export default defineEffect({
  description: "Splits lines into border and fill, so that a blur softens both edges.",
  lines: "visible",
  params: {
    blur: param.number(0, { min: 0, max: 100, step: 0.1, description: "A \\blur for both lines; 0 keeps the line's." }),
    soften: param.boolean(true, { description: "Lets the blur soften the fill too. Off, the picture stays as it is." }),
    raise: param.boolean(true, { description: "Puts the fill on the next layer." }),
  },
  run({ io, lines, params }) {
    splitBorders(io, lines, { ...params, blur: params.blur || undefined });
  },
});
