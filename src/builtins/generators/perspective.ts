import { defineEffect, fitToCorners, param } from "kirafx";
import { pointsOf } from "./shared/lists.ts";

export default defineEffect({
  description: "Fits text to four corners with rotation, shear and scale tags.",
  lines: "visible",
  params: {
    corners: param.text("", {
      description:
        "Four x,y pairs, clockwise from the text's top left. Without them, the line's vector clip gives them.",
    }),
    box: param.choice("ink", ["ink", "rows"], {
      description: "What goes to the corners: the glyphs' box or the rows'.",
    }),
    size: param.choice("stretch", ["stretch", "contain", "keep"], {
      description: "Fills the corners, fits inside them in proportion, or keeps the text's size.",
    }),
  },
  run({ io, lines, params }) {
    fitToCorners(io, lines, { ...params, corners: pointsOf(params.corners, 4, "corners") });
  },
});
