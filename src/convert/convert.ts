export {
  alphaAssToDec,
  alphaDecToAss,
  colorAssToHsv,
  colorAssToRgb,
  colorHsvToAss,
  colorHsvToRgb,
  colorRgbToAss,
  colorRgbToHsv,
} from "../color/conversions.ts";
export { canvasToPixels } from "./canvas-to-pixels.ts";
export { imageToDrawings } from "./image-to-drawings.ts";
export { imageToPixels } from "./image-to-pixels.ts";
export { shapeToPixels } from "./shape-to-pixels.ts";
export { textToPixels } from "./text-to-pixels.ts";
export { textToClip, textToShape } from "./text-to-shape.ts";
export { time } from "./time.ts";
export { traceMask } from "./trace-mask.ts";
