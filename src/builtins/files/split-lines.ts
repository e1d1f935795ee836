import { defineEffect, param, splitLines } from "kirafx";

export default defineEffect({
  description: "Cuts lines into several that follow each other in time.",
  params: {
    at: param.text("\\N", { description: "The text to split at, which is dropped.", showIf: { syllables: false } }),
    syllables: param.boolean(false, { description: "Splits at each karaoke syllable instead." }),
    times: param.choice("share", ["share", "keep"], {
      description: "The pieces share the line's time, by karaoke or by length, or each keeps all of it.",
    }),
  },
  run: ({ io, lines, params }) => splitLines(io, lines, params),
});
