import { alignSigns, defineEffect, param } from "kirafx";

export default defineEffect({
  description: "Changes the alignment of lines and leaves their text where it is.",
  lines: "visible",
  params: {
    an: param.integer(7, { min: 1, max: 9, label: "Alignment", description: "As on a numeric keypad." }),
    cut: param.boolean(true, {
      description: "Cuts a line up in time where no tags can follow its animation. Off, such a line is left alone.",
    }),
  },
  run({ io, lines, params }) {
    alignSigns(io, lines, params);
  },
});
