import { defineEffect, param, splitSigns } from "kirafx";

export default defineEffect({
  description: "Splits lines by tag block, row, word, syllable or character, each piece in its place.",
  lines: "visible",
  params: {
    by: param.choice("word", ["block", "row", "word", "syllable", "char"], { description: "What each piece is." }),
    an: param.integer(0, {
      min: 0,
      max: 9,
      label: "Alignment",
      description: "The pieces' alignment; 0 keeps the line's.",
    }),
    layered: param.boolean(true, {
      description: "Gives borders and shadows that reach a neighbour lines of their own. Off, they may cover it.",
    }),
    cut: param.boolean(true, {
      description: "Cuts a line up in time where no tags can follow its animation. Off, such a line is left alone.",
    }),
  },
  run({ io, lines, params }) {
    splitSigns(io, lines, { ...params, an: params.an || undefined });
  },
});
