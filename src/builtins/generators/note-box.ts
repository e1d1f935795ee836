import { addNoteBoxes, defineEffect, param } from "kirafx";

export default defineEffect({
  description: "Puts a box behind lines, sized to their text.",
  lines: "visible",
  params: {
    shape: param.choice("rounded", ["rounded", "bevel", "band"], {
      description: "Round or cut corners, or a band across the frame.",
    }),
    padding: param.number(-1, { min: -1, unit: "px", description: "Above and below the text; -1 follows its size." }),
    radius: param.number(-1, { min: -1, unit: "px", description: "The size of the corners; -1 follows the text's." }),
    color: param.color("black", { description: "The box's colour." }),
    alpha: param.alpha(80, { description: "Its transparency." }),
    border: param.number(0, { min: 0, unit: "px", description: "The width of a line round it." }),
    bar: param.number(0, { min: 0, unit: "px", description: "The width of a bar down its left side." }),
    accent: param.color("auto", { description: "The colour of those two. By default, the text's." }),
    blur: param.number(0, { min: 0, max: 100, description: "The \\blur of its edge." }),
  },
  presets: {
    card: { color: "#16202c", alpha: 24, bar: 6, radius: 4, accent: "#ffd166" },
    plaque: { shape: "bevel", color: "#2a1a10", alpha: 16, border: 2, accent: "#d9b36c" },
  },
  run({ io, lines, params }) {
    const [padding, radius] = [params.padding, params.radius].map((length) => (length < 0 ? undefined : length));
    addNoteBoxes(io, lines, { ...params, padding, radius });
  },
});
