import { KirafxError } from "../../base/error.ts";
import { tokenizeDrawing } from "../../shape/drawing/tokenize.ts";
import type { Check } from "./finding.ts";

function faultOf(drawing: string): string | undefined {
  try {
    // Some exporters end every contour with "c", which does no harm where there is no spline.
    tokenizeDrawing(drawing.includes("s") ? drawing : drawing.replace(/(?<=[\d ])c(?![a-z])/g, " "), true);
    return undefined;
  } catch (error) {
    if (error instanceof KirafxError) return error.message;
    throw error;
  }
}

export const malformedDrawing: Check = ({ parts, tags }) => [
  ...parts.flatMap((part) => (part.type === "drawing" && faultOf(part.text)) || []),
  ...tags.flatMap((tag) => ("drawing" in tag && faultOf(tag.drawing)?.replace("drawing", `\\${tag.name}`)) || []),
];
