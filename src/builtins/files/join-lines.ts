import { defineEffect, joinLines, param } from "kirafx";

export default defineEffect({
  description: "Makes one line of neighbouring lines of a style, with karaoke in step.",
  params: {
    text: param.choice("all", ["all", "first", "karaoke"], {
      description: "All the texts, only the first, or each line as a syllable.",
    }),
    separator: param.text(" ", { description: "What goes between texts. \\N breaks the row." }),
    maxGap: param.number(-1, { min: -1, unit: "ms", description: "The longest pause to join across; -1 for any." }),
    count: param.integer(0, { min: 0, description: "The most lines to make one of; 0 for any number." }),
  },
  run({ io, lines, params }) {
    joinLines(io, lines, {
      ...params,
      maxGap: params.maxGap < 0 ? undefined : params.maxGap,
      count: params.count || undefined,
    });
  },
});
