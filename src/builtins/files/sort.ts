import { defineEffect, param, type SortKey, sortLines } from "kirafx";

export default defineEffect({
  description: "Sorts lines by time or by any field.",
  lines: "all",
  params: {
    by: param.text("start", {
      description: "start, end, duration, layer, style, actor, effect, text or comment; or several, as in style,start.",
    }),
    descending: param.boolean(false, { description: "Puts the greatest first." }),
  },
  run({ io, lines, params }) {
    sortLines(io, lines, { ...params, by: (params.by.match(/[^\s,]+/g) ?? [""]) as SortKey[] });
  },
});
