import { param } from "kirafx";

const group = "Bands";

export const bands = (step: number) => ({
  step: param.number(step, { group, min: 1, unit: "px", description: "The least width of a band." }),
  maxLines: param.integer(600, {
    group,
    min: 2,
    description: "The most lines for one sign; bands widen to keep to it.",
  }),
  clips: param.choice("rectangles", ["rectangles", "outlines"], {
    group,
    description: "Rectangles never show seams. Outlines take fewer lines, but only suit whole multiples of PlayRes.",
  }),
});

export const edge = (size: number, showIf?: { by: string }) => ({
  size: param.number(size, { min: 1, unit: "px", showIf, description: "The width of the change at the clip's edge." }),
  side: param.choice("across", ["inside", "across", "outside"], {
    showIf,
    description: "Where it lies from the edge.",
  }),
});
