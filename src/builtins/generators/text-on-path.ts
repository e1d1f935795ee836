import { defineEffect, param, Shape, setOnPath } from "kirafx";
import { pointsOf } from "./shared/lists.ts";

const CIRCLE = { along: ["auto", "circle"] };
const PATH = { along: ["auto", "path"] };
const ALIGNS = { auto: undefined, start: 0, middle: 0.5, end: 1 };

export default defineEffect({
  description: "Sets text along a circle, a path or the line's vector clip.",
  lines: "visible",
  params: {
    along: param.choice("auto", ["auto", "circle", "path"], { description: "Auto takes a path if there is one." }),
    path: param.text("", { showIf: PATH, description: "A drawing to follow, in place of the line's vector clip." }),
    align: param.choice("auto", ["auto", "start", "middle", "end"], {
      showIf: PATH,
      description: "Where on the path the text goes.",
    }),
    center: param.text("", {
      showIf: CIRCLE,
      description: "The circle's centre as x,y, in place of the line's \\org.",
    }),
    radius: param.number(0, {
      min: 0,
      unit: "px",
      showIf: CIRCLE,
      description: "0 takes it from the centre or the text's width.",
    }),
    flip: param.boolean(false, { description: "Runs a path backwards, or bends a circle the other way." }),
    offset: param.number(0, { unit: "px", description: "Slides the text along." }),
    lift: param.number(0, { unit: "px", description: "Lifts the text off its course." }),
  },
  run({ io, lines, params: { along, path, align, center, radius, ...params } }) {
    setOnPath(io, lines, {
      ...params,
      along: along === "auto" ? undefined : along,
      path: path ? Shape.parse(path) : undefined,
      align: ALIGNS[align],
      center: pointsOf(center, 1, "center")?.[0],
      radius: radius || undefined,
    });
  },
});
